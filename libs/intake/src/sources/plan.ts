import { fold, nearestName, quoted } from '@kapital/contracts';
import { KIND_NAMES, KINDS, type KindName } from '@kapital/domain';
import { formatPlace, Unreadable, type Findings, type Place } from '../findings';
import { kindNamed } from '../names/names';
import { firstRows, type Table } from '../tables/table';
import type { Mapping } from './mapping';
import { formOf, openFile, type Opening } from './open-file';
import { stemOf, type Shelf, type SourceFile } from './source-file';

/** One table to read as one kind. */
export interface Job {
  readonly table: Table;
  readonly mapping: Mapping;
  /** Other kinds come from the same rows. */
  readonly shared?: boolean;
}

/** The sheets of the template workbook that hold no records. */
export const GUIDE_SHEET = 'About';
export const LISTS_SHEET = 'Lists';
export const SETTINGS_FILE = /^book\.ya?ml$/i;

const WHOLE_BOOK_NAMES = /^(?:book|records)\.|\.(?:jsonl|ndjson)$/i;

function noticeUnread(place: Place, name: string, findings: Findings): void {
  const files = KIND_NAMES.map((kind) => KINDS[kind].file);
  const nearest = files.find((file) => fold(name).includes(fold(file))) ?? nearestName(name, files);
  const advice = nearest ? `If it holds ${nearest}, name it so` : 'If it is part of the book, name it after its kind';
  const fire = formOf(place.file) === 'json' ? ' A FIRE file needs --format fire.' : '';
  findings.notice('unknown_file', place, `was not read. ${advice}, or map it in book.yaml.${fire}`);
}

const isEmpty = (table: Table): boolean => firstRows(table, 1).length === 0;

function tableFor(mapping: Mapping, tables: readonly Table[]): Table | undefined {
  const { sheet, kind } = mapping;
  if (sheet !== undefined) return tables.find(({ place }) => fold(place.sheet ?? '') === fold(sheet));
  const filled = tables.length === 1 ? tables : tables.filter((table) => !table.hidden && !isEmpty(table));
  return filled.length === 1 ? filled[0] : tables.find(({ place }) => kindNamed(place.sheet ?? '') === kind);
}

function mappedJobs(
  file: SourceFile,
  tables: readonly Table[],
  mappings: readonly Mapping[],
  findings: Findings,
): Job[] {
  const jobs = mappings.flatMap((mapping): Job[] => {
    const table = tableFor(mapping, tables);
    if (table) return [{ table, mapping }];
    if (tables.length === 0) return [];
    const sheets = tables.map(({ place }) => quoted(place.sheet ?? '')).join(', ');
    findings.refuse(
      { file: file.name },
      `has the sheets ${sheets}; set sheet under ${KINDS[mapping.kind].file} in book.yaml to one of them`,
    );
    return [];
  });
  return jobs.map((job) => ({ ...job, shared: jobs.some((other) => other !== job && other.table === job.table) }));
}

/** A sheet's name gives its kind. Failing that, the file's name does, if it can mean only one table. */
function namedJobs(file: SourceFile, tables: readonly Table[], taken: readonly Job[], findings: Findings): Job[] {
  const fileKind = taken.length === 0 ? kindNamed(stemOf(file.name)) : undefined;
  const kindOf = ({ place }: Table): KindName | undefined => kindNamed(place.sheet ?? '');
  const free = tables.filter((table) => !taken.some((job) => job.table === table) && !isEmpty(table));
  const unnamed = free.filter((table) => !kindOf(table) && !table.hidden);
  const wanting = fileKind !== undefined && !free.some((table) => table.place.sheet && kindOf(table) === fileKind);
  if (wanting && unnamed.length > 1) return mappedJobs(file, unnamed, [{ kind: fileKind }], findings);
  return free.flatMap((table): Job[] => {
    const { place } = table;
    const kind = kindOf(table) ?? ((wanting || !place.sheet) && unnamed.includes(table) ? fileKind : undefined);
    if (kind) return [{ table, mapping: { kind } }];
    if (place.sheet !== GUIDE_SHEET && place.sheet !== LISTS_SHEET)
      noticeUnread(place, place.sheet ?? stemOf(file.name), findings);
    return [];
  });
}

async function jobsOfFile(
  file: SourceFile,
  all: readonly Mapping[],
  mappings: readonly Mapping[],
  opening: Opening & { readonly alone: boolean },
): Promise<Job[]> {
  const { findings } = opening;
  const form = file.isFolder ? undefined : formOf(file.name);
  const kind = kindNamed(stemOf(file.name));
  const expected = mappings.length > 0 || (kind !== undefined && form !== undefined);
  // A workbook or a JSON file under any name may hold several kinds.
  if (!expected && form !== 'workbook' && form !== 'json') {
    noticeUnread({ file: file.name }, stemOf(file.name), findings);
    return [];
  }
  try {
    const byName = all.filter((mapping) => mapping.file === undefined && mapping.kind === kind);
    const tables = await openFile(file, [...mappings, ...byName], opening);
    const bySheet = all.filter(
      ({ file: name, sheet }) => !name && sheet && tables.some(({ place }) => fold(place.sheet ?? '') === fold(sheet)),
    );
    const mapped = mappedJobs(file, tables, [...mappings, ...bySheet], findings);
    return [...mapped, ...namedJobs(file, tables, mapped, findings)];
  } catch (error) {
    const isStray = !expected && form === 'json' && !opening.alone && !WHOLE_BOOK_NAMES.test(file.name);
    if (isStray && error instanceof Unreadable) noticeUnread({ file: file.name }, stemOf(file.name), findings);
    else findings.caught({ file: file.name }, error);
    return [];
  }
}

/** Two files that merely bear one kind's name are more likely an old and a new copy than two halves. */
function withoutCopies(jobs: readonly Job[], mappings: readonly Mapping[], findings: Findings): Job[] {
  const nameOf = ({ table: { place } }: Job): string =>
    fold(place.sheet && kindNamed(place.sheet) ? place.sheet : stemOf(place.file));
  return jobs.filter((job, at) => {
    if (mappings.includes(job.mapping)) return true;
    const rivals = jobs.filter(
      (other) => other.mapping.kind === job.mapping.kind && other.table.place.file !== job.table.place.file,
    );
    const chosen = rivals.find((other) => mappings.includes(other.mapping) && nameOf(other) === nameOf(job));
    const earlier = rivals.find((other) => !mappings.includes(other.mapping) && jobs.indexOf(other) < at);
    const { file } = KINDS[job.mapping.kind];
    if (chosen)
      findings.notice(
        'unknown_file',
        job.table.place,
        `was not read, since book.yaml takes ${file} from ${chosen.table.place.file}.`,
      );
    else if (earlier) {
      const cause = `holds ${file}, and so does ${formatPlace(earlier.table.place)}; remove one, or list both under ${file} in book.yaml`;
      findings.refuse(job.table.place, cause);
    }
    return !chosen && !earlier;
  });
}

/** Pairs each table of the book with its kind and mapping, and says what is left over. */
export async function planJobs(shelf: Shelf, mappings: readonly Mapping[], opening: Opening): Promise<Job[]> {
  const { findings } = opening;
  const byFile = new Map(
    shelf.files.filter(({ name }) => !SETTINGS_FILE.test(name)).map((file): [SourceFile, Mapping[]] => [file, []]),
  );
  for (const mapping of mappings) {
    if (mapping.file === undefined) continue;
    const file = [...byFile.keys()].find(({ name }) => name === mapping.file) ?? shelf.find(mapping.file);
    if (file) byFile.set(file, [...(byFile.get(file) ?? []), mapping]);
    else
      findings.refuse(
        { file: 'book.yaml' },
        `${KINDS[mapping.kind].file}.file names ${quoted(mapping.file)}, which does not exist`,
      );
  }
  const found: Job[] = [];
  for (const [file, own] of byFile)
    found.push(...(await jobsOfFile(file, mappings, own, { ...opening, alone: byFile.size === 1 })));

  const general = mappings.filter(({ file, sheet }) => file === undefined && sheet === undefined);
  const jobs = withoutCopies(found, mappings, findings).map((job) =>
    mappings.includes(job.mapping)
      ? job
      : { ...job, mapping: general.find(({ kind }) => kind === job.mapping.kind) ?? job.mapping },
  );
  for (const mapping of mappings) {
    if (mapping.file !== undefined || jobs.some((job) => job.mapping === mapping)) continue;
    if (mapping.constants?.has('id') && !mapping.columns) jobs.push({ table: CONSTANTS_ONLY, mapping });
    else if (mapping.columns ?? mapping.sheet)
      findings.refuse({ file: 'book.yaml' }, `${KINDS[mapping.kind].file} matches no file or sheet; set its file`);
  }
  return jobs;
}

/** One row with nothing in it but what book.yaml supplies. */
const CONSTANTS_ONLY: Table = {
  place: { file: 'book.yaml' },
  form: 'records',
  scan: (visit) => void (visit(['kind'], 0) !== false && visit(['constants'], 1)),
};

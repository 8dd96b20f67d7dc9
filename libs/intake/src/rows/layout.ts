import { fold, nearestName, quoted } from '@kapital/contracts';
import { KINDS } from '@kapital/domain';
import { Unreadable, type Findings } from '../findings';
import { columnsOfKind, headingOf, splitUnit } from '../names/names';
import type { Job } from '../sources/plan';
import { filledTexts, firstRows, textOf, type Row } from '../tables/table';

/** Where one field's values come from. */
export interface Source {
  readonly name: string;
  /** Undefined for a constant. */
  readonly at?: number;
  readonly heading: string;
  readonly unit?: string;
}

export interface Layout {
  readonly header: Row;
  readonly titles: readonly Row[];
  /** The first rows under the header. */
  readonly sample: readonly Row[];
  readonly sources: readonly Source[];
}

const SEARCHED_ROWS = 50;
/** Wire records carry these beside their fields. */
const ADDRESS_KEYS: readonly string[] = ['kind', 'institution'];

function mappedSources({ mapping }: Job, headings: readonly string[]): Source[] {
  return [...(mapping.columns ?? [])].flatMap(([name, wanted]) => {
    const exact = headings.includes(wanted);
    return headings.flatMap((heading, at) =>
      (exact ? heading === wanted : heading !== '' && fold(heading) === fold(wanted))
        ? [{ name, at, heading, unit: splitUnit(heading).unit }]
        : [],
    );
  });
}

/** The columns that their headings give away. A bank's own extract must use Kapital's very names for that. */
function namedSources({ mapping, shared }: Job, headings: readonly string[], mapped: readonly Source[]): Source[] {
  const { kind, columns, constants } = mapping;
  const sources = headings.flatMap((heading, at) => {
    const { field: name, unit } = headingOf(kind, heading) ?? {};
    if (name === undefined || columns?.has(name) || constants?.has(name)) return [];
    if (columns && mapped.some((source) => source.at === at)) return [];
    const exact = fold(heading) === fold(name);
    const needed = KINDS[kind].fields[name]?.required;
    return columns && !needed && (shared || !exact) ? [] : [{ name, at, heading, unit, exact }];
  });
  return sources.filter(({ name, exact }) => exact || !sources.some((other) => other.name === name && other.exact));
}

function sourcesIn(job: Job, { cells }: Row): Source[] {
  const headings = cells.map(textOf);
  const mapped = mappedSources(job, headings);
  return [...mapped, ...namedSources(job, headings, mapped)];
}

function missingColumns({ mapping }: Job, header: Row, sources: readonly Source[]): string[] {
  const { kind, columns, constants } = mapping;
  const { fields, file } = KINDS[kind];
  const has = (name: string): boolean => sources.some((source) => source.name === name);
  const spare = filledTexts(header.cells).filter((text) => !sources.some(({ heading }) => heading === text));
  const hint = (name: string): string => {
    const nearest = nearestName(name, spare);
    return nearest === undefined ? '' : ` (is it ${quoted(nearest)}?)`;
  };
  const unmatched = [...(columns ?? [])].filter(([name]) => !has(name));
  // A file of deletions needs only ids; its other rows are refused one by one.
  const required = Object.keys(fields).filter((name) => fields[name]?.required && (name === 'id' || !has('deleted')));
  return [
    ...unmatched.map(
      ([name, wanted]) => `has no column ${quoted(wanted)}${hint(wanted)}, which book.yaml maps to ${name}`,
    ),
    ...required
      .filter((name) => !has(name) && !columns?.has(name) && !constants?.has(name))
      .map((name) => `has no column ${name}${hint(name)}; add it, or map it under ${file} in book.yaml`),
  ];
}

function noticeUnused(
  { mapping, table, shared }: Job,
  header: Row,
  sources: readonly Source[],
  findings: Findings,
): void {
  const names = Object.keys(columnsOfKind(mapping.kind));
  header.cells.map(textOf).forEach((column, at) => {
    if (column === '' || ADDRESS_KEYS.includes(column) || sources.some((source) => source.at === at)) return;
    const meant = headingOf(mapping.kind, column)?.field ?? (mapping.columns ? undefined : nearestName(column, names));
    const taken = meant !== undefined && (mapping.constants?.has(meant) || sources.some(({ name }) => name === meant));
    // An extract is expected to hold much that is not mapped.
    if (mapping.columns && (meant === undefined || taken || shared)) return;
    const advice = meant === undefined ? '' : taken ? ` ${meant} comes from elsewhere.` : ` Did you mean ${meant}?`;
    findings.notice(
      'unknown_column',
      { ...table.place, column },
      `is not a column of ${KINDS[mapping.kind].file} and was ignored.${advice}`,
    );
  });
}

/** Finds the header: the first of the early rows that names the most fields. Undefined if nothing can be read. */
export function layoutOf(job: Job, findings: Findings): Layout | undefined {
  const { table, mapping } = job;
  const rows = firstRows(table, SEARCHED_ROWS);
  const candidates = (table.form === 'records' ? rows.slice(0, 1) : rows).map((row) => sourcesIn(job, row));
  const counts = candidates.map((sources) => new Set(sources.map(({ name }) => name)).size);
  const at = counts.indexOf(Math.max(...counts));
  const [header, sources] = [rows[at], candidates[at]];
  if (!header || !sources) return undefined;
  if (sources.length === 0 && !mapping.constants?.has('id')) {
    const { file, fields } = KINDS[mapping.kind];
    const names = mapping.columns
      ? [...mapping.columns.values()]
      : Object.keys(fields).filter((name) => fields[name]?.required);
    throw new Unreadable(
      `has no header row that names its columns (${names.join(', ')}); add one, or map the columns under ${file} in book.yaml`,
    );
  }
  const place = { ...table.place, row: header.row || undefined };
  const doubled = sources.flatMap((source) => {
    const first = sources.find(({ name }) => name === source.name) ?? source;
    return first === source
      ? []
      : [`has two columns for ${source.name}, ${quoted(first.heading)} and ${quoted(source.heading)}; rename one`];
  });
  const causes = [...doubled, ...missingColumns(job, header, sources)];
  for (const cause of causes) findings.refuse(place, cause);
  if (causes.length > 0) return undefined;
  noticeUnused(job, header, sources, findings);
  const constants = [...(mapping.constants?.keys() ?? [])].map((name) => ({
    name,
    heading: `${name} (a constant in book.yaml)`,
  }));
  return { header, titles: rows.slice(0, at), sample: rows.slice(at + 1), sources: [...sources, ...constants] };
}

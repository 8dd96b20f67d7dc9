import { emptyBook, KIND_NAMES, type Book, type Institution, type KindName } from '@kapital/domain';
import { Findings } from './findings';
import { fireRecordsOf, isFireFile } from './fire/fire-files';
import { fireJobs, standInInstitution } from './fire/fire-jobs';
import { LIMITS, type Limits } from './limits';
import type { Change, Reading } from './reading';
import { readTable } from './rows/read-table';
import { RecordStore } from './rows/record-store';
import { dateFormatAt, decimalAt, encodingAt, parseBookSettings, type BookSettings } from './sources/mapping';
import { textOfFile } from './sources/open-file';
import { planJobs, SETTINGS_FILE, type Job } from './sources/plan';
import { shelfInMemory, shelfOnDisk, type NamedBytes, type Shelf, type SourceFile } from './sources/source-file';
import { ecbRatesTable, isEcbTable } from './tables/ecb-rates';

export const FORMATS = ['kapital', 'fire'] as const;

export interface ReadOptions {
  readonly format?: (typeof FORMATS)[number];
  /** These three are written as in book.yaml, and settle what a file leaves open. */
  readonly decimal?: string;
  readonly dateFormat?: string;
  readonly encoding?: string;
  /** Replaces fields of the institution's record. Where there is none, it still gives the date and the currency. */
  readonly institution?: Partial<Pick<Institution, 'reporting_date' | 'rule_set' | 'currency'>>;
  /** By default true for a path and false for files in memory. */
  readonly requireInstitution?: boolean;
  readonly limits?: Partial<Limits>;
}

const NO_INSTITUTION =
  'has no institution record; add institution.json, such as {"id": "MY-BANK", "type": "bank", "reporting_date": "2026-12-31"}';

class BookReader {
  private readonly limits: Limits;
  private readonly findings: Findings;
  private readonly stores = new Map(KIND_NAMES.map((kind) => [kind, new RecordStore()]));

  constructor(private readonly options: ReadOptions) {
    this.limits = { ...LIMITS, ...options.limits };
    this.findings = new Findings(this.limits.faultsMax);
  }

  async read(name: string, open: () => Shelf): Promise<Reading> {
    try {
      const shelf = open();
      const settings = await this.settingsOf(shelf);
      if (this.findings.faults.length === 0) await this.readShelf(shelf, settings);
    } catch (error) {
      this.findings.caught({ file: name }, error);
    }
    return this.reading();
  }

  private async readShelf(shelf: Shelf, settings: BookSettings): Promise<void> {
    const { findings, limits, options } = this;
    const opening = { limits, findings, encoding: settings.encoding };
    const isFire = (file: SourceFile): boolean =>
      options.format === 'fire' && isFireFile(file) && !settings.mappings.some((mapping) => mapping.file === file.name);
    const jobs = await planJobs(
      { ...shelf, files: shelf.files.filter((file) => !isFire(file)) },
      settings.mappings,
      opening,
    );
    const fire = shelf.files.filter(isFire).flatMap((file) => fireRecordsOf(file, opening));
    const runAll = (list: readonly Job[]): void => list.forEach((job) => this.run(job, settings));

    // The institution comes first, since its date and currency bear on the other files.
    const own = jobs.filter(({ mapping }) => mapping.kind === 'institution');
    runAll(own.length === 0 && options.requireInstitution ? standInInstitution(fire, opening) : own);
    this.checkInstitution(shelf.name);
    runAll(jobs.filter((job) => !own.includes(job)));
    runAll(fireJobs(fire, { ...options.institution, ...this.institutions()[0] }, opening));
  }

  private async settingsOf(shelf: Shelf): Promise<BookSettings> {
    const { findings, limits } = this;
    const { decimal, dateFormat, encoding } = this.options;
    const file = shelf.files.find(({ name }) => SETTINGS_FILE.test(name));
    let settings: BookSettings = { mappings: [] };
    try {
      if (file)
        settings = await parseBookSettings({ file: file.name }, textOfFile(file, { limits, findings }).text, findings);
    } catch (error) {
      findings.caught({ file: file?.name ?? shelf.name }, error);
    }
    return {
      mappings: settings.mappings,
      decimal: decimal === undefined ? settings.decimal : decimalAt('the decimal mark', decimal),
      dateFormat: dateFormat === undefined ? settings.dateFormat : dateFormatAt('the date format', dateFormat),
      encoding: encoding === undefined ? settings.encoding : encodingAt('the encoding', encoding),
    };
  }

  private run(job: Job, settings: BookSettings): void {
    const { findings, limits } = this;
    const { kind } = job.mapping;
    const institution = { ...this.options.institution, ...this.institutions()[0] };
    try {
      const table =
        kind === 'fx_rate' && isEcbTable(job.table) ? ecbRatesTable(job.table, institution, findings) : job.table;
      const found = readTable(
        { ...job, table },
        { ...settings, limits, currency: institution.currency ?? 'EUR' },
        findings,
      );
      if (found) this.stores.get(kind)?.add(table.place, found, findings);
    } catch (error) {
      findings.caught(job.table.place, error);
    }
  }

  private institutions(): Institution[] {
    const overrides = Object.entries(this.options.institution ?? {}).filter(([, value]) => value !== undefined);
    const records = (this.stores.get('institution')?.living() ?? []) as Institution[];
    return records.map((record) => ({ ...record, ...Object.fromEntries(overrides) }));
  }

  private checkInstitution(name: string): void {
    const { findings } = this;
    const [first, second] = this.institutions();
    if (second) {
      const place = this.stores.get('institution')?.placeOf(second.id) ?? { file: name };
      findings.refuse(place, 'is a second institution; a book holds one');
    }
    if (first || !this.options.requireInstitution) return;
    // Without its institution there is no book, so a fault in that row cannot be skipped.
    const own = findings.faults.splice(0).map(({ skippable: _, ...fault }) => fault);
    findings.faults.push(...(own.length > 0 ? own : [{ file: name, cause: NO_INSTITUTION }]));
  }

  private reading(): Reading {
    const { stores } = this;
    const { faults, unlistedFaults, skippedRows, notices, remarks } = this.findings;
    const institution = this.institutions();
    const kinds = Object.fromEntries([...stores].map(([kind, store]) => [kind, store.living()]));
    function* changes(): Generator<Change> {
      for (const [kind, store] of stores) {
        for (const { record, version, deleted, place } of store.all()) {
          const current = kind === 'institution' ? institution.find(({ id }) => id === record.id) : record;
          yield { kind, id: record.id, version, record: deleted ? undefined : (current as Change['record']), place };
        }
      }
    }
    const book = { ...emptyBook(), ...kinds, institution } as Book;
    const placeOf: Reading['placeOf'] = (kind: KindName, id) => stores.get(kind)?.placeOf(id);
    return { book, faults, unlistedFaults, skippedRows, notices, remarks, changes, placeOf };
  }
}

/** Reads a folder, or one workbook or JSON file. Bad input never throws: it comes back as faults. */
export function readBook(path: string, options: ReadOptions = {}): Promise<Reading> {
  return new BookReader({ requireInstitution: true, ...options }).read(path, () => shelfOnDisk(path));
}

/** The same for files in memory, which may be only part of a book. */
export function readFiles(files: readonly NamedBytes[], options: ReadOptions = {}): Promise<Reading> {
  return new BookReader(options).read('upload', () => shelfInMemory(files));
}

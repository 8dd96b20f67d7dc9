import assert from 'node:assert/strict';
import { join } from 'node:path';
import { fromWireFields, SubmissionReader } from '@kapital/contracts';
import { addRecord, calculate, emptyBook } from '@kapital/domain';
import { sampleBook, type SampleOptions, type SampleRecord } from '@kapital/sample-bank';
import { writeBookFiles } from './book-files';

/** A book on disk, and the changes sent after it. */
export class Sample {
  readonly folder: string;
  private readonly changes = new Map<string, SampleRecord>();
  private version = 0;

  constructor(
    root: string,
    readonly options: SampleOptions,
    private readonly records: () => Iterable<SampleRecord> = () => sampleBook(options),
  ) {
    this.folder = writeBookFiles(join(root, options.id), records());
  }

  get size(): string {
    return this.options.exposures.toLocaleString('en');
  }

  /** Gives the record the next version, so that the final book is known whatever the order of arrival. */
  change(record: SampleRecord): SampleRecord {
    const versioned = { ...record, version: (this.version += 1) };
    this.changes.set(`${record.kind} ${record.id}`, versioned);
    return versioned;
  }

  forgetChanges(): void {
    this.changes.clear();
  }

  /** Throws unless `result` is what the calculator gives for the book as it now stands. */
  check({ freshness: _freshness, ...result }: Readonly<Record<string, unknown>>): void {
    const book = emptyBook();
    const reader = new SubmissionReader();
    const add = (record: SampleRecord): void => {
      const read = reader.read(record, this.options.id);
      if ('faults' in read) throw new Error(JSON.stringify(read));
      if (read.fields) addRecord(book, read.kind, fromWireFields(read.kind, read.fields));
    };
    for (const record of this.records()) if (!this.changes.has(`${record.kind} ${record.id}`)) add(record);
    this.changes.forEach(add);
    assert.deepEqual(result, JSON.parse(JSON.stringify(calculate(book))));
  }
}

export function optionsOf(exposures: number, id = `BOOK-${exposures}`): SampleOptions {
  return { id, exposures, seed: 1, reportingDate: '2026-09-30' };
}

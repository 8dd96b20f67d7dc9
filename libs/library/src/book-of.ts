import { fromWireFields, SubmissionReader, type Submission } from '@kapital/contracts';
import { addRecord, emptyBook, type Book, type KindName, type RecordOfKind } from '@kapital/domain';

type AsSent<Value> = Value extends bigint ? string | number : Value extends number ? string | number : Value;

/** A record as JSON carries it. Give amounts as strings: a JavaScript number holds only about fifteen digits. */
export type SourceRecord<Name extends KindName = KindName> = {
  [Each in Name]: {
    readonly kind: Each;
    readonly id: string;
    readonly version?: number;
    readonly deleted?: boolean;
  } & {
    readonly [Field in keyof RecordOfKind<Each>]?: AsSent<RecordOfKind<Each>[Field]>;
  };
}[Name];

export interface RecordFault {
  /** The record's place in the list, from 0. */
  readonly index: number;
  readonly field: string;
  readonly message: string;
}

export class InvalidRecords extends Error {
  constructor(readonly faults: readonly RecordFault[]) {
    const shown = faults.slice(0, 5).map(({ index, field, message }) => `record ${index}: ${field} ${message}`);
    super([...shown, ...(faults.length > shown.length ? [`and ${faults.length - shown.length} more`] : [])].join('\n'));
  }
}

/** Validates records and settles their versions as the running system does. Throws `InvalidRecords` with every fault. */
export function bookOf(records: readonly SourceRecord[]): Book {
  const institution = records.find(({ kind }) => kind === 'institution')?.id ?? '';
  const reader = new SubmissionReader();
  const faults: RecordFault[] = [];
  const latest = new Map<string, Submission>();
  const topVersions = new Map<string, Submission>();
  records.forEach((record, index) => {
    const known = reader.notices.length;
    const read = reader.read(record, institution);
    // A program has no use for a notice that it may never read, so here a misspelt field is a fault.
    for (const { subject } of reader.notices.slice(known))
      faults.push({ index, field: subject, message: 'is not a known field' });
    if ('faults' in read) return void faults.push(...read.faults.map((fault) => ({ index, ...fault })));
    const key = `${read.kind} ${read.id}`;
    const top = topVersions.get(key);
    if (
      read.version !== null &&
      read.version === top?.version &&
      JSON.stringify(read.fields) !== JSON.stringify(top.fields)
    ) {
      faults.push({ index, field: 'version', message: `${read.version} is also given with other content` });
    }
    if (read.version !== null && read.version <= (top?.version ?? -1)) return;
    if (read.version !== null) topVersions.set(key, read);
    latest.set(key, read);
  });
  if (faults.length > 0) throw new InvalidRecords(faults);
  const book = emptyBook();
  for (const { kind, fields } of latest.values()) if (fields) addRecord(book, kind, fromWireFields(kind, fields));
  return book;
}

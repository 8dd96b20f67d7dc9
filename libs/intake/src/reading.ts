import { toWireFields } from '@kapital/contracts';
import {
  compareConditions,
  dataQualityConditions,
  digestNotices,
  listNotices,
  type Book,
  type KindName,
  type Notice,
  type RecordOfKind,
  type Result,
} from '@kapital/domain';
import type { Fault, Place } from './findings';

/** What a book's files say about one id, once versions are settled. */
export interface Change {
  readonly kind: KindName;
  readonly id: string;
  readonly version: number | undefined;
  /** Undefined when the row deletes the record. */
  readonly record: RecordOfKind<KindName> | undefined;
  readonly place: Place;
}

/** A change as `POST /records` takes it. */
export function wireRecordOf({ kind, id, version, record }: Omit<Change, 'place'>): object {
  return record ? { kind, version, ...toWireFields(kind, record) } : { kind, id, version, deleted: true };
}

export interface Reading {
  /** The valid records. It is the whole book only if there are no faults. */
  readonly book: Book;
  readonly faults: readonly Fault[];
  /** How many more faults there were than the limit lets be listed. */
  readonly unlistedFaults: number;
  readonly skippedRows: number;
  /** What a reader of the result must know. */
  readonly notices: readonly Notice[];
  /** How the files were understood, where nothing is amiss. */
  readonly remarks: readonly string[];
  /** Every record and deletion, kind by kind, as they would go on the wire. */
  changes(): Iterable<Change>;
  placeOf(kind: KindName, id: string): Place | undefined;
}

/** Whether leaving out the bad rows leaves a book. */
export function canSkipFaults({ faults }: Pick<Reading, 'faults'>): boolean {
  return faults.every((fault) => fault.skippable);
}

export function skippedRowNotices({ skippedRows }: Reading, institution: string): Notice[] {
  const message = `${skippedRows} invalid ${skippedRows === 1 ? 'row was' : 'rows were'} left out, so figures may be understated.`;
  return skippedRows > 0 ? [{ code: 'rows_skipped', subject: institution, message, gap: true }] : [];
}

/** Adds what intake has to say to the result of the book that it read. Skipped rows make it incomplete. */
export function withIntakeNotices(result: Result, reading: Reading): Result {
  const digests = digestNotices([...reading.notices, ...skippedRowNotices(reading, result.institution)]);
  return {
    ...result,
    complete: result.complete && digests.every(({ gaps }) => gaps === 0),
    alerts: [...result.alerts, ...dataQualityConditions(digests)].sort(compareConditions),
    notices: [...listNotices(digests), ...result.notices],
  };
}

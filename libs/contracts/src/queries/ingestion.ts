import type { FieldFault, InstitutionType, KindName, Notice } from '@kapital/domain';
import type { RecordChange } from '../events/topics';
import type { WireFields } from '../records/record-reader';
import { defineQuery, type AboutInstitution, type Page, type PageRequest } from './query';

export interface Origin {
  /** Who sent it, for the record's history. */
  readonly actor: string;
  readonly correlation_id: string;
}

export interface Rejection {
  /** The record's place in the array or among the lines, from 0. */
  readonly index: number;
  readonly kind: string | null;
  readonly id: string | null;
  /** The faults in one sentence. */
  readonly reason: string;
  readonly faults: readonly FieldFault[];
}

export interface Receipt {
  /** Includes duplicates and outdated versions, which change nothing. */
  readonly accepted: number;
  readonly rejected: readonly Rejection[];
  readonly notices: readonly Notice[];
  /** The position of the institution's log once these records are in it. */
  readonly revision: number;
}

export interface RecordsRequest extends AboutInstitution, Origin {
  /** A JSON array or JSON Lines, still as text so that no amount passes through a float. */
  readonly body: string;
  readonly load?: string;
}

export const INGEST_RECORDS = defineQuery<RecordsRequest, Receipt>('ingestion', 'records');

/** Validates without storing, and gives the changes that the records would make. */
export const PREVIEW_RECORDS = defineQuery<
  AboutInstitution & { readonly body: string },
  Receipt & { readonly changes: readonly RecordChange[] }
>('ingestion', 'preview');

export const OPEN_LOAD = defineQuery<AboutInstitution & { readonly replace: boolean }, { readonly id: string }>(
  'ingestion',
  'open-load',
);

export const FINISH_LOAD = defineQuery<
  AboutInstitution & Origin & { readonly load: string },
  { readonly deleted: number; readonly revision: number }
>('ingestion', 'finish-load');

export interface LogPosition {
  readonly epoch: number;
  /** Zero for an institution that nothing was sent for. */
  readonly revision: number;
  readonly changed_at: string | null;
}

/** `whole_revision` is the latest that lies inside no open load. */
export const LOG_POSITION = defineQuery<AboutInstitution, LogPosition & { readonly whole_revision: number }>(
  'ingestion',
  'position',
);

export interface InstitutionEntry {
  readonly id: string;
  readonly name: string | null;
  readonly type: InstitutionType;
  readonly reporting_date: string;
}

/** `among` narrows the list to those that a caller may see. */
export const LIST_INSTITUTIONS = defineQuery<
  PageRequest & { readonly among?: readonly string[] },
  Page<InstitutionEntry>
>('ingestion', 'institutions');

/** The book as it stood at a revision, by kind and id. */
export const READ_BOOK = defineQuery<
  AboutInstitution & PageRequest & { readonly revision: number },
  Page<{ readonly kind: KindName; readonly fields: WireFields }>
>('ingestion', 'book');

export interface HistoryEntry extends Omit<RecordChange, 'correlation_id'>, Origin {
  readonly version: number | null;
  readonly logged_at: string;
}

/** Newest first. */
export const RECORD_HISTORY = defineQuery<
  AboutInstitution & PageRequest & { readonly kind: KindName; readonly id: string },
  Page<HistoryEntry>
>('ingestion', 'history');

/** Starts a new epoch and sends the whole book again. */
export const REPLAY_BOOK = defineQuery<AboutInstitution & Origin, LogPosition & { readonly records: number }>(
  'ingestion',
  'replay',
);

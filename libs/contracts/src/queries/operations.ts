import type { Origin, Receipt } from './ingestion';
import { defineQuery, type Page, type PageRequest } from './query';

export const INBOUND_TOPIC = 'kapital.inbound.v1';
export const REJECTED_TOPIC = 'kapital.rejected.v1';

/** A message of the inbound topic that was refused. */
export interface RejectedRecord {
  readonly number: number;
  /** Null where the message names none. */
  readonly institution: string | null;
  readonly kind: string | null;
  readonly id: string | null;
  readonly reason: string;
  readonly source: { readonly topic: string; readonly partition: number; readonly offset: string };
  readonly bytes: number;
  readonly correlation_id: string;
  readonly rejected_at: string;
}

export interface RejectedValue {
  readonly value: string;
  readonly value_encoding: 'utf8' | 'base64';
  readonly value_compression: 'gzip' | null;
  readonly truncated: boolean;
}

export interface RejectedMessage extends RejectedRecord, RejectedValue {
  readonly schema_version: 1;
  readonly key: string | null;
}

export interface RejectedEntry extends RejectedRecord {
  /** When it, or a mended form of it, was accepted after all. */
  readonly resent_at: string | null;
}

/** `among` names the institutions that a bound caller may reach. Such a caller sees no message that names none. */
interface Reach {
  readonly among?: readonly string[];
}

export const LIST_REJECTED = defineQuery<
  PageRequest & Reach & { readonly status: 'open' | 'resent' | 'all' },
  Page<RejectedEntry>
>('ingestion', 'rejected');

export const READ_REJECTED = defineQuery<Reach & { readonly number: number }, RejectedEntry & RejectedValue>(
  'ingestion',
  'rejected-message',
);

/** The messages for one institution that were taken from the inbound topic together. */
export interface InboundBatch {
  readonly number: number;
  readonly at: string;
  readonly institution: string;
  readonly correlation_id: string;
  readonly details: {
    readonly partition: number;
    readonly first_offset: string;
    readonly last_offset: string;
    /** The kind and id of the first few. */
    readonly records: readonly string[];
  };
  readonly result: { readonly accepted: number; readonly rejected: number; readonly revision: number };
}

/** Newest first, from below the number `before`. */
export const LIST_INBOUND_BATCHES = defineQuery<
  Reach & { readonly before: number; readonly limit: number },
  readonly InboundBatch[]
>('ingestion', 'inbound-batches');

/** Stores `body`, or with an empty one the message as it came. */
export const RESEND_REJECTED = defineQuery<
  Reach & Origin & { readonly number: number; readonly body: string },
  Receipt & { readonly institution: string }
>('ingestion', 'resend');

import type { KindName } from '@kapital/domain';

/** How far a stream has come, in revisions of the institution's record log. */
export interface Progress {
  /** The latest revision that may have touched the figures. */
  readonly seen: number;
  /** Every direct effect of the revisions up to this one is in. Alerts wait for it. */
  readonly judged: number;
  /** Every effect is in, wide ones such as a new date included. */
  readonly settled: number;
}

export const NO_PROGRESS: Progress = { seen: 0, judged: 0, settled: 0 };

/** The progress of a figure that rests on all of these. */
export function meet(...inputs: readonly Progress[]): Progress {
  return {
    seen: Math.max(...inputs.map((input) => input.seen)),
    judged: Math.min(...inputs.map((input) => input.judged)),
    settled: Math.min(...inputs.map((input) => input.settled)),
  };
}

/** The change of a record that led to something. */
export interface Cause {
  readonly revision: number;
  readonly kind: KindName;
  readonly id: string;
  /** Names the request or batch that brought the record. */
  readonly correlation_id: string;
}

export interface Envelope<Topic extends string, Data> {
  readonly schema_version: 1;
  readonly topic: Topic;
  readonly institution: string;
  /** Rises with each rebuild. An event of a new epoch empties its consumer's store for the institution. */
  readonly epoch: number;
  /** Counts from 1 without gaps, for each topic, institution and epoch. */
  readonly sequence: number;
  readonly correlation_id: string;
  /** The `eventIdOf` the last event that the producer had consumed. */
  readonly causation_id: string | null;
  readonly occurred_at: string;
  readonly progress: Progress;
  /** The kinds of record in `data`, or else the names of its parts. */
  readonly contents: readonly string[];
  /** Null when only the progress moved. */
  readonly data: Data | null;
}

/** Asked before touching `data`, which a transport may parse only then. */
export function mayHold({ contents }: Envelope<string, unknown>, wanted: readonly string[]): boolean {
  return contents.some((name) => wanted.includes(name));
}

export function eventIdOf({ topic, institution, epoch, sequence }: Envelope<string, unknown>): string {
  return `${topic}/${epoch}/${sequence}/${institution}`;
}

/** Whether a sender's own correlation id is fit for a log and a header. */
export function isCorrelationId(given: unknown): given is string {
  return typeof given === 'string' && /^[\w.:-]{1,100}$/.test(given);
}

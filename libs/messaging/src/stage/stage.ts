import type { EventOf, Progress, Topic, TopicData } from '@kapital/contracts';
import type { Scope } from '@kapital/persistence';
import type { OutgoingMessage } from '../outbox';

export type { Scope };

export interface View<State> extends Scope {
  readonly epoch: number;
  /** A small JSON value that is rewritten with every turn. Larger ones are documents. */
  readonly state: State;
  /** What the service last told its consumers. */
  readonly progress: Progress;
  /** How far the events of a topic have been stored. */
  progressOf(topic: Topic): Progress;
}

/** A transaction that holds the institution's lock in this service: no other replica writes its rows meanwhile. */
export interface Turn<State, Data = unknown> extends View<State> {
  correlationId: string;
  emit(data: Data): void;
  /** Writes what was emitted so far, as events that claim no new progress. Keeps a long turn's memory flat. */
  flush(seen: number): Promise<void>;
  /** Sends a message outside the service's own stream of events. */
  publish(message: OutgoingMessage): void;
}

export interface WorkReport {
  readonly progress: Progress;
  /** When to be called again without a new event. */
  readonly againInMs?: number;
}

export type DataOf<Out extends Topic | undefined> = Out extends Topic ? TopicData[Out] : never;

/** What a service does with its events. The runner gives it each event exactly once, in order. */
export interface Stage<State = unknown, In extends Topic = Topic, Out extends Topic | undefined = Topic | undefined> {
  readonly topic: Out;
  /** Callers wait for its turns with `until`, so each is announced to every replica. That wakes all of Postgres's listeners. */
  readonly isAwaited?: boolean;
  initialState(): State;
  /** Empties what a rebuild will fill again. */
  wipe(scope: Scope): Promise<void>;
  store(turn: Turn<State, DataOf<Out>>, events: readonly EventOf<In>[]): Promise<void>;
  /** Does a bounded amount of work. `urgentOnly` is set while a consumer is waiting. */
  work(turn: Turn<State, DataOf<Out>>, urgentOnly: boolean): Promise<WorkReport>;
}

export const STAGE = Symbol('Stage');

export async function emptyTables({ sql, institution }: Scope, tables: readonly string[]): Promise<void> {
  for (const table of tables) await sql.run(`DELETE FROM ${table} WHERE institution = $1`, [institution]);
}

/** Splits a list so that no event outgrows a Kafka message. */
export function chunksOf<T>(items: readonly T[], size: number): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, at) => items.slice(at * size, (at + 1) * size));
}

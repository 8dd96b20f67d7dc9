import {
  contentsOf,
  eventIdOf,
  NO_PROGRESS,
  type Envelope,
  type EventOf,
  type Progress,
  type Topic,
} from '@kapital/contracts';
import { prepared, type Sql } from '@kapital/persistence';
import { writeToOutbox, type OutgoingMessage } from '../outbox';
import type { Stage, Turn, WorkReport } from './stage';

/** A service's place in one institution's streams, stored with the rows that it describes. */
export interface Head<State> {
  epoch: number;
  sequence: number;
  progress: Progress;
  cursors: Partial<Record<Topic, { sequence: number; progress: Progress }>>;
  correlationId: string;
  causationId: string | null;
  /** Set once events of this epoch are known to be lost. */
  gap?: string;
  state: State;
}

export function newHead<State>(state: State, epoch = 0): Head<State> {
  return { epoch, sequence: 0, progress: NO_PROGRESS, cursors: {}, correlationId: '', causationId: null, state };
}

const STORE_HEAD = prepared(
  "UPDATE stream SET head = $2, due_at = clock_timestamp() + $3::float8 * interval '1 millisecond' WHERE institution = $1",
);
const ANNOUNCE = prepared('SELECT pg_notify($1, $2)');

const sameProgress = (a: Progress, b: Progress): boolean =>
  a.seen === b.seen && a.judged === b.judged && a.settled === b.settled;

export class StreamTurn<State> implements Turn<State> {
  private emitted: unknown[] = [];
  private messages: OutgoingMessage[] = [];

  constructor(
    readonly sql: Sql,
    readonly institution: string,
    private head: Head<State>,
    private readonly stage: Stage<State>,
  ) {}

  get epoch(): number {
    return this.head.epoch;
  }

  get state(): State {
    return this.head.state;
  }

  get progress(): Progress {
    return this.head.progress;
  }

  get gap(): string | undefined {
    return this.head.gap;
  }

  get correlationId(): string {
    return this.head.correlationId;
  }

  set correlationId(id: string) {
    this.head.correlationId = id;
  }

  progressOf(topic: Topic): Progress {
    return this.head.cursors[topic]?.progress ?? NO_PROGRESS;
  }

  emit(data: unknown): void {
    this.emitted.push(data);
  }

  publish(message: OutgoingMessage): void {
    this.messages.push(message);
  }

  /** Takes what was emitted instead of sending it: for a rehearsal. */
  takeEmitted(): unknown[] {
    return this.emitted.splice(0);
  }

  async beginEpoch(epoch: number, state: State = this.stage.initialState()): Promise<void> {
    await this.stage.wipe(this);
    this.head = newHead(state, epoch);
  }

  /** The events that are next in their streams. Repeats and those of an earlier epoch are passed over. */
  async admit(events: readonly EventOf[]): Promise<EventOf[]> {
    const epoch = events.reduce((latest, event) => Math.max(latest, event.epoch), this.head.epoch);
    if (epoch > this.head.epoch) await this.beginEpoch(epoch);
    const admitted: EventOf[] = [];
    for (const event of events) {
      const expected = (this.head.cursors[event.topic]?.sequence ?? 0) + 1;
      if (event.epoch < epoch || event.sequence < expected) continue;
      if (event.sequence > expected) {
        this.head.gap ??= `${event.topic} went from event ${expected - 1} to ${event.sequence}`;
        continue;
      }
      if (this.head.gap !== undefined) continue;
      this.head.cursors[event.topic] = { sequence: event.sequence, progress: event.progress };
      this.head.correlationId = event.correlation_id;
      this.head.causationId = eventIdOf(event);
      admitted.push(event);
    }
    return admitted;
  }

  async flush(seen: number): Promise<void> {
    this.advance({ ...this.head.progress, seen });
    for (const data of this.takeEmitted()) this.stamp(data);
    await writeToOutbox(this.sql, this.messages.splice(0));
  }

  /** Only the turn's last event carries its progress, since only then is all of it in. */
  async close({ progress, againInMs }: WorkReport, channel: string): Promise<void> {
    const before = this.head.progress;
    const emitted = this.takeEmitted();
    const last = emitted.pop();
    this.advance({ ...before, seen: progress.seen });
    for (const data of emitted) this.stamp(data);
    this.advance(progress);
    if (last !== undefined || !sameProgress(before, this.head.progress)) this.stamp(last ?? null);
    await writeToOutbox(this.sql, this.messages.splice(0));
    await this.sql.write(STORE_HEAD, [this.institution, JSON.stringify(this.head), againInMs ?? null]);
    if (this.stage.isAwaited) await this.sql.write(ANNOUNCE, [channel, this.institution]);
  }

  private advance({ seen, judged, settled }: Progress): void {
    const last = this.head.progress;
    this.head.progress = {
      seen: Math.max(last.seen, seen),
      judged: Math.max(last.judged, judged),
      settled: Math.max(last.settled, settled),
    };
  }

  private stamp(data: unknown): void {
    const { topic } = this.stage;
    if (topic === undefined) return;
    const event: Envelope<Topic, unknown> = {
      schema_version: 1,
      topic,
      institution: this.institution,
      epoch: this.head.epoch,
      sequence: (this.head.sequence += 1),
      correlation_id: this.head.correlationId,
      causation_id: this.head.causationId,
      occurred_at: new Date().toISOString(),
      progress: this.head.progress,
      contents: contentsOf(topic, data),
      data,
    };
    this.publish({ topic, key: this.institution, body: JSON.stringify(event) });
  }
}

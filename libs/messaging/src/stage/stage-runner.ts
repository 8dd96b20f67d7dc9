import { Problem, unknownInstitution, type EventOf } from '@kapital/contracts';
import { groupBy } from '@kapital/domain';
import { prepared, type Database, type Sql } from '@kapital/persistence';
import type { Logger } from '../logger';
import { Loop } from '../loop';
import { EVENT_LATENCY } from '../operations/metrics';
import { outboxRelay, wroteToOutbox, type Publisher } from '../outbox';
import { SharedTurns } from './shared-turns';
import type { Stage, View } from './stage';
import { newHead, StreamTurn, type Head } from './stream-turn';

const DUE_POLL_MS = 500;
const WAIT_POLL_MS = 1000;
const RETRY_FAILED_WORK_MS = 5000;

const READ_HEAD = prepared('SELECT head FROM stream WHERE institution = $1');
const LOCK_HEAD = prepared('SELECT head FROM stream WHERE institution = $1 FOR UPDATE');

interface StreamRow<State> {
  readonly institution: string;
  readonly head: Head<State>;
}

/** Runs a stage: hands it its events once each, calls it while it has work, and relays what it emits. */
export class StageRunner<State = unknown> {
  private readonly relay: Loop;
  private readonly worker: Loop;
  /** Each waiter's wake-up, with the institution whose turn it waits for. */
  private readonly waiters = new Map<() => void, string>();
  private stopped = false;
  private readonly leftWork = new WeakSet<Sql>();
  private readonly deliveries = new SharedTurns<readonly EventOf[], void>((institution, batches) =>
    this.take(institution, batches.flat()),
  );

  constructor(
    private readonly service: string,
    private readonly stage: Stage<State>,
    private readonly database: Database,
    publisher: Publisher,
    private readonly logger: Logger,
  ) {
    this.relay = outboxRelay(database, publisher, logger);
    this.worker = new Loop(
      () => this.workOnDue(),
      DUE_POLL_MS,
      (err) => logger.error({ err }, 'Pending work failed; trying again.'),
    );
  }

  start(): void {
    if (this.stage.isAwaited)
      this.database.listen((institution) => {
        for (const [wake, awaited] of this.waiters) if (awaited === institution) wake();
      });
    this.relay.start();
    this.worker.start();
  }

  /** Ends every wait, now and from now on, so that none holds up a stop. */
  releaseWaiters(): void {
    this.stopped = true;
    for (const wake of this.waiters.keys()) wake();
  }

  async stop(): Promise<void> {
    this.releaseWaiters();
    await Promise.all([this.worker.stop(), this.relay.stop()]);
  }

  /** Resolves once the events are stored. A fault in one institution's work does not hold up the stream. */
  async consume(events: readonly EventOf[]): Promise<void> {
    for (const [institution, batch] of groupBy(events, (event) => event.institution))
      await this.deliveries.join(institution, batch);
  }

  /** Makes a change and does the urgent work that follows from it, in one transaction. */
  turn<T>(institution: string, change: (turn: StreamTurn<State>) => Promise<T>): Promise<T> {
    return this.inTransaction((sql) => this.turnWithin(sql, institution, change));
  }

  /** For a transaction that spans institutions. Take them in one fixed order, or two of them can deadlock. */
  async turnWithin<T>(sql: Sql, institution: string, change: (turn: StreamTurn<State>) => Promise<T>): Promise<T> {
    const turn = await this.lock(sql, institution);
    const result = await change(turn);
    const report = await this.stage.work(turn, true);
    await turn.close(report, this.database.channel);
    this.logger.debug({ institution, correlation_id: turn.correlationId, progress: turn.progress }, 'Turn ended.');
    if (report.againInMs === 0) this.leftWork.add(sql);
    return result;
  }

  async inTransaction<T>(work: (sql: Sql) => Promise<T>): Promise<T> {
    const [result, sql] = await this.database.writerTransaction(async (sql) => [await work(sql), sql] as const);
    if (wroteToOutbox(sql)) this.relay.wake();
    if (this.leftWork.has(sql)) this.worker.wake();
    return result;
  }

  /** A turn that is taken back. */
  rehearse<T>(institution: string, change: (turn: StreamTurn<State>) => Promise<T>): Promise<T> {
    return this.database.rehearsal(async (sql) => change(intact(await this.lock(sql, institution))));
  }

  /** Reads one moment of an institution's rows without holding anyone up. */
  view<T>(institution: string, read: (view: View<State>) => Promise<T>, ifUnknown?: () => T): Promise<T> {
    return this.database.snapshot(async (sql) => {
      const row = await sql.row<StreamRow<State>>(READ_HEAD, [institution]);
      if (row) return read(intact(new StreamTurn(sql, institution, row.head, this.stage)));
      if (ifUnknown) return ifUnknown();
      throw unknownInstitution(institution);
    });
  }

  /** Looks again after each of the institution's turns, in any replica, and gives the last look. */
  async until<T>(
    institution: string,
    timeoutMs: number,
    look: () => Promise<T>,
    done: (seen: T) => boolean,
  ): Promise<T> {
    const deadline = Date.now() + timeoutMs;
    for (;;) {
      // Listen before looking, or a turn that ends in between is missed.
      let wake = (): void => undefined;
      const nextTurn = new Promise<void>((resolve) => (wake = resolve));
      const timer = setTimeout(wake, Math.max(0, Math.min(WAIT_POLL_MS, deadline - Date.now())));
      this.waiters.set(wake, institution);
      try {
        const seen = await look();
        if (done(seen) || this.stopped || Date.now() >= deadline) return seen;
        await nextTurn;
        if (this.stopped) return seen;
      } finally {
        clearTimeout(timer);
        this.waiters.delete(wake);
      }
    }
  }

  private async take(institution: string, events: readonly EventOf[]): Promise<void> {
    const context = { institution, correlation_id: events.at(-1)?.correlation_id };
    let admitted: readonly EventOf[] = [];
    const store = async (turn: StreamTurn<State>): Promise<void> => {
      admitted = await turn.admit(events);
      if (turn.gap) this.logger.error(context, `Events were lost: ${turn.gap}. Run kapital rebuild.`);
      await this.stage.store(turn, admitted);
    };
    try {
      await this.turn(institution, store);
    } catch (err) {
      this.logger.warn({ err, ...context }, 'A turn failed; storing its events and leaving the work for later.');
      await this.inTransaction(async (sql) => {
        const turn = await this.lock(sql, institution);
        await store(turn);
        await turn.close({ progress: turn.progress, againInMs: 0 }, this.database.channel);
        this.leftWork.add(sql);
      });
    }
    for (const { topic, occurred_at } of admitted)
      EVENT_LATENCY.observe({ service: this.service, topic }, (Date.now() - Date.parse(occurred_at)) / 1000);
  }

  private async lock(sql: Sql, institution: string): Promise<StreamTurn<State>> {
    const row = await sql.row<StreamRow<State>>(LOCK_HEAD, [institution]);
    if (row) return new StreamTurn(sql, institution, row.head, this.stage);
    const head = JSON.stringify(newHead(this.stage.initialState()));
    await sql.run('INSERT INTO stream (institution, head) VALUES ($1, $2) ON CONFLICT DO NOTHING', [institution, head]);
    return this.lock(sql, institution);
  }

  private async workOnDue(): Promise<boolean> {
    let claimed: string | undefined;
    const due =
      'SELECT institution, head FROM stream WHERE due_at <= clock_timestamp() ORDER BY due_at LIMIT 1 FOR UPDATE';
    try {
      await this.inTransaction(async (sql) => {
        // Queue behind a busy institution only when no other has work, so that a steady stream cannot starve it.
        const row = (await sql.row<StreamRow<State>>(`${due} SKIP LOCKED`)) ?? (await sql.row<StreamRow<State>>(due));
        if (!row) return;
        claimed = row.institution;
        const turn = new StreamTurn(sql, row.institution, row.head, this.stage);
        await turn.close(await this.stage.work(turn, false), this.database.channel);
      });
    } catch (error) {
      const postpone =
        "UPDATE stream SET due_at = clock_timestamp() + $2::float8 * interval '1 millisecond' WHERE institution = $1";
      if (claimed !== undefined) await this.database.use((sql) => sql.run(postpone, [claimed, RETRY_FAILED_WORK_MS]));
      throw error;
    }
    return claimed !== undefined;
  }
}

function intact<State>(turn: StreamTurn<State>): StreamTurn<State> {
  if (turn.gap === undefined) return turn;
  throw new Problem(
    503,
    'events-lost',
    `The figures cannot be trusted: ${turn.gap}. Run kapital rebuild to refill them from the record log.`,
  );
}

import {
  ALERT_EVENTS,
  AWAIT_SETTLED,
  keyOfCursor,
  LIST_ALERTS,
  pageOf,
  type Alert,
  type AlertEvent,
  type EventOf,
  type RequestOf,
  type ResponseOf,
} from '@kapital/contracts';
import { StageRunner } from '@kapital/messaging';
import { Database } from '@kapital/persistence';
import { Controller, Inject } from '@nestjs/common';
import { EventPattern, MessagePattern } from '@nestjs/microservices';
import { lastSequence } from './alert-book';
import { ALERTS_INPUTS } from './alerts-stage';

const EVENTS_PER_ANSWER_MAX = 500;
const STATUS_CONDITIONS = { open: 'open', resolved: 'NOT open', all: 'true' } as const;

@Controller()
export class AlertsController {
  constructor(
    @Inject(StageRunner) private readonly runner: StageRunner,
    @Inject(Database) private readonly database: Database,
  ) {}

  @EventPattern([...ALERTS_INPUTS])
  consume(events: readonly EventOf[]): Promise<void> {
    return this.runner.consume(events);
  }

  @MessagePattern(LIST_ALERTS.pattern)
  async list({
    institution,
    status,
    cursor,
    limit,
  }: RequestOf<typeof LIST_ALERTS>): Promise<ResponseOf<typeof LIST_ALERTS>> {
    const [before] = keyOfCursor(cursor, ['integer']);
    const rows = await this.database.use((sql) =>
      sql.rows<{ number: number; body: string }>(
        `SELECT number, body FROM alert WHERE institution = $1 AND number < $2 AND ${STATUS_CONDITIONS[status]} ORDER BY number DESC LIMIT $3`,
        [institution, before ?? Number.MAX_SAFE_INTEGER, limit + 1],
      ),
    );
    return pageOf(
      rows,
      limit,
      (row) => [row.number],
      (row) => JSON.parse(row.body) as Alert,
    );
  }

  @MessagePattern(ALERT_EVENTS.pattern)
  async events({
    institution,
    after,
    timeoutMs,
  }: RequestOf<typeof ALERT_EVENTS>): Promise<ResponseOf<typeof ALERT_EVENTS>> {
    if (after === undefined)
      return { events: [], last: await this.database.use((sql) => lastSequence({ sql, institution })) };
    const select = 'SELECT body FROM alert_event WHERE institution = $1 AND sequence > $2 ORDER BY sequence LIMIT $3';
    const look = (): Promise<{ body: string }[]> =>
      this.database.use((sql) => sql.rows(select, [institution, after, EVENTS_PER_ANSWER_MAX]));
    const events = (await this.runner.until(institution, timeoutMs, look, (rows) => rows.length > 0)).map(
      ({ body }) => JSON.parse(body) as AlertEvent,
    );
    return { events, last: events.at(-1)?.sequence ?? after };
  }

  @MessagePattern(AWAIT_SETTLED.pattern)
  async settled({
    institution,
    epoch,
    revision,
    timeoutMs,
  }: RequestOf<typeof AWAIT_SETTLED>): Promise<ResponseOf<typeof AWAIT_SETTLED>> {
    const look = (): Promise<number> =>
      this.runner.view(
        institution,
        (view) => Promise.resolve(view.epoch >= epoch ? view.progress.settled : 0),
        () => 0,
      );
    return { settled: await this.runner.until(institution, timeoutMs, look, (settled) => settled >= revision) };
  }
}

import {
  ACKNOWLEDGE_ALERT,
  ALERT_DETAIL,
  ALERT_EVENTS,
  AWAIT_SETTLED,
  keyOfCursor,
  LIST_ALERTS,
  pageOf,
  type Alert,
  type AlertDetail,
  type AlertEvent,
  type EventOf,
  type RequestOf,
  type ResponseOf,
} from '@kapital/contracts';
import { StageRunner } from '@kapital/messaging';
import { Database } from '@kapital/persistence';
import { Controller, Inject } from '@nestjs/common';
import { EventPattern, MessagePattern } from '@nestjs/microservices';
import { AlertBook } from './alert-book';
import { historyOf, lastSequence, readAlert } from './alert-store';
import { ALERTS_INPUTS } from './alerts-stage';
import { listDeliveries } from './delivery/deliveries';

const EVENTS_PER_ANSWER_MAX = 500;
const DETAIL_ENTRIES_MAX = 500;
const STATUS_CONDITIONS = { open: 'open', resolved: 'NOT open', all: 'true' } as const;

@Controller()
export class AlertsController {
  constructor(
    @Inject(StageRunner) private readonly runner: StageRunner,
    @Inject(Database) private readonly database: Database,
    @Inject(AlertBook) private readonly book: AlertBook,
  ) {}

  @EventPattern([...ALERTS_INPUTS])
  consume(events: readonly EventOf[]): Promise<void> {
    return this.runner.consume(events);
  }

  @MessagePattern(LIST_ALERTS.pattern)
  async list({
    institution,
    status,
    type,
    subject,
    severity,
    acknowledged,
    cursor,
    limit,
  }: RequestOf<typeof LIST_ALERTS>): Promise<ResponseOf<typeof LIST_ALERTS>> {
    const [before] = keyOfCursor(cursor, ['integer']);
    const rows = await this.database.use((sql) =>
      sql.rows<{ number: number; body: string }>(
        `SELECT number, body FROM alert WHERE institution = $1 AND number < $2 AND ${STATUS_CONDITIONS[status]}
           AND ($4::text IS NULL OR type = $4) AND ($5::text IS NULL OR subject = $5)
           AND ($6::text IS NULL OR severity = $6) AND ($7::boolean IS NULL OR acknowledged = $7)
         ORDER BY number DESC LIMIT $3`,
        [institution, before ?? Number.MAX_SAFE_INTEGER, limit + 1, type, subject, severity, acknowledged],
      ),
    );
    return pageOf(
      rows,
      limit,
      (row) => [row.number],
      (row) => JSON.parse(row.body) as Alert,
    );
  }

  @MessagePattern(ALERT_DETAIL.pattern)
  detail({ institution, id }: RequestOf<typeof ALERT_DETAIL>): Promise<AlertDetail> {
    return this.database.snapshot(async (sql) => {
      const scope = { sql, institution };
      const { alert } = await readAlert(scope, id);
      const history = await historyOf(scope, id, DETAIL_ENTRIES_MAX);
      const { items } = await listDeliveries(scope, { alert_id: id, limit: DETAIL_ENTRIES_MAX });
      return { ...alert, history, deliveries: items };
    });
  }

  @MessagePattern(ACKNOWLEDGE_ALERT.pattern)
  acknowledge({ institution, id, by, comment }: RequestOf<typeof ACKNOWLEDGE_ALERT>): Promise<Alert> {
    return this.runner.turn(institution, (turn) => this.book.acknowledge(turn, id, by, comment || null));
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

import { randomUUID } from 'node:crypto';
import {
  keyOfCursor,
  pageOf,
  Problem,
  type AlertEvent,
  type Delivery,
  type DeliveryFilter,
  type Page,
  type PageRequest,
} from '@kapital/contracts';
import type { Scope } from '@kapital/messaging';
import { messageOf, type Message, type TestMessage } from '../channels/message';
import { asUuid, unknown } from '../ids';
import { urgencyOf } from '../lifecycle';
import { isWanted } from '../subscriptions/interest';
import { interestsOf } from '../subscriptions/subscriptions';
import { isoTime } from '../times';

const QUEUE = 'delivery (id, institution, subscription, message_id, alert, event, urgency, body)';

const SELECT = `
  SELECT d.number, d.id, message_id, s.id AS subscription_id, s.name AS subscription_name, s.channel, alert AS alert_id,
    event, status, attempts, ${isoTime('d.created_at')} AS created_at, ${isoTime('last_attempt_at')} AS last_attempt_at,
    ${isoTime("CASE WHEN status = 'pending' AND NOT s.paused THEN due_at END")} AS next_attempt_at,
    ${isoTime('delivered_at')} AS delivered_at, d.last_error, d.body
  FROM delivery d JOIN subscription s ON s.id = d.subscription WHERE d.institution = $1`;

const REQUEUE = "UPDATE delivery SET status = 'pending', failures = 0, due_at = clock_timestamp()";

type Row = Omit<Delivery, 'alert_type' | 'alert_name'> & { readonly number: number; readonly body: string };

function deliveryOf({ number: _number, body, ...delivery }: Row): Delivery {
  const message = JSON.parse(body) as Message;
  const alert = message.type === 'subscription.test' ? undefined : message.data;
  return { ...delivery, alert_type: alert?.type ?? null, alert_name: alert?.name ?? alert?.subject ?? null };
}

/** Queues each event for the subscriptions that want it, and says how many deliveries that made. */
export async function queueEvents(scope: Scope, events: readonly AlertEvent[]): Promise<number> {
  if (events.length === 0) return 0;
  const interests = await interestsOf(scope);
  const rows = events.flatMap((event) => {
    const wanting = interests.filter((interest) => isWanted(event, interest));
    if (wanting.length === 0) return [];
    const message = messageOf(event);
    const cells = [message.id, event.alert.id, event.event, urgencyOf(event.alert.severity), JSON.stringify(message)];
    return wanting.map(({ id }) => [randomUUID(), scope.institution, id, ...cells]);
  });
  await scope.sql.copy(QUEUE, rows);
  return rows.length;
}

export async function queueTest(scope: Scope, message: TestMessage): Promise<Delivery> {
  const id = randomUUID();
  const cells = [message.id, null, 'test', urgencyOf('warning'), JSON.stringify(message)];
  await scope.sql.copy(QUEUE, [[id, scope.institution, message.data.subscription_id, ...cells]]);
  return readDelivery(scope, id);
}

async function readDelivery({ sql, institution }: Scope, id: string): Promise<Delivery> {
  const row = await sql.row<Row>(`${SELECT} AND d.id = $2`, [institution, asUuid(id)]);
  if (!row) throw unknown('delivery', id);
  return deliveryOf(row);
}

export async function listDeliveries(
  { sql, institution }: Scope,
  { cursor, limit, status, subscription_id, alert_id }: PageRequest & DeliveryFilter,
): Promise<Page<Delivery>> {
  const [before] = keyOfCursor(cursor, ['integer']);
  const rows = await sql.rows<Row>(
    `${SELECT} AND d.number < $2 AND ($4::text IS NULL OR status = $4)
       AND ($5::uuid IS NULL OR subscription = $5) AND ($6::uuid IS NULL OR alert = $6)
     ORDER BY d.number DESC LIMIT $3`,
    [institution, before ?? Number.MAX_SAFE_INTEGER, limit + 1, status, subscription_id, alert_id],
  );
  return pageOf(rows, limit, (row) => [row.number], deliveryOf);
}

export async function requeue(scope: Scope, id: string): Promise<Delivery> {
  const { subscription_id } = await readDelivery(scope, id);
  const live = await scope.sql.row('SELECT FROM subscription WHERE id = $1 AND NOT ended', [subscription_id]);
  if (!live)
    throw new Problem(409, 'subscription-ended', 'The subscription has been ended, so there is nowhere to send it.');
  await scope.sql.run(`${REQUEUE} WHERE id = $1`, [id]);
  return readDelivery(scope, id);
}

export async function requeueUndelivered({ sql }: Scope, subscription: string): Promise<number> {
  // The courier too locks a subscription before its deliveries, so the two cannot deadlock.
  await sql.run('SELECT FROM subscription WHERE id = $1 FOR NO KEY UPDATE', [subscription]);
  return sql.run(`${REQUEUE} WHERE subscription = $1 AND status IN ('pending', 'failed')`, [subscription]);
}

export function cancelUndelivered({ sql }: Scope, subscription: string): Promise<number> {
  return sql.run(
    "UPDATE delivery SET status = 'cancelled' WHERE subscription = $1 AND status IN ('pending', 'failed')",
    [subscription],
  );
}

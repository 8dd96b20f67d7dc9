import {
  keyOfCursor,
  pageOf,
  type Channel,
  type Interest,
  type Page,
  type PageRequest,
  type Subscription,
  type SubscriptionSettings,
} from '@kapital/contracts';
import type { Scope } from '@kapital/messaging';
import type { SigningKey } from '../channels/signature';
import { asUuid, unknown } from '../ids';
import { isoTime } from '../times';

/** With its secrets: never for an answer or a log. */
export interface StoredSubscription {
  readonly id: string;
  readonly channel: Channel;
  readonly settings: SubscriptionSettings;
  readonly keys: readonly SigningKey[];
}

interface Row extends Omit<Subscription, keyof SubscriptionSettings | 'target'> {
  readonly number: number;
  readonly settings: string;
}

const LIVE = 'FROM subscription s WHERE institution = $1 AND NOT ended';

const SELECT = `
  SELECT number, id, channel, settings, created_by, ${isoTime('created_at')} AS created_at,
    (SELECT count(*) FROM delivery WHERE subscription = s.id AND status = 'pending') AS pending,
    (SELECT count(*) FROM delivery WHERE subscription = s.id AND status = 'failed') AS failed,
    ${isoTime('last_delivered_at')} AS last_delivered_at, last_error
  ${LIVE}`;

/** A URL's path, query and password are often all that guards its endpoint, so only its origin is shown. */
function subscriptionOf({ number: _number, settings, id, channel, ...state }: Row): Subscription {
  const { url, ...shown } = JSON.parse(settings) as SubscriptionSettings;
  return { id, channel, target: url ? new URL(url).origin : (shown.recipients ?? []).join(', '), ...shown, ...state };
}

export async function readSubscription({ sql, institution }: Scope, id: string): Promise<Subscription> {
  const row = await sql.row<Row>(`${SELECT} AND id = $2`, [institution, asUuid(id)]);
  if (!row) throw unknown('subscription', id);
  return subscriptionOf(row);
}

export async function listSubscriptions(
  { sql, institution }: Scope,
  { cursor, limit }: PageRequest,
): Promise<Page<Subscription>> {
  const [after] = keyOfCursor(cursor, ['integer']);
  const rows = await sql.rows<Row>(`${SELECT} AND number > $2 ORDER BY number LIMIT $3`, [
    institution,
    after ?? 0,
    limit + 1,
  ]);
  return pageOf(rows, limit, (row) => [row.number], subscriptionOf);
}

export async function interestsOf({ sql, institution }: Scope): Promise<(Interest & { readonly id: string })[]> {
  const rows = await sql.rows<{ id: string; settings: string }>(`SELECT id, settings ${LIVE} ORDER BY number`, [
    institution,
  ]);
  return rows.map(({ id, settings }) => ({ ...(JSON.parse(settings) as Interest), id }));
}

export async function readStored({ sql, institution }: Scope, id: string): Promise<StoredSubscription> {
  const row = await sql.row<{ id: string; channel: Channel; settings: string; keys: string }>(
    `SELECT id, channel, settings, keys ${LIVE} AND id = $2`,
    [institution, asUuid(id)],
  );
  if (!row) throw unknown('subscription', id);
  return {
    ...row,
    settings: JSON.parse(row.settings) as SubscriptionSettings,
    keys: JSON.parse(row.keys) as SigningKey[],
  };
}

const cellsOf = ({ id, settings, keys }: StoredSubscription): unknown[] => [
  id,
  settings.name,
  settings.paused,
  JSON.stringify(settings),
  JSON.stringify(keys),
];

export async function insertSubscription(
  { sql, institution }: Scope,
  stored: StoredSubscription,
  by: string,
): Promise<void> {
  await sql.run(
    'INSERT INTO subscription (id, name, paused, settings, keys, institution, channel, created_by) VALUES ($1, $2, $3, $4, $5, $6, $7, $8)',
    [...cellsOf(stored), institution, stored.channel, by],
  );
}

export async function updateSubscription({ sql }: Scope, stored: StoredSubscription): Promise<void> {
  await sql.run(
    'UPDATE subscription SET name = $2, paused = $3, settings = $4, keys = $5 WHERE id = $1',
    cellsOf(stored),
  );
}

/** The row stays, without its secrets, to name the deliveries that were made to it. */
export async function endSubscription({ sql }: Scope, id: string): Promise<void> {
  await sql.run("UPDATE subscription SET ended = true, settings = '{}', keys = '[]' WHERE id = $1", [id]);
}

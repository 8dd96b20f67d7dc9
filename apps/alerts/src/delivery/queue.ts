import type { Channel, SubscriptionSettings } from '@kapital/contracts';
import type { Sql } from '@kapital/persistence';
import type { Message } from '../channels/message';
import type { Destination } from '../channels/send';
import type { SigningKey } from '../channels/signature';
import type { RetryPlan } from './retry';

/** The right to send a subscription's next message. It lapses by itself, so a killed replica holds nothing for long. */
export interface Claim {
  readonly institution: string;
  readonly subscription: string;
  readonly lease: string;
  readonly delivery: string;
  /** Since the message was last queued. */
  readonly failures: number;
  readonly message: Message;
  readonly destination: Destination;
}

interface ClaimRow extends Omit<Claim, 'message' | 'destination'> {
  readonly channel: Channel;
  readonly settings: string;
  readonly keys: string;
  readonly body: string;
}

export interface Setback extends RetryPlan {
  readonly error: string;
}

const inMs = (parameter: string): string => `clock_timestamp() + ${parameter}::float8 * interval '1 millisecond'`;

// Put so that no partial index matches it: with stale statistics the planner would choose one and read the whole backlog.
const IS_PENDING = "status NOT IN ('delivered', 'failed', 'cancelled')";

/** One alert's messages keep their order; apart from that the most urgent goes first, and a refused one blocks nothing. */
const CLAIM = `
  WITH ready AS (
    SELECT s.id, next.id AS delivery, next.failures, next.body FROM subscription s, LATERAL (
      SELECT id, failures, body FROM delivery d
      WHERE d.subscription = s.id AND d.status = 'pending' AND d.due_at <= now() AND NOT EXISTS (
        SELECT FROM delivery earlier
        WHERE earlier.alert = d.alert AND earlier.subscription = d.subscription AND earlier.number < d.number
          AND earlier.${IS_PENDING} OFFSET 0)
      ORDER BY d.urgency DESC, d.due_at, d.number LIMIT 1) next
    WHERE NOT s.ended AND NOT s.paused AND s.free_at <= now()
    ORDER BY s.free_at LIMIT $1 FOR NO KEY UPDATE OF s SKIP LOCKED)
  UPDATE subscription s SET lease = gen_random_uuid(), free_at = ${inMs('$2')} FROM ready WHERE s.id = ready.id
  RETURNING s.institution, s.id AS subscription, s.lease, s.channel, s.settings, s.keys, ready.delivery, ready.failures, ready.body`;

export async function claimDue(sql: Sql, limit: number, leaseMs: number): Promise<Claim[]> {
  const rows = await sql.rows<ClaimRow>(CLAIM, [limit, leaseMs]);
  return rows.map(({ channel, settings, keys, body, ...claim }) => {
    const { url, recipients } = JSON.parse(settings) as SubscriptionSettings;
    const destination = { channel, url, recipients, keys: JSON.parse(keys) as SigningKey[] };
    return { ...claim, message: JSON.parse(body) as Message, destination };
  });
}

/** Gives a claim back with no attempt counted. */
export async function release(sql: Sql, { subscription, lease }: Claim): Promise<void> {
  await sql.run('UPDATE subscription SET lease = NULL, free_at = clock_timestamp() WHERE id = $1 AND lease = $2', [
    subscription,
    lease,
  ]);
}

/** Needs a transaction. If the claim has passed to another replica, that one's attempt is the one that counts. */
export async function recordAttempt(sql: Sql, claim: Claim, setback?: Setback): Promise<void> {
  const error = setback?.error ?? null;
  // A record lost in a crash only repeats the attempt.
  await sql.run('SET LOCAL synchronous_commit = off');
  const held = await sql.run(
    `UPDATE subscription SET lease = NULL, free_at = ${inMs('$3')}, last_error = $4,
       last_delivered_at = CASE WHEN $4::text IS NULL THEN now() ELSE last_delivered_at END
     WHERE id = $1 AND lease = $2`,
    [claim.subscription, claim.lease, setback?.restMs ?? 0, error],
  );
  if (held === 0) return;
  const status = !setback ? 'delivered' : setback.retryInMs === undefined ? 'failed' : 'pending';
  await sql.run(
    `UPDATE delivery SET status = CASE WHEN status = 'pending' OR $2 = 'delivered' THEN $2 ELSE status END,
       attempts = attempts + 1, failures = failures + ($2 <> 'delivered')::int, due_at = ${inMs('$3')},
       last_attempt_at = now(), last_error = $4, delivered_at = CASE WHEN $2 = 'delivered' THEN now() ELSE delivered_at END
     WHERE id = $1`,
    [claim.delivery, status, setback?.retryInMs ?? 0, error],
  );
  await moveFollowers(sql, claim);
}

/** The alert's later messages wait as long as this one, so that a claim need not wade through a dead target's backlog. */
async function moveFollowers(sql: Sql, { delivery }: Claim): Promise<void> {
  await sql.run(
    `UPDATE delivery later SET due_at = CASE WHEN d.status = 'pending' THEN d.due_at ELSE least(later.due_at, now()) END
     FROM delivery d WHERE d.id = $1
       AND later.alert = d.alert AND later.subscription = d.subscription AND later.number > d.number AND later.${IS_PENDING}`,
    [delivery],
  );
}

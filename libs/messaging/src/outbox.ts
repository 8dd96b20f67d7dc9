import { prepared, type Database, type Sql } from '@kapital/persistence';
import type { Logger } from './logger';
import { Loop } from './loop';

export interface OutgoingMessage {
  readonly topic: string;
  readonly key: string;
  /** JSON text. */
  readonly body: string;
}

/** Resolves once the messages are safe with the broker or with every consumer. Keeps the order within a topic and key. */
export interface Publisher {
  publish(messages: readonly OutgoingMessage[]): Promise<void>;
}

const RELAY_ROWS_MAX = 200;
const RELAY_BYTES_MAX = 2_000_000;
const RELAY_POLL_MS = 1000;

const INSERT = prepared('INSERT INTO outbox (topic, key, bytes, body) VALUES ($1, $2, $3, $4)');
/** A deletion lost in a crash only repeats the messages, which consumers pass over. */
const BEGIN_RELAYING = prepared(
  "SELECT pg_advisory_xact_lock(hashtext($1)), set_config('synchronous_commit', 'off', true)",
);
const OLDEST = prepared(`
  SELECT id, topic, key, body, more FROM (
    SELECT *, sum(bytes) OVER (ORDER BY id) - bytes AS before, lead(id) OVER (ORDER BY id) IS NOT NULL AS more
    FROM (SELECT * FROM outbox ORDER BY id LIMIT ${RELAY_ROWS_MAX + 1}) oldest
  ) sized WHERE before < ${RELAY_BYTES_MAX} ORDER BY id LIMIT ${RELAY_ROWS_MAX}`);
const DELETE = prepared('DELETE FROM outbox WHERE id = ANY($1)');

const writers = new WeakSet<Sql>();

export const wroteToOutbox = (sql: Sql): boolean => writers.has(sql);

export async function writeToOutbox(sql: Sql, messages: readonly OutgoingMessage[]): Promise<void> {
  if (messages.length > 0) writers.add(sql);
  for (const { topic, key, body } of messages) await sql.write(INSERT, [topic, key, body.length, body]);
}

/**
 * Publishes rows and then deletes them. It keeps no position, so a row whose transaction commits late is simply found by
 * a later pass. One institution's rows are written under its lock, so they do commit in the order of their ids.
 */
export function outboxRelay(database: Database, publisher: Publisher, logger: Logger): Loop {
  const relayOnce = async (sql: Sql): Promise<boolean> => {
    await sql.write(BEGIN_RELAYING, [`${database.channel} relay`]);
    const rows = await sql.rows<OutgoingMessage & { id: number; more: boolean }>(OLDEST);
    if (rows.length === 0) return false;
    await publisher.publish(rows);
    await sql.write(DELETE, [rows.map((row) => row.id)]);
    return rows.at(-1)?.more ?? false;
  };
  return new Loop(
    () => database.transaction(relayOnce),
    RELAY_POLL_MS,
    (err) => logger.error({ err }, 'The outbox could not be relayed; trying again.'),
  );
}

import { ID_LENGTH_MAX, REJECTED_TOPIC, type RejectedMessage, type RejectedRecord } from '@kapital/contracts';
import { writeToOutbox, type RawMessage } from '@kapital/messaging';
import type { Sql } from '@kapital/persistence';
import { CUT_SHORT, isTruncated, keep, valueOf } from './kept-value';

const REASON_LENGTH_MAX = 2000;
const KEY_BYTES_MAX = 1000;

export interface RefusedMessage extends Pick<RejectedRecord, 'institution' | 'reason' | 'correlation_id'> {
  readonly message: RawMessage;
  readonly kind?: string | null;
  readonly id?: string | null;
}

/** Lists the messages for the API and sends them to the rejected topic, both or neither. */
export async function storeRejections(sql: Sql, refused: readonly RefusedMessage[]): Promise<void> {
  if (refused.length === 0) return;
  const numbers = await sql.rows<{ number: number }>(
    "SELECT nextval('rejected_number') AS number FROM generate_series(1, $1)",
    [refused.length],
  );
  const values = await Promise.all(refused.map(({ message }) => keep(message.value ?? Buffer.alloc(0))));
  const rows = refused.map(({ message, institution, kind, id, reason, correlation_id }, at) => {
    const [kept, bytes] = [values[at] as Buffer, message.value?.length ?? 0];
    const entry: RejectedRecord = {
      number: numbers[at]?.number ?? 0,
      institution,
      kind: kind?.slice(0, ID_LENGTH_MAX) ?? null,
      id: id?.slice(0, ID_LENGTH_MAX) ?? null,
      reason: reason.slice(0, REASON_LENGTH_MAX) + (isTruncated(kept, bytes) ? ` ${CUT_SHORT}` : ''),
      source: { topic: message.topic, partition: message.partition, offset: message.offset },
      bytes,
      correlation_id,
      rejected_at: new Date().toISOString(),
    };
    const key = message.key?.toString('utf8', 0, KEY_BYTES_MAX) ?? null;
    return { entry, key, kept };
  });
  await sql.copy(
    'rejected (number, institution, entry, value)',
    rows.map(({ entry, kept }) => [
      entry.number,
      entry.institution,
      JSON.stringify(entry),
      `\\x${kept.toString('hex')}`,
    ]),
  );
  await writeToOutbox(
    sql,
    rows.map(({ entry, key, kept }) => {
      const body: RejectedMessage = { schema_version: 1, ...entry, key, ...valueOf(kept, entry.bytes) };
      return { topic: REJECTED_TOPIC, key: entry.institution ?? '', body: JSON.stringify(body) };
    }),
  );
}

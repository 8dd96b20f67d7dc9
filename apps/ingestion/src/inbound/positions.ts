import type { RawMessage, Scope } from '@kapital/messaging';

/**
 * Leaves out the messages of one partition that were taken before, and notes the others as taken. The note commits with
 * their records, so a redelivery cannot put an old record without a version back over a newer one.
 *
 * An offset that we have passed counts as new only if the broker stamped it later than anything we have taken: the topic
 * was then made anew.
 */
export async function takeNew<Item extends { readonly message: RawMessage }>(
  { sql, institution }: Scope,
  items: readonly Item[],
): Promise<Item[]> {
  const partition = items[0]?.message.partition;
  const known = await sql.row<{ last_offset: number; latest_ms: number }>(
    `INSERT INTO inbound_position (institution, partition) VALUES ($1, $2)
     ON CONFLICT (institution, partition) DO UPDATE SET partition = $2 RETURNING last_offset, latest_ms`,
    [institution, partition],
  );
  let { last_offset: lastOffset, latest_ms: latestMs } = known ?? { last_offset: -1, latest_ms: -1 };
  const fresh = items.filter(({ message: { offset, timestampMs } }) => {
    if (Number(offset) <= lastOffset && timestampMs <= latestMs) return false;
    [lastOffset, latestMs] = [Number(offset), Math.max(latestMs, timestampMs)];
    return true;
  });
  await sql.write(
    'UPDATE inbound_position SET last_offset = $3, latest_ms = $4 WHERE institution = $1 AND partition = $2',
    [institution, partition, lastOffset, latestMs],
  );
  return fresh;
}

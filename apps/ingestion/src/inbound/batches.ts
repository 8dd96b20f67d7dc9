import type { InboundBatch, LIST_INBOUND_BATCHES, Receipt, RequestOf } from '@kapital/contracts';
import type { RawMessage, Scope } from '@kapital/messaging';
import type { Sql } from '@kapital/persistence';
import type { Batch } from '../submissions';

const RECORDS_NAMED_MAX = 10;

interface Taken {
  readonly first: RawMessage;
  readonly last: RawMessage;
  readonly batch: Batch;
  readonly receipt: Receipt;
  readonly correlation_id: string;
}

/** The audit trail's entry for a batch: one row, however many records, committed with them. */
export function noteBatch({ sql, institution }: Scope, taken: Taken): Promise<void> {
  const { first, last, batch, receipt, correlation_id } = taken;
  const named = batch.readings.slice(0, RECORDS_NAMED_MAX);
  const details: InboundBatch['details'] = {
    partition: first.partition,
    first_offset: first.offset,
    last_offset: last.offset,
    records: named.flatMap((reading) => ('faults' in reading ? [] : `${reading.kind} ${reading.id}`)),
  };
  const { accepted, rejected, revision } = receipt;
  const result: InboundBatch['result'] = { accepted, rejected: rejected.length, revision };
  return sql.write('INSERT INTO inbound_batch (institution, correlation_id, details, result) VALUES ($1, $2, $3, $4)', [
    institution,
    correlation_id,
    JSON.stringify(details),
    JSON.stringify(result),
  ]);
}

export async function listBatches(
  sql: Sql,
  { among, before, limit }: RequestOf<typeof LIST_INBOUND_BATCHES>,
): Promise<InboundBatch[]> {
  const rows = await sql.rows<Omit<InboundBatch, 'at'> & { at: Date }>(
    `SELECT number, at, institution, correlation_id, details, result FROM inbound_batch
     WHERE number < $1 AND ($2::text[] IS NULL OR institution = ANY($2)) ORDER BY number DESC LIMIT $3`,
    [before, among ?? null, limit],
  );
  return rows.map((row) => ({ ...row, at: row.at.toISOString() }));
}

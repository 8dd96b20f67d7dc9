import type { KindName } from '@kapital/domain';
import { fieldsOf, type StreamTurn } from '@kapital/messaging';
import { clearBacklogUpTo } from './backlog';
import type { LogState } from './log-stage';
import { emitChanges, LAST_ENTRIES } from './record-log';

const RECORDS_PER_PAGE = 10_000;

/** Sends the whole book again under a new epoch, and gives the number of its records. */
export async function replayBook(turn: StreamTurn<LogState>, correlationId: string): Promise<number> {
  // The clock keeps epochs rising even after this service is restored from an older backup.
  await turn.beginEpoch(Math.max(turn.epoch + 1, Date.now()), turn.state);
  turn.correlationId = correlationId;
  const { revision } = turn.state;
  // A rebuild is no sender's doing, so it must not turn them away.
  await clearBacklogUpTo(turn, revision);
  const book = turn.sql.pages<{ kind: KindName; id: string; revision: number; body: string }>(
    `${LAST_ENTRIES} AND body IS NOT NULL`,
    [turn.institution, revision, '', ''],
    RECORDS_PER_PAGE,
  );
  let records = 0;
  for await (const page of book) {
    const changes = page.map((row) => ({ revision: row.revision, kind: row.kind, id: row.id, fields: fieldsOf(row) }));
    emitChanges(turn, changes, (at) => page[at]?.body.length ?? 0);
    await turn.flush(revision);
    records += page.length;
  }
  return records;
}

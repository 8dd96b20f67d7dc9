import type { Cause, Progress } from '@kapital/contracts';
import { joinReasons, type CreditTurn, type Reason } from './state';

const DIRECT_BATCH_MAX = 2000;
/** Small, since a direct change that arrives meanwhile waits for the batch to end. */
const WIDE_BATCH_MAX = 250;

/** The earliest revision that each queue still owes; Infinity for an empty one. */
export interface Backlog {
  readonly regroup: number;
  readonly direct: number;
  readonly wide: number;
}

export async function readBacklog({ sql, institution, state }: CreditTurn): Promise<Backlog> {
  const row = await sql.row<Record<keyof Backlog, number | null>>(
    `SELECT (SELECT min(revision) FROM regroup WHERE institution = $1) AS regroup,
            (SELECT revision FROM dirty WHERE institution = $1 AND wide = false ORDER BY revision LIMIT 1) AS direct,
            (SELECT revision FROM dirty WHERE institution = $1 AND wide = true ORDER BY revision LIMIT 1) AS wide`,
    [institution],
  );
  const swept = (wide: boolean): number => (state.sweep?.wide === wide ? state.sweep.revision : Infinity);
  return {
    regroup: row?.regroup ?? Infinity,
    direct: Math.min(row?.direct ?? Infinity, swept(false)),
    wide: Math.min(row?.wide ?? Infinity, swept(true)),
  };
}

export function progressWith({ regroup, direct, wide }: Backlog, records: Progress): Progress {
  const judged = Math.min(records.judged, regroup - 1, direct - 1);
  return { seen: records.seen, judged, settled: Math.min(records.settled, judged, wide - 1) };
}

/** Takes obligors off a queue, up to revision `through`. They are back on it if the transaction fails. */
export async function claim(
  { sql, institution, state }: CreditTurn,
  wide: boolean,
  through: number,
): Promise<Map<string, Reason>> {
  const limit = wide ? WIDE_BATCH_MAX : DIRECT_BATCH_MAX;
  const rows = await sql.rows<{ obligor: string; revision: number; cause: string | null }>(
    `DELETE FROM dirty WHERE ctid = ANY(ARRAY(
       SELECT ctid FROM dirty WHERE institution = $1 AND wide = $2 AND revision <= $3 ORDER BY revision LIMIT $4))
     RETURNING obligor, revision, cause`,
    [institution, wide, through, limit],
  );
  const claimed = new Map<string, Reason>(
    rows.map(({ obligor, revision, cause }) => [
      obligor,
      { revision, wide, cause: cause === null ? undefined : (JSON.parse(cause) as Cause) },
    ]),
  );

  const { sweep } = state;
  const room = limit - claimed.size;
  if (sweep?.wide !== wide || sweep.revision > through || room === 0) return claimed;
  const swept = await sql.rows<{ id: string }>(
    'SELECT id FROM obligor WHERE institution = $1 AND id > $2 ORDER BY id LIMIT $3',
    [institution, sweep.after, room],
  );
  for (const { id } of swept) claimed.set(id, joinReasons(sweep, claimed.get(id) ?? sweep));
  sweep.after = swept.at(-1)?.id ?? sweep.after;
  if (swept.length < room) state.sweep = null;
  return claimed;
}

/** An obligor that is about to be assessed for a direct change need not be assessed again for a wide one. */
export function releaseWide(
  { sql, institution }: CreditTurn,
  obligors: readonly string[],
  through: number,
): Promise<void> {
  return sql.write(
    `DELETE FROM dirty WHERE revision <= $3 AND ctid = ANY(ARRAY(
       SELECT (SELECT ctid FROM dirty WHERE institution = $1 AND obligor = claimed.obligor AND wide = true)
       FROM unnest($2::key[]) AS claimed (obligor)))`,
    [institution, obligors, through],
  );
}

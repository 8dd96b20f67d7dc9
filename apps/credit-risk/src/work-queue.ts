import type { Cause, Progress } from '@kapital/contracts';
import { INSTITUTION_APART } from '@kapital/persistence';
import { parentKey } from './ownership';
import { joinReasons, type CreditState, type CreditTurn, type Reason, type Sweep } from './state';

export const DIRECT_BATCH_MAX = 2000;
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
            (SELECT revision FROM dirty WHERE ${INSTITUTION_APART} = $1 AND wide = false ORDER BY revision LIMIT 1) AS direct,
            (SELECT revision FROM dirty WHERE ${INSTITUTION_APART} = $1 AND wide = true ORDER BY revision LIMIT 1) AS wide`,
    [institution],
  );
  const swept = (wide: boolean): number => (state.sweep?.wide === wide ? state.sweep.revision : Infinity);
  return {
    regroup: row?.regroup ?? Infinity,
    direct: Math.min(row?.direct ?? Infinity, swept(false), state.firstPass?.revision ?? Infinity),
    wide: Math.min(row?.wide ?? Infinity, swept(true)),
  };
}

export function progressWith({ regroup, direct, wide }: Backlog, records: Progress): Progress {
  const judged = Math.min(records.judged, regroup - 1, direct - 1);
  return { seen: records.seen, judged, settled: Math.min(records.settled, judged, wide - 1) };
}

/**
 * A sweep waits for the one under way, unless that is wide and it is not. Starting afresh would never reach the last obligors
 * if such changes kept coming.
 */
export function queueSweep(state: CreditState, reason: Reason): void {
  const next = { ...joinReasons(state.nextSweep ?? undefined, reason), after: '' };
  if (state.sweep?.after && (reason.wide || !state.sweep.wide)) state.nextSweep = next;
  else [state.sweep, state.nextSweep] = [{ ...joinReasons(state.sweep ?? undefined, next), after: '' }, null];
}

const RESULTS_AFTER = 'SELECT id, true AS due FROM obligor WHERE institution = $1 AND id > $2 ORDER BY id LIMIT $3';

const OWNERS_AFTER = `
  SELECT id, (SELECT 1 FROM obligor WHERE institution = $1 AND obligor.id = owners.id) IS NULL AS due FROM (
    SELECT DISTINCT ON (owner) owner, substr(owner, 2) AS id FROM record
    WHERE ${INSTITUTION_APART} = $1 AND owner > '${parentKey('obligor', '')}' || $2 AND owner < '${parentKey('protection', '')}'
    ORDER BY owner LIMIT $3
  ) owners ORDER BY owner`;

const PASSES = [
  ['firstPass', OWNERS_AFTER],
  ['sweep', RESULTS_AFTER],
] as const;

/** Takes obligors off a queue, up to revision `through`. They are back on it if the transaction fails. */
export async function claim(
  { sql, institution, state }: CreditTurn,
  wide: boolean,
  through: number,
): Promise<Map<string, Reason>> {
  const limit = wide ? WIDE_BATCH_MAX : DIRECT_BATCH_MAX;
  const isDue = (pass: Sweep | null): pass is Sweep => pass?.wide === wide && pass.revision <= through;
  // Half is kept for a pass, which a queue that is refilled without a pause would otherwise stop.
  const queuedMax = PASSES.some(([name]) => isDue(state[name])) ? limit / 2 : limit;
  const rows = await sql.rows<{ obligor: string; revision: number; first_hand: number | null; cause: string | null }>(
    `DELETE FROM dirty WHERE ctid = ANY(ARRAY(
       SELECT ctid FROM dirty WHERE ${INSTITUTION_APART} = $1 AND wide = $2 AND revision <= $3 ORDER BY revision LIMIT $4))
     RETURNING obligor, revision, first_hand, cause`,
    [institution, wide, through, queuedMax],
  );
  const claimed = new Map<string, Reason>(
    rows.map(({ obligor, revision, first_hand: firstHand, cause }) => [
      obligor,
      { revision, firstHand, wide, cause: cause === null ? undefined : (JSON.parse(cause) as Cause) },
    ]),
  );

  for (const [name, select] of PASSES) {
    const pass = state[name];
    const room = limit - claimed.size;
    if (!isDue(pass) || room === 0) continue;
    const passed = await sql.rows<{ id: string; due: boolean }>(select, [institution, pass.after, room]);
    for (const { id, due } of passed) if (due) claimed.set(id, joinReasons(pass, claimed.get(id) ?? pass));
    pass.after = passed.at(-1)?.id ?? pass.after;
    if (passed.length < room) state[name] = null;
  }
  if (!state.sweep) [state.sweep, state.nextSweep] = [state.nextSweep, null];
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

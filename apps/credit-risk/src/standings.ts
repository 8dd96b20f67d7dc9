import {
  addTally,
  formatExact,
  money,
  subtractTally,
  tallyFromWire,
  tallyToWire,
  type CreditEngine,
  type Money,
  type Standing,
  type Tally,
  type WireTally,
} from '@kapital/domain';
import type { Scope } from '@kapital/messaging';
import { anyOf, INSTITUTION_APART, Table, textArray, type Placed, type Rewrite } from '@kapital/persistence';
import type { CreditState, CreditTurn } from './state';

/** A group's footprint with what followed from it, under the rules of the time. */
interface StoredStanding {
  readonly footprint: WireTally;
  readonly poolShare: string;
  readonly standing: Standing;
}

export interface FootprintMove {
  readonly before: { readonly groupId: string; readonly footprint: WireTally } | undefined;
  readonly groupId: string;
  readonly footprint: Readonly<Tally>;
}

const STANDING = new Table('standing', { group_id: 'text' }, { granular: 'numeric', body: 'text' });

type StandingRow = Placed & { readonly group_id: string; readonly granular: string; readonly body: string };

const lineOf = ({ line }: CreditState): Money | undefined => (line === null ? undefined : money(line));

async function readWhere(
  { sql, institution }: Scope,
  condition: string,
  parameters: readonly unknown[],
): Promise<Map<string, StandingRow>> {
  const rows = await sql.rows<StandingRow>(
    `SELECT ctid AS place, group_id, granular::text, body FROM standing WHERE ${condition}`,
    [institution, ...parameters],
  );
  return new Map(rows.map((row) => [row.group_id, row]));
}

const parse = (row: StandingRow | undefined): StoredStanding | undefined =>
  row && (JSON.parse(row.body) as StoredStanding);

export async function readStanding(
  scope: Scope & { state: CreditState },
  engine: CreditEngine,
  groupId: string,
): Promise<Standing> {
  const stored = parse((await readWhere(scope, 'institution = $1 AND group_id = $2', [groupId])).get(groupId));
  return engine.standing(tallyFromWire(stored?.footprint ?? {}), lineOf(scope.state));
}

function movedFootprints(
  moves: readonly FootprintMove[],
  stored: ReadonlyMap<string, StoredStanding | undefined>,
): Map<string, Tally> {
  const footprints = new Map([...stored].map(([id, row]) => [id, tallyFromWire(row?.footprint ?? {})]));
  for (const { before, groupId, footprint } of moves) {
    if (before) subtractTally(footprints.get(before.groupId) ?? {}, tallyFromWire(before.footprint));
    addTally(footprints.get(groupId) ?? {}, footprint);
  }
  return footprints;
}

/**
 * Moves the obligors' footprints, then the pool and its line, and judges again the touched groups and those that the
 * line has passed. `changed` lists the groups whose members must now be assessed again.
 */
export async function updateStandings(
  turn: CreditTurn,
  engine: CreditEngine,
  moves: readonly FootprintMove[],
): Promise<{ standings: Map<string, Standing>; changed: string[] }> {
  const { state } = turn;
  const touched = [
    ...new Set(moves.flatMap(({ before, groupId }) => (before ? [before.groupId, groupId] : [groupId]))),
  ];
  const rows = await readWhere(turn, `institution = $1 AND group_id = ${anyOf('$2')}`, [textArray(touched)]);
  const stored = new Map(touched.map((id) => [id, parse(rows.get(id))]));
  const footprints = movedFootprints(moves, stored);

  const poolShares = new Map([...footprints].map(([id, footprint]) => [id, engine.poolShare(footprint)]));
  let pool = money(state.pool);
  for (const [id, share] of poolShares) pool += share - money(stored.get(id)?.poolShare ?? '0');
  const [oldLine, line] = [lineOf(state), engine.granularityLine(pool)];
  state.pool = formatExact(pool);
  state.line = line === undefined ? null : formatExact(line);

  if (oldLine !== undefined && line !== undefined && oldLine !== line) {
    const range = (oldLine < line ? [oldLine, line] : [line, oldLine]).map(formatExact);
    const inRange = `${INSTITUTION_APART} = $1 AND granular > 0 AND granular > $2 AND granular <= $3`;
    for (const [id, passed] of await readWhere(turn, inRange, range)) {
      if (stored.has(id)) continue;
      const row = parse(passed);
      rows.set(id, passed);
      stored.set(id, row);
      footprints.set(id, tallyFromWire(row?.footprint ?? {}));
      poolShares.set(id, money(row?.poolShare ?? '0'));
    }
  }

  const standings = new Map<string, Standing>();
  const changed: string[] = [];
  const rewrites: Rewrite[] = [];
  const unencumbered = engine.standing({}, line);
  for (const [id, footprint] of footprints) {
    const standing = engine.standing(footprint, line);
    standings.set(id, standing);
    if (JSON.stringify(standing) !== JSON.stringify(stored.get(id)?.standing ?? unencumbered)) changed.push(id);
    const granular = formatExact(engine.granularAmount(footprint));
    const row = {
      footprint: tallyToWire(footprint),
      poolShare: formatExact(poolShares.get(id) ?? 0n),
      standing,
    };
    const body = Object.keys(row.footprint).length > 0 ? JSON.stringify(row) : undefined;
    const held = rows.get(id);
    if (body !== held?.body || (held && granular !== held.granular))
      rewrites.push({ place: held?.place, cells: body === undefined ? undefined : [id, granular, body] });
  }
  await STANDING.rewrite(turn, rewrites);
  return { standings, changed };
}

import type { ObligorPositions } from '@kapital/contracts';
import { owesAnything } from '@kapital/domain';
import { chunksOf } from '@kapital/messaging';
import { DIRECT_FAN_OUT_MAX, markDirty } from './dependencies';
import { readMembers } from './memberships';
import { isRepositioned, parseResult, resultOf, type Replacement } from './obligor-results';
import { readResults, replaceResults } from './stored-results';
import { updateStandings } from './standings';
import { joinReasons, type CreditTurn, type Reason } from './state';
import { openWorkbench, type Rules } from './workbench';

const OBLIGORS_PER_EVENT_MAX = 1000;

/** The other members of groups whose standing changed. A client alone is its own group. */
async function markGroups(
  turn: CreditTurn,
  groupIds: readonly string[],
  claimed: ReadonlyMap<string, Reason>,
): Promise<void> {
  if (groupIds.length === 0) return;
  const members = new Set([...groupIds, ...(await readMembers(turn, groupIds)).keys()]);
  const others = [...members].filter((id) => !claimed.has(id));
  const reason = [...claimed.values()].reduce(joinReasons);
  const wide = reason.wide || others.length > DIRECT_FAN_OUT_MAX;
  await markDirty(turn, new Map(others.map((id) => [id, { ...reason, wide }])));
}

/** Assesses the claimed obligors, stores what changed and emits their new positions. */
export async function assessObligors(
  turn: CreditTurn,
  rules: Rules,
  claimed: ReadonlyMap<string, Reason>,
): Promise<void> {
  const ids = [...claimed.keys()];
  const [stored, bench] = await Promise.all([readResults(turn, ids), openWorkbench(turn, rules, ids)]);
  const { engine, directory, groupOf } = bench;
  const moves = ids.map((id) => {
    const obligor = directory.obligor(id);
    return {
      id,
      obligor,
      before: parseResult(stored.get(id)?.body),
      groupId: groupOf(id),
      footprint: owesAnything(obligor) ? engine.footprint(obligor, directory) : {},
    };
  });
  const { standings, changed } = await updateStandings(turn, engine, moves);
  await markGroups(turn, changed, claimed);

  const replacements = moves.flatMap(({ id, obligor, before, groupId, footprint }): Replacement[] => {
    const after = resultOf(obligor, bench, footprint, standings.get(groupId) ?? {});
    const body = after && JSON.stringify(after);
    const row = stored.get(id);
    return body === row?.body ? [] : [{ id, place: row?.place, before, after, body }];
  });
  await replaceResults(turn, replacements);

  const repositioned = replacements.filter(isRepositioned).map(({ id, after }): ObligorPositions => ({
    id,
    name: after?.name,
    type: after?.type,
    positions: after?.positions ?? [],
    cause: claimed.get(id)?.cause,
  }));
  for (const obligors of chunksOf(repositioned, OBLIGORS_PER_EVENT_MAX)) turn.emit({ obligors });
  const last = replacements.at(-1);
  if (last) turn.state.cause = claimed.get(last.id)?.cause;
}

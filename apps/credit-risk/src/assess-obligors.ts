import type { ObligorPositions } from '@kapital/contracts';
import { owesAnything } from '@kapital/domain';
import { chunksOf } from '@kapital/messaging';
import { DIRECT_FAN_OUT_MAX, markDirty } from './dependencies';
import { readMembers } from './memberships';
import { isRepositioned, parseResult, resultOf, type Replacement } from './obligor-results';
import { readResults, replaceResults } from './stored-results';
import { updateStandings, type FootprintMove } from './standings';
import { firstHandOf, joinReasons, noteReason, type CreditTurn, type Reason } from './state';
import { openWorkbench, type Rules } from './workbench';

const OBLIGORS_PER_EVENT_MAX = 1000;

/** The other members of groups whose standing changed. A client alone is its own group. */
async function markGroups(
  turn: CreditTurn,
  groupIds: readonly string[],
  moves: readonly (FootprintMove & { readonly id: string })[],
  claimed: ReadonlyMap<string, Reason>,
): Promise<void> {
  if (groupIds.length === 0) return;
  const members = new Map([...groupIds.map((id) => [id, id] as const), ...(await readMembers(turn, groupIds))]);
  const others = [...members].filter(([id]) => !claimed.has(id));
  const byGroup = new Map<string, Reason>();
  for (const { id, groupId, before } of moves) {
    const reason = claimed.get(id);
    if (!reason || firstHandOf(reason) === null) continue;
    for (const group of [before?.groupId ?? groupId, groupId]) noteReason(byGroup, group, reason);
  }
  // A group that nothing touched was passed by the granularity line, which any of the changes may have moved.
  const ofAll = [...claimed.values()].reduce(joinReasons);
  const echoOf = (groupId: string): Reason => {
    const reason = byGroup.get(groupId) ?? ofAll;
    const wide = reason.wide || others.length > DIRECT_FAN_OUT_MAX;
    return { revision: firstHandOf(reason) ?? reason.revision, firstHand: null, wide, cause: reason.cause };
  };
  await markDirty(turn, new Map(others.map(([id, groupId]) => [id, echoOf(groupId)])));
}

/** Assesses the claimed obligors, stores what changed and emits their new positions. */
export async function assessObligors(
  turn: CreditTurn,
  rules: Rules,
  claimed: ReadonlyMap<string, Reason>,
): Promise<void> {
  if (claimed.size === 0) return;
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
  await markGroups(turn, changed, moves, claimed);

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

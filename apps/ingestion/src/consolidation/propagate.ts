import { fromWireFields, type Origin } from '@kapital/contracts';
import { compareIds, groupsNamedBy, type Institution } from '@kapital/domain';
import type { StageRunner } from '@kapital/messaging';
import type { LogState, LogTurn } from '../log-stage';
import { takeAppended } from '../record-log';
import { flowChanges, flowEverything, perimeterOf, readMembers, settle } from './group-book';

/** What of an institution's record decides how records flow from it or to it. */
export interface Affiliation {
  readonly consolidated: boolean;
  readonly groups: readonly string[];
  readonly currency: string | null;
}

const UNAFFILIATED: Affiliation = { consolidated: false, groups: [], currency: null };

/** Turns taken on behalf of a member. Nothing flows on from them, even if two books name each other. */
const receiving = new WeakSet<LogTurn>();

function affiliationOf(institution: Institution | null): Affiliation {
  if (!institution) return UNAFFILIATED;
  return {
    consolidated: institution.consolidated ?? false,
    groups: groupsNamedBy(institution).filter((id) => id !== institution.id),
    currency: institution.currency,
  };
}

/** A member's open load holds back the group's alerts as it does its own. */
function mirrorLoads(member: LogTurn, group: LogTurn, loads: LogState['loads']): void {
  const { state } = group;
  const mirrored = loads.map(({ id, expiresAtMs }) => ({
    id: `of ${id}`,
    member: member.institution,
    replace: false,
    expiresAtMs,
    since: state.loads.find((load) => load.id === `of ${id}`)?.since ?? state.revision,
  }));
  state.loads = [...state.loads.filter((load) => load.member !== member.institution), ...mirrored];
}

/** Carries a turn's changes into the books of the groups concerned, in the same transaction. Members lock before groups. */
export async function propagate(turn: LogTurn, runner: StageRunner<LogState>): Promise<void> {
  if (receiving.has(turn)) return;
  const { entries, origin: sender } = takeAppended(turn);
  const { state, institution: id } = turn;
  const before = state.affiliation ?? UNAFFILIATED;
  const record = entries.findLast(({ kind }) => kind === 'institution');
  const after = record ? affiliationOf(record.fields && fromWireFields('institution', record.fields)) : before;
  state.affiliation = after;
  const origin: Origin = { actor: `${sender?.actor ?? 'kapital'} through ${id}`, correlation_id: turn.correlationId };

  if (
    before.consolidated !== after.consolidated ||
    (after.consolidated && entries.some(({ kind }) => kind === 'member'))
  )
    await flowEverything(turn, origin);
  else if (after.consolidated)
    await settle(
      turn,
      entries.filter(({ fields }) => fields === null),
      origin,
    );

  for (const groupId of [...new Set([...before.groups, ...after.groups])].sort(compareIds)) {
    await runner.turnWithin(turn.sql, groupId, async (group) => {
      receiving.add(group);
      const members = await readMembers(group);
      const perimeter = await perimeterOf(group, members, id);
      mirrorLoads(turn, group, perimeter ? state.loads : []);
      const hasMoved =
        before.groups.includes(groupId) !== after.groups.includes(groupId) || before.currency !== after.currency;
      if (hasMoved && members.some((member) => member.id === id)) await flowEverything(group, origin);
      else if (perimeter) await flowChanges(group, perimeter, entries, origin);
    });
  }
}

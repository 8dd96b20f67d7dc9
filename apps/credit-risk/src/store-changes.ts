import { fromWireFields, type WireFields } from '@kapital/contracts';
import { CAPITAL_KINDS, CREDIT_KINDS, regimeOf, type KindName } from '@kapital/domain';
import {
  causeOf,
  fieldsOf,
  kindsRead,
  recordKey,
  storeCopies,
  type CausedChange,
  type RecordCopy,
} from '@kapital/messaging';
import { markDependents, markDirty, subjects, UNIVERSAL_SUBJECTS } from './dependencies';
import { queueRegrouping, storeLinks } from './grouping';
import { HOLDING_INPUT_KINDS, issuerIds } from './holdings';
import { noteMissingRecords } from './missing-records';
import { idInParent, isPartyRecord, obligorsAbove, parentOf } from './ownership';
import { joinReasons, noteReason, type CreditTurn, type Reason } from './state';

export const CREDIT_INPUT_KINDS: readonly KindName[] = kindsRead(CREDIT_KINDS, CAPITAL_KINDS);

/** A record's place before or after a change: both places are touched by it. */
interface Touch extends Pick<RecordCopy, 'kind' | 'id' | 'parent'> {
  readonly reason: Reason;
}

const reasonOf = (change: CausedChange): Reason => ({ revision: change.seen, wide: false, cause: causeOf(change) });

/** A first load has nothing to sweep, and would otherwise assess every obligor a second time. */
async function startSweep({ sql, institution, state }: CreditTurn, reason: Reason, wide: boolean): Promise<void> {
  state.totalsStale = true;
  if (!(await sql.row('SELECT 1 FROM obligor WHERE institution = $1 LIMIT 1', [institution]))) return;
  state.sweep = { ...joinReasons(state.sweep ?? undefined, { ...reason, wide }), after: '' };
}

/** Under the same rules and currency, positions that are a day old are still fit to be judged meanwhile. */
function isOnlyANewDate(before: WireFields | undefined, after: WireFields | null): boolean {
  if (!before || !after) return false;
  const [old, current] = [before, after].map((fields) => regimeOf(fromWireFields('institution', fields))?.ruleSet);
  const settingsOf = ({ reporting_date: _date, name: _name, ...settings }: WireFields): string =>
    JSON.stringify(settings);
  return old === current && settingsOf(before) === settingsOf(after);
}

/** Keeps the list of central governments, and gives the countries of those among `parties`, before and after. */
async function touchSovereigns(
  { sql, institution }: CreditTurn,
  changes: readonly CausedChange[],
  parties: ReadonlyMap<string, Reason>,
): Promise<{ id: string; country: string }[]> {
  if (parties.size === 0) return [];
  const listed = await sql.rows<{ id: string; country: string }>(
    'SELECT id, country FROM sovereign WHERE institution = $1',
    [institution],
  );
  const counterparties = changes.filter((change) => change.kind === 'counterparty');
  const changedIds = new Set(counterparties.map((change) => change.id));
  const removed = listed.filter(({ id }) => changedIds.has(id)).map(({ id }) => id);
  const added = counterparties.flatMap(({ id, fields }) =>
    fields?.['type'] === 'central_government' ? [{ id, country: fromWireFields('counterparty', fields).country }] : [],
  );
  if (removed.length > 0)
    await sql.write('DELETE FROM sovereign WHERE institution = $1 AND id = ANY($2)', [institution, removed]);
  await sql.copy(
    'sovereign (institution, id, country)',
    added.map(({ id, country }) => [institution, id, country]),
  );
  return [...listed.filter(({ id }) => parties.has(id)), ...added];
}

/** Whether a central government's links join anything turns on its weight, and so on ratings and the date. */
async function regroupSovereigns(turn: CreditTurn, former: readonly string[], reason: Reason): Promise<void> {
  const listed = await turn.sql.rows<{ id: string }>('SELECT id FROM sovereign WHERE institution = $1', [
    turn.institution,
  ]);
  await queueRegrouping(turn, new Map([...former, ...listed.map(({ id }) => id)].map((id) => [id, reason])));
}

/** Any capital item can move the deducted part of every holding, and so can an issuer's type. */
async function touchHoldings(turn: CreditTurn, touches: readonly Touch[], dirty: Map<string, Reason>): Promise<void> {
  const suspects = touches.filter(({ kind }) => kind === 'counterparty' || HOLDING_INPUT_KINDS.includes(kind));
  if (suspects.length === 0) return;
  const issuers = new Set(await issuerIds(turn));
  const reasons = suspects
    .filter(({ kind, id }) => kind !== 'counterparty' || issuers.has(id))
    .map(({ reason }) => reason);
  if (reasons.length === 0) return;
  const reason = reasons.reduce(joinReasons);
  for (const id of issuers) noteReason(dirty, id, reason);
  turn.state.issuersStale = true;
}

/** Stores changed records and queues whatever may now be out of date. */
export async function storeChanges(turn: CreditTurn, all: readonly CausedChange[]): Promise<void> {
  const linkEnds = await storeLinks(
    turn,
    all.filter(({ kind }) => kind === 'link'),
    reasonOf,
  );
  const changes = all.filter(({ kind }) => kind !== 'link');
  const replaced = new Map((await storeCopies(turn, changes, parentOf)).map((copy) => [recordKey(copy), copy]));
  const touches = changes.flatMap((change): Touch[] => {
    const { kind, id, fields } = change;
    const parents = [replaced.get(recordKey(change))?.parent ?? null, fields && parentOf(kind, fields)];
    return (parents[0] === parents[1] ? parents.slice(1) : parents).map((parent) => ({
      kind,
      id,
      parent,
      reason: reasonOf(change),
    }));
  });

  const parents = new Map<string, Reason>();
  const parties = new Map<string, Reason>();
  const changedSubjects = new Map<string, Reason>();
  for (const touch of touches) {
    if (touch.parent !== null) noteReason(parents, touch.parent, touch.reason);
    if (touch.parent !== null && isPartyRecord(touch)) noteReason(parties, idInParent(touch.parent), touch.reason);
    if (touch.kind === 'fx_rate') noteReason(changedSubjects, subjects.rate(touch.id), touch.reason);
  }
  for (const [id, reason] of parties) changedSubjects.set(subjects.party(id), reason);

  for (const change of changes.filter(({ kind }) => kind === 'institution' || kind === 'permission')) {
    const before = replaced.get(recordKey(change));
    await startSweep(
      turn,
      reasonOf(change),
      change.kind === 'institution' && isOnlyANewDate(before && fieldsOf(before), change.fields),
    );
    await regroupSovereigns(turn, [], reasonOf(change));
  }
  const sovereigns = await touchSovereigns(turn, changes, parties);
  let sovereignReason: Reason | undefined;
  for (const { id, country } of sovereigns) {
    const reason = parties.get(id);
    if (!reason) continue;
    noteReason(changedSubjects, subjects.sovereign(country), reason);
    sovereignReason = joinReasons(sovereignReason, reason);
  }
  if (sovereignReason)
    await regroupSovereigns(
      turn,
      sovereigns.map(({ id }) => id),
      sovereignReason,
    );
  for (const subject of UNIVERSAL_SUBJECTS) {
    const reason = changedSubjects.get(subject);
    if (reason) await startSweep(turn, reason, true);
  }

  await noteMissingRecords(turn, changes, touches, linkEnds);

  const dirty = await obligorsAbove(turn, parents);
  await touchHoldings(turn, touches, dirty);
  await markDirty(turn, dirty);
  await markDependents(turn, changedSubjects);
}

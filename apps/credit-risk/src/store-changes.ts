import { fromWireFields, type WireFields } from '@kapital/contracts';
import { CAPITAL_KINDS, CREDIT_KINDS, regimeOf, type KindName } from '@kapital/domain';
import { causeOf, fieldsOf, kindsRead, type CausedChange } from '@kapital/messaging';
import { markDependents, markDirty, subjects, UNIVERSAL_SUBJECTS } from './dependencies';
import { queueRegrouping, storeLinks } from './grouping';
import { HOLDING_INPUT_KINDS, issuerIds } from './holdings';
import { readSovereigns } from './memberships';
import { noteMissingRecords } from './missing-records';
import { storeOwnedRecords, type Move } from './owned-records';
import { hangsOn, idInParent, isPartyRecord } from './ownership';
import { joinReasons, noteReason, type CreditTurn, type Reason } from './state';
import { DIRECT_BATCH_MAX, queueSweep } from './work-queue';

export const CREDIT_INPUT_KINDS: readonly KindName[] = kindsRead(CREDIT_KINDS, CAPITAL_KINDS);

const reasonOf = (change: CausedChange): Reason => ({ revision: change.seen, wide: false, cause: causeOf(change) });

async function hasAnyResult({ sql, institution }: CreditTurn): Promise<boolean> {
  return (await sql.row('SELECT 1 FROM obligor WHERE institution = $1 LIMIT 1', [institution])) !== undefined;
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
  turn: CreditTurn,
  changes: readonly CausedChange[],
  parties: ReadonlyMap<string, Reason>,
): Promise<{ id: string; country: string }[]> {
  if (parties.size === 0) return [];
  const { sql, institution } = turn;
  const listed = await readSovereigns(turn);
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
  const listed = await readSovereigns(turn);
  await queueRegrouping(turn, new Map([...former, ...listed.map(({ id }) => id)].map((id) => [id, reason])));
}

/** Any capital item can move the deducted part of every holding, and so can an issuer's type. */
async function touchHoldings(
  turn: CreditTurn,
  changes: readonly CausedChange[],
  dirty: Map<string, Reason>,
): Promise<void> {
  const suspects = changes.filter(({ kind }) => kind === 'counterparty' || HOLDING_INPUT_KINDS.includes(kind));
  if (suspects.length === 0) return;
  const issuers = new Set(await issuerIds(turn));
  const reasons = suspects.filter(({ kind, id }) => kind !== 'counterparty' || issuers.has(id)).map(reasonOf);
  if (reasons.length === 0) return;
  const reason = reasons.reduce(joinReasons);
  for (const id of issuers) noteReason(dirty, id, reason);
  turn.state.issuersStale = true;
}

/** What the changes touch, before and after. */
function touchedBy(moves: readonly Move[]): Record<'obligors' | 'parties' | 'changedSubjects', Map<string, Reason>> {
  const [obligors, parties, changedSubjects] = [
    new Map<string, Reason>(),
    new Map<string, Reason>(),
    new Map<string, Reason>(),
  ];
  for (const { change, before, after } of moves) {
    const reason = reasonOf(change);
    for (const hanging of [before, after]) {
      if (!hanging) continue;
      if (hangsOn('obligor', hanging.owner)) noteReason(obligors, idInParent(hanging.owner), reason);
      if (isPartyRecord(change.kind, hanging.parent)) noteReason(parties, idInParent(hanging.parent), reason);
    }
    if (change.kind === 'fx_rate') noteReason(changedSubjects, subjects.rate(change.id), reason);
  }
  for (const [id, reason] of parties) changedSubjects.set(subjects.party(id), reason);
  return { obligors, parties, changedSubjects };
}

/** Stores changed records and queues whatever may now be out of date. */
export async function storeChanges(turn: CreditTurn, all: readonly CausedChange[]): Promise<void> {
  if (all.length === 0) return;
  const { state } = turn;
  const linkEnds = await storeLinks(
    turn,
    all.filter(({ kind }) => kind === 'link'),
    reasonOf,
  );
  const changes = all.filter(({ kind }) => kind !== 'link');
  const [hasResults, moves] = await Promise.all([hasAnyResult(turn), storeOwnedRecords(turn, changes)]);
  const { obligors, parties, changedSubjects } = touchedBy(moves);
  const startSweep = (reason: Reason, wide: boolean): void => {
    state.totalsStale = true;
    if (hasResults) queueSweep(state, { ...reason, wide });
  };

  for (const { change, before } of moves) {
    if (change.kind !== 'institution' && change.kind !== 'permission') continue;
    const former = before?.body ? fieldsOf({ body: before.body }) : undefined;
    startSweep(reasonOf(change), change.kind === 'institution' && isOnlyANewDate(former, change.fields));
    await regroupSovereigns(turn, [], reasonOf(change));
  }
  await touchHoldings(turn, changes, obligors);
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
    if (reason) startSweep(reason, true);
  }
  await noteMissingRecords(turn, moves, linkEnds);

  if (hasResults) await markDependents(turn, changedSubjects);
  if (hasResults || (!state.firstPass && obligors.size <= DIRECT_BATCH_MAX)) return markDirty(turn, obligors);
  const revision = changes.reduce((least, { seen }) => Math.min(least, seen), state.firstPass?.revision ?? Infinity);
  state.firstPass = { revision, wide: false, after: '' };
}

import type { Cause, ObligorPositions } from '@kapital/contracts';
import {
  addTally,
  formatExact,
  greater,
  sizeOf,
  subtractTally,
  tallyFromWire,
  tallyToWire,
  type Money,
  type Tally,
  type WireTally,
} from '@kapital/domain';
import { Document, type Scope } from '@kapital/messaging';
import { anyOf, Table, textArray, type Placed, type Rewrite } from '@kapital/persistence';

const POSITION = new Table(
  'position',
  { obligor: 'text', party: 'text' },
  { group_id: 'text', country: 'text', name: 'text', type: 'text', tally: 'text' },
);
const CLIENT_GROUP = new Table('client_group', { id: 'text' }, { size: 'numeric', tally: 'text' });

interface PositionRow extends Placed {
  readonly obligor: string;
  readonly party: string;
  readonly group_id: string;
  readonly country: string | null;
  readonly tally: string;
}

export const COUNTRIES = new Document<[country: string, tally: WireTally][]>('countries');

export const parseTally = (text: string): Tally => tallyFromWire(JSON.parse(text) as WireTally);

/** A group that a batch touched. */
export interface TouchedGroup {
  /** The larger of its sizes before and after. */
  readonly peak: Money;
  readonly cause: Cause | undefined;
}

class Differences extends Map<string, Tally> {
  at(key: string): Tally {
    let tally = this.get(key);
    if (!tally) this.set(key, (tally = {}));
    return tally;
  }
}

async function moveCountries(scope: Scope, differences: Differences): Promise<void> {
  if (differences.size === 0) return;
  for (const [country, tally] of (await COUNTRIES.read(scope)) ?? [])
    addTally(differences.at(country), tallyFromWire(tally));
  const totals = [...differences].map(([country, tally]): [string, WireTally] => [country, tallyToWire(tally)]);
  await COUNTRIES.put(
    scope,
    totals.filter(([, tally]) => Object.keys(tally).length > 0),
  );
}

async function moveGroups(scope: Scope, differences: Differences): Promise<Map<string, Money>> {
  const rows = await scope.sql.rows<Placed & { id: string; tally: string }>(
    `SELECT ctid AS place, id, tally FROM client_group WHERE institution = $1 AND id = ${anyOf('$2')}`,
    [scope.institution, textArray([...differences.keys()])],
  );
  const stored = new Map(rows.map((row) => [row.id, row]));
  const peaks = new Map<string, Money>();
  const rewrites: Rewrite[] = [];
  for (const [id, tally] of differences) {
    const row = stored.get(id);
    const before = row ? parseTally(row.tally) : {};
    addTally(tally, before);
    const size = sizeOf(tally);
    peaks.set(id, greater(size, sizeOf(before)));
    const text = JSON.stringify(tallyToWire(tally));
    if (text !== row?.tally)
      rewrites.push({ place: row?.place, cells: text === '{}' ? undefined : [id, formatExact(size), text] });
  }
  await CLIENT_GROUP.rewrite(scope, rewrites);
  return peaks;
}

/** Replaces each obligor's positions, and moves the totals of groups and countries by the difference. */
export async function replacePositions(
  scope: Scope,
  updates: readonly ObligorPositions[],
): Promise<Map<string, TouchedGroup>> {
  if (updates.length === 0) return new Map();
  const { sql, institution } = scope;
  const latest = new Map(updates.map((obligor) => [obligor.id, obligor]));
  const groups = new Differences();
  const countries = new Differences();
  const causes = new Map<string, Cause>();
  const blame = (groupId: string, cause: Cause | undefined): void => {
    if (cause && cause.revision >= (causes.get(groupId)?.revision ?? 0)) causes.set(groupId, cause);
  };

  const stored = await sql.rows<PositionRow>(
    `SELECT ctid AS place, obligor, party, group_id, country, tally FROM position
     WHERE institution = $1 AND obligor = ${anyOf('$2')}`,
    [institution, textArray([...latest.keys()])],
  );
  // An id holds no control character.
  const keyOf = (obligor: string, party: string): string => (obligor === party ? obligor : `${obligor}\t${party}`);
  const places = new Map<string, string>();
  for (const row of stored) {
    const tally = parseTally(row.tally);
    subtractTally(groups.at(row.group_id), tally);
    if (row.country !== null) subtractTally(countries.at(row.country), tally);
    blame(row.group_id, latest.get(row.obligor)?.cause);
    places.set(keyOf(row.obligor, row.party), row.place);
  }
  const rewrites: Rewrite[] = [];
  for (const { id, name = null, type = null, positions, cause } of latest.values()) {
    for (const { party, group, country = null, tally: wire } of positions) {
      const tally = tallyFromWire(wire);
      addTally(groups.at(group), tally);
      if (country !== null) addTally(countries.at(country), tally);
      blame(group, cause);
      const key = keyOf(id, party);
      rewrites.push({ place: places.get(key), cells: [id, party, group, country, name, type, JSON.stringify(wire)] });
      places.delete(key);
    }
  }
  for (const place of places.values()) rewrites.push({ place, cells: undefined });
  await POSITION.rewrite(scope, rewrites);
  await moveCountries(scope, countries);
  const peaks = await moveGroups(scope, groups);
  return new Map([...peaks].map(([id, peak]) => [id, { peak, cause: causes.get(id) }]));
}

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

async function moveGroups({ sql, institution }: Scope, differences: Differences): Promise<Map<string, Money>> {
  const remove = 'DELETE FROM client_group WHERE institution = $1 AND id = ANY($2) RETURNING id, tally';
  const peaks = new Map<string, Money>();
  for (const row of await sql.rows<{ id: string; tally: string }>(remove, [institution, [...differences.keys()]])) {
    const before = parseTally(row.tally);
    peaks.set(row.id, sizeOf(before));
    addTally(differences.at(row.id), before);
  }
  const rows = [...differences].flatMap(([id, tally]) => {
    const size = sizeOf(tally);
    peaks.set(id, greater(size, peaks.get(id) ?? 0n));
    const text = JSON.stringify(tallyToWire(tally));
    return text === '{}' ? [] : [[institution, id, formatExact(size), text]];
  });
  await sql.copy('client_group (institution, id, size, tally)', rows);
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

  const remove =
    'DELETE FROM position WHERE institution = $1 AND obligor = ANY($2) RETURNING obligor, group_id, country, tally';
  for (const row of await sql.rows<{ obligor: string; group_id: string; country: string | null; tally: string }>(
    remove,
    [institution, [...latest.keys()]],
  )) {
    const tally = parseTally(row.tally);
    subtractTally(groups.at(row.group_id), tally);
    if (row.country !== null) subtractTally(countries.at(row.country), tally);
    blame(row.group_id, latest.get(row.obligor)?.cause);
  }
  const rows = [...latest.values()].flatMap(({ id, name, type, positions, cause }) =>
    positions.map(({ party, group, country, tally: wire }) => {
      const tally = tallyFromWire(wire);
      addTally(groups.at(group), tally);
      if (country !== undefined) addTally(countries.at(country), tally);
      blame(group, cause);
      return [institution, id, party, group, country ?? null, name ?? null, type ?? null, JSON.stringify(wire)];
    }),
  );
  await sql.copy('position (institution, obligor, party, group_id, country, name, type, tally)', rows);
  await moveCountries(scope, countries);
  const peaks = await moveGroups(scope, groups);
  return new Map([...peaks].map(([id, peak]) => [id, { peak, cause: causes.get(id) }]));
}

import { fromWireFields, type Cause } from '@kapital/contracts';
import { connectParties, directoryOf, type CreditEngine } from '@kapital/domain';
import { fieldsOf, type CausedChange, type Scope } from '@kapital/messaging';
import { INSTITUTION_APART } from '@kapital/persistence';
import { causeText, markDependents, markDirty, subjects } from './dependencies';
import { readGroupIds, readMembers } from './memberships';
import { readSovereignBook } from './partial-book';
import { joinReasons, noteReason, type Reason } from './state';

interface Ends {
  readonly from_id: string;
  readonly to_id: string;
}

export async function queueRegrouping(
  { sql, institution }: Scope,
  parties: ReadonlyMap<string, Reason>,
): Promise<void> {
  if (parties.size === 0) return;
  const reasons = [...parties.values()];
  await sql.write(
    `INSERT INTO regroup SELECT $1, * FROM unnest($2::text[], $3::bigint[], $4::text[])
     ON CONFLICT (institution, party) DO UPDATE SET cause = excluded.cause`,
    [institution, [...parties.keys()], reasons.map(({ revision }) => revision), reasons.map(causeText)],
  );
}

/** Gives the parties at the ends of the changed links, before and after. */
export async function storeLinks(
  scope: Scope,
  changes: readonly CausedChange[],
  reasonOf: (change: CausedChange) => Reason,
): Promise<string[]> {
  if (changes.length === 0) return [];
  const { sql, institution } = scope;
  const remove = 'DELETE FROM link WHERE institution = $1 AND id = ANY($2) RETURNING id, from_id, to_id';
  const before = await sql.rows<Ends & { id: string }>(remove, [institution, changes.map(({ id }) => id)]);
  const after = changes.flatMap(({ fields }) =>
    fields ? [{ ...fromWireFields('link', fields), body: JSON.stringify(fields) }] : [],
  );
  await sql.copy(
    'link (institution, id, from_id, to_id, body)',
    after.map(({ id, from_id, to_id, body }) => [institution, id, from_id, to_id, body]),
  );
  const reasons = new Map(changes.map((change) => [change.id, reasonOf(change)]));
  const ends = new Map<string, Reason>();
  for (const { id, from_id, to_id } of [...before, ...after]) {
    const reason = reasons.get(id);
    if (reason) for (const party of [from_id, to_id]) noteReason(ends, party, reason);
  }
  await queueRegrouping(scope, ends);
  return [...ends.keys()];
}

async function neighboursOf({ sql, institution }: Scope, parties: readonly string[]): Promise<string[]> {
  const rows = await sql.rows<{ party: string }>(
    `SELECT to_id AS party FROM link WHERE ${INSTITUTION_APART} = $1 AND from_id = ANY($2)
     UNION SELECT from_id FROM link WHERE ${INSTITUTION_APART} = $1 AND to_id = ANY($2)`,
    [institution, parties],
  );
  return rows.map(({ party }) => party);
}

/**
 * Works out afresh the groups of the queued parties. A link that counts now either counted before, and so lies within
 * an old group, or touches a queued party; so those parties, their neighbours and their old groups are all that can change.
 */
export async function regroup(scope: Scope, engine: CreditEngine): Promise<void> {
  const { sql, institution } = scope;
  const queued = await sql.rows<{ party: string; revision: number; cause: string | null }>(
    'DELETE FROM regroup WHERE institution = $1 RETURNING party, revision, cause',
    [institution],
  );
  if (queued.length === 0) return;
  const reason = queued
    .sort((a, b) => a.revision - b.revision)
    .map(({ revision, cause }): Reason => ({
      revision,
      wide: false,
      cause: cause === null ? undefined : (JSON.parse(cause) as Cause),
    }))
    .reduce(joinReasons);
  const seeds = queued.map(({ party }) => party);
  const near = [...seeds, ...(await neighboursOf(scope, seeds))];
  const before = await readMembers(scope, (await readGroupIds(scope, near)).values());
  const parties = new Set([...near, ...before.keys()]);

  const rows = await sql.rows<Ends & { body: string }>(
    `SELECT to_id, body FROM link WHERE ${INSTITUTION_APART} = $1 AND from_id = ANY($2)`,
    [institution, [...parties]],
  );
  const links = rows.filter(({ to_id }) => parties.has(to_id)).map((row) => fromWireFields('link', fieldsOf(row)));
  const sovereigns = directoryOf(await readSovereignBook(scope), []);
  const after = connectParties(links, (id) => engine.joinsNothing(sovereigns.party(id), sovereigns));

  const moved = [...parties].filter((party) => before.get(party) !== after.get(party));
  await sql.write('DELETE FROM member WHERE institution = $1 AND party = ANY($2)', [institution, moved]);
  await sql.copy(
    'member (institution, party, group_id)',
    moved.filter((party) => after.has(party)).map((party) => [institution, party, after.get(party) ?? party]),
  );
  await markDirty(scope, new Map(moved.map((party) => [party, reason])));
  await markDependents(scope, new Map(moved.map((party) => [subjects.party(party), reason])));
}

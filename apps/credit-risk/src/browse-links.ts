import { fromWireFields, keyOfCursor, pageOf, type GroupLink, type Page, type PageRequest } from '@kapital/contracts';
import { fieldsOf, type Scope } from '@kapital/messaging';
import { readParticulars } from './browse-records';
import { readGroupIds, readMembers } from './memberships';

export async function listLinks(scope: Scope, id: string, { cursor, limit }: PageRequest): Promise<Page<GroupLink>> {
  const groupId = (await readGroupIds(scope, [id])).get(id) ?? id;
  const [after] = keyOfCursor(cursor, ['text']);
  const members = [groupId, ...(await readMembers(scope, [groupId])).keys()];
  // Postgres hashes a list that comes as a parameter; one from a subquery it may walk for every link.
  const rows = await scope.sql.rows<{ id: string; body: string }>(
    `WITH touching AS MATERIALIZED (
       SELECT id, body FROM link WHERE institution = $1 AND (from_id = ANY($2) OR to_id = ANY($2))
     ) SELECT id, body FROM touching WHERE id > $3 ORDER BY id LIMIT $4`,
    [scope.institution, members, after ?? '', limit + 1],
  );
  const { items, next } = pageOf(
    rows,
    limit,
    (row) => [row.id],
    (row) => fromWireFields('link', fieldsOf(row)),
  );
  const ends = items.flatMap(({ from_id, to_id }) => [from_id, to_id]);
  const parties = await readParticulars(scope, 'counterparty', ends);
  const groups = await readGroupIds(scope, ends);
  return {
    items: items.map(({ id, from_id, to_id, type, rebutted = false }) => ({
      id,
      from_id,
      from_name: parties.get(from_id)?.['name'] ?? null,
      to_id,
      to_name: parties.get(to_id)?.['name'] ?? null,
      type,
      rebutted,
      joins: !rebutted && groups.get(from_id) === groupId && groups.get(to_id) === groupId,
    })),
    next,
  };
}

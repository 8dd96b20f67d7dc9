import type { Scope } from '@kapital/messaging';
import { INSTITUTION_APART, textArray } from '@kapital/persistence';

/** The group of each of these parties that is in one with others. */
export async function readGroupIds(
  { sql, institution }: Scope,
  parties: Iterable<string>,
): Promise<Map<string, string>> {
  // Lateral, so that it takes the primary key even before the table has statistics.
  const select = `SELECT found.* FROM unnest($2::text[]) AS wanted (party), LATERAL (
    SELECT party, group_id FROM member WHERE institution = $1 AND party = wanted.party COLLATE "C" OFFSET 0
  ) found`;
  const rows = await sql.rows<{ party: string; group_id: string }>(select, [institution, textArray([...parties])]);
  return new Map(rows.map(({ party, group_id }) => [party, group_id]));
}

/** Every member of these groups, with its group. */
export async function readMembers(
  { sql, institution }: Scope,
  groupIds: Iterable<string>,
): Promise<Map<string, string>> {
  const select = `SELECT party, group_id FROM member WHERE ${INSTITUTION_APART} = $1 AND group_id = ANY($2)`;
  const rows = await sql.rows<{ party: string; group_id: string }>(select, [institution, [...new Set(groupIds)]]);
  return new Map(rows.map(({ party, group_id }) => [party, group_id]));
}

/** Every central government. */
export function readSovereigns({ sql, institution }: Scope): Promise<{ id: string; country: string }[]> {
  return sql.rows('SELECT id, country FROM sovereign WHERE institution = $1', [institution]);
}

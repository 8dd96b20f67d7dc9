import type { KindName } from '@kapital/domain';
import { fieldsOf, type Scope } from '@kapital/messaging';

/** The text fields of a stored record. */
export type Particulars = Readonly<Partial<Record<string, string>>>;

export async function readParticulars(
  { sql, institution }: Scope,
  kind: KindName,
  ids: readonly string[],
): Promise<Map<string, Particulars>> {
  const select = 'SELECT id, body FROM record WHERE institution = $1 AND kind = $2 AND id = ANY($3)';
  const rows = await sql.rows<{ id: string; body: string }>(select, [institution, kind, ids]);
  return new Map(rows.map((row) => [row.id, fieldsOf(row) as Particulars]));
}

import type { WireFields } from '@kapital/contracts';
import { kindNamesOf, OBLIGOR_KINDS, obligorIdOf, PARTY_KINDS, type KindName } from '@kapital/domain';
import type { RecordCopy, Scope } from '@kapital/messaging';
import { noteReason, type Reason } from './state';

/** A record hangs on a protection, an exposure or an obligor. Its parent is that one's id behind a letter. */
const LETTERS = { protection: 'p', exposure: 'e', obligor: 'o' } as const;

export type ParentKind = keyof typeof LETTERS;

export const OWNED_KINDS: readonly KindName[] = [...kindNamesOf(OBLIGOR_KINDS), 'holding'];

export const parentKey = (kind: ParentKind, id: string): string => LETTERS[kind] + id;
export const idInParent = (parent: string): string => parent.slice(1);
export const hangsOn = (kind: ParentKind, parent: string | null): parent is string => parent?.[0] === LETTERS[kind];

export function isPartyRecord({ kind, parent }: Pick<RecordCopy, 'kind' | 'parent'>): boolean {
  return (PARTY_KINDS as readonly KindName[]).includes(kind) && hangsOn('obligor', parent);
}

export function parentOf(kind: KindName, fields: WireFields): string | null {
  if (!OWNED_KINDS.includes(kind)) return null;
  const { id, protection_id, exposure_id, counterparty_id } = fields as { id: string } & Partial<
    Record<string, string>
  >;
  if (kind === 'counterparty') return parentKey('obligor', id);
  if (kind === 'exposure') return parentKey('obligor', obligorIdOf({ id, counterparty_id }));
  if (protection_id !== undefined) return parentKey('protection', protection_id);
  if (exposure_id !== undefined) return parentKey('exposure', exposure_id);
  return counterparty_id === undefined ? null : parentKey('obligor', counterparty_id);
}

/** Follows each parent up to its obligor. One whose exposure or protection has not arrived yet has none. */
export async function obligorsAbove(
  { sql, institution }: Scope,
  parents: ReadonlyMap<string, Reason>,
): Promise<Map<string, Reason>> {
  const reached = new Map(parents);
  for (const kind of ['protection', 'exposure'] as const) {
    const ids = [...reached.keys()].filter((parent) => hangsOn(kind, parent)).map(idInParent);
    if (ids.length === 0) continue;
    const rows = await sql.rows<{ id: string; parent: string }>(
      'SELECT id, parent FROM record WHERE institution = $1 AND kind = $2 AND id = ANY($3)',
      [institution, kind, ids],
    );
    for (const { id, parent } of rows) {
      const reason = reached.get(parentKey(kind, id));
      if (reason) noteReason(reached, parent, reason);
    }
  }
  return new Map(
    [...reached]
      .filter(([parent]) => hangsOn('obligor', parent))
      .map(([parent, reason]) => [idInParent(parent), reason]),
  );
}

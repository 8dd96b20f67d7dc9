import type { WireFields } from '@kapital/contracts';
import { kindNamesOf, OBLIGOR_KINDS, obligorIdOf, PARTY_KINDS, type KindName } from '@kapital/domain';

/** A record hangs on a protection, an exposure or an obligor. Its parent is that one's id behind a letter. */
const LETTERS = { protection: 'p', exposure: 'e', obligor: 'o' } as const;

export type ParentKind = keyof typeof LETTERS;

export const OWNED_KINDS: readonly KindName[] = [...kindNamesOf(OBLIGOR_KINDS), 'holding'];

export const parentKey = (kind: ParentKind, id: string): string => LETTERS[kind] + id;
export const idInParent = (parent: string): string => parent.slice(1);
export const hangsOn = <Kind extends ParentKind>(
  kind: Kind,
  parent: string | null,
): parent is `${(typeof LETTERS)[Kind]}${string}` => parent?.[0] === LETTERS[kind];

export function isPartyRecord(kind: KindName, parent: string | null): parent is `o${string}` {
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

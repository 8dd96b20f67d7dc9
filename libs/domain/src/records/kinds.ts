import { CAPITAL_KINDS } from './capital';
import { CONSOLIDATION_KINDS } from './consolidation';
import { CREDIT_KINDS } from './credit';
import { DATA_GAP_KINDS } from './data-gap';
import type { Kind, RecordOf } from './field';
import { GENERAL_KINDS } from './general';
import { LIMIT_KINDS } from './limits';
import { OP_RISK_KINDS } from './op-risk';
import { RESOLUTION_KINDS } from './resolution';

const ALL_KINDS = {
  ...GENERAL_KINDS,
  ...CREDIT_KINDS,
  ...CAPITAL_KINDS,
  ...OP_RISK_KINDS,
  ...LIMIT_KINDS,
  ...RESOLUTION_KINDS,
  ...CONSOLIDATION_KINDS,
  ...DATA_GAP_KINDS,
};

export type KindName = keyof typeof ALL_KINDS;
export type RecordOfKind<Name extends KindName> = {
  [Each in Name]: RecordOf<(typeof ALL_KINDS)[Each]['fields']>;
}[Name];

export const KINDS = ALL_KINDS as unknown as Readonly<Record<KindName, Kind>>;
export const KIND_NAMES: readonly KindName[] = kindNamesOf(KINDS);

export function kindNamesOf(kinds: Partial<Record<KindName, unknown>>): KindName[] {
  return Object.keys(kinds) as KindName[];
}

export function isKindName(name: unknown): name is KindName {
  return typeof name === 'string' && Object.hasOwn(KINDS, name);
}

/** Valid records by kind, in no particular order: no figure may depend on it. Ids are unique within a kind. */
export type Book = { readonly [Name in KindName]: readonly RecordOfKind<Name>[] };
export type MutableBook = { [Name in KindName]: RecordOfKind<Name>[] };

export function emptyBook(): MutableBook {
  return Object.fromEntries(KIND_NAMES.map((name) => [name, []])) as unknown as MutableBook;
}

export function addRecord<Name extends KindName>(book: MutableBook, kind: Name, record: RecordOfKind<Name>): void {
  (book[kind] as unknown as RecordOfKind<Name>[]).push(record);
}

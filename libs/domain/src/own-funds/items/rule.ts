import type { Basis, Citation, Cited } from '../../law/citation';
import type { CapitalItem, CapitalItemType } from '../../records/capital';
import type { IsoDate } from '../../values/calendar';
import type { Money, Percent } from '../../values/money';
import type { CapitalTier, OwnFundsLineKind } from '../sections';

/** A share of an item that goes to one tier. `role` tells the rule set's mechanics which limits it falls under. */
export interface Posting<Role extends string> {
  readonly tier: CapitalTier;
  readonly role: Role;
  readonly kind: OwnFundsLineKind;
  /** Signed. */
  readonly share: Cited<Percent>;
  /** Applies only to a positive, or only to a negative amount. */
  readonly side?: 'gain' | 'loss';
  /** Gives the posting a line of its own beside the item's. */
  readonly variant?: 'filter' | 'transitional' | 'grandfathered';
  /** Takes the share of this field, not of the amount. */
  readonly of?: 'minority_surplus';
}

/** Gives the reason why an item does not count, if there is one. */
export type ItemTest = (item: CapitalItem, date: IsoDate) => Basis | undefined;

/** Gives the part of an item's amount that matters, where that is less than all of it. */
export type Measure = (item: CapitalItem) => { readonly amount: Money; readonly basis: Basis } | undefined;

/** How a dated instrument stops counting. */
export interface RunOff {
  readonly end: IsoDate;
  /** The years before the end in which it counts for less than its amount. */
  readonly years: number;
  readonly basis: Basis;
  remaining(amount: Money, date: IsoDate): Money;
}

export interface ItemRule<Role extends string> {
  readonly postings: readonly Posting<Role>[];
  readonly tests?: readonly ItemTest[];
  readonly measure?: Measure;
  readonly runOff?: (item: CapitalItem) => RunOff | undefined;
}

export type ItemTable<Role extends string> = {
  readonly [Type in CapitalItemType]?: ItemRule<Role> | ((item: CapitalItem) => ItemRule<Role>);
};

export interface ItemRules<Role extends string> {
  readonly table: ItemTable<Role>;
  /** The article that lists what own funds consist of, cited for any type that the table lacks. */
  readonly closedList: Citation;
}

type Options = Partial<Pick<Posting<string>, 'side' | 'variant' | 'kind' | 'of'>>;

export function adds<const Role extends string>(
  tier: CapitalTier,
  role: Role,
  share: Cited<Percent>,
  options?: Options,
): Posting<Role> {
  return { tier, role, kind: 'item', share, ...options };
}

export function deducts<const Role extends string>(
  tier: CapitalTier,
  role: Role,
  share: Cited<Percent>,
  options?: Options,
): Posting<Role> {
  return { tier, role, kind: 'deduction', share: { ...share, value: -share.value }, ...options };
}

/** Takes a gain or a loss back out of the equity that holds it. */
export function filters<const Role extends string>(
  tier: CapitalTier,
  role: Role,
  share: Cited<Percent>,
  options?: Options,
): Posting<Role> {
  return deducts(tier, role, share, { kind: 'filter', variant: 'filter', ...options });
}

export function posted<Role extends string>(...postings: readonly Posting<Role>[]): ItemRule<Role> {
  return { postings };
}

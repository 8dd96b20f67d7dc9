import type { Percent } from '../../values/money';
import { compareIds, groupBy } from '../../values/order';
import type { Scope } from '../scope';
import type { Term } from '../terms';
import type { Item } from '../value/item';
import { endsBefore } from './mismatch';
import { flawOf } from './pledges';
import { isProperty, reachOf } from './property';
import { isRefusal, type Offer, type Pledge, type Refusal } from './rules';

/** So many shared pledges are always tried on each item. Past them the search stops once the item is covered. */
export const ALWAYS_TRIED = 16;

/** Shared pledges that are alike, so that a search can pass over many of them at once. */
export interface Lane {
  /** The least weight that they are known to give. */
  readonly rank: Percent;
  /** They count only for an item that they outlast, and are listed longest first. */
  readonly mustOutlast: boolean;
  readonly pledges: Set<Pledge>;
}

/** Lowest rank first. Many loans with many shared protections must not cost the product of the two. */
export type Pool = readonly Lane[];

/** Tries the pledge on an item in its own currency. Undefined if it can never count. */
function placeOf(
  pledge: Pledge,
  { party, exposure, total, nature }: Item,
  scope: Scope,
): Omit<Lane, 'pledges'> | undefined {
  if (flawOf(pledge, scope)) return undefined;
  const { rules, context } = scope.law;
  if (isProperty(pledge.protection)) {
    const rank = reachOf(pledge, scope).slicing?.value.weight ?? rules.property.ceiling?.value;
    return rank === undefined ? undefined : { rank, mustOutlast: false };
  }
  const tryOn = (term: Term): Offer | Refusal =>
    rules.protection.recognise(pledge, { party, exposure, total, nature, currency: pledge.currency, term }, scope);
  const outcome = tryOn({ maturity_date: context.reportingDate });
  return isRefusal(outcome)
    ? undefined
    : { rank: (outcome.alternative ?? outcome).weight.pct, mustOutlast: isRefusal(tryOn({})) };
}

function longestFirst(a: Pledge, b: Pledge): number {
  return compareIds(b.protection.maturity_date ?? '', a.protection.maturity_date ?? '');
}

export function poolOf(pledges: readonly Pledge[], sample: Item, scope: Scope): Pool {
  if (pledges.length <= ALWAYS_TRIED) return [{ rank: 0, mustOutlast: false, pledges: new Set(pledges) }];
  const placed = pledges.flatMap((pledge) => {
    const place = placeOf(pledge, sample, scope);
    return place ? [{ ...place, pledge }] : [];
  });
  const lanes = [...groupBy(placed, ({ rank, mustOutlast }) => `${rank} ${mustOutlast}`).values()].map(
    (members): Lane => {
      const { rank = 0, mustOutlast = false } = members[0] ?? {};
      const alike = members.map((member) => member.pledge);
      return { rank, mustOutlast, pledges: new Set(mustOutlast ? alike.sort(longestFirst) : alike) };
    },
  );
  return lanes.sort((a, b) => a.rank - b.rank);
}

/** The same pledges with a ledger of their own. */
export function copyOf(pool: Pool): Pool {
  return pool.map((lane) => ({ ...lane, pledges: new Set([...lane.pledges].map((pledge) => ({ ...pledge }))) }));
}

/** What a visit found: the pledge is of no more use to any item, it may be, or the search is over. */
export type Finding = 'spent' | 'live' | 'stop';

/** Visits the pledges that may serve an item, lowest rank first, and forgets those that are spent. */
export function visitPool(pool: Pool, item: Item, visit: (pledge: Pledge, rank: Percent) => Finding): void {
  for (const { rank, mustOutlast, pledges } of pool)
    for (const pledge of pledges) {
      if (mustOutlast && endsBefore(pledge.protection, item.term)) break;
      const finding = pledge.left === 0n ? 'spent' : visit(pledge, rank);
      if (finding === 'stop') return;
      if (finding === 'spent') pledges.delete(pledge);
    }
}

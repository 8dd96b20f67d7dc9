import { lesser, shareOf, sumOf } from '../../values/money';
import { compareIds } from '../../values/order';
import { appended, inOrder } from '../../values/short-list';
import type { Scope } from '../scope';
import type { Item } from '../value/item';
import type { Cover } from '../workings';
import { flawOf } from './pledges';
import { ALWAYS_TRIED, visitPool, type Pool } from './pool';
import { isProperty, reachOf } from './property';
import { isRefusal, type Offer, type Pledge } from './rules';

export function coverOfOffer({ pledge, kind, provider, amount, mismatched }: Offer): Cover {
  const { protection } = pledge;
  const providerId = provider.partyId ?? protection.provider_id;
  return {
    protection,
    kind,
    providerId,
    providerClass: provider.class,
    providerWeightPct: provider.pct,
    marketValue: pledge.left,
    value: amount,
    mismatched,
  };
}

export function coverOfProperty(pledge: Pledge, item: Item, scope: Scope): Cover {
  const { slicing, slice } = reachOf(pledge, scope);
  const value = pledge.left === pledge.value ? slice : shareOf(slice, pledge.left, pledge.value);
  const providerWeightPct = slicing?.value.weight ?? item.weightPct;
  return {
    protection: pledge.protection,
    kind: 'property',
    providerId: undefined,
    providerClass: 'property',
    providerWeightPct,
    marketValue: pledge.left,
    value: lesser(value, item.total),
    mismatched: false,
  };
}

export function inOrderOfUse(covers: readonly Cover[]): readonly Cover[] {
  return inOrder(
    covers,
    (a, b) => a.providerWeightPct - b.providerWeightPct || compareIds(a.protection.id, b.protection.id),
  );
}

/** A shared pledge's cover of one item, with what all that is left of it would cover. */
function wholeCoverOf(pledge: Pledge, item: Item, scope: Scope): [Cover, bigint] | undefined {
  if (flawOf(pledge, scope)) return undefined;
  if (isProperty(pledge.protection)) {
    const { slice } = reachOf(pledge, scope);
    return [coverOfProperty(pledge, item, scope), shareOf(slice, pledge.left, pledge.value)];
  }
  const outcome = scope.law.rules.protection.recognise(pledge, item, scope);
  return isRefusal(outcome) ? undefined : [coverOfOffer(outcome), outcome.worth];
}

/** Adds an item's share of the shared pledges, whether or not they lower its weight, and takes it from the pool. */
export function withSharedCovers(earlier: readonly Cover[], pool: Pool, item: Item, scope: Scope): readonly Cover[] {
  let covers = earlier;
  let room = item.total - sumOf(covers, (cover) => cover.value);
  const candidates: [Pledge, Cover, bigint][] = [];
  let found = 0n;
  visitPool(pool, item, (pledge) => {
    if (room <= 0n || (found >= room && candidates.length >= ALWAYS_TRIED)) return 'stop';
    const whole = wholeCoverOf(pledge, item, scope);
    if (!whole || whole[0].value === 0n) return whole?.[0].kind === 'property' ? 'spent' : 'live';
    candidates.push([pledge, ...whole]);
    found += whole[0].value;
    return 'live';
  });
  for (const [pledge, cover, worth] of candidates.sort((a, b) => a[1].providerWeightPct - b[1].providerWeightPct)) {
    const value = lesser(cover.value, room);
    if (value <= 0n) break;
    const marketValue = lesser(pledge.left, shareOf(pledge.left, value, worth));
    covers = appended(covers, { ...cover, marketValue, value });
    pledge.left -= marketValue;
    room -= value;
  }
  return covers;
}

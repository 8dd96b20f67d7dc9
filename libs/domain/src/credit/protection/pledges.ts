import { convert } from '../../book/context';
import type { Protection } from '../../records/credit';
import { byId } from '../../values/order';
import { inOrder } from '../in-order';
import { noteGap, type Scope } from '../scope';
import type { Item } from '../value/item';
import { isProperty, reachOf } from './property';
import { isRefusal, type Pledge, type Refusal, type Secured } from './rules';

/** In the order of their ids. One with no exchange rate is left out, with a gap. */
export function pledgesOf(protections: readonly Protection[], scope: Scope): Pledge[] {
  const { context } = scope.law;
  const pledges: Pledge[] = [];
  for (const protection of inOrder(protections, byId)) {
    const { id, currency = context.institution.currency } = protection;
    const value = convert(protection.value, currency, context);
    if (value !== undefined) pledges.push({ protection, currency, value, left: value });
    else
      noteGap(
        scope,
        'unvalued_protection',
        id,
        `${id} is not recognised, because there is no rate for ${currency}. Add one to fx_rates.`,
      );
  }
  return pledges;
}

/** Why a protection counts for no item at all, if there is such a reason. */
export function flawOf({ protection }: Pledge, { law }: Scope): Refusal | undefined {
  if (!protection.eligible) return law.rules.protection.notEligible;
  const ends = protection.maturity_date;
  return ends !== undefined && ends < law.context.reportingDate ? law.rules.protection.expired : undefined;
}

/** So many shared pledges are always tried on each item. Past them the search stops once the item is covered. */
export const ALWAYS_TRIED = 16;

/** The weight that a pledge gives an item in its own currency that ends today. Undefined if it can never count. */
function rankOf(pledge: Pledge, sample: Item, scope: Scope): number | undefined {
  if (flawOf(pledge, scope)) return undefined;
  const { property, protection } = scope.law.rules;
  if (isProperty(pledge.protection)) return reachOf(pledge, scope).slicing?.value.weight ?? property.ceiling?.value;
  const { party, exposure, total, nature } = sample;
  const neutral: Secured = {
    party,
    exposure,
    total,
    nature,
    currency: pledge.currency,
    term: { maturity_date: scope.law.context.reportingDate },
  };
  const outcome = protection.recognise(pledge, neutral, scope);
  return isRefusal(outcome) ? undefined : (outcome.alternative ?? outcome).weight.pct;
}

/**
 * Pledges that several items share, each with the least weight that it is known to give. A long list is ranked and
 * pruned, so that many loans with many shared protections do not cost the product of the two.
 */
export type Pool = Map<Pledge, number>;

export function poolOf(pledges: readonly Pledge[], sample: Item, scope: Scope): Pool {
  if (pledges.length <= ALWAYS_TRIED) return new Map(pledges.map((pledge) => [pledge, 0]));
  const ranked = pledges.flatMap((pledge) => {
    const rank = rankOf(pledge, sample, scope);
    return rank === undefined ? [] : [[pledge, rank] as const];
  });
  return new Map(ranked.sort((a, b) => a[1] - b[1]));
}

/** The same pledges with a ledger of their own. */
export function copyOf(pool: Pool): Pool {
  return new Map([...pool].map(([pledge, rank]) => [{ ...pledge }, rank]));
}

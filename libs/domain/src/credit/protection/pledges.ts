import { convert } from '../../book/context';
import type { Protection } from '../../records/credit';
import { byId, inOrder } from '../../values/order';
import { noteGap, type Scope } from '../scope';
import type { Pledge, Refusal } from './rules';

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

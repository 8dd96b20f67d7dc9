import { convert } from '../../book/context';
import type { Protection } from '../../records/credit';
import { byId } from '../../values/order';
import { appended, inOrder } from '../../values/short-list';
import { noteGap, type Scope } from '../scope';
import { NONE } from '../weights/weight';
import type { Pledge, Refusal } from './rules';

/** In the order of their ids. One with no exchange rate is left out, with a gap. */
export function pledgesOf(protections: readonly Protection[], scope: Scope): readonly Pledge[] {
  const { context } = scope.law;
  let pledges: readonly Pledge[] = NONE;
  for (const protection of inOrder(protections, byId)) {
    const { id, currency = context.institution.currency } = protection;
    const value = convert(protection.value, currency, context);
    if (value !== undefined) pledges = appended(pledges, { protection, currency, value, left: value });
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

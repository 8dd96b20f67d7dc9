import { basisOf, type Citation, type Cited } from '../../law/citation';
import type { CapitalItem } from '../../records/capital';
import { addYears, type IsoDate } from '../../values/calendar';
import { atLeastZero, type Percent } from '../../values/money';
import { tidyPercent } from '../statement/amounts';
import type { ItemRule, ItemTest, Measure, Posting } from './rule';

export function failsWhen(
  citation: Citation,
  reason: string,
  fails: (item: CapitalItem, date: IsoDate) => unknown,
): ItemTest {
  return (item, date) => (fails(item, date) ? basisOf(citation, reason) : undefined);
}

export function approved(citation: Citation): ItemTest {
  return failsWhen(citation, 'It lacks the permission, notice or audit that it needs', (item) => !item.approved);
}

/** An instrument counts only as far as it is approved, in issue and paid in, and only on the right terms. */
export function instrument<Role extends string>(
  posting: Posting<Role>,
  terms: readonly ItemTest[],
  permission: Citation = posting.share,
): ItemRule<Role> {
  const { share } = posting;
  const tests = [
    approved(permission),
    failsWhen(share, 'It is not yet issued', ({ issue_date }, date) => issue_date && issue_date > date),
    failsWhen(share, 'The supervisor has permitted its repayment', (item) => item.redemption_permitted),
    ...terms,
  ];
  return { postings: [posting], tests, measure: paidIn(share) };
}

export function contractTerms(conditions: Citation): ItemTest[] {
  return [
    failsWhen(conditions, 'It is secured or guaranteed', (item) => item.secured),
    failsWhen(conditions, 'The holder can demand repayment', (item) => item.holder_can_redeem),
    failsWhen(conditions, 'Its terms do not meet the conditions of its tier', (item) => !item.terms_met),
  ];
}

/** Spares an instrument that still runs on the terms of an earlier law. */
export function unlessGrandfathered(tests: readonly ItemTest[]): ItemTest[] {
  return tests.map((test) => (item, date) => (item.grandfathered ? undefined : test(item, date)));
}

export function perpetual(citation: Citation): ItemTest {
  return failsWhen(citation, 'It has a maturity date, but must be perpetual', (item) => item.maturity_date);
}

/** A term of exactly these years is too short: the law asks for a day more. */
export function termAbove(years: Cited<number>): ItemTest {
  return failsWhen(
    years,
    `Its original term is under ${years.value} years and a day`,
    ({ issue_date, maturity_date }) =>
      issue_date && maturity_date && maturity_date <= addYears(issue_date, years.value),
  );
}

function comesWithin(date: IsoDate | undefined, { issue_date }: CapitalItem, years: number): boolean {
  return date !== undefined && issue_date !== undefined && date < addYears(issue_date, years);
}

export function termAtLeast(years: Cited<number>): ItemTest {
  const reason = `Its original term is under ${years.value} years`;
  return failsWhen(years, reason, (item) => comesWithin(item.maturity_date, item, years.value));
}

export function noCallWithin(years: Cited<number>): ItemTest {
  const reason = `It can be called within ${years.value} years of issue`;
  return failsWhen(years, reason, (item) => comesWithin(item.call_date, item, years.value));
}

export function noStepUpWithin(years: Cited<number>): ItemTest {
  const reason = `Its rate steps up within ${years.value} years of issue`;
  return failsWhen(years, reason, (item) => item.step_up_pct && comesWithin(item.call_date, item, years.value));
}

export function hasIncentive({ type, step_up_pct }: CapitalItem): boolean {
  return type === 'incentive_hybrid' || Boolean(step_up_pct);
}

export function noIncentive(citation: Citation): ItemTest {
  return failsWhen(citation, 'It has an incentive to redeem', hasIncentive);
}

export interface StepUpLimit {
  readonly points: Percent;
  readonly spreadSharePct: Percent;
  readonly whichever: 'lower' | 'higher';
}

/** An unknown credit spread is given the benefit of the supervisor's approval. */
export function moderateStepUp(limit: Cited<StepUpLimit>): ItemTest {
  const { points, spreadSharePct, whichever } = limit.value;
  return failsWhen(limit, 'Its step-up is more than moderate', (item) => {
    const ofSpread = ((item.credit_spread_pct ?? Infinity) * spreadSharePct) / 100;
    const most = (whichever === 'lower' ? Math.min : Math.max)(points, ofSpread) - (item.swap_spread_pct ?? 0);
    return item.step_up_pct && item.step_up_pct > tidyPercent(most);
  });
}

function paidIn(citation: Citation): Measure {
  return ({ paid_amount: paid, amount }) =>
    paid !== undefined && paid < amount
      ? { amount: paid, basis: basisOf(citation, 'Only what is paid in counts') }
      : undefined;
}

export function upToSecuredClaim(citation: Citation): Measure {
  const basis = basisOf(citation, 'Pledged shares are deducted up to the claim that they secure');
  return ({ secured_claim: claim, amount }) =>
    claim !== undefined && claim < amount ? { amount: claim, basis } : undefined;
}

export function netOfDeferredTax(citation: Citation): Measure {
  const basis = basisOf(citation, 'Net of the associated deferred tax liability');
  return ({ deferred_tax_liability: tax, amount }) => (tax ? { amount: atLeastZero(amount - tax), basis } : undefined);
}

import type { Protection } from '../../records/credit';
import type { Percent } from '../../values/money';
import type { Scope } from '../scope';
import { bandOf } from '../terms';
import { classOfParty, isSovereignLike } from '../weights/claims';
import { ratingsFor, stepAmong, usableRatings } from '../weights/ratings';
import { tidy, type Claim } from '../weights/weight';
import type { Haircut, HaircutTables, Secured } from './rules';

/** A liquidation period, and its column in the tables. */
export interface Period {
  readonly days: number;
  readonly column: 0 | 1 | 2;
}

const LENDING_PERIOD: Period = { days: 20, column: 0 };
export const GUARANTEE_PERIOD: Period = { days: 10, column: 1 };
const REPO_PERIOD: Period = { days: 5, column: 2 };

export const NO_HAIRCUT: Haircut = [0, 0, 0];

export function isRepo({ exposure: { type } }: Pick<Secured, 'exposure'>): boolean {
  return type === 'repo' || type === 'reverse_repo' || type === 'securities_lent';
}

/** Margin loans and margined derivatives are driven by the capital market; the rest is secured lending. */
export function periodOf(item: Pick<Secured, 'exposure'>): Period {
  if (isRepo(item)) return REPO_PERIOD;
  const { type, daily_margined } = item.exposure;
  return type === 'margin_loan' || (type === 'derivative' && daily_margined) ? GUARANTEE_PERIOD : LENDING_PERIOD;
}

/** The printed haircuts assume daily revaluation; a longer gap scales them by the square root of time. */
export function forRevaluation(haircut: Percent, { revaluation_days: gap = 1 }: Protection, { days }: Period): Percent {
  return Math.min(100, tidy(gap === 1 ? haircut : haircut * Math.sqrt((gap + days - 1) / days)));
}

export interface DebtEligibility {
  readonly shortTermStepMax: number;
  /** The step of a security with no rating at all, where it is eligible without one. */
  readonly unratedStep: number | undefined;
}

/** Undefined for a security that is not eligible. The issuer's rating stands in for a missing one. */
export function debtHaircut(
  security: Claim,
  tables: HaircutTables,
  eligibility: DebtEligibility,
  scope: Scope,
): Haircut | undefined {
  const { party } = security;
  if (party.record?.insolvent) return undefined;
  const name = classOfParty(party);
  const table = isSovereignLike(party, scope) ? tables.sovereignDebt : tables.otherDebt;
  const shortStep = stepAmong(usableRatings(security.ratings, name, 'short', scope.law));
  if (shortStep > 0) return shortStep <= eligibility.shortTermStepMax ? table[shortStep - 1]?.[0] : undefined;
  const step =
    stepAmong(usableRatings(security.ratings, name, 'long', scope.law)) ||
    stepAmong(ratingsFor(security, name, scope)) ||
    (party.record?.treated_as === 'central_government'
      ? stepAmong(ratingsFor(security, 'central_government', scope))
      : 0) ||
    (name === 'corporate' || table === tables.sovereignDebt ? 0 : (eligibility.unratedStep ?? 0));
  return table[step - 1]?.[bandOf(security.term.maturity_date, tables.bandYears, scope.law)];
}

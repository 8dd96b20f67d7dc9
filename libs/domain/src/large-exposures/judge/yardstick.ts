import { fromEuros, type Context } from '../../book/context';
import type { Basis } from '../../law/citation';
import type { LimitBase } from '../../own-funds/shapes';
import type { Permission } from '../../records/general';
import type { Book } from '../../records/kinds';
import { LIMIT_PERMISSIONS, type LIMIT_KINDS } from '../../records/limits';
import {
  atLeastZero,
  formatMoney,
  money,
  percentOf,
  shareOf,
  UNIT,
  type Money,
  type Percent,
} from '../../values/money';
import type { LimitRules } from '../rules';

export type LimitBook = Pick<Book, keyof typeof LIMIT_KINDS | 'figure'>;

/** The rules and the capital that every group is judged by. */
export interface Yardstick {
  readonly context: Context;
  readonly rules: LimitRules;
  readonly capital: Money;
  /** With Tier 3, where the institution has a trading book and the law knows Tier 3. */
  readonly tradingCapital: Money;
  readonly eligibleCapital: Money;
  readonly capitalBasis: readonly Basis[];
  /** The law's two amounts in euros, in the institution's currency. Undefined for want of a rate, or of the rule. */
  readonly institutionAmount: Money | undefined;
  readonly reportedAmount: Money | undefined;
}

export function yardstickOf(base: LimitBase, rules: LimitRules, context: Context): Yardstick {
  const capital = money(base.capital);
  return {
    context,
    rules,
    capital,
    tradingCapital: context.institution.trading_book ? capital + money(base.tradingSupplement) : capital,
    eligibleCapital: money(base.eligibleCapital ?? base.capital),
    capitalBasis: base.basis,
    institutionAmount: fromEuros(rules.institutions.euros.value, context),
    reportedAmount: rules.reportedEuros && fromEuros(rules.reportedEuros.value, context),
  };
}

export function limitPermissionsOf({ permissions }: Context): Permission[] {
  return permissions.filter(({ type }) => LIMIT_PERMISSIONS.some((each) => each === type));
}

/** Capital below zero allows nothing. */
export function partOf(capital: Money, percent: Percent): Money {
  return percentOf(atLeastZero(capital), percent);
}

export function formatShare(amount: Money, capital: Money): string | null {
  return capital > 0n ? formatMoney(shareOf(amount, 100n * UNIT, capital)) : null;
}

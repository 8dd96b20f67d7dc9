import { basisOf, type Citation, type Cited } from '../../law/citation';
import type { Exposure } from '../../records/credit';
import { addYears, daysBetween, yearOf } from '../../values/calendar';
import {
  absolute,
  atLeastZero,
  formatMoney,
  greater,
  lesser,
  percentOf,
  shareOf,
  sumOf,
  type Money,
  type Percent,
} from '../../values/money';
import { groupBy } from '../../values/order';
import { addTo } from '../../values/tally';
import { DERIVATIVE_BUSINESS } from '../measures';
import { note, noteGap, type Scope } from '../scope';
import { bandOf } from '../terms';
import { inOwnCurrency, type Item } from './item';

export type Underlying = NonNullable<Exposure['underlying']>;

/** Values the trades of one netting set, or one trade alone, by setting `drawn` and `valuation` on each. */
export type DerivativeMethod = (trades: readonly Item[], scope: Scope) => void;

export interface DerivativeRules {
  readonly method: DerivativeMethod;
  readonly recognisesNetting: boolean;
  readonly supplied: Citation;
  /** Trades with a central counterparty have no exposure value. */
  readonly clearedAtZero: Citation | undefined;
  /** The most derivative business, in euros, for which the method is open. */
  readonly businessLimit: Cited<Money> | undefined;
}

type ByUnderlying<T> = Readonly<Partial<Record<Underlying, T>> & { other: T }>;

export interface MarkToMarketRules {
  readonly bandYears: readonly number[];
  readonly addOns: Cited<ByUnderlying<readonly Percent[]>>;
  /** The least add-on of an interest-rate contract that resets and has over a year left. */
  readonly resetFloor: Percent | undefined;
  /** The share of the add-ons that netting cannot remove. */
  readonly netting: Cited<Percent> | undefined;
}

/** The percentage for the first year, for two years, and for each further year. */
export type YearlyFactors = Cited<Readonly<Partial<Record<Underlying, readonly [Percent, Percent, Percent]>>>>;

export interface ReplacementRules {
  readonly alpha: Cited<Percent>;
  readonly perYear: Readonly<Partial<Record<Underlying, Percent>>>;
  readonly flat: ByUnderlying<Percent>;
  readonly margined: Cited<Percent>;
  /** The term assumed for a trade with no maturity date. */
  readonly openEndedYears: number;
}

const DAYS_IN_YEAR = 365;

function underlyingOf({ exposure }: Item, scope: Scope): Underlying {
  if (exposure.underlying) return exposure.underlying;
  noteGap(
    scope,
    'derivative_underlying_missing',
    exposure.id,
    `Derivative ${exposure.id} has no underlying, so it takes the highest add-on. Fill in underlying.`,
  );
  return 'other';
}

function marketValueOf(trade: Item, scope: Scope): Money {
  const { id, market_value } = trade.exposure;
  if (market_value === undefined)
    noteGap(
      scope,
      'derivative_value_missing',
      id,
      `Derivative ${id} has no market_value, so its replacement cost is taken as zero. Fill it in, with 0 if that is so.`,
    );
  return inOwnCurrency(market_value, trade, scope);
}

/** Scales an amount by the set's net-to-gross ratio. Where no trade has a positive value there is nothing to net. */
function nettingOf(values: readonly Money[]): (amount: Money) => Money {
  const gross = sumOf(values, atLeastZero);
  const net = atLeastZero(sumOf(values, (value) => value));
  return (amount) => (gross === net ? amount : shareOf(amount, net, gross));
}

function addOnPct(trade: Item, rules: MarkToMarketRules, scope: Scope): Percent {
  const { exposure } = trade;
  const underlying = underlyingOf(trade, scope);
  const row = rules.addOns.value[underlying] ?? rules.addOns.value.other;
  const band = bandOf(exposure.maturity_date, rules.bandYears, scope.law);
  if (rules.resetFloor === undefined) return row[band] ?? 0;
  if (exposure.floating_floating && underlying === 'interest_rate') return 0;
  const toReset = exposure.reset_date === undefined ? band : bandOf(exposure.reset_date, rules.bandYears, scope.law);
  const floor = underlying === 'interest_rate' && band > 0 ? rules.resetFloor : 0;
  return Math.max(row[Math.min(band, toReset)] ?? 0, floor) * (exposure.principal_exchanges ?? 1);
}

/** Replacement cost plus an add-on. A netting set's value is shared among its trades in proportion to each of the two. */
export function markToMarket(rules: MarkToMarketRules): DerivativeMethod {
  return (trades, scope) => {
    const values = trades.map((trade) => marketValueOf(trade, scope));
    const netted = nettingOf(values);
    const netting = trades.length > 1 ? rules.netting : undefined;
    trades.forEach((trade, at) => {
      const pct = addOnPct(trade, rules, scope);
      const grossAddOn = percentOf(trade.gross, pct);
      const kept = netting ? percentOf(grossAddOn, netting.value) : grossAddOn;
      const addOn = kept + netted(grossAddOn - kept);
      const cost = netted(atLeastZero(values[at] ?? 0n));
      trade.drawn = cost + addOn;
      trade.valuation = () =>
        basisOf(netting ?? rules.addOns, `Replacement cost plus an add-on${netting ? ', after netting' : ''}`, {
          notional: formatMoney(trade.gross),
          replacement_cost: formatMoney(cost),
          add_on_pct: String(pct),
          add_on: formatMoney(addOn),
        });
    });
  };
}

/** The years of the original term, a year begun counting as whole. */
function yearsBegun({ start_date, maturity_date }: Exposure): number | undefined {
  if (start_date === undefined || maturity_date === undefined || maturity_date < start_date) return undefined;
  const years = yearOf(maturity_date) - yearOf(start_date);
  return Math.max(1, maturity_date > addYears(start_date, years) ? years + 1 : years);
}

/** A share of the notional by original term. What its table cannot value goes to `otherwise`, as does all where `barred` closes it to a trading book. */
export function originalExposure(
  alone: YearlyFactors,
  netted: YearlyFactors,
  otherwise: DerivativeMethod,
  barred?: Citation,
): DerivativeMethod {
  return (trades, scope) => {
    const isBarred = barred !== undefined && scope.law.context.institution.trading_book === true;
    const table = trades.length > 1 ? netted : alone;
    const rest = trades.filter((trade) => {
      const { exposure } = trade;
      const factors = exposure.underlying && table.value[exposure.underlying];
      const years = yearsBegun(exposure);
      if (isBarred || !factors || years === undefined) {
        const why = isBarred
          ? `is closed to an institution with a trading book (${barred.article})`
          : 'needs both dates, in order, and an interest-rate, currency or gold contract';
        note(
          scope,
          'derivative_method_changed',
          exposure.id,
          `Derivative ${exposure.id} is marked to market: the original-maturity method ${why}.`,
        );
        return true;
      }
      const pct = years === 1 ? factors[0] : factors[1] + factors[2] * (years - 2);
      trade.drawn = percentOf(trade.gross, pct);
      trade.valuation = () =>
        basisOf(table, 'A share of the notional, by original term', {
          notional: formatMoney(trade.gross),
          years: String(years),
          factor_pct: String(pct),
        });
      return false;
    });
    if (rest.length > 0) otherwise(rest, scope);
  };
}

function futureExposure(trade: Item, rules: ReplacementRules, scope: Scope): Money {
  const { id, maturity_date } = trade.exposure;
  const underlying = underlyingOf(trade, scope);
  const perYear = rules.perYear[underlying];
  if (perYear === undefined) return percentOf(trade.gross, rules.flat[underlying] ?? rules.flat.other);
  if (maturity_date === undefined)
    noteGap(
      scope,
      'derivative_maturity_missing',
      id,
      `Derivative ${id} has no maturity_date, so ${rules.openEndedYears} years are assumed. Fill it in.`,
    );
  const days =
    maturity_date === undefined
      ? rules.openEndedYears * DAYS_IN_YEAR
      : daysBetween(scope.law.context.reportingDate, maturity_date);
  return shareOf(percentOf(trade.gross, perYear), BigInt(Math.max(0, days)), BigInt(DAYS_IN_YEAR));
}

/** Alpha times replacement cost and future exposure. A margined set's replacement cost goes to its first trade. */
export function replacementAndFuture(rules: ReplacementRules): DerivativeMethod {
  return (trades, scope) => {
    const isMargined = trades.every(({ exposure }) => exposure.margin_threshold !== undefined);
    const values = trades.map((trade) =>
      isMargined ? inOwnCurrency(trade.exposure.margin_threshold, trade, scope) : marketValueOf(trade, scope),
    );
    const netted = nettingOf(values);
    trades.forEach((trade, at) => {
      const threshold = at === 0 ? values.reduce(greater) : 0n;
      const cost = isMargined ? threshold : netted(atLeastZero(values[at] ?? 0n));
      const future = percentOf(futureExposure(trade, rules, scope), isMargined ? rules.margined.value : 100);
      trade.drawn = percentOf(cost + future, rules.alpha.value);
      trade.valuation = () =>
        basisOf(rules.alpha, 'Replacement cost plus potential future exposure, times alpha', {
          notional: formatMoney(trade.gross),
          replacement_cost: formatMoney(cost),
          future_exposure: formatMoney(future),
          alpha_pct: String(rules.alpha.value),
        });
    });
  };
}

/** Whether the trade's value is settled without any method. */
function takeAsGiven(trade: Item, rules: DerivativeRules, scope: Scope): boolean {
  const { exposure_value } = trade.exposure;
  if (exposure_value === undefined) return false;
  trade.drawn = inOwnCurrency(exposure_value, trade, scope);
  trade.valuation = () => basisOf(rules.supplied, 'The exposure value as supplied');
  return true;
}

/** Gives each of one obligor's derivatives its exposure value. The items are in the order of their ids. */
export function valueDerivatives(items: readonly Item[], scope: Scope): void {
  const rules = scope.law.rules.derivatives;
  const trades = items.filter((item) => item.nature === 'derivative');
  const open = trades.filter((trade) => !takeAsGiven(trade, rules, scope));
  const sets = groupBy(open, (trade) => (rules.recognisesNetting ? trade.exposure.netting_set : undefined) ?? trade);
  for (const set of sets.values()) rules.method(set, scope);
  for (const trade of trades) {
    trade.provision = lesser(inOwnCurrency(trade.exposure.provision, trade, scope), trade.drawn);
    trade.drawn -= trade.provision;
    if (rules.businessLimit && trade.exposure.exposure_value === undefined)
      addTo(scope.measures, DERIVATIVE_BUSINESS, absolute(inOwnCurrency(trade.exposure.market_value, trade, scope)));
  }
}

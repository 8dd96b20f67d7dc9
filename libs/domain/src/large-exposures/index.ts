import type { Context } from '../book/context';
import type { Obligor, ObligorAssessment, Party, Surroundings } from '../credit';
import { countriesOn } from '../credit/countries';
import type { LimitBase } from '../own-funds/shapes';
import { limitRulesOf, whyNoLimitRules } from '../rule-sets/large-exposures';
import type { Money } from '../values/money';
import { compareIds } from '../values/order';
import type { Tally } from '../values/tally';
import { grossOf } from './amounts';
import { idleJudge, judgeOf } from './judge/judge';
import { limitPermissionsOf, yardstickOf, type LimitBook } from './judge/yardstick';
import { measurePositions } from './positions/measure';
import type { LimitJudge, Position } from './shapes';

export * from './groups';
export * from './shapes';
export { amountAt, amountsUnder, grossOf, INSTRUMENTS, netOf, partyGrossOf, sumUnder, tradingNetOf } from './amounts';
export type { Instrument, PositionName } from './amounts';
export { PROSPECT_LOAN } from './judge/headroom';
export type { LimitBook } from './judge/yardstick';
export { UNKNOWN_CLIENT } from './positions/ledger';
export { ownSizeAtMost } from './positions/measure';

/** The `figure` records that large exposures read: none. */
export const LIMIT_FIGURES: Readonly<Record<string, string>> = {};

/** At most one position for each party. Empty for an asset with no counterparty. */
export type PositionMeasure = (
  obligor: Obligor,
  assessment: ObligorAssessment,
  surroundings: Surroundings,
) => Position[];

export function positionMeasureOf(context: Context): PositionMeasure {
  const rules = limitRulesOf(context);
  if (!rules) return () => [];
  const law = {
    context,
    rules: rules.measure,
    specificRisk: rules.trading.specificRisk,
    countries: countriesOn(context.lawDate),
  };
  return (obligor, assessment, surroundings) => measurePositions(obligor, assessment.workings, surroundings, law);
}

/** The largest of a group's amounts that any threshold is held against. The same under every rule set. */
export function sizeOf(tally: Readonly<Tally>): Money {
  return grossOf(tally);
}

export function limitJudgeOf(book: LimitBook, base: LimitBase | null, context: Context): LimitJudge {
  const rules = limitRulesOf(context);
  if (!rules) return idleJudge(book, context, 'no_large_exposure_rules', whyNoLimitRules(context));
  if (!base) return idleJudge(book, context, 'no_large_exposure_capital', 'the book has no capital items');
  return judgeOf(book, yardstickOf(base, rules, context));
}

/** Whether a judge reads the party's positions by country: for a limit on that country, or for the sum on shadow banks. */
export function countryWatchOf(book: LimitBook): (party: Party) => boolean {
  const limited = new Set(book.internal_limit.flatMap(({ country }) => country ?? []));
  return ({ record }) => record !== undefined && (record.shadow_bank === true || limited.has(record.country));
}

/** The parties that a limit, permission or other record of this subject names. */
export function namedParties(book: LimitBook, context: Context): string[] {
  const records = [...book.internal_limit, ...book.trading_excess, ...limitPermissionsOf(context)];
  return [...new Set(records.flatMap((record) => record.counterparty_id ?? []))].sort(compareIds);
}

import { convert } from '../../book/context';
import type { ItemWorking } from '../../credit';
import { weekdaysBetween } from '../../deadlines/weekdays';
import type { LimitedRecord } from '../../records/limits';
import { addMonths } from '../../values/calendar';
import { lesser, percentOf, type Money, type Percent } from '../../values/money';
import { compareIds } from '../../values/order';
import type { Tally } from '../../values/tally';
import { post } from '../amounts';
import { bandOf } from '../rules';
import type { MeasureLaw } from './ledger';
import { isTrade, type Leg } from './legs';

export interface Item {
  readonly working: ItemWorking;
  readonly record: LimitedRecord;
  readonly legs: readonly Leg[];
}

function isIssued({ exposure }: ItemWorking): boolean {
  return exposure === undefined || !isTrade(exposure);
}

/** Zero is the most senior. */
function rankOf({ exposure, holding }: ItemWorking): number {
  if (holding) return ['subordinated', 'hybrid', 'equity'].indexOf(holding.holding.instrument) + 1;
  return exposure?.type === 'fund_unit' ? 3 : Number(exposure?.subordinated ?? false);
}

function reduceUnderwriting({ record, legs: [leg] }: Item, tally: Tally, { rules, context }: MeasureLaw): void {
  if (record.underwriting_date === undefined || !leg) return;
  const placed = lesser(leg.amount, convert(record.underwriting_placed ?? 0n, record.currency, context) ?? 0n);
  const day = weekdaysBetween(record.underwriting_date, context.reportingDate);
  const reductionPct = bandOf(rules.underwriting.value, (upTo) => day <= upTo);
  const leftOut = placed + percentOf(leg.amount - placed, reductionPct);
  leg.amount -= leftOut;
  post(tally, 'left_out.underwriting', leftOut);
}

/**
 * Takes underwriting reductions and short positions off one client's trading items. A short offsets its own instrument
 * first and then the others, junior ones first; what is left of it offsets nothing.
 */
export function netTradingPositions(items: readonly Item[], tally: Tally, law: MeasureLaw): void {
  const offset = ({ legs: [leg] }: Item, short: Money): Money => {
    const taken = lesser(leg?.amount ?? 0n, short);
    if (leg) leg.amount -= taken;
    post(tally, 'left_out.short', taken);
    return short - taken;
  };
  const issued = items
    .filter(({ working }) => isIssued(working))
    .map((item) => ({
      item,
      rank: rankOf(item.working),
      key: `${item.record.id}\t${item.working.holding ? 'holding' : ''}`,
    }))
    .sort((a, b) => b.rank - a.rank || compareIds(a.key, b.key));
  for (const { record, working } of items)
    if (!isIssued(working) && record.short_amount) post(tally, 'unused.short_amount', record.short_amount);
  const shortsByRank = new Map<number, Money>();
  for (const { item, rank } of issued) {
    reduceUnderwriting(item, tally, law);
    const left = offset(item, convert(item.record.short_amount ?? 0n, item.record.currency, law.context) ?? 0n);
    if (left > 0n) shortsByRank.set(rank, (shortsByRank.get(rank) ?? 0n) + left);
  }
  const { bySeniority } = law.rules.shortPositions.value;
  for (const { item, rank } of issued)
    for (const [shortRank, short] of shortsByRank)
      if (shortRank >= rank || !bySeniority) shortsByRank.set(shortRank, offset(item, short));
}

/** The specific-risk or counterparty charge of a trading item, if it were owed by a party of this weight. */
export function chargePctOf(
  { working, record, legs }: Item,
  weightPct: Percent,
  { specificRisk, context }: MeasureLaw,
): Percent {
  if (record.specific_risk_pct !== undefined) return record.specific_risk_pct;
  if (legs[0]?.instrument === 'equity') return specificRisk.equityPct.value;
  if (!isIssued(working)) return Number(((weightPct * specificRisk.counterpartyPct.value) / 100).toFixed(8));
  if (weightPct === 0) return 0;
  const { qualifyingWeightMax, qualifying, other } = specificRisk.debt.value;
  if (weightPct > qualifyingWeightMax) return bandOf(other, (upTo) => weightPct <= upTo);
  const maturity = working.exposure?.maturity_date;
  return bandOf(qualifying, (months) => maturity !== undefined && maturity <= addMonths(context.reportingDate, months));
}

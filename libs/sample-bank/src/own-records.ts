import { addYears, yearOf } from '@kapital/domain';
import { amountOf, coreCapitalOf, RATES, type SampleOptions, type SampleRecord } from './sample-record';

/** Each as a share of core capital, in percent. */
const CAPITAL = {
  ordinary_shares: 42,
  share_premium: 18,
  reserves: 24,
  retained_earnings: 16,
  intangible_assets: 3,
  own_shares: 0.5,
};
const ASSETS = { cash: 11, fixed_asset: 14, other_asset: 5 };
const INCOME = {
  interest_income: 34,
  interest_expense: 8,
  interest_earning_assets: 950,
  fee_income: 14,
  fee_expense: 3,
  trading_result: 1.2,
  other_operating_income: 1,
  other_operating_expense: 1.5,
};

export function institutionRecord({ id, reportingDate }: SampleOptions): SampleRecord {
  return {
    kind: 'institution',
    id,
    name: 'Banka Jerebika d.d.',
    type: 'bank',
    reporting_date: reportingDate,
    pillar2_pct: 2.25,
    countercyclical_buffer_pct: 1,
  };
}

/** The bank itself: its capital, holdings, own assets, income and rates. */
export function* ownRecords(options: SampleOptions): Generator<SampleRecord> {
  const share = (percent: number): string => amountOf((coreCapitalOf(options) * percent) / 100);
  const inYears = (years: number): string => addYears(options.reportingDate, years);
  yield institutionRecord(options);
  for (const [id, rate] of Object.entries(RATES)) yield { kind: 'fx_rate', id, rate };
  for (const [type, percent] of Object.entries(CAPITAL))
    yield { kind: 'capital_item', id: type, type, amount: share(percent) };
  yield { kind: 'capital_item', id: 'AT1', type: 'tier1_hybrid', amount: share(3.5), issue_date: inYears(-2) };
  yield {
    kind: 'capital_item',
    id: 'T2-A',
    type: 'subordinated_debt',
    amount: share(9),
    issue_date: inYears(-7),
    maturity_date: inYears(3),
  };
  yield {
    kind: 'capital_item',
    id: 'T2-B',
    type: 'subordinated_debt',
    amount: share(12),
    issue_date: inYears(-1),
    maturity_date: inYears(9),
  };
  yield { kind: 'holding', id: 'H-INSURER', counterparty_id: 'INSURER', amount: share(4), share_pct: 24 };
  yield { kind: 'holding', id: 'H-DREN', counterparty_id: 'DREN', amount: share(2), share_pct: 15 };
  for (const [type, percent] of Object.entries(ASSETS))
    yield { kind: 'exposure', id: type, type, amount: share(percent) };
  for (const age of [3, 2, 1]) {
    const year = yearOf(options.reportingDate) - age;
    for (const [item, percent] of Object.entries(INCOME))
      yield { kind: 'income', id: `${year}-${item}`, year, item, amount: share(percent * (1 - 0.06 * age)) };
  }
  yield { kind: 'figure', id: 'market_risk_requirement', amount: share(0.6) };
}

import { convert } from '../../book/context';
import { basisOf, type Basis, type Cited } from '../../law/citation';
import type { LiquidityItem } from '../../records/capital';
import { formatMoney, lesser, percentOf, roundToCent, sumOf, type Money, type Percent } from '../../values/money';
import { byId } from '../../values/order';
import type { LiquiditySection } from '../sections';
import type { Workpaper } from '../workpaper';

export interface LiquidityRules {
  readonly tradeFinanceOutflow: Cited<Percent>;
  /** The test of an operational relationship, with the least notice that it asks for, in days. */
  readonly operationalTest: Cited<number>;
  readonly operationalOutflow: Cited<Percent>;
}

interface Outflow {
  readonly item: LiquidityItem;
  readonly amount: Money;
  readonly qualifying: Money;
  readonly outflow: Money;
  readonly basis: readonly Basis[];
}

/** The six indents of options Art. 10(2), in their order. */
function failedConditions(deposit: LiquidityItem, test: Cited<number>): Basis[] {
  const hardToLeave = (deposit.notice_days ?? 0) >= test.value || deposit.significant_exit_costs;
  const conditions: readonly (readonly [met: boolean | undefined, otherwise: string])[] = [
    [deposit.required_for_services, 'it is not a by-product and a condition of the services'],
    [!deposit.marketed_separately, 'the bank markets it by itself'],
    [deposit.designated_account, 'it is not in a separate account'],
    [deposit.below_market_rate, 'it earns no less than deposits of a like term'],
    [deposit.needed_amount !== undefined, 'the balance that the services need is not known'],
    [
      deposit.binding_agreement && hardToLeave,
      `no binding agreement has ${test.value} days' notice or significant exit costs`,
    ],
  ];
  return conditions.filter(([met]) => !met).map(([, otherwise]) => basisOf(test, `Not operational: ${otherwise}`));
}

function outflowOf(paper: Workpaper, item: LiquidityItem, rules: LiquidityRules): Outflow[] {
  const value = paper.value(item, item.amount, 'Liquidity item');
  if (value === undefined) return [];
  const atRate = (qualifying: Money, rate: Cited<Percent>, ...why: readonly Basis[]): Outflow => ({
    item,
    amount: roundToCent(value),
    qualifying: roundToCent(qualifying),
    outflow: roundToCent(percentOf(qualifying, rate.value)),
    basis: qualifying > 0n ? [...why, basisOf(rate, `An outflow of ${rate.value} %`)] : why,
  });
  if (item.type === 'trade_finance') return [atRate(value, rules.tradeFinanceOutflow)];
  const failures = failedConditions(item, rules.operationalTest);
  if (failures.length > 0) return [atRate(0n, rules.operationalOutflow, ...failures)];
  const needed = convert(item.needed_amount ?? 0n, item.currency, paper.context) ?? 0n;
  const passed = basisOf(rules.operationalTest, 'Operational, up to the balance that the services need');
  return [atRate(lesser(value, needed), rules.operationalOutflow, passed)];
}

/** The two outflows that the Slovenian options settle. They are inputs to a liquidity coverage ratio, not the ratio. */
export function assessLiquidity(paper: Workpaper, rules: LiquidityRules): LiquiditySection | null {
  const records = paper.records('liquidity_item');
  if (records.length === 0) return null;
  const outflows = records.toSorted(byId).flatMap((item) => outflowOf(paper, item, rules));
  const total = (type: LiquidityItem['type'], amountOf: (each: Outflow) => Money): string =>
    formatMoney(sumOf(outflows, (each) => (each.item.type === type ? amountOf(each) : 0n)));
  return {
    trade_finance: total('trade_finance', ({ amount }) => amount),
    trade_finance_outflow: total('trade_finance', ({ outflow }) => outflow),
    operational_deposits: total('deposit', ({ qualifying }) => qualifying),
    operational_deposit_outflow: total('deposit', ({ outflow }) => outflow),
    other_deposits: total('deposit', ({ amount, qualifying }) => amount - qualifying),
    items: outflows.map(({ item, amount, qualifying, outflow, basis }) => ({
      id: item.id,
      type: item.type,
      amount: formatMoney(amount),
      qualifying: formatMoney(qualifying),
      outflow: formatMoney(outflow),
      basis,
    })),
  };
}

import type { Cited } from '../law/citation';
import { BUSINESS_LINES, type Income } from '../records/op-risk';
import { yearOf, type IsoDate } from '../values/calendar';
import { atLeastZero, formatMoney, sumOf, type Money } from '../values/money';
import { groupBy } from '../values/order';
import type { IncomeItem, IndicatorRules, ItemSigns, YearWindow } from './rules';
import type { OpRiskLine, OpRiskMethod, OpRiskYear } from './shapes';
import type { Worksheet } from './worksheet';

/** One year's income, in the institution's currency. */
export interface Statement {
  readonly year: number;
  readonly items: readonly Income[];
}

/** One approach's share of the requirement, not yet rounded. */
export interface Part {
  readonly approach: OpRiskMethod;
  readonly requirement: Money;
  readonly years: readonly OpRiskYear[];
}

const LINE_IDS: readonly OpRiskLine['id'][] = [...BUSINESS_LINES, 'unassigned'];
const EXPENSES: readonly IncomeItem[] = [
  'interest_expense',
  'fee_expense',
  'outsourcing_fee_expense',
  'other_operating_expense',
];
const BALANCES: readonly IncomeItem[] = ['interest_earning_assets', 'loans_and_advances'];

export function yearsOf({ count, fromYearEnd }: YearWindow, date: IsoDate): number[] {
  const last = yearOf(date) - (fromYearEnd && date.endsWith('-12-31') ? 0 : 1);
  return Array.from({ length: count }, (_, index) => last - count + 1 + index);
}

export function totalOf(items: readonly Income[], ...names: readonly IncomeItem[]): Money {
  return sumOf(items, ({ item, amount }) => (names.includes(item) ? amount : 0n));
}

function checkStatement({ year, items }: Statement, sheet: Worksheet): void {
  if (items.every(({ item }) => BALANCES.includes(item))) {
    sheet.gap(
      'income_year_missing',
      String(year),
      `Operational risk needs the income of ${year}. Add it, unaudited or estimated if need be, or a net_income of 0.`,
    );
  }
  for (const item of [...EXPENSES, ...BALANCES].filter((name) => totalOf(items, name) < 0n)) {
    sheet.note(
      'income_sign',
      `${year} ${item}`,
      `The ${item} of ${year} is negative and is taken as given. An expense or a balance is normally a positive number.`,
    );
  }
  for (const [line, rows] of byLine(items)) {
    if (totalOf(rows, 'net_income') === 0n || totalOf(rows, 'interest_income', 'fee_income') === 0n) continue;
    sheet.note(
      'income_counted_twice',
      `${year} ${line}`,
      `${year} has both net_income and its items (line: ${line}). They are added up: remove one if it repeats the other.`,
    );
  }
}

/** Reports missing years and likely slips, for an approach that rests on income. */
export function checkStatements(statements: readonly Statement[], sheet: Worksheet): void {
  for (const statement of statements) checkStatement(statement, sheet);
}

export function statementsOf(income: readonly Income[], window: Cited<YearWindow>, sheet: Worksheet): Statement[] {
  const years = yearsOf(window.value, sheet.context.reportingDate);
  const byYear = groupBy(income, ({ year }) => year);
  const others = [...byYear.keys()].filter((year) => !years.includes(year)).sort((a, b) => a - b);
  sheet.step(window, 'The years observed', {
    years: years.join(', '),
    ...(others.length > 0 && { not_used: others.join(', ') }),
  });
  return years.map((year) => {
    const items = (byYear.get(year) ?? []).flatMap((row) => {
      const value = sheet.valuerOf('income', row);
      return value ? [{ ...row, amount: value(row.amount) }] : [];
    });
    return { year, items };
  });
}

/** Shows in the basis the items that the law leaves out. */
export function recordExclusions(
  statements: readonly Statement[],
  exclusions: IndicatorRules['exclusions'],
  sheet: Worksheet,
): void {
  for (const exclusion of exclusions) {
    const amounts = statements.flatMap(({ year, items }) =>
      exclusion.value.map((item) => [`${item} ${year}`, totalOf(items, item)] as const).filter(([, sum]) => sum !== 0n),
    );
    if (amounts.length === 0) continue;
    sheet.step(
      exclusion,
      'Left out of the indicator',
      Object.fromEntries(amounts.map(([name, sum]) => [name, formatMoney(sum)])),
    );
  }
}

/** Net interest and non-interest income. */
export function indicatorOf(items: readonly Income[], rules: IndicatorRules): Money {
  const signed = (signs: ItemSigns): Money => sumOf(items, ({ item, amount }) => BigInt(signs[item] ?? 0) * amount);
  return signed(rules.items.value) + atLeastZero(signed(rules.netGains));
}

/** The lines that have income, in the order of the law's table. */
export function byLine(items: readonly Income[]): [OpRiskLine['id'], Income[]][] {
  const groups = groupBy(items, (row): OpRiskLine['id'] => row.business_line ?? 'unassigned');
  return [...groups].sort(([a], [b]) => LINE_IDS.indexOf(a) - LINE_IDS.indexOf(b));
}

/** A year's indicator, with its lines shown for information. */
export function unchargedYear({ year, items }: Statement, approach: OpRiskMethod, rules: IndicatorRules): OpRiskYear {
  const lines = byLine(items).map(([id, rows]) => ({
    id,
    indicator: formatMoney(indicatorOf(rows, rules)),
    rate_pct: null,
    requirement: null,
  }));
  return { year, approach, indicator: formatMoney(indicatorOf(items, rules)), requirement: null, lines };
}

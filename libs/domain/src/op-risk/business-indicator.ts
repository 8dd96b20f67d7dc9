import { fromEuros } from '../book/context';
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
} from '../values/money';
import { annualLosses } from './annual-loss';
import { checkStatements, recordExclusions, statementsOf, totalOf, type Statement } from './income';
import type { BusinessIndicatorRules, IncomeItem } from './rules';
import type { BusinessIndicator, OpRiskBook, OpRiskSection } from './shapes';
import type { Worksheet } from './worksheet';

/** Sums over the years. Dividing only at the end keeps the figure exact. */
type Components = Readonly<Record<'interest' | 'assetCap' | 'dividends' | 'services' | 'financial' | 'unsplit', Money>>;

function assetCapOf(statements: readonly Statement[], rules: BusinessIndicatorRules): Money | undefined {
  const stated = statements.filter(hasAssets);
  if (stated.length === 0) return undefined;
  const assets = sumOf(stated, ({ items }) => atLeastZero(totalOf(items, 'interest_earning_assets')));
  return shareOf(percentOf(assets, rules.interestCap.value), BigInt(statements.length), BigInt(stated.length));
}

function hasAssets({ items }: Statement): boolean {
  return items.some(({ item }) => item === 'interest_earning_assets');
}

function componentsOf(statements: readonly Statement[], rules: BusinessIndicatorRules): Components {
  const total = (...names: IncomeItem[]): Money => sumOf(statements, ({ items }) => totalOf(items, ...names));
  const swings = (name: IncomeItem): Money => sumOf(statements, ({ items }) => absolute(totalOf(items, name)));
  const larger = (income: Money, expense: Money): Money => atLeastZero(greater(income, expense));
  const interest = sumOf(statements, ({ items }) =>
    absolute(totalOf(items, 'interest_income') - totalOf(items, 'interest_expense')),
  );
  return {
    interest,
    assetCap: assetCapOf(statements, rules) ?? interest,
    dividends: atLeastZero(total('dividend_income')),
    services:
      larger(total('other_operating_income'), total('other_operating_expense')) +
      larger(total('fee_income'), total('fee_expense', 'outsourcing_fee_expense')),
    financial: swings('trading_result') + swings('banking_book_result'),
    unsplit: swings('net_income'),
  };
}

const interestComponent = ({ interest, assetCap, dividends }: Components): Money =>
  lesser(interest, assetCap) + dividends;
const indicatorFrom = (parts: Components): Money =>
  interestComponent(parts) + parts.services + parts.financial + parts.unsplit;

function reportGaps(statements: readonly Statement[], { interest, unsplit }: Components, sheet: Worksheet): void {
  const without = statements.filter((statement) => !hasAssets(statement)).map(({ year }) => year);
  if (interest > 0n && without.length > 0) {
    // Forgoing the cap cannot understate, but a cap from other years can.
    const isUncapped = without.length === statements.length;
    const meanwhile = isUncapped ? 'Net interest is not capped' : 'The other years are averaged';
    sheet[isUncapped ? 'note' : 'gap'](
      'interest_earning_assets_missing',
      'op_risk',
      `Add the interest_earning_assets of ${without.join(', ')}. ${meanwhile} meanwhile.`,
    );
  }
  if (unsplit > 0n) {
    sheet.gap(
      'net_income_unsplit',
      'op_risk',
      'The business indicator needs income by item. net_income is added to it whole, which may understate it: give the items.',
    );
  }
}

/** The slices of the indicator that fall in each bucket, as sums over `years`. */
function bucketsOf(
  indicator: Money,
  years: bigint,
  { buckets }: BusinessIndicatorRules,
  sheet: Worksheet,
): { amount: Money; rate: number }[] {
  if (fromEuros(0n, sheet.context) === undefined) {
    sheet.gap(
      'op_risk_unvalued',
      'EUR',
      'The buckets of the business indicator are in euros: add an fx_rate for EUR. The highest rate is used meanwhile.',
    );
  }
  const floors = buckets.value.map(({ aboveEuros }) => (fromEuros(aboveEuros, sheet.context) ?? 0n) * years);
  return buckets.value.map(({ rate }, index) => ({
    amount: atLeastZero(lesser(indicator, floors[index + 1] ?? indicator) - (floors[index] ?? 0n)),
    rate,
  }));
}

function recordSteps(
  parts: Components,
  shown: BusinessIndicator,
  average: (sum: Money) => string,
  rules: BusinessIndicatorRules,
  sheet: Worksheet,
): void {
  sheet.step(
    rules.interestCap,
    `Net interest, at most ${rules.interestCap.value} % of interest-earning assets, plus dividends`,
    {
      net_interest: average(parts.interest),
      cap: average(parts.assetCap),
      dividends: average(parts.dividends),
      component: shown.interest_component,
    },
  );
  sheet.step(rules.services, 'The larger of income and expense, for fees and for other operations', {
    component: shown.services_component,
  });
  sheet.step(rules.financial, 'The absolute results of the trading and banking books', {
    component: shown.financial_component,
  });
  sheet.step(rules.sum, 'The business indicator', { indicator: shown.indicator });
  sheet.step(
    rules.buckets,
    'Each slice of the indicator times its rate',
    Object.fromEntries(shown.buckets.map(({ rate_pct, amount }) => [`at ${rate_pct} %`, amount])),
  );
}

export function businessIndicatorSection(
  book: OpRiskBook,
  rules: BusinessIndicatorRules,
  sheet: Worksheet,
): OpRiskSection | null {
  const asked = sheet.context.institution.op_risk_approach;
  if (asked !== 'basic') {
    sheet.note(
      'op_risk_approach_replaced',
      asked,
      `The business indicator has replaced the ${asked} approach.`,
      rules.onlyApproach,
    );
  }
  for (const kind of ['scenario', 'control_factor', 'insurance_policy'] as const) {
    sheet.unused(kind, book[kind], 'the business indicator alone sets the requirement');
  }
  if (book.income.length === 0) {
    sheet.unused('loss', book.loss, 'the book has no income');
    return null;
  }
  const statements = statementsOf(book.income, rules.window, sheet);
  checkStatements(statements, sheet);
  recordExclusions(statements, rules.exclusions, sheet);
  const count = BigInt(statements.length);
  const average = (sum: Money): string => formatMoney(shareOf(sum, 1n, count));
  const parts = componentsOf(statements, rules);
  reportGaps(statements, parts, sheet);
  const buckets = bucketsOf(indicatorFrom(parts), count, rules, sheet);
  const requirement = average(sumOf(buckets, ({ amount, rate }) => percentOf(amount, rate)));
  const shown: BusinessIndicator = {
    indicator: average(indicatorFrom(parts)),
    interest_component: average(interestComponent(parts)),
    services_component: average(parts.services),
    financial_component: average(parts.financial),
    unsplit: average(parts.unsplit),
    buckets: buckets.map(({ amount, rate }) => ({
      amount: average(amount),
      rate_pct: rate,
      requirement: average(percentOf(amount, rate)),
    })),
  };
  recordSteps(parts, shown, average, rules, sheet);
  const approach = 'business_indicator';
  return {
    approach,
    requirement,
    parts: [{ approach, requirement }],
    years: statements.map((each) => ({
      year: each.year,
      approach,
      indicator: formatMoney(indicatorFrom(componentsOf([each], rules))),
      requirement: null,
      lines: [],
    })),
    business_indicator: shown,
    annual_losses: annualLosses(book, shareOf(indicatorFrom(parts), 1n, count), rules.annualLoss, sheet),
    basis: sheet.basis,
  };
}

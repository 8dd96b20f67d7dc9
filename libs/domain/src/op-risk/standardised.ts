import { atLeastZero, formatMoney, percentOf, shareOf, sumOf, type Money, type Percent } from '../values/money';
import { byLine, indicatorOf, totalOf, type Part, type Statement } from './income';
import type { ApproachRules, StandardisedRules } from './rules';
import type { OpRiskLine, OpRiskYear } from './shapes';
import type { Worksheet } from './worksheet';

type LineId = OpRiskLine['id'];
type Rates = Readonly<Record<LineId, Percent>>;

interface LineIndicator {
  readonly id: LineId;
  readonly amount: Money;
  readonly loans?: Money;
}

interface YearOfLines {
  readonly year: number;
  readonly lines: readonly LineIndicator[];
}

function indicatorOver(years: readonly YearOfLines[], ids?: readonly LineId[]): Money {
  return sumOf(
    years.flatMap(({ lines }) => lines),
    ({ id, amount }) => (!ids || ids.includes(id) ? amount : 0n),
  );
}

function yearlyCharge({ lines }: YearOfLines, rates: Rates): Money {
  return atLeastZero(sumOf(lines, ({ id, amount }) => percentOf(amount, rates[id])));
}

function averageCharge(years: readonly YearOfLines[], rates: Rates): Money {
  return shareOf(
    sumOf(years, (year) => yearlyCharge(year, rates)),
    1n,
    BigInt(years.length),
  );
}

/** The alternative standardised approach: a share of their loans stands in for the banking lines' income. */
function withAlternativeIndicator(
  years: YearOfLines[],
  statements: readonly Statement[],
  { alternative }: StandardisedRules,
  sheet: Worksheet,
): YearOfLines[] {
  if (!sheet.context.institution.op_risk_alternative_indicator) return years;
  if (!alternative) {
    sheet.note(
      'op_risk_input_unused',
      'op_risk_alternative_indicator',
      'This rule set has no alternative indicator, so income is used.',
    );
    return years;
  }
  const { indicator, incomeShareMin, permission } = alternative;
  const banking: readonly LineId[] = indicator.value.lines;
  sheet.needPermission('op_risk_alternative_indicator', 'The alternative indicator', permission);
  if (indicatorOver(years, banking) < percentOf(indicatorOver(years), incomeShareMin.value)) {
    const message = `The alternative indicator needs ${incomeShareMin.value} % of income to come from retail and commercial banking.`;
    sheet.warn('op_risk_condition_unmet', 'alternative_indicator', message, incomeShareMin);
  }
  sheet.step(indicator, `Retail and commercial banking: ${indicator.value.ofLoans} % of loans and advances`);
  return years.map(({ year, lines }, index) => ({
    year,
    lines: lines.map((line) => {
      if (!banking.includes(line.id)) return line;
      const balances = (statements[index]?.items ?? []).filter(
        (row) => row.business_line === line.id && row.item === 'loans_and_advances',
      );
      const loans = atLeastZero(totalOf(balances, 'loans_and_advances'));
      if (balances.length > 0) return { id: line.id, amount: percentOf(loans, indicator.value.ofLoans), loans };
      sheet.gap(
        'loans_and_advances_missing',
        `${year} ${line.id}`,
        `Add the loans_and_advances of ${line.id} for ${year}. Its income is used meanwhile.`,
      );
      return line;
    }),
  }));
}

/** The table's rates, with the lower one for trading where that line is large enough and the figure falls. */
function ratesFor(years: readonly YearOfLines[], rules: StandardisedRules, sheet: Worksheet): Rates {
  const rates: Rates = { ...rules.rates.value, unassigned: rules.unassignedRate.value };
  const relief = rules.tradingRelief;
  if (!relief?.value) return rates;
  const trading = indicatorOver(years, ['trading_and_sales']);
  const total = indicatorOver(years);
  const relieved: Rates = { ...rates, trading_and_sales: relief.value.rate };
  const qualifies = trading > 0n && trading >= percentOf(total, relief.value.shareMin);
  if (!qualifies || averageCharge(years, relieved) >= averageCharge(years, rates)) return rates;
  sheet.step(
    relief,
    `Trading and sales is at least ${relief.value.shareMin} % of the indicator and takes ${relief.value.rate} %`,
    { trading: formatMoney(trading), total: formatMoney(total) },
  );
  return relieved;
}

function shown(year: YearOfLines, rates: Rates): OpRiskYear {
  return {
    year: year.year,
    approach: 'standardised',
    indicator: formatMoney(indicatorOver([year])),
    requirement: formatMoney(yearlyCharge(year, rates)),
    lines: year.lines.map(({ id, amount, loans }) => ({
      id,
      indicator: formatMoney(amount),
      rate_pct: rates[id],
      requirement: formatMoney(percentOf(amount, rates[id])),
      ...(loans !== undefined && { loans_and_advances: formatMoney(loans) }),
    })),
  };
}

/** Each year's charges are netted and floored at zero. The average is always over all three years. */
export function standardisedPart(
  statements: readonly Statement[],
  { standardised: rules, indicator }: ApproachRules,
  sheet: Worksheet,
): Part {
  const fromIncome = statements.map(({ year, items }) => ({
    year,
    lines: byLine(items).map(([id, rows]) => ({ id, amount: indicatorOf(rows, indicator) })),
  }));
  sheet.step(rules.byLine, 'Net interest and non-interest income of each business line');
  const years = withAlternativeIndicator(fromIncome, statements, rules, sheet);
  if (years.some(({ lines }) => lines.some(({ id, amount }) => id === 'unassigned' && amount !== 0n))) {
    sheet.step(rules.unassignedRate, `Income with no business line takes ${rules.unassignedRate.value} %`);
  }
  const rates = ratesFor(years, rules, sheet);
  const requirement = averageCharge(years, rates);
  sheet.step(
    rules.rates,
    "Each line's indicator times its rate, summed by year",
    Object.fromEntries(years.map((year) => [year.year, formatMoney(yearlyCharge(year, rates))])),
  );
  sheet.step(rules.average, 'The average of the years, a negative year as zero', {
    requirement: formatMoney(requirement),
  });
  return { approach: 'standardised', requirement, years: years.map((year) => shown(year, rates)) };
}

import { formatMoney, percentOf, shareOf, sumOf } from '../values/money';
import { indicatorOf, unchargedYear, type Part, type Statement } from './income';
import type { ApproachRules } from './rules';
import type { Worksheet } from './worksheet';

/** A share of the average indicator of the years in which it was positive. */
export function basicPart(
  statements: readonly Statement[],
  { basic, indicator }: ApproachRules,
  sheet: Worksheet,
): Part {
  const observed = statements.map((statement) => ({ statement, amount: indicatorOf(statement.items, indicator) }));
  const positive = observed.filter(({ amount }) => amount > 0n);
  const total = sumOf(positive, ({ amount }) => amount);
  const divisor = BigInt(Math.max(positive.length, 1));
  const requirement = shareOf(percentOf(total, basic.rate.value), 1n, divisor);

  if (positive.length === 0) {
    sheet.note(
      'no_positive_income',
      'op_risk',
      'No year has positive income, so the basic approach gives zero.',
      basic.positiveYears,
    );
  }
  sheet.step(
    indicator.items,
    'Net interest and non-interest income',
    Object.fromEntries(observed.map(({ statement, amount }) => [statement.year, formatMoney(amount)])),
  );
  sheet.step(basic.positiveYears, 'The average of the positive years', {
    positive_years: String(positive.length),
    average: formatMoney(shareOf(total, 1n, divisor)),
  });
  sheet.step(basic.rate, `${basic.rate.value} % of the average`, { requirement: formatMoney(requirement) });
  const years = observed.map(({ statement, amount }) => ({
    ...unchargedYear(statement, 'basic', indicator),
    requirement: amount > 0n ? formatMoney(percentOf(amount, basic.rate.value)) : null,
  }));
  return { approach: 'basic', requirement, years };
}

import { permissionFor } from '../../book/context';
import { atLeastZero, sumOf, type Money, type Percent } from '../../values/money';
import type { AdvancedRules } from '../rules';
import { total } from '../statistics/sums';
import type { Worksheet } from '../worksheet';
import { toCents, toFloat } from './cell';

export interface CellFigures {
  readonly quantile: Money;
  readonly expected: Money;
}

export interface Aggregate {
  readonly quantile: Money;
  readonly diversification: Money;
  readonly offset: Money;
  readonly requirement: Money;
}

export type Aggregator = (cells: readonly CellFigures[]) => Aggregate;

const FULL_CORRELATION: Percent = 100;

/** A mean above the quantile comes from losses beyond it, which nobody provides for. */
const expectedWithin = ({ quantile, expected }: CellFigures): Money => (expected < quantile ? expected : 0n);

function correlationOf(rules: AdvancedRules, sheet: Worksheet): Percent {
  const stated = sheet.context.institution.op_risk_correlation_pct;
  const permitted = permissionFor('op_risk_correlation', sheet.context) !== undefined;
  if (stated !== undefined && permitted) return stated;
  if (stated !== undefined || permitted) {
    sheet.note(
      'op_risk_correlation_unused',
      'op_risk',
      "The cells' quantiles are summed: correlations need both op_risk_correlation_pct and an op_risk_correlation permission.",
      rules.correlations,
    );
  }
  return FULL_CORRELATION;
}

/** What is saved when the cells' unexpected losses add up like standard deviations. */
function diversificationOf(cells: readonly CellFigures[], correlation: Percent): Money {
  if (correlation === FULL_CORRELATION) return 0n;
  const unexpected = cells.map((cell) => toFloat(cell.quantile - expectedWithin(cell)));
  const sum = total(unexpected, (amount) => amount);
  const rho = correlation / 100;
  return atLeastZero(toCents(sum - Math.sqrt(rho * sum ** 2 + (1 - rho) * total(unexpected, (amount) => amount ** 2))));
}

/** How this institution turns its cells into one figure. */
export function aggregatorOf(rules: AdvancedRules, sheet: Worksheet): { aggregate: Aggregator; correlation: Percent } {
  const correlation = correlationOf(rules, sheet);
  const covered = sheet.context.institution.op_risk_expected_loss_covered;
  const aggregate: Aggregator = (cells) => {
    const quantile = sumOf(cells, (cell) => cell.quantile);
    const diversification = diversificationOf(cells, correlation);
    const offset = covered ? sumOf(cells, expectedWithin) : 0n;
    return { quantile, diversification, offset, requirement: quantile - diversification - offset };
  };
  return { aggregate, correlation };
}

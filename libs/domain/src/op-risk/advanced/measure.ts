import { expectedLoss, yearlyLoss, yearlyLossOn, type YearlyLoss } from '../statistics/compound';
import { retained, type Layer } from '../statistics/severity';
import type { Worksheet } from '../worksheet';
import type { CellFigures } from './aggregate';
import { toCents, type Cell } from './cell';

export interface MeasuredCell extends Cell, CellFigures {
  readonly probability: number;
  readonly loss: YearlyLoss;
}

/** Well inside the range of floats, even when squared. */
const AMOUNT_MAX = 1e100;

export function measured(cell: Cell, probability: number, sheet: Worksheet): MeasuredCell[] {
  const expected = expectedLoss(cell.sources);
  const loss = expected < AMOUNT_MAX ? yearlyLoss(cell.sources, probability) : undefined;
  if (!loss) {
    sheet.gap(
      'op_risk_cell_unmeasured',
      cell.id,
      `The losses of ${cell.id} are beyond the range of the model and are left out. Check its parameters and control factors.`,
    );
    return [];
  }
  if (loss.span === 0 && expected > 0) {
    sheet.note(
      'op_risk_cell_too_rare',
      cell.id,
      `The events of ${cell.id} are rarer than the confidence level, so its quantile is zero.`,
    );
  }
  return [{ ...cell, probability, loss, quantile: toCents(loss.quantile(probability)), expected: toCents(expected) }];
}

/** The cell with insurers paying their layers of each loss. On the same grid, the two figures' errors largely cancel. */
export function netOf({ sources, loss, probability }: MeasuredCell, layers: readonly Layer[]): CellFigures {
  const net = sources.map((source) => ({ ...source, severity: retained(source.severity, layers) }));
  const quantile = Math.min(yearlyLossOn(net, loss.span).quantile(probability), loss.quantile(probability));
  return { quantile: toCents(quantile), expected: toCents(expectedLoss(net)) };
}

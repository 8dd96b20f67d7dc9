import type { Cited } from '../../law/citation';
import { atLeastZero, percentOf, type Money, type Percent } from '../../values/money';
import { working } from '../statement/amounts';
import type { Caption } from '../statement/ledger';
import { deduct, restOf, type Stake } from './stakes';

export interface HoldingDeduction extends Caption {
  readonly amount: Money;
}

/** Deducts what the small holdings together have above a share of capital. Without capital items there is no test. */
export function deductAboveThreshold(
  stakes: readonly Stake[],
  capital: Money | undefined,
  threshold: Cited<Percent>,
): HoldingDeduction {
  const holdings = restOf(stakes);
  const limit = capital === undefined ? holdings : percentOf(atLeastZero(capital), threshold.value);
  const basis = working(
    threshold,
    `Small financial holdings are deducted above ${threshold.value} % of capital, pro rata`,
    { holdings, threshold: limit },
  );
  for (const stake of stakes) stake.restBasis.push(basis);
  const caption = { name: 'small_holdings', label: 'Small financial holdings above the threshold', basis };
  return { ...caption, amount: deduct(stakes, caption, holdings - limit) };
}

export function deductInFull(stakes: readonly Stake[], caption: Caption): HoldingDeduction {
  return { ...caption, amount: deduct(stakes, caption) };
}

import { CENT, sumOf, type Money } from '../values/money';
import { compareAmounts } from '../values/order';

/** Splits whole cents in proportion to the weights. The odd cents go to the largest remainders, ties to the earlier. */
export function apportion(amount: Money, weights: readonly bigint[]): Money[] {
  const whole = sumOf(weights, (weight) => weight);
  if (whole === 0n) return weights.map(() => 0n);
  const cents = amount / CENT;
  const shares = weights.map((weight) => ({ cents: (cents * weight) / whole, remainder: (cents * weight) % whole }));
  const odd = Number(cents - sumOf(shares, (share) => share.cents));
  for (const share of shares.toSorted((a, b) => compareAmounts(b.remainder, a.remainder)).slice(0, odd))
    share.cents += 1n;
  return shares.map((share) => share.cents * CENT);
}

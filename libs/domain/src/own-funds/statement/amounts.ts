import { basisOf, type Basis, type Citation } from '../../law/citation';
import { formatMoney, money, roundToCent, shareOf, UNIT, type Money, type Percent } from '../../values/money';
import type { Memorandum } from '../sections';

const PERCENT_DECIMALS = 8;

/** A basis whose inputs are amounts. */
export function working(citation: Citation, step: string, amounts: Readonly<Record<string, Money>>): Basis {
  const inputs = Object.entries(amounts).map(([name, amount]) => [name, formatMoney(amount)] as const);
  return basisOf(citation, step, Object.fromEntries(inputs));
}

export function memorandum(id: string, label: string, amount: Money, citation: Citation): Memorandum {
  return { id, label, amount: formatMoney(amount), basis: [basisOf(citation, label)] };
}

/** Rounds a series so that its rounded terms always add up to its rounded sum. */
export function runningRounder(): (amount: Money) => Money {
  let sum = 0n;
  return (amount) => {
    const before = roundToCent(sum);
    sum += amount;
    return roundToCent(sum) - before;
  };
}

export function percentText(part: Money, whole: Money): string | null {
  return whole > 0n ? formatMoney(shareOf(100n * UNIT, part, whole)) : null;
}

/** Clears what float arithmetic leaves past the decimals of a `Percent`. */
export function tidyPercent(percent: number): Percent {
  return Number(percent.toFixed(PERCENT_DECIMALS));
}

/** The whole of which `rest` is what remains after `percent`: 85 and 15 % give 100. */
export function grossedUp(rest: Money, percent: Percent): Money {
  return shareOf(rest, money('100'), money((100 - percent).toFixed(PERCENT_DECIMALS)));
}

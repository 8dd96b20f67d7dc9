import Decimal from 'decimal.js';

/** An amount in units of 10^-12 of a currency. Add, subtract and compare it with the plain operators. */
export type Money = bigint;

/** A percentage with at most eight decimals (35 is 35 %). It becomes an integer before it touches an amount. */
export type Percent = number;

/** An exact fraction with a positive denominator. */
export interface Ratio {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

export const MONEY_DECIMALS = 12;
export const UNIT: Money = 10n ** BigInt(MONEY_DECIMALS);
export const CENT: Money = UNIT / 100n;

const PERCENT_SCALE = 1e8;
const WHOLE_SCALED = BigInt(100 * PERCENT_SCALE);
const HALF_WHOLE_SCALED = WHOLE_SCALED / 2n;
const HALF_UNIT = UNIT / 2n;
const HALF_CENT = CENT / 2n;
const POWERS_OF_TEN: readonly bigint[] = Array.from({ length: MONEY_DECIMALS + 1 }, (_, n) => 10n ** BigInt(n));

/** decimal.js with room for any sum of `Money`, rounding half up. */
export const Exact: Decimal.Constructor = Decimal.clone({ precision: 60, rounding: Decimal.ROUND_HALF_UP });
export type Exact = Decimal;

/** Divides and rounds half away from zero. */
function divideRounded(dividend: bigint, divisor: bigint, half = absolute(divisor) >> 1n): bigint {
  return (dividend < 0n ? dividend - half : dividend + half) / divisor;
}

/** Reads a plain decimal such as `-1234.5`. Digits past the twelfth decimal are rounded. */
export function money(text: string): Money {
  const point = text.indexOf('.');
  if (point < 0) return BigInt(text) * UNIT;
  const digits = BigInt(text.slice(0, point) + text.slice(point + 1));
  const decimals = text.length - point - 1;
  const power = POWERS_OF_TEN[MONEY_DECIMALS - decimals];
  return power === undefined ? divideRounded(digits, 10n ** BigInt(decimals - MONEY_DECIMALS)) : digits * power;
}

const SMALL_PERCENTS: readonly bigint[] = Array.from({ length: 251 }, (_, percent) => BigInt(percent));
/** About 2.3 million. Even 250 % of it fits in 64 bits. */
const SMALL_MAX: Money = 2n ** 61n;
const SMALL_CENTS_MAX = Number(SMALL_MAX / CENT);

/**
 * V8 computes several times faster at an operator that has only ever met numbers of 64 bits. So the commonest steps
 * give small amounts a line of their own, which is arranged to stay within that size and has the same result.
 */
function isSmall(amount: Money): boolean {
  return amount >= 0n && amount <= SMALL_MAX;
}

/** The percentage as an integer, if it is whole and both it and the amount are small. */
function smallPercent(amount: Money, percent: Percent): bigint | undefined {
  return Number.isInteger(percent) && percent >= 0 && isSmall(amount) ? SMALL_PERCENTS[percent] : undefined;
}

export function fromCents(cents: number): Money {
  return cents >= 0 && cents <= SMALL_CENTS_MAX ? BigInt(cents | 0) * CENT : BigInt(cents) * CENT;
}

export function percentOf(amount: Money, percent: Percent): Money {
  if (percent === 100) return amount;
  if (percent === 0) return 0n;
  const small = smallPercent(amount, percent);
  if (small !== undefined) return (amount / 100n) * small + ((amount % 100n) * small + 50n) / 100n;
  return divideRounded(amount * BigInt(Math.round(percent * PERCENT_SCALE)), WHOLE_SCALED, HALF_WHOLE_SCALED);
}

/** `amount × numerator / denominator`, rounded once. */
export function shareOf(amount: Money, numerator: bigint, denominator: bigint): Money {
  return divideRounded(amount * numerator, denominator);
}

/** The exact fraction of a plain decimal such as `1.0713`. */
export function ratio(text: string): Ratio {
  const [whole = '', decimals = ''] = text.split('.');
  return { numerator: BigInt(whole + decimals), denominator: 10n ** BigInt(decimals.length) };
}

export function roundToCent(amount: Money): Money {
  return isSmall(amount) ? ((amount + HALF_CENT) / CENT) * CENT : divideRounded(amount, CENT, HALF_CENT) * CENT;
}

/** A percentage of an amount, rounded to the cent. A whole percentage is rounded only once. */
export function roundedPercentOf(amount: Money, percent: Percent): Money {
  // A per cent of a unit is a cent.
  const small = smallPercent(amount, percent);
  if (small !== undefined) return ((amount / UNIT) * small + ((amount % UNIT) * small + HALF_UNIT) / UNIT) * CENT;
  if (!Number.isInteger(percent)) return roundToCent(percentOf(amount, percent));
  return divideRounded(amount * BigInt(percent), UNIT, HALF_UNIT) * CENT;
}

/** Two decimals, rounded half up: how every result states an amount. */
export function formatMoney(amount: Money): string {
  return withPoint(divideRounded(amount, CENT), 2);
}

/** `1234567.80` as `1,234,567.80`. */
export function grouped(figure: string | number | bigint): string {
  return String(figure).replace(/^[-+]?\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ','));
}

/** How a sentence states an amount. */
export function showMoney(amount: Money): string {
  return grouped(formatMoney(amount));
}

/** Every significant decimal, so that `money` reads the same amount back. */
export function formatExact(amount: Money): string {
  const text = withPoint(amount, MONEY_DECIMALS);
  let end = text.length;
  while (text[end - 1] === '0') end -= 1;
  return text.slice(0, text[end - 1] === '.' ? end - 1 : end);
}

function withPoint(scaled: bigint, decimals: number): string {
  const digits = absolute(scaled)
    .toString()
    .padStart(decimals + 1, '0');
  return `${scaled < 0n ? '-' : ''}${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`;
}

export function fromExact(value: Exact): Money {
  return money(value.toFixed(MONEY_DECIMALS));
}

/** `a + b`. Every sum of `bigint`s makes a new one, and in the work on a single item one of the two is mostly zero. */
export function plus(a: Money, b: Money): Money {
  return b === 0n ? a : a === 0n ? b : a + b;
}

export function absolute(amount: Money): Money {
  return amount < 0n ? -amount : amount;
}

export function lesser(a: Money, b: Money): Money {
  return a < b ? a : b;
}

export function greater(a: Money, b: Money): Money {
  return a > b ? a : b;
}

export function atLeastZero(amount: Money): Money {
  return amount < 0n ? 0n : amount;
}

export function sumOf<T>(items: Iterable<T>, amountOf: (item: T) => Money): Money {
  let sum = 0n;
  for (const item of items) sum += amountOf(item);
  return sum;
}

import { formatMoney, money, shareOf, sumOf, UNIT } from '@kapital/domain';

/** Exact arithmetic on the decimal strings of the API. */
export const difference = (after: string, before: string): string => formatMoney(money(after) - money(before));

export const total = (amounts: readonly string[]): string => formatMoney(sumOf(amounts, money));

export const signOf = (amount: string): number => Math.sign(Number(money(amount)));

/** In per cent; null of a whole that is not above zero. */
export function share(part: string, whole: string): string | null {
  return money(whole) > 0n ? formatMoney(shareOf(100n * UNIT, money(part), money(whole))) : null;
}

import { formatMoney, KINDS, sumOf, type KindName, type Money } from '@kapital/domain';
import { possibleNumbers } from '../columns/numbers';
import { filledTexts, NumberCell, textOf, type Cell } from '../tables/table';
import type { Source } from './layout';

const LABEL = /^(?:(?:grand |sub-?)?totals?|sum|(?:vse )?skupaj|(?:skupna |delna )?vsota|seštevek)(?:$|[\s:(])/i;
/** The first letters of those labels, in lower case. */
const INITIALS: ReadonlySet<number> = new Set([...'gstvd'].map((letter) => letter.charCodeAt(0)));
const LOWER_CASE_BIT = 32;
/** Totals are often shown without cents. */
const ROUNDING = 0.5;

export function isTotalsLabel(text: string): boolean {
  return INITIALS.has(text.charCodeAt(0) | LOWER_CASE_BIT) && text.charCodeAt(1) > 64 && LABEL.test(text);
}

/** Numbers, perhaps a currency, and at most a label such as "Total" or "Skupaj". */
export function totalsShapeOf(cells: readonly Cell[]): 'labelled' | 'bare' | undefined {
  const texts = filledTexts(cells);
  const words = texts.filter((text) => text !== '#' && possibleNumbers(text).length === 0);
  const others = words.filter((text) => !isTotalsLabel(text));
  if (words.length === texts.length || !others.every((text) => /^(?:[A-Z]{3}|€)$/.test(text))) return undefined;
  return words.length > others.length ? 'labelled' : 'bare';
}

export interface TotalCheck {
  readonly heading: string;
  readonly stated: string;
  readonly sum: string;
  readonly agrees: boolean;
}

/** Holds each amount of a totals row against the sum of the records above it. */
export function checkTotals(
  cells: readonly Cell[],
  records: readonly object[],
  { kind, power = 0 }: { readonly kind: KindName; readonly power?: number },
  sources: readonly Source[],
): TotalCheck[] {
  return sources.flatMap(({ name, at, heading }) => {
    const cell = at === undefined ? undefined : cells[at];
    const stated = textOf(cell);
    const readings = cell instanceof NumberCell ? [Number(stated)] : possibleNumbers(stated);
    if (KINDS[kind].fields[name]?.type !== 'money' || readings.length === 0) return [];
    const sum = formatMoney(sumOf(records, (record) => (record as Record<string, Money | undefined>)[name] ?? 0n));
    const agrees = readings.some((total) => Math.abs(total - Number(sum) / 10 ** power) <= ROUNDING);
    return [{ heading, stated, sum, agrees }];
  });
}

import { quoted } from '@kapital/contracts';
import { KINDS, type Field } from '@kapital/domain';
import { Unreadable } from '../findings';
import type { Job } from '../sources/plan';
import { filledTexts } from '../tables/table';
import type { Layout } from './layout';

const SCALED =
  /(?<![\p{L}\d.,])(?:(?:v|in) (?:[A-Z]{3} |€ ?)?(?:tisoč\p{L}*|tis\.|thousands?|milijon\p{L}*|millions?|mio|mln|'?000|1[.,]?000)|(?:'?000|tisoč|mio\.?|thousands?|millions?) ?(?:EUR|€)|(?:EUR|€) ?(?:'?000|thousands?|millions?|mio|mn?)|[TkM]EUR)(?![\p{L}\d])/iu;
const SCALED_UNIT = /^(?:'?000s?|k|m|mn|mio|thousands?|millions?|tisoč)$/i;
const CURRENCIES_OF_SIGN: Readonly<Record<string, readonly string[]>> = {
  '€': ['EUR'],
  '£': ['GBP'],
  '¥': ['JPY', 'CNY'],
  US$: ['USD'],
  $: ['USD', 'CAD', 'AUD', 'NZD', 'HKD', 'SGD', 'MXN'],
};

/** A report "in thousands" would be read a thousand times too small, so its scale must be stated. */
export function refuseUnstatedScale({ mapping }: Job, { titles, sources }: Layout): void {
  const { fields, file } = KINDS[mapping.kind];
  const amounts = sources.filter(({ name }) => fields[name]?.type === 'money');
  if (mapping.power !== undefined || amounts.length === 0) return;
  const texts = [...titles.map(({ cells }) => filledTexts(cells).join(' ')), ...amounts.map(({ heading }) => heading)];
  const hint =
    texts.find((text) => SCALED.test(text)) ?? amounts.find(({ unit }) => SCALED_UNIT.test(unit ?? ''))?.heading;
  if (hint === undefined) return;
  throw new Unreadable(
    `${quoted(hint)} says that amounts are not in whole units; set scale: 1000 (or 1000000, or 1) under ${file} in book.yaml`,
  );
}

/** A title such as "in USD" sets no record's currency, so one that disagrees with the default is refused. */
export function refuseUnstatedCurrency({ mapping }: Job, { titles, sources }: Layout, own: string): void {
  const { fields, file } = KINDS[mapping.kind];
  if (!fields['currency'] || sources.some(({ name }) => name === 'currency')) return;
  for (const { cells, row } of titles) {
    const code = /\b(?:v|in|valuta|currency)\W+([a-z]{3})\b/i.exec(filledTexts(cells).join(' '))?.[1];
    const currency = currencyInUnit(code);
    if (currency === undefined || currency === own) continue;
    throw new Unreadable(
      `speaks of ${currency}, but amounts would be read as ${own}; add a currency column, or set constants: { currency: ${currency} } under ${file} in book.yaml`,
      { row },
    );
  }
}

/** The currency in a heading's unit, as in `Amount (USD)`. */
export function currencyInUnit(unit: string | undefined): string | undefined {
  const sign = /(?<![A-Z])[A-Z]{3}$|[€£$]/.exec(unit ?? '')?.[0];
  return sign?.length === 3 && !Intl.supportedValuesOf('currency').includes(sign) ? undefined : sign;
}

/** Why a sign that came with a number does not fit its field or its record, if it does not. */
export function unitMismatch(unit: string, field: Field, id: string, currency: string): string | undefined {
  if (unit === '%') {
    return field.type === 'percent' || id.endsWith('_pct')
      ? undefined
      : 'is a percentage, which this column does not take';
  }
  if (field.type !== 'money') return `is marked ${unit}, but this column takes a plain number`;
  if ((CURRENCIES_OF_SIGN[unit] ?? [unit]).includes(currency)) return undefined;
  return `is marked ${unit}, but the record is in ${currency}; give its currency in a currency column, or correct the amount`;
}

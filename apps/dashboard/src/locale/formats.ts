import { LANGUAGE, t } from './language';

export const NOTHING = '–';

type Figure = string | number | null | undefined;

const locale = (): string => t('en-GB', 'sl-SI');
const numberFormats = new Map<string, Intl.NumberFormat>();

/** `Intl` reads a decimal string digit by digit, so no amount passes through a float. */
function formatted(value: Figure, options: Intl.NumberFormatOptions): string {
  if (value === null || value === undefined) return NOTHING;
  const key = LANGUAGE.value + JSON.stringify(options);
  const format =
    numberFormats.get(key) ??
    new Intl.NumberFormat(locale(), { useGrouping: 'always', signDisplay: 'negative', ...options });
  numberFormats.set(key, format);
  return format.format(value as `${number}`).replace('-', '−');
}

const decimals = (count: number): Intl.NumberFormatOptions => ({
  minimumFractionDigits: count,
  maximumFractionDigits: count,
});
const withPercentSign = (text: string): string => (text === NOTHING ? text : `${text}\u00a0%`);

export const amount = (value: Figure): string => formatted(value, decimals(2));
export const change = (value: Figure): string => formatted(value, { ...decimals(2), signDisplay: 'exceptZero' });
export const count = (value: Figure): string => formatted(value, { maximumFractionDigits: 3 });
export const percent = (value: Figure): string => withPercentSign(formatted(value, decimals(2)));

/** A rate that the law or a supervisor sets, with only the decimals that it has. */
export const rate = (value: Figure): string => withPercentSign(formatted(value, { maximumFractionDigits: 4 }));

/** For headlines and axes. */
export const brief = (value: Figure): string => formatted(value, { notation: 'compact', maximumFractionDigits: 2 });

/** For labels that stand side by side. */
export const briefest = (value: Figure): string =>
  formatted(value, { notation: 'compact', maximumSignificantDigits: 2 });

export function day(date: string | null | undefined): string {
  if (!date) return NOTHING;
  const month = LANGUAGE.value === 'sl' ? 'numeric' : 'short';
  return new Date(date).toLocaleDateString(locale(), { day: 'numeric', month, year: 'numeric', timeZone: 'UTC' });
}

/** These two are in the reader's time zone. */
export function clock(time: string | number): string {
  return new Date(time).toLocaleTimeString(locale());
}

export function moment(time: string | number | null | undefined): string {
  if (!time) return NOTHING;
  const month = LANGUAGE.value === 'sl' ? 'numeric' : 'short';
  const date = new Date(time).toLocaleDateString(locale(), { day: 'numeric', month, year: 'numeric' });
  return `${date}, ${clock(time)}`;
}

/** The plain decimal of an amount typed in the reader's format. The other language's marks are refused, not guessed. */
export function readAmount(typed: string): string | undefined {
  const pattern =
    LANGUAGE.value === 'sl'
      ? /^(\d+|[1-9]\d{0,2}(?:[.\s]\d{3})+)(?:,(\d{1,2}))?$/
      : /^(\d+|[1-9]\d{0,2}(?:[,\s]\d{3})+)(?:\.(\d{1,2}))?$/;
  const [, whole, cents = ''] = pattern.exec(typed.trim()) ?? [];
  return whole && `${whole.replace(/\D/g, '')}.${cents.padEnd(2, '0')}`;
}

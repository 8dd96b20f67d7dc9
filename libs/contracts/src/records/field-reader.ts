import { isIsoDate, money, MONEY_DECIMALS, type Field, type FieldType } from '@kapital/domain';
import { countryCodeOf } from './country-code';
import { nearestName } from './suggest';

/** Why a value was refused, and how to mend it. */
export class Refusal {
  constructor(readonly message: string) {}
}

export type FieldValue = string | number | boolean | bigint;

/** Reads one trimmed, non-empty value in its plain form: `1234.5`, `2012-06-30`, `true`, `loan`. */
export type FieldReader = (text: string) => FieldValue | Refusal;

export const ID_LENGTH_MAX = 200;
export const TEXT_LENGTH_MAX = 1000;
const WHOLE_DIGITS_MAX = 18;
const PERCENT_DECIMALS_MAX = 8;
const PLAIN_DECIMAL = new RegExp(`^-?\\d{1,${WHOLE_DIGITS_MAX}}(\\.\\d{1,40})?$`);
const EXPONENT_FORM = /^([+-]?)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,2}))?$/i;

export function quoted(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}

/** JSON writers may give `1e+21` or `1.5E7`; the point is moved in the text, so no digit is lost. */
function plainDecimal(text: string): string | undefined {
  if (PLAIN_DECIMAL.test(text)) return text;
  const [, sign, whole = '', decimals = '', exponent = '0'] = EXPONENT_FORM.exec(text) ?? [];
  if (whole + decimals === '') return undefined;
  const point = whole.length + Number(exponent);
  const digits = '0'.repeat(Math.max(0, 1 - point)) + (whole + decimals).padEnd(point, '0');
  const split = Math.max(1, point);
  const plain = `${sign === '-' ? '-' : ''}${digits.slice(0, split)}.${digits.slice(split) || '0'}`;
  return PLAIN_DECIMAL.test(plain) ? plain : undefined;
}

function numeric(field: Field, convert: (plain: string) => FieldValue | Refusal): FieldReader {
  return (text) => {
    const plain = plainDecimal(text);
    if (plain === undefined) {
      return new Refusal(
        `${quoted(text)} is not a number; write it like 1234.56, with at most ${WHOLE_DIGITS_MAX} digits before the point`,
      );
    }
    if (!field.signed && plain.startsWith('-') && Number(plain) < 0)
      return new Refusal(`${text} is negative; give it as a positive number`);
    if (field.positive && Number(plain) === 0) return new Refusal(`${text} is not allowed; give a number above zero`);
    if (field.max !== undefined && Number(plain) > field.max)
      return new Refusal(`${text} is too large; give at most ${field.max}`);
    return convert(plain);
  };
}

const SHORT_DIGITS_MAX = 15;
const UNITS_PER_DIGIT: readonly bigint[] = Array.from(
  { length: MONEY_DECIMALS + 1 },
  (_, decimals) => 10n ** BigInt(MONEY_DECIMALS - decimals),
);
const [POINT, ZERO, NINE, SPACE, TILDE] = [46, 48, 57, 32, 126];

/** Most amounts are a few unsigned digits. Those make a whole number below 2^53, which a double holds exactly. */
function shortAmount(text: string): bigint | undefined {
  if (text.length > SHORT_DIGITS_MAX) return undefined;
  let digits = 0;
  let decimals = 0;
  for (let at = 0; at < text.length; at += 1) {
    const code = text.charCodeAt(at);
    if (code >= ZERO && code <= NINE) digits = digits * 10 + (code - ZERO);
    else if (code === POINT && decimals === 0 && at < text.length - 1) decimals = text.length - 1 - at;
    else return undefined;
  }
  const units = UNITS_PER_DIGIT[decimals];
  return units && BigInt(digits) * units;
}

function amount(field: Field): FieldReader {
  const read = numeric(field, money);
  return field.positive || field.max !== undefined ? read : (text) => shortAmount(text) ?? read(text);
}

function isPrintableAscii(text: string): boolean {
  for (let at = 0; at < text.length; at += 1) {
    const code = text.charCodeAt(at);
    if (code < SPACE || code > TILDE) return false;
  }
  return true;
}

function textual(lengthMax: number, forbidden: RegExp): FieldReader {
  return (text) => {
    if (text.length > lengthMax)
      return new Refusal(`${quoted(text)} is too long; shorten it to ${lengthMax} characters`);
    return !isPrintableAscii(text) && forbidden.test(text)
      ? new Refusal(`${quoted(text)} holds a control character; remove it`)
      : text;
  };
}

function choice(values: readonly string[]): FieldReader {
  const known = new Map(values.flatMap((value) => [[value, value] as const, [value.toLowerCase(), value] as const]));
  return (text) => {
    const value = known.get(text) ?? known.get(text.toLowerCase().replace(/[\s-]+/g, '_'));
    if (value !== undefined) return value;
    const nearest = nearestName(text, values);
    return new Refusal(
      `${quoted(text)} is not known; ${nearest ? `did you mean ${nearest}? Use` : 'use'} one of ${values.join(', ')}`,
    );
  };
}

const withoutSpareZeros = (plain: string): string =>
  plain
    .replace(/^(-?)0+(?=\d)/, '$1')
    .replace(/(\.\d*?)0+$/, '$1')
    .replace(/\.$/, '');

const READERS: Readonly<Record<FieldType, (field: Field) => FieldReader>> = {
  id: () => textual(ID_LENGTH_MAX, /[\p{Cc}\p{Cs}]/u),
  text: () => textual(TEXT_LENGTH_MAX, /[^\P{Cc}\t\r\n]|\p{Cs}/u),
  money: amount,
  percent: (field) => numeric(field, (plain) => Number(Number(plain).toFixed(PERCENT_DECIMALS_MAX))),
  decimal: (field) => numeric(field, withoutSpareZeros),
  number: (field) => numeric(field, Number),
  integer: (field) =>
    numeric(field, (plain) =>
      Number.isSafeInteger(Number(plain)) ? Number(plain) : new Refusal(`${plain} is not a whole number below 2^53`),
    ),
  boolean: () => (text) => {
    const word = text.toLowerCase();
    return word === 'true' || word === 'false'
      ? word === 'true'
      : new Refusal(`${quoted(text)} is neither true nor false`);
  },
  date: () => (text) =>
    isIsoDate(text) ? text : new Refusal(`${quoted(text)} is not a calendar date; write it like 2012-06-30`),
  currency: () => (text) =>
    /^[A-Za-z]{3}$/.test(text)
      ? text.toUpperCase()
      : new Refusal(`${quoted(text)} is not a currency; give its three-letter code, such as EUR`),
  country: () => {
    const read = textual(ID_LENGTH_MAX, /[\p{Cc}\p{Cs}]/u);
    return (text) => read(countryCodeOf(text));
  },
  choice: (field) => choice(field.values ?? []),
};

export function fieldReaderOf(field: Field): FieldReader {
  return READERS[field.type](field);
}

import { quoted, Refusal } from '@kapital/contracts';
import type { PlainRow } from '../tables/plain-row';
import type { Convention, DecimalMark } from './convention';

/** Takes a trimmed, non-empty cell to the plain form that the validator reads. An empty result is an absent field. */
export type Normaliser = (text: string) => string | Refusal;

const WRITTEN_WITH: Readonly<Record<DecimalMark, RegExp>> = {
  '.': /^(\d*|[1-9]\d{0,2}([, '])\d{3}(?:\2\d{3})*)(?:\.(\d+))?$/,
  ',': /^(\d*|[1-9]\d{0,2}([. '])\d{3}(?:\2\d{3})*)(?:,(\d+))?$/,
};
const MARK_NAMES: Readonly<Record<DecimalMark, string>> = { '.': 'point', ',': 'comma' };
const UNIT = '[A-Za-z]{3}|US\\$|[€$£¥%]';
const DRESSED = new RegExp(
  `^([-+(]?) ?(${UNIT})? ?([-+(]?) ?([\\d.,](?:[\\d.,' ]*\\d)?)(?:e([-+]?\\d{1,2}))? ?([-)]?) ?(${UNIT})? ?([-)]?)$`,
  'i',
);
const NUMBER_LENGTH_MAX = 100;
const [MINUS, POINT, COMMA, ZERO, NINE] = [45, 46, 44, 48, 57];

interface Undressed {
  readonly sign: '' | '-';
  readonly digits: string;
  readonly exponent?: string;
  readonly unit?: string;
}

/** Separates the digits from the sign, in any of its forms, and from a currency or percent sign. */
function undress(text: string): Undressed | undefined {
  if (text.length > NUMBER_LENGTH_MAX) return undefined;
  const tidy = text
    .replace(/\s+/g, ' ')
    .replace(/[−–‒]/g, '-')
    .replace(/[’ʼ`´]/g, "'")
    .replace(/^'/, '')
    // "1.250,-" has no cents; it is not negative.
    .replace(/(\d),-+(?!\d)/, '$1,00');
  if (/^(?:[€$£] ?)?-(?: ?[€$£])?$/.test(tidy)) return { sign: '', digits: '0' };
  const [, a = '', before, b = '', digits, exponent, c = '', after, d = ''] = DRESSED.exec(tidy) ?? [];
  const signs = a + b + c + d;
  if (digits === undefined || (before && after) || !['', '+', '-', '()'].includes(signs)) return undefined;
  return { sign: signs === '-' || signs === '()' ? '-' : '', digits, exponent, unit: (before ?? after)?.toUpperCase() };
}

function readWith(mark: DecimalMark, digits: string): string | undefined {
  const [, whole, , decimals] = WRITTEN_WITH[mark].exec(digits) ?? [];
  if (whole === undefined) return undefined;
  return (whole.replace(/\D/g, '') || '0') + (decimals === undefined ? '' : `.${decimals}`);
}

/** Every value that a cell could stand for. */
export function possibleNumbers(text: string): number[] {
  const { sign = '', digits = '', exponent = '0' } = undress(text) ?? {};
  if (digits === '') return [];
  const readings = [readWith('.', digits), readWith(',', digits)];
  return readings.flatMap((plain) => (plain === undefined ? [] : [Number(`${sign}${plain}e${exponent}`)]));
}

/** For digits with at most one mark that cannot be grouping: the mark's position, or -1 for none. Otherwise -2. */
function soleDecimalMarkAt(text: string): number {
  const start = text.charCodeAt(0) === MINUS ? 1 : 0;
  let markAt = -1;
  for (let at = start; at < text.length; at += 1) {
    const code = text.charCodeAt(at);
    if (code >= ZERO && code <= NINE) continue;
    if (markAt >= 0 || (code !== POINT && code !== COMMA)) return -2;
    markAt = at;
  }
  if (markAt < 0) return text.length > start ? -1 : -2;
  const decimals = text.length - markAt - 1;
  return markAt === start || decimals === 0 || (decimals === 3 && markAt - start <= 3) ? -2 : markAt;
}

/** With this many characters or fewer, the digits make a whole number below 2^53, which a double holds exactly. */
const CENTS_LENGTH_MAX = 16;

/** The cents in a cell that is digits, the mark and two more digits, as nearly every amount is. */
export function plainCents(row: PlainRow, at: number, mark: DecimalMark): number | undefined {
  const { codes } = row;
  const start = row.startOf(at);
  const end = row.endOf(at);
  const markAt = end - 3;
  if (markAt <= start || end - start > CENTS_LENGTH_MAX || codes[markAt] !== (mark === '.' ? POINT : COMMA))
    return undefined;
  let cents = 0;
  for (let next = start; next < end; next += 1) {
    if (next === markAt) continue;
    const code = codes[next] as number;
    if (code < ZERO || code > NINE) return undefined;
    cents = cents * 10 + (code - ZERO);
  }
  return cents;
}

export interface NumberColumn {
  readonly convention: Convention<DecimalMark>;
  /** The cells are in units of ten to this power. */
  readonly power: number;
  /** The book.yaml key under which the file's settings go. */
  readonly settingsKey: string;
  onUnit(unit: string): void;
}

export function numberNormaliser({ convention, power, settingsKey, onUnit }: NumberColumn): Normaliser {
  const otherMark = (text: string, mark: DecimalMark): Refusal =>
    new Refusal(
      `${quoted(text)} reads only with a decimal ${MARK_NAMES[mark]}, but ${convention.verdict?.because}; write the whole column one way`,
    );

  const plainDigits = (text: string, { digits, exponent }: Undressed): string | Refusal => {
    const [withPoint, withComma] = [readWith('.', digits), readWith(',', digits)];
    if (withPoint === withComma) return withPoint ?? text;
    if (exponent !== undefined) return digits.replace(',', '.');
    if (withPoint === undefined || withComma === undefined) {
      const mark = withPoint === undefined ? ',' : '.';
      return convention.admits(mark, text) ? (withPoint ?? withComma ?? text) : otherMark(text, mark);
    }
    const mark = convention.resolve(text);
    if (mark) return mark === '.' ? withPoint : withComma;
    return new Refusal(
      `${quoted(text)} is ambiguous: ${withPoint} with a decimal point, ${withComma} with a decimal comma. ` +
        `Set decimal: "." or decimal: "," under ${settingsKey} in book.yaml, or pass --decimal`,
    );
  };

  const anyForm: Normaliser = (text) => {
    const parts = undress(text);
    // What is no number goes on as it is, for the validator to refuse.
    if (!parts || (readWith('.', parts.digits) ?? readWith(',', parts.digits)) === undefined) return text;
    const plain = plainDigits(text, parts);
    if (plain instanceof Refusal) return plain;
    if (parts.unit) onUnit(parts.unit);
    const exponent = Number(parts.exponent ?? 0) + power;
    return parts.sign + plain + (exponent === 0 ? '' : `e${exponent}`);
  };
  if (power !== 0) return anyForm;

  return (text) => {
    const markAt = soleDecimalMarkAt(text);
    if (markAt < 0) return markAt === -1 ? text : anyForm(text);
    if (text.charCodeAt(markAt) === POINT) return convention.admits('.', text) ? text : otherMark(text, '.');
    return convention.admits(',', text) ? `${text.slice(0, markAt)}.${text.slice(markAt + 1)}` : otherMark(text, ',');
  };
}

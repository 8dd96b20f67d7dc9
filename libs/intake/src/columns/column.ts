import { fieldReaderOf, fold, Refusal, type FieldValue } from '@kapital/contracts';
import { Exact, fromCents, type Field } from '@kapital/domain';
import type { PlainRow } from '../tables/plain-row';
import { BrokenCell, type Cell, type NumberCell } from '../tables/table';
import { Convention, type DateOrder, type DecimalMark, type Verdict } from './convention';
import { dateNormaliser, type DateFormat } from './dates';
import { KnownCells } from './known-cells';
import { numberNormaliser, plainCents, type Normaliser } from './numbers';
import { choiceNormaliser, normaliseBoolean, normaliseCurrency, normaliseGrade, normaliseId } from './words';

export interface ColumnSpec {
  readonly name: string;
  readonly field: Field;
  readonly settingsKey: string;
  /** The source's own codes, from book.yaml. */
  readonly codes?: ReadonlyMap<string, string>;
  readonly power: number;
  readonly dateFormat: DateFormat;
  readonly decimal?: Verdict<DecimalMark>;
  readonly order?: Verdict<DateOrder>;
}

const NUMERIC_TYPES: readonly string[] = ['money', 'percent', 'decimal', 'integer', 'number'];
const NO_VALUE = /^(?:null|n\/a|none|\\N)$/i;
const [COMMA, NINE] = [44, 57];
const REMEMBERED_MAX = 50_000;
/** Sums and differences in a spreadsheet leave noise well within its fifteen digits. */
const SHEET_AMOUNT_DECIMALS = 6;
const SHEET_DIGITS_MAX = 15;

export function isNumeric(field: Field): boolean {
  return NUMERIC_TYPES.includes(field.type);
}

/** Undefined is an absent field. */
export type CellValue = FieldValue | Refusal | undefined;
type TextReader = (text: string) => CellValue;

/** Equal cells are worked out once and share one value. */
function remembering(read: TextReader): TextReader {
  const known = new Map<string, CellValue>();
  return (text) => {
    let value = known.get(text);
    if (value !== undefined) return value;
    value = read(text);
    if (known.size < REMEMBERED_MAX) known.set(text, value);
    return value;
  };
}

/** The rows of one borrower mostly come together, and can then share its id. */
function rememberingLast(read: TextReader): TextReader {
  let lastText = '';
  let last: CellValue;
  return (text) => {
    if (text !== lastText) last = read((lastText = text));
    return last;
  };
}

/** Reads one column's cells into valid values, and keeps what they show of its convention. */
export class Column {
  readonly decimal: Convention<DecimalMark>;
  readonly order: Convention<DateOrder>;
  /** It holds Slovenian dates or words. */
  slovenian = false;
  /** The currency or percent sign of the cell last read. Whoever checks it clears it. */
  unit: string | undefined = undefined;
  private readonly readText: TextReader;
  private readonly known: KnownCells<CellValue> | undefined;
  /** Any amount of the form `1234.56` is valid, and means just that. */
  private readonly takesCents: boolean;

  constructor(readonly spec: ColumnSpec) {
    this.decimal = new Convention<DecimalMark>('.', spec.decimal);
    this.order = new Convention<DateOrder>('day-first', spec.order);
    const { codes, field, name } = spec;
    const normalise = this.normaliserOfType();
    const validate = fieldReaderOf(field);
    const read: TextReader = (text) => {
      const meant = codes ? (codes.get(text) ?? codes.get(fold(text)) ?? text) : text;
      const plain = meant && normalise(meant);
      if (typeof plain !== 'string') return plain;
      return plain === '' ? undefined : validate(plain);
    };
    const repeats = !isNumeric(field) && field.type !== 'id' && (field.type !== 'text' || name === 'grade');
    this.readText = repeats ? remembering(read) : field.refers === 'counterparty' ? rememberingLast(read) : read;
    this.known = repeats ? new KnownCells((text) => this.read(text)) : undefined;
    this.takesCents =
      field.type === 'money' && !field.positive && field.max === undefined && !codes && spec.power === 0;
  }

  read(cell: Cell | undefined): CellValue {
    if (cell === undefined || cell === '') return undefined;
    if (typeof cell !== 'string') return cell instanceof BrokenCell ? new Refusal(cell.cause) : this.readNumber(cell);
    const text = cell.trim();
    return text === '' ? undefined : this.readText(text);
  }

  /** The same as `read(row.cell(at))`. */
  readPlain(row: PlainRow, at: number): CellValue {
    if (at >= row.length || row.startOf(at) === row.endOf(at)) return undefined;
    if (this.known) return this.known.valueAt(row, at);
    if (this.takesCents) {
      const mark = row.codes[row.endOf(at) - 3] === COMMA ? ',' : '.';
      const cents = plainCents(row, at, mark);
      if (cents !== undefined && this.decimal.admitsAgain(mark)) return fromCents(cents);
    }
    return this.read(row.cell(at));
  }

  private readNumber({ text, format }: NumberCell): CellValue {
    const { field, codes } = this.spec;
    if (format?.merged && field.type === 'money')
      return new Refusal('is merged with the amount above; give each row its own');
    if (isNumeric(field) && !codes?.has(text)) {
      if (Math.abs(Number(/e(.*)/i.exec(text)?.[1] ?? 0)) > 99) return this.readText(text);
      const noisy = format && !format.percent && field.type === 'money';
      const value = noisy ? new Exact(text).toDecimalPlaces(SHEET_AMOUNT_DECIMALS) : new Exact(text);
      // The exponent keeps the point from being read as grouping, and from counting as evidence.
      return this.readText(`${value.toFixed()}${format?.percent ? 'e2%' : 'e0'}`);
    }
    if (format && field.type === 'id' && Math.abs(Number(text)) >= 10 ** SHEET_DIGITS_MAX) {
      return new Refusal(
        `${text} has more digits than a spreadsheet keeps; format the column as text and fill it again`,
      );
    }
    return this.readText(text.padStart(format?.digits ?? 0, '0'));
  }

  private normaliserOfType(): Normaliser {
    const { name, field, power, settingsKey, dateFormat: format } = this.spec;
    const isAbsent = (text: string): boolean =>
      text === '-' || (NO_VALUE.test(text) && !field.values?.includes(text.toLowerCase()));
    const orAbsent =
      (normalise: Normaliser): Normaliser =>
      (text) =>
        isAbsent(text) ? '' : normalise(text);
    switch (field.type) {
      case 'id':
        return field.required ? normaliseId : (text) => (text === 'NULL' ? '' : normaliseId(text));
      case 'text':
        return name === 'grade' ? normaliseGrade : (text) => text;
      case 'choice':
        return orAbsent(choiceNormaliser(field.values ?? []));
      case 'currency':
        return orAbsent(normaliseCurrency);
      case 'country':
        return orAbsent((text) => text);
      case 'boolean':
        return orAbsent((text) => {
          this.slovenian ||= /^(?:da|ne)$/i.test(text);
          return normaliseBoolean(text);
        });
      case 'date':
        return orAbsent(
          dateNormaliser({ convention: this.order, format, settingsKey, onDotted: () => (this.slovenian = true) }),
        );
      default: {
        const normalise = numberNormaliser({
          convention: this.decimal,
          power,
          settingsKey,
          onUnit: (unit) => (this.unit = unit),
        });
        return (text) => (text.charCodeAt(0) > NINE && NO_VALUE.test(text) ? '' : normalise(text));
      }
    }
  }
}

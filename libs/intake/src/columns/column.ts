import { Refusal } from '@kapital/contracts';
import { Exact, type Field } from '@kapital/domain';
import { fold } from '../names/fold';
import { BrokenCell, type Cell, type NumberCell } from '../tables/table';
import { Convention, type DateOrder, type DecimalMark, type Verdict } from './convention';
import { dateNormaliser, type DateFormat } from './dates';
import { numberNormaliser, type Normaliser } from './numbers';
import {
  choiceNormaliser,
  normaliseBoolean,
  normaliseCountry,
  normaliseCurrency,
  normaliseGrade,
  normaliseId,
} from './words';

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
const REMEMBERED_MAX = 50_000;
/** Sums and differences in a spreadsheet leave noise well within its fifteen digits. */
const SHEET_AMOUNT_DECIMALS = 6;
const SHEET_DIGITS_MAX = 15;

export function isNumeric(field: Field): boolean {
  return NUMERIC_TYPES.includes(field.type);
}

/** Equal cells are worked out once and share one string. */
function remembering(normalise: Normaliser): Normaliser {
  const known = new Map<string, string | Refusal>();
  return (text) => {
    let plain = known.get(text);
    if (plain !== undefined) return plain;
    plain = normalise(text);
    if (known.size < REMEMBERED_MAX) known.set(text, plain);
    return plain;
  };
}

/** Reads one column's cells into plain forms, and keeps what they show of its convention. */
export class Column {
  readonly decimal: Convention<DecimalMark>;
  readonly order: Convention<DateOrder>;
  /** It holds Slovenian dates or words. */
  slovenian = false;
  /** The currency or percent sign of the cell last read. Whoever checks it clears it. */
  unit: string | undefined = undefined;
  private readonly normalise: Normaliser;

  constructor(readonly spec: ColumnSpec) {
    this.decimal = new Convention<DecimalMark>('.', spec.decimal);
    this.order = new Convention<DateOrder>('day-first', spec.order);
    const normalise = this.normaliserOfType();
    const { codes } = spec;
    this.normalise = codes
      ? remembering((text) => normalise(codes.get(text) ?? codes.get(fold(text)) ?? text))
      : normalise;
  }

  read(cell: Cell | undefined): string | Refusal {
    if (cell === undefined || cell === '') return '';
    if (typeof cell !== 'string') return cell instanceof BrokenCell ? new Refusal(cell.cause) : this.readNumber(cell);
    const text = cell.trim();
    return text === '' ? text : this.normalise(text);
  }

  private readNumber({ text, format }: NumberCell): string | Refusal {
    const { field, codes } = this.spec;
    if (isNumeric(field) && !codes?.has(text)) {
      if (Math.abs(Number(/e(.*)/i.exec(text)?.[1] ?? 0)) > 99) return text;
      const noisy = format && !format.percent && field.type === 'money';
      const value = noisy ? new Exact(text).toDecimalPlaces(SHEET_AMOUNT_DECIMALS) : new Exact(text);
      // The exponent keeps the point from being read as grouping, and from counting as evidence.
      return this.normalise(`${value.toFixed()}${format?.percent ? 'e2%' : 'e0'}`);
    }
    if (format && field.type === 'id' && Math.abs(Number(text)) >= 10 ** SHEET_DIGITS_MAX) {
      return new Refusal(
        `${text} has more digits than a spreadsheet keeps; format the column as text and fill it again`,
      );
    }
    return this.normalise(text.padStart(format?.digits ?? 0, '0'));
  }

  private normaliserOfType(): Normaliser {
    const { name, field, power, settingsKey, dateFormat: format } = this.spec;
    const orAbsent = (normalise: Normaliser): Normaliser =>
      remembering((text) =>
        text === '' || text === '-' || (NO_VALUE.test(text) && !field.values?.includes(text.toLowerCase()))
          ? ''
          : normalise(text),
      );
    switch (field.type) {
      case 'id':
        return field.required ? normaliseId : (text) => (text === 'NULL' ? '' : normaliseId(text));
      case 'text':
        return name === 'grade' ? remembering(normaliseGrade) : (text) => text;
      case 'choice':
        return orAbsent(choiceNormaliser(field.values ?? []));
      case 'currency':
        return orAbsent(normaliseCurrency);
      case 'country':
        return orAbsent(normaliseCountry);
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
        return (text) => (text.charCodeAt(0) > 57 && NO_VALUE.test(text) ? '' : normalise(text));
      }
    }
  }
}

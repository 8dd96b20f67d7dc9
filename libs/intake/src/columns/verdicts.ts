import type { Table } from '../tables/table';
import type { Column } from './column';
import type { Convention, DateOrder, DecimalMark, Verdict } from './convention';

export interface ColumnVerdicts {
  readonly decimal: Verdict<DecimalMark>;
  readonly order: Verdict<DateOrder>;
}

/** What is known of a file beside its cells. */
export interface Circumstances {
  readonly table: Table;
  readonly slovenianHeadings: boolean;
  /** What the user gave for the whole book, to settle what a file leaves open. */
  readonly decimal?: DecimalMark;
  readonly order?: DateOrder;
}

const LEAST_GROUPED_NUMBER = 1000;

/** The way on which all the columns that show one agree. */
function agreedWay<Way extends string>(conventions: readonly Convention<Way>[]): Way | 'disputed' | undefined {
  const [way, other] = new Set(conventions.flatMap((convention) => convention.waysSeen));
  return other ? 'disputed' : way;
}

/**
 * The mark that the file's form implies. A form vouches only for its own decimal mark and never for grouping, since
 * programs write `1.071` whatever the separator.
 */
function impliedMark(column: Column, { table }: Circumstances, slovenian: boolean): DecimalMark | undefined {
  const { doubts } = column.decimal;
  const { type } = column.spec.field;
  const isAmount = type === 'money' || type === 'integer';
  if (table.separator === ';') return !isAmount && doubts.every((text) => text.includes(',')) ? ',' : undefined;
  if (table.separator !== ',' && table.form !== 'records') return undefined;
  if (!doubts.every((text) => /^-?\d+\.\d+$/.test(text)) || (slovenian && table.form !== 'records')) return undefined;
  // A person who types 250.000 means thousands, and a program has no reason to write that last zero.
  return isAmount && table.form !== 'records' && doubts.some((text) => text.endsWith('0')) ? undefined : '.';
}

/** Where the field's own range rules out a number in the thousands, the mark is the decimal one. */
function markByRange({ spec, decimal: { doubts } }: Column): DecimalMark | undefined {
  if ((spec.field.max ?? Infinity) >= LEAST_GROUPED_NUMBER) return undefined;
  return (['.', ','] as const).find((mark) => doubts.every((text) => text.includes(mark)));
}

/** The column's own cells decide; then the file's other columns; then the user's setting; then the file's form. */
export function verdictsOf(columns: readonly Column[], circumstances: Circumstances): ColumnVerdicts[] {
  const fileMark = agreedWay(columns.map((column) => column.decimal));
  const fileOrder = agreedWay(columns.map((column) => column.order));
  const slovenian =
    circumstances.slovenianHeadings ||
    circumstances.table.centralEuropean === true ||
    columns.some((each) => each.slovenian);

  const outsideMark = (column: Column): DecimalMark | undefined => {
    if (fileMark !== undefined && fileMark !== 'disputed') return fileMark;
    const stated = circumstances.decimal;
    if (fileMark === 'disputed') return stated;
    if (circumstances.table.form === 'records') return impliedMark(column, circumstances, slovenian) ?? stated;
    return stated ?? impliedMark(column, circumstances, slovenian);
  };
  const outsideOrder = fileOrder === undefined || fileOrder === 'disputed' ? circumstances.order : fileOrder;

  return columns.map((column) => {
    const { decimal, order } = column;
    return {
      decimal: decimal.verdict ?? decimal.ownVerdict() ?? { doubtful: markByRange(column) ?? outsideMark(column) },
      order: order.verdict ?? order.ownVerdict() ?? { doubtful: outsideOrder },
    };
  });
}

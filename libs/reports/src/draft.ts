import { CENT, formatExact, formatMoney, type Citation, type Context } from '@kapital/domain';
import type { Review, Rule } from './checks';
import type { Facts } from './facts';
import type { Figure } from './figure';
import type { Column, FormInfo, Label, Row, Table, ValueType } from './shapes';

export type DraftCells = Readonly<Record<string, Figure | string | undefined>>;

export interface DraftRow extends Omit<Row, 'cells'> {
  readonly cells: DraftCells;
}

/** A table whose numbers can still be traced. */
export interface DraftTable extends Omit<Table, 'rows'> {
  readonly rows: readonly DraftRow[];
}

export interface FormDefinition extends FormInfo {
  fits(context: Context): boolean;
  /** With no input, it is produced only when asked for by name, or when no other form fits. */
  readonly optional?: true;
  sources(context: Context): readonly Citation[];
  notes(facts: Facts): readonly Label[];
  /** None where the book has no input for the form. */
  tables(facts: Facts): readonly DraftTable[];
  /** Reads the finished forms, so that what is checked is what is written. */
  rules(review: Review, facts: Facts): readonly Rule[];
}

export function label(en: string, sl: string): Label {
  return { en, sl };
}

/** A user's text, or a number, which is the same in every language. */
export function asIs(text: string): Label {
  return { en: text, sl: text };
}

export function column(code: string, en: string, sl: string, type: ValueType = 'amount'): Column {
  return { code, label: { en, sl }, type };
}

export function row(code: string, name: Label, cells: DraftCells, look: Partial<Omit<Row, 'cells'>> = {}): DraftRow {
  return { code, label: name, level: 0, ...look, cells };
}

/** A row of a fixed layout. A code that ends in `*` is an "of which" or a memorandum, and is in no sum. */
export type OutlineRow = readonly [code: string, level: number, en: string, sl: string];

/** The rows of a layout. `figureOf` gets each row's code, and the figures of the rows directly under it. */
export function outlineRows(
  outline: readonly OutlineRow[],
  columnCode: string,
  figureOf: (code: string, terms: readonly Figure[]) => Figure | undefined,
): DraftRow[] {
  const rows: DraftRow[] = [];
  const waiting: { level: number; figure: Figure | undefined }[] = [];
  for (const [marked, level, en, sl] of outline.toReversed()) {
    const code = marked.replace('*', '');
    const isMemo = code !== marked;
    const under = isMemo ? [] : waiting.splice(waiting.findLastIndex((each) => each.level <= level) + 1).reverse();
    const figure = figureOf(
      code,
      under.flatMap((each) => each.figure ?? []),
    );
    if (!isMemo) waiting.push({ level, figure });
    const look = { level, ...(isMemo && MEMO), ...(under.length > 0 && TOTAL) };
    rows.unshift(row(code, { en, sl }, { [columnCode]: figure }, look));
  }
  return rows;
}

export const TOTAL = { total: true } as const;
const MEMO = { memo: true } as const;
export const PERCENT = { type: 'percent' } as const;

function valueOf({ amount }: Figure, type: ValueType | undefined): string {
  return type === 'amount' || (type === 'percent' && amount % CENT === 0n) ? formatMoney(amount) : formatExact(amount);
}

export function finishRow({ cells, ...rest }: DraftRow, columns: readonly Column[]): Row {
  const values = columns.flatMap(({ code, type }) => {
    const cell = cells[code];
    if (cell === undefined) return [];
    return [[code, typeof cell === 'string' ? cell : valueOf(cell, rest.type ?? type)] as const];
  });
  return { ...rest, cells: Object.fromEntries(values) };
}

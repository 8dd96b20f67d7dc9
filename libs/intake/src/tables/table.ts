import type { Place } from '../findings';
import type { PlainRow } from './plain-row';

export interface SheetFormat {
  readonly percent: boolean;
  /** It is padded with zeros to this length. */
  readonly digits: number;
  /** It repeats the cell above, with which it is merged. */
  readonly merged?: boolean;
}

/** A number that its file marks as one, so that no convention applies to it. */
export class NumberCell {
  constructor(
    /** With a decimal point, and perhaps an exponent. */
    readonly text: string,
    /** How a spreadsheet shows it. Absent in JSON, whose numbers are exact. */
    readonly format?: SheetFormat,
  ) {}
}

/** A cell with no usable value. It is a fault only in a column that is read. */
export class BrokenCell {
  constructor(readonly cause: string) {}
}

export type Cell = string | NumberCell | BrokenCell;

/** Return false to stop. */
export type RowVisitor = (cells: readonly Cell[], row: number) => boolean | undefined;

/** The same for a row that is lent only until the visitor returns. */
export type PlainRowVisitor = (plain: PlainRow, row: number) => boolean | undefined;

/** The rows of one file or sheet, titles and header included. It can be scanned again. */
export interface Table {
  readonly place: Place;
  /** `records` come from a program: the first row is the header, and nothing is a title or a total. */
  readonly form: 'delimited' | 'sheet' | 'records';
  readonly separator?: string;
  /** The file's encoding shows that it was saved under Central European settings. */
  readonly centralEuropean?: boolean;
  readonly hidden?: boolean;
  /** A table that has plain rows gives those to `visitPlain`, if there is one. */
  scan(visit: RowVisitor, visitPlain?: PlainRowVisitor): void;
}

export interface Row {
  readonly cells: readonly Cell[];
  readonly row: number;
}

export function tableOf(rows: readonly Row[], about: Omit<Table, 'scan'>): Table {
  return { ...about, scan: (visit) => void rows.every(({ cells, row }) => visit(cells, row) !== false) };
}

export function textOf(cell: Cell | undefined): string {
  if (typeof cell === 'string') return cell.trim();
  if (cell === undefined) return '';
  return cell instanceof NumberCell ? cell.text : '#';
}

export function isBlank(cells: readonly Cell[]): boolean {
  return cells.every((cell) => textOf(cell) === '');
}

export function filledTexts(cells: readonly Cell[]): string[] {
  return cells.map(textOf).filter(Boolean);
}

/** The first rows that hold anything. */
export function firstRows(table: Pick<Table, 'scan'>, count: number): Row[] {
  const rows: Row[] = [];
  table.scan((cells, row) => isBlank(cells) || rows.push({ cells, row }) < count);
  return rows;
}

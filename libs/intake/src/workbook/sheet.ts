import { addDays, type IsoDate } from '@kapital/domain';
import { Unreadable } from '../findings';
import type { Limits } from '../limits';
import { BrokenCell, NumberCell, type Cell, type Row } from '../tables/table';
import { GENERAL, type CellFormat } from './formats';
import { cellText, walkXml, type Attributes } from './xml';

/** What all the sheets of a workbook share. */
export interface SheetContext {
  readonly strings: readonly string[];
  readonly formats: readonly CellFormat[];
  /** Day number zero. */
  readonly epoch: IsoDate;
  readonly limits: Limits;
}

/** A spreadsheet shows this many digits; the rest of a double is noise. */
const SHOWN_DIGITS = 15;
/** So that a midnight which is stored a shade early stays on its day. */
const HALF_SECOND_IN_DAYS = 0.5 / 86_400;
const LAST_DAY_NUMBER = 2_958_465;
const NO_RESULT = new BrokenCell('holds a formula with no saved result; open the workbook and save it again');

function numberCell(text: string, format: CellFormat, epoch: IsoDate): Cell {
  const value = Number(text);
  if (!Number.isFinite(value)) return new BrokenCell('holds no valid number; type it again');
  if (!format.date) return new NumberCell(String(Number(value.toPrecision(SHOWN_DIGITS))), format);
  if (value < 1 || value > LAST_DAY_NUMBER)
    return new BrokenCell(`is formatted as a date, but ${text} is none; correct or clear it`);
  return addDays(epoch, Math.floor(value + HALF_SECOND_IN_DAYS));
}

function cellOf(
  { t: type, s: style }: Attributes,
  value: string | undefined,
  isFormula: boolean,
  context: SheetContext,
): Cell {
  if (type === 'inlineStr' || (type === 'str' && value !== undefined)) return cellText(value ?? '');
  if (!value) return isFormula ? NO_RESULT : '';
  if (type === 's') return context.strings[Number(value)] ?? new BrokenCell('has lost its text; type it again');
  if (type === 'b') return String(value === '1' || value === 'true');
  if (type === 'e') return new BrokenCell(`holds the error ${value}; mend the formula`);
  if (type === 'd') return value.slice(0, 10);
  return numberCell(value, context.formats[Number(style ?? 0)] ?? GENERAL, context.epoch);
}

/** From zero, for a reference such as `AB12`. */
function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charAt(at) >= 'A'; at += 1) column = column * 26 + parseInt(reference.charAt(at), 36) - 9;
  return column - 1;
}

/** A cell that is merged downward speaks for each of its rows. */
function spreadMerges(
  rows: readonly { readonly cells: Cell[]; readonly row: number }[],
  ranges: readonly string[],
): void {
  const starts = new Map<number, { readonly column: number; readonly last: number }[]>();
  for (const range of ranges) {
    const [first = 0, last = 0] = range.split(':').map((corner) => Number(corner.replace(/\D/g, '')));
    if (last > first) starts.set(first, [...(starts.get(first) ?? []), { column: columnOf(range), last }]);
  }
  const open = new Map<number, { readonly cell: Cell; readonly last: number }>();
  for (const { cells, row } of rows) {
    for (const [column, { cell, last }] of open) {
      if (row > last) open.delete(column);
      else cells[column] = cell;
    }
    for (const { column, last } of starts.get(row) ?? []) {
      const cell = cells[column];
      if (cell)
        open.set(column, {
          last,
          cell:
            cell instanceof NumberCell ? new NumberCell(cell.text, { ...GENERAL, ...cell.format, merged: true }) : cell,
        });
    }
  }
}

/** The rows that hold anything. */
export function sheetRows(xml: string, sheet: string, context: SheetContext): Row[] {
  const { columnsMax } = context.limits;
  const rows: { cells: Cell[]; row: number }[] = [];
  const merges: string[] = [];
  let [row, column, cells] = [0, -1, [] as Cell[]];
  let [attributes, value, isFormula]: [Attributes, string | undefined, boolean] = [{}, undefined, false];

  const closeCell = (): void => {
    const cell = cellOf(attributes, value, isFormula, context);
    if (cell === '') return;
    if (column >= columnsMax)
      throw new Unreadable(`has over ${columnsMax} columns; remove those that are not needed`, { sheet, row });
    while (cells.length < column) cells.push('');
    cells[column] = cell;
  };
  walkXml(xml, {
    open(name, given) {
      if (name === 'c')
        [attributes, value, isFormula, column] = [
          given,
          undefined,
          false,
          given['r'] ? columnOf(given['r']) : column + 1,
        ];
      else if (name === 'row') [row, column, cells] = [Number(given['r'] ?? row + 1), -1, []];
      else if (name === 'f') isFormula = true;
      else if (name === 'mergeCell') merges.push(given['ref'] ?? '');
    },
    close(name, text) {
      if (name === 'v') value = text;
      else if (name === 't') value = (value ?? '') + text;
      else if (name === 'c') closeCell();
      else if (name === 'row' && cells.length > 0) rows.push({ cells, row });
    },
  });
  if (merges.length === 0) return rows;
  spreadMerges(rows, merges);
  return rows.map((each) => ({ ...each, cells: Array.from(each.cells, (cell) => cell ?? '') }));
}

import type { Cell as ExcelCell, CellValue, Worksheet } from 'exceljs';
import { Unreadable, type Place } from '../findings';
import type { Limits } from '../limits';
import { BrokenCell, NumberCell, tableOf, type Cell, type Row, type Table } from './table';
import { refuseIfUnpacksBeyond } from './zip-size';

/** A spreadsheet shows this many digits; the rest of a double is noise. */
const SHOWN_DIGITS = 15;
const NO_RESULT = new BrokenCell('holds a formula with no saved result; open the workbook and save it again');

function numberCell(value: number, format: string): NumberCell {
  const pattern = format.replace(/"[^"]*"|\\./g, '');
  const digits = /^0+$/.test(pattern) ? pattern.length : 0;
  return new NumberCell(String(Number(value.toPrecision(SHOWN_DIGITS))), { percent: pattern.includes('%'), digits });
}

function valueCell(value: CellValue, format: string): Cell {
  if (value === null || value === undefined) return '';
  if (typeof value === 'number') return numberCell(value, format);
  if (typeof value !== 'object') return String(value).normalize('NFC');
  if (value instanceof Date) {
    // Half a second, so that a midnight stored a shade early stays on its day.
    const time = new Date(value.getTime() + 500);
    return Number.isNaN(time.getTime()) ? new BrokenCell('holds no valid date') : time.toISOString().slice(0, 10);
  }
  if ('error' in value) return new BrokenCell(`holds the error ${value.error}; mend the formula`);
  if ('richText' in value) return valueCell(value.richText.map((run) => run.text).join(''), format);
  return 'hyperlink' in value ? valueCell(value.text, format) : NO_RESULT;
}

function cellOf(cell: ExcelCell, column: number): Cell {
  const { master } = cell;
  // A cell merged downward speaks for each of its rows; one merged sideways is a title.
  if (master !== cell && Number(master.col) !== column) return '';
  const format = master.numFmt ?? '';
  if (!master.formula) return valueCell(master.value, format);
  return master.result === undefined ? NO_RESULT : valueCell(master.result, format);
}

function rowsOf(sheet: Worksheet, { columnsMax }: Limits): Row[] {
  const rows: Row[] = [];
  sheet.eachRow((line, row) => {
    const cells: Cell[] = [];
    line.eachCell((cell, column) => {
      if (column > columnsMax) throw new Unreadable(`has over ${columnsMax} columns`, { sheet: sheet.name, row });
      cells[column - 1] = cellOf(cell, column);
    });
    rows.push({ cells: Array.from(cells, (cell) => cell ?? ''), row });
  });
  return rows;
}

export async function workbookTables(place: Place, content: Uint8Array, limits: Limits): Promise<Table[]> {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.byteLength);
  if (bytes.toString('hex', 0, 4) === 'd0cf11e0') {
    throw new Unreadable('has a password, or is an old .xls workbook; save it as .xlsx with no password');
  }
  const { Workbook } = (await import('exceljs')).default;
  const workbook = new Workbook();
  try {
    refuseIfUnpacksBeyond(bytes, limits.unpackedBytesMax);
    // A drop-down list on a whole column would be expanded to a million cells.
    const ignoreNodes = ['dataValidations', 'conditionalFormatting', 'extLst', 'drawing', 'picture', 'tableParts'];
    await workbook.xlsx.load(bytes as never, { ignoreNodes });
    if (workbook.worksheets.length === 0) throw new RangeError('The workbook has no sheet.');
  } catch (error) {
    if (error instanceof Unreadable) throw error;
    throw new Unreadable('is damaged, or is not an .xlsx workbook; open it and save it again as .xlsx or CSV');
  }
  return workbook.worksheets.map((sheet) =>
    tableOf(rowsOf(sheet, limits), {
      place: { ...place, sheet: sheet.name },
      form: 'sheet',
      hidden: sheet.state !== 'visible',
    }),
  );
}

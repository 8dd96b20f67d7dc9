import type { CellValue, DataValidation, Worksheet } from 'exceljs';
import { KIND_NAMES, KINDS, type Field, type FieldType, type KindName } from '@kapital/domain';
import { isNumeric } from '../columns/column';
import { GUIDE_SHEET, LISTS_SHEET } from '../sources/plan';
import { starterTables, type StarterOptions, type StarterTable } from './starter-book';

const VALIDATED_ROWS = 10_000;
/** Excel's own limits on a cell's prompt. */
const PROMPT_TITLE_MAX = 32;
const PROMPT_MAX = 255;
/** Text format keeps an id's leading zeros. */
const FORMATS: Partial<Record<FieldType, string>> = { id: '@', text: '@', money: '#,##0.00', date: 'yyyy-mm-dd' };
const GUIDE = [
  'A Kapital book. Each sheet holds one kind of record, with a record on each row.',
  'Bold columns are required. Select a cell to see what it takes. Sheets and columns that you do not need may stay empty or go.',
  'Check it with "kapital check FILE", and compute it with "kapital calc FILE".',
];

/** exceljs keeps validations by range, but its types show only those of single cells. */
type Validated = Worksheet & {
  readonly dataValidations: { add(range: string, validation: Partial<DataValidation>): void };
};

function valueOf(field: Field, text: string | undefined): CellValue {
  if (!text) return null;
  if (field.type === 'date') return new Date(`${text}T00:00:00Z`);
  return isNumeric(field) ? Number(text) : text;
}

/** Keeps each list of values in a column of a hidden sheet, since a list written inline may hold only 255 characters. */
class Lists {
  private readonly ranges = new Map<string, string>();

  constructor(private readonly sheet: Worksheet) {}

  validationOf(name: string, field: Field): Partial<DataValidation> {
    const prompt = {
      showInputMessage: true,
      promptTitle: name.slice(0, PROMPT_TITLE_MAX),
      prompt: field.doc.slice(0, PROMPT_MAX),
    };
    const values = field.type === 'boolean' ? ['yes', 'no'] : field.values;
    if (!values) return { ...prompt, type: 'any' as never };
    return { ...prompt, type: 'list', allowBlank: true, showErrorMessage: true, formulae: [this.rangeOf(values)] };
  }

  private rangeOf(values: readonly string[]): string {
    const known = this.ranges.get(values.join());
    if (known) return known;
    const column = this.sheet.getColumn(this.ranges.size + 1);
    column.values = [...values];
    const range = `${LISTS_SHEET}!$${column.letter}$1:$${column.letter}$${values.length}`;
    this.ranges.set(values.join(), range);
    return range;
  }
}

function fillTable(sheet: Validated, kind: KindName, [names = [], ...rows]: StarterTable, lists: Lists): void {
  const fields = Object.entries(KINDS[kind].fields);
  sheet.columns = fields.map(([name, field]) => ({
    header: name,
    width: Math.max(name.length + 2, field.values || field.type === 'text' ? 24 : 14),
    style: { numFmt: FORMATS[field.type] },
  }));
  sheet.views = [{ state: 'frozen', xSplit: 1, ySplit: 1 }];
  fields.forEach(([name, field], at) => {
    const { letter } = sheet.getColumn(at + 1);
    sheet.getCell(1, at + 1).font = { bold: field.required === true };
    sheet.dataValidations.add(`${letter}2:${letter}${VALIDATED_ROWS}`, lists.validationOf(name, field));
  });
  for (const row of rows) sheet.addRow(fields.map(([name, field]) => valueOf(field, row[names.indexOf(name)])));
}

function fillForm(sheet: Validated, [names = [], values = []]: StarterTable, lists: Lists): void {
  sheet.columns = [{ width: 34 }, { width: 26 }, { width: 110 }];
  for (const [name, field] of Object.entries(KINDS.institution.fields)) {
    const row = sheet.addRow([name, valueOf(field, values[names.indexOf(name)]), field.doc]);
    row.getCell(1).font = { bold: field.required === true };
    row.getCell(2).numFmt = FORMATS[field.type] ?? 'General';
    sheet.dataValidations.add(`B${row.number}`, lists.validationOf(name, field));
  }
}

/** A sheet for each kind and a column for each field, with drop-down lists. */
export async function templateWorkbook(options: StarterOptions): Promise<Uint8Array> {
  const workbook = new (await import('exceljs')).default.Workbook();
  const tables = starterTables(options);
  const guide = workbook.addWorksheet(GUIDE_SHEET);
  guide.getColumn(1).width = 24;
  const kinds = [...new Set([...tables.keys(), ...KIND_NAMES])];
  guide.addRows([...GUIDE.map((line) => [line]), [], ...kinds.map((kind) => [KINDS[kind].file, KINDS[kind].doc])]);
  const sheets = kinds.map((kind) => ({ kind, sheet: workbook.addWorksheet(KINDS[kind].file) as Validated }));
  const lists = new Lists(workbook.addWorksheet(LISTS_SHEET, { state: 'hidden' }));
  for (const { kind, sheet } of sheets) {
    if (kind === 'institution') fillForm(sheet, tables.get(kind) ?? [], lists);
    else fillTable(sheet, kind, tables.get(kind) ?? [], lists);
  }
  return new Uint8Array(await workbook.xlsx.writeBuffer());
}

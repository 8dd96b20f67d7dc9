import { Workbook, type CellValue } from 'exceljs';
import { strToU8, zipSync } from 'fflate';
import { KIND_NAMES } from '@kapital/domain';
import { containing, read, recordsOf } from '../../test/read';
import { starterFiles } from '../starter/starter-book';
import { templateWorkbook } from '../starter/template-workbook';

async function workbookOf(sheets: Record<string, CellValue[][]>, adjust?: (workbook: Workbook) => void) {
  const workbook = new Workbook();
  for (const [name, rows] of Object.entries(sheets)) workbook.addWorksheet(name).addRows(rows);
  adjust?.(workbook);
  return Buffer.from(await workbook.xlsx.writeBuffer());
}

const HEADER = ['id', 'type', 'amount', 'start_date'];

test.each([false, true])('typed cells are read as shown (1904 dates: %s)', async (date1904) => {
  const rows = [
    ['A title'],
    HEADER,
    [7, { richText: [{ text: 'ca' }, { text: 'sh' }] }, 0.1 + 0.2, new Date('2012-06-30T13:00:00Z')],
    ['B', 'cash', { formula: '1100.1-1000', result: 1100.1 - 1000 }, '1. 2. 2012'],
    ['C', 'cash', 1.234],
    ['D', 'cash', { formula: '1-1', result: 0 }],
    ['E', 'cash', '1.000,5'],
    ['Total', null, { formula: 'SUM(C3:C7)' }],
  ];
  const file = await workbookOf({ List1: rows }, (workbook) => {
    workbook.properties.date1904 = date1904;
    workbook.worksheets[0]!.mergeCells('A1:D1');
    workbook.worksheets[0]!.getCell('A3').numFmt = '000';
  });
  expect(await recordsOf('exposure', { 'exposures.xlsx': file })).toMatchObject([
    { id: '007', type: 'cash', amount: '0.3', start_date: '2012-06-30' },
    { amount: '100.1', start_date: '2012-02-01' },
    { amount: '1.234' },
    { amount: '0' },
    { amount: '1000.5' },
  ]);
});

test('a cell shown as 35 % is 35, and sheets go by their names', async () => {
  const sheets = {
    Naložbe: [
      ['id', 'counterparty_id', 'amount', 'share_pct'],
      ['H', 'X', 1, 0.35],
    ],
    Scratch: [['x']],
    Blank: [],
  };
  const file = await workbookOf(sheets, (workbook) => (workbook.worksheets[0]!.getCell('D2').numFmt = '0.0%'));
  const { records, notices } = await read({ 'q2.xlsx': file });
  expect([records('holding'), notices]).toMatchObject([
    [{ share_pct: 35 }],
    containing('q2.xlsx, sheet Scratch: was not read'),
  ]);
});

test('an error, a formula never worked out and a rounded id are faults', async () => {
  const rows: CellValue[][] = [
    HEADER,
    ['A', 'cash', { error: '#REF!' }],
    ['B', 'cash', { formula: 'A1' }],
    [1234567890123456, 'cash', 1],
  ];
  expect((await read({ 'book.xlsx': await workbookOf({ exposures: rows }) })).faults).toEqual(
    containing(
      'sheet exposures, row 2, column amount: holds the error #REF!',
      'no saved result',
      'more digits than a spreadsheet keeps',
    ),
  );
});

test('among several sheets, book.yaml must pick', async () => {
  const files = {
    'exposures.xlsx': await workbookOf({ May: [HEADER, ['A', 'cash', 1]], June: [HEADER, ['A', 'cash', 2]] }),
  };
  expect((await read(files)).faults).toEqual(containing('set sheet under exposures'));
  expect(await recordsOf('exposure', { ...files, 'book.yaml': 'exposures: { sheet: june }' })).toMatchObject([
    { amount: '2' },
  ]);
});

test('a damaged workbook, and one that unpacks too far, are refused', async () => {
  const file = await workbookOf({ exposures: [['x'.repeat(30_000)]] });
  expect((await read({ 'book.xlsx': file.subarray(0, 900) })).faults).toEqual(containing('is damaged'));
  expect((await read({ 'book.xlsx': file }, { limits: { unpackedBytesMax: 20_000 } })).faults).toEqual(
    containing('unpacks to over 20000 bytes'),
  );
});

test('the template holds the starter book, and a drop-down list for each choice', async () => {
  const options = { date: '2026-12-31' };
  const bytes = await templateWorkbook(options);
  const [sheets, folder] = [await read({ 'book.xlsx': bytes }), await read(Object.fromEntries(starterFiles(options)))];
  expect([...sheets.faults, ...sheets.notices, ...folder.faults, ...folder.notices]).toEqual([]);
  expect(folder.records('exposure')).toHaveLength(6);
  expect(KIND_NAMES.map(sheets.records)).toEqual(KIND_NAMES.map(folder.records));

  const workbook = await new Workbook().xlsx.load(Buffer.from(bytes) as never);
  const [, letter] = /^Lists!\$(\w+)\$1:/.exec(
    workbook.getWorksheet('exposures')!.getCell('C500').dataValidation.formulae[0],
  )!;
  expect(workbook.getWorksheet('Lists')!.getColumn(letter!).values).toContain('covered_bond');
});

test('a cell merged downward fills its rows, unless it is an amount', async () => {
  const file = await workbookOf({ exposures: [HEADER, ['A', 'cash', 1], ['B', null, 2], ['C']] }, (workbook) => {
    workbook.worksheets[0]!.mergeCells('B2:B4');
    workbook.worksheets[0]!.mergeCells('C3:C4');
  });
  const { records, faults } = await read({ 'book.xlsx': file });
  expect([records('exposure'), faults]).toMatchObject([
    [{ id: 'A' }, { id: 'B', type: 'cash' }],
    containing('row 4, column amount: is merged'),
  ]);
});

test("other writers' habits: prefixes, inline text, ISO dates, no references, an empty result, a vast merge", async () => {
  const text = (value: string) => `<x:c t="inlineStr"><x:is><x:t>${value}</x:t></x:is></x:c>`;
  const parts = {
    'xl/workbook.xml': '<x:workbook><x:sheets><x:sheet name="exposures" rel:id="a"/></x:sheets></x:workbook>',
    'xl/_rels/workbook.xml.rels': '<Relationships><Relationship Id="a" Target="/xl/one.xml"/></Relationships>',
    'xl/one.xml': `<x:worksheet><x:sheetData><x:row>${[...HEADER, 'provision'].map(text).join('')}</x:row>
      <x:row>${text('A &amp; B')}${text('cash')}<x:c><x:v>1.5E+3</x:v></x:c><x:c t="d"><x:v>2012-06-30T00:00:00</x:v></x:c>
      <x:c t="str"><x:f>""</x:f><x:v/></x:c></x:row></x:sheetData><x:mergeCell ref="A5:XFD1048576"/></x:worksheet>`,
  };
  const file = zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])));
  expect(await recordsOf('exposure', { 'book.xlsx': Buffer.from(file) })).toEqual([
    { id: 'A & B', type: 'cash', amount: '1500', start_date: '2012-06-30' },
  ]);
});

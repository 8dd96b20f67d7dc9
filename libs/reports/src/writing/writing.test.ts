import { Writable } from 'node:stream';
import { setTimeout } from 'node:timers/promises';
import ExcelJS from 'exceljs';
import Papa from 'papaparse';
import { bookOf, bytesOf, CRR_BANK } from '../../test/books';
import { buildReport, REPORT_FORMATS, writeExposures, writeReport, type Language, type ReportFormat } from '..';
import { exposureSheets } from './exposures';
import { writeWorkbook } from './xlsx';

const NAMES = ['=1+1', '+386 1', '-2+3', '@SUM(A1)', ' =1', '\t=1', '=A1\n"x",;', '<b>&amp;', '__proto__'];

/** No id holds a tab. */
const idOf = (name: string) => name.replace('\t', 'tab');

/** Each name is the id and the name of a client with a large exposure. */
async function bookOfNames(names = NAMES) {
  const book = await bookOf(CRR_BANK);
  const [party, loan] = [book.counterparty.find(({ id }) => id === 'BETA')!, book.exposure[1]!];
  return {
    ...book,
    institution: [{ ...book.institution[0]!, name: '=HYPERLINK("x")' }],
    counterparty: names.map((name) => ({ ...party, id: idOf(name), name })),
    exposure: names.map((name) => ({ ...loan, id: name, counterparty_id: idOf(name) })),
    link: [],
  };
}

async function workbookOf(bytes: Buffer) {
  return new ExcelJS.Workbook().xlsx.load(bytes as never);
}

const valuesOf = (sheet: ExcelJS.Worksheet) => sheet.getSheetValues().flat() as unknown[];
const how = (format: ReportFormat, language: Language = 'en') => ({ format, language });

describe.each([
  [
    'forms',
    async (format: ReportFormat) =>
      bytesOf(async (out) => writeReport(buildReport(await bookOfNames()), how(format), out)),
  ],
  [
    'exposures',
    async (format: ReportFormat) => bytesOf(async (out) => writeExposures(await bookOfNames(), how(format), out)),
  ],
])('in the %s, a name stays text', (_, write) => {
  test('in a workbook', async () => {
    const values = (await workbookOf(await write('xlsx'))).worksheets.flatMap(valuesOf);
    expect(values).toEqual(expect.arrayContaining(NAMES));
    expect(values.filter((value) => typeof value === 'object' && value !== null)).toEqual([]);
  });

  test('in CSV', async () => {
    const { data, errors } = Papa.parse<string[]>((await write('csv')).toString(), {
      delimiter: ',',
      skipEmptyLines: true,
    });
    expect([errors, new Set(data.map((fields) => fields.length)).size]).toEqual([[], 1]);
    expect(data.flat()).toEqual(expect.arrayContaining(NAMES.slice(0, 7).map((name) => `'${name}`)));
    expect(data.flat().filter((field) => /^\s*[=+\-@]/.test(field) && !/^-[\d.]+$/.test(field))).toEqual([]);
  });

  test('in JSON', async () => {
    const strings: unknown[] = [];
    JSON.parse((await write('json')).toString(), (_key, value) => (strings.push(value), value));
    expect(strings).toEqual(expect.arrayContaining(NAMES));
  });
});

test('a character that XML cannot hold leaves the workbook readable', async () => {
  const book = await bookOfNames(['a\u0001b\uffff', 'Čebela 🐝']);
  const [sheet] = (await workbookOf(await bytesOf((out) => writeExposures(book, how('xlsx'), out)))).worksheets;
  expect([sheet!.rowCount, sheet!.getCell('A3').value]).toEqual([3, 'Čebela 🐝']);
});

test('a workbook holds real numbers, percentages as fractions, and codes as text', async () => {
  const report = buildReport(await bookOf(CRR_BANK), ['c03']);
  const workbook = await workbookOf(await bytesOf((out) => writeReport(report, how('xlsx', 'sl'), out)));
  expect(workbook.worksheets.map(({ name }) => name)).toEqual(['Poročilo', 'C 03.00', 'Kontrole']);
  const sheet = workbook.getWorksheet('C 03.00')!;
  expect(['A5', 'C5', 'C6'].map((cell) => [sheet.getCell(cell).value, sheet.getCell(cell).numFmt])).toEqual([
    ['0010', '@'],
    [1.2083, '0.00##%'],
    [11312384, '#,##0.00'],
  ]);
});

test('Slovenian CSV has semicolons and decimal commas, and a negative amount stays a number', async () => {
  const report = buildReport(await bookOf(CRR_BANK), ['c01']);
  const text = (await bytesOf((out) => writeReport(report, how('csv', 'sl'), out))).toString();
  expect(text).toMatch(/^\ufeffObrazec;/);
  expect(text).toContain('c01.00;main;0300;(-) Dobro ime;0010;Znesek;-250000,00;EUR\r\n');
});

test.each(REPORT_FORMATS)('a report that failed a check is refused before the first byte of %s', async (format) => {
  const report = buildReport(await bookOf(CRR_BANK));
  const checks = [{ ...report.checks[0]!, failures: [{ at: 'main/0010/0010', stated: '1.00', expected: '2.00' }] }];
  const write = jest.fn();
  await expect(writeReport({ ...report, checks }, how(format), new Writable({ write }))).rejects.toMatchObject({
    code: 'check_failed',
  });
  expect(write).not.toHaveBeenCalled();
});

describe('the export of exposures', () => {
  test('has a line for each part, and one for an exposure with no rate', async () => {
    const exposures = 'id,counterparty_id,type,amount,currency\nL4,ANA,loan,100000,\nL9,ANA,loan,5,USD';
    const book = await bookOf({ ...CRR_BANK, exposures });
    expect(JSON.parse((await bytesOf((out) => writeExposures(book, how('json'), out))).toString())).toMatchObject([
      { id: 'L4', class: 'property', amount: '60000.00', weight_pct: '35', rwa: '21000.00', protection_id: 'P2' },
      { id: 'L4', class: 'retail', amount: '40000.00', rwa: '30000.00', basis: expect.stringContaining('Art. 123') },
      { id: 'L9', basis: expect.stringContaining('no exchange rate') },
    ]);
  });

  test('runs on into a further sheet', async () => {
    const lines = ['a', 'b', 'c', 'd'].map((id) => ({ id })).values();
    const { worksheets } = await workbookOf(await bytesOf((out) => writeWorkbook(exposureSheets(lines, 'en', 2), out)));
    expect(worksheets.map((sheet) => [sheet.name, ...sheet.getColumn(1).values].join(' '))).toEqual([
      'Exposures  Id a b',
      'Exposures 2  Id c d',
    ]);
  });

  test('of a workbook waits for a reader that has stalled, and fails with it', async () => {
    let pulled = 0;
    const endless = { next: () => ({ done: false, value: { id: String(Math.sin((pulled += 1))) } }) };
    const out = new Writable({ write: () => undefined });
    const writing = writeWorkbook(exposureSheets(endless, 'en'), out);
    for (let before = -1; pulled !== before && pulled < 50_000; await setTimeout(100)) before = pulled;
    expect(pulled).toBeLessThan(50_000);
    out.destroy(new Error('The reader left.'));
    await expect(writing).rejects.toThrow('The reader left.');
  });
});

import { CAPITAL_ITEM_TYPES, CENT, formatMoney, money } from '@kapital/domain';
import { BANK_2001, BANK_2012, bookOf, BRANCH, columnOf, CRR_BANK, E_MONEY, type Files } from '../test/books';
import { buildReport, checksOf, contextFor, formOf, requirePassed } from './build';
import { definitionsFor } from './catalogue';
import { factsOf } from './facts';
import { traceCell, traceIn } from './trace';

const BOOKS: [string, Files][] = [
  ['si-1999', BANK_2001],
  ['si-2007', BANK_2012],
  ['crr', CRR_BANK],
  ['crr3', { ...CRR_BANK, institution: { reporting_date: '2025-06-30' } }],
  ['si-payments', E_MONEY],
  ['si-resolution', BRANCH],
];

async function prepared(files: Files) {
  const book = await bookOf(files);
  const facts = factsOf(book, contextFor(book));
  const definitions = definitionsFor(facts.context);
  return { facts, definitions, forms: definitions.map((each) => formOf(each, facts)) };
}

test.each(BOOKS)('%s: every check fails on forms whose numbers are wrong', async (_, files) => {
  const { facts, definitions, forms } = await prepared(files);
  const checks = () => checksOf(definitions, forms, facts);
  expect(checks().filter(({ failures }) => failures.length > 0)).toEqual([]);
  let error = 1e7;
  for (const { columns, rows } of forms.flatMap(({ tables }) => tables))
    for (const { code } of columns.filter(({ type }) => type !== 'text'))
      for (const { cells } of rows) Object.assign(cells, { [code]: String((error += 1e5)) });
  // C 27.00 has no numbers.
  expect(checks().filter(({ form, failures }) => failures.length === 0 && form !== 'c27.00')).toEqual([]);
});

test.each([
  ['c01.00', '0040', '0010', ['c01.00']],
  ['c02.00', '0130', '0010', ['c02.00']],
  ['c07.00', '0010', '0220', ['c02.00', 'c07.00']],
  ['c16.00', '0010', '0071', ['c02.00']],
  ['c28.00', 'ALFA', '190', ['c28.00']],
])('one cent too many in %s, row %s, column %s, fails %j', async (id, row, column, failing) => {
  const { facts, definitions, forms } = await prepared(CRR_BANK);
  const { cells } = forms.find((form) => form.id === id)!.tables[0]!.rows.find(({ code }) => code === row)!;
  Object.assign(cells, { [column]: formatMoney(money(cells[column]!) + CENT) });
  const failed = checksOf(definitions, forms, facts).filter(({ failures }) => failures.length > 0);
  expect([...new Set(failed.map(({ form }) => form))]).toEqual(failing);
});

test('a counterparty that C 27.00 lacks fails the report, and the error says where', async () => {
  const { facts, definitions, forms } = await prepared(CRR_BANK);
  (forms.find(({ id }) => id === 'c27.00')!.tables[0]!.rows as unknown[]).pop();
  const report = { ...buildReport(facts.book), checks: checksOf(definitions, forms, facts) };
  expect(() => requirePassed(report)).toThrow(/c27.00 main\/SME\/011/);
});

test.each(BOOKS)('%s: every number has a trace, and each sum adds up to the cent', async (_, files) => {
  const { facts, definitions } = await prepared(files);
  for (const definition of definitions) {
    const tables = definition.tables(facts);
    for (const { id: table, rows, columns } of tables)
      for (const { code: row, cells } of rows)
        for (const { code: column } of columns.filter(({ code }) => typeof cells[code] === 'object')) {
          const trace = traceIn(tables, { form: definition.id, table, row, column }, 100);
          const place = [definition.id, table, row, column];
          if (trace.additive) expect([place, trace.total]).toEqual([place, formatMoney(money(trace.value!))]);
          if (Number(trace.value) !== 0) expect([place, trace.count > 0]).toEqual([place, true]);
          expect(trace.entries.filter(({ id }) => id === 'rounding')).toEqual([]);
        }
  }
});

describe('a trace', () => {
  const idsAndAmounts = async (files: Files, form: string, row: string, column: string, table?: string) =>
    traceCell(await bookOf(files), { form, table, row, column }).entries.map(({ id, amount }) => `${id} ${amount}`);

  test('leads from a total to exposures, capital items and holdings, largest first', async () => {
    expect(await idsAndAmounts(CRR_BANK, 'C 07.00', '0010', '0220', 'corporate')).toEqual([
      'L1 1900000.00',
      'L3 1523800.00',
      'L2 1500000.00',
    ]);
    expect(await idsAndAmounts(CRR_BANK, 'c28', 'ALFA', '330')).toEqual(['L1 2400000.00', 'L2 1500000.00']);
    expect(await idsAndAmounts(CRR_BANK, 'c01', '0300', '0010')).toEqual(['K4 -300000.00', 'K4 50000.00']);
    expect(await idsAndAmounts(BANK_2012, 'own-funds', 'tier1.qualifying_holdings', 'amount')).toEqual([
      'H1 -200000.00',
    ]);
    expect(await idsAndAmounts(BANK_2012, 'izp-trg', 'ALFA', 'exempt')).toEqual(['L1 -500000.00']);
  });

  test('counts and sums what it does not list', async () => {
    const trace = traceCell(await bookOf(CRR_BANK), { form: 'c02.00', row: '0010', column: '10' }, 1);
    expect(trace).toMatchObject({ count: 8, total: '9724800.00', entries: [{ id: 'operational' }] });
  });

  test.each([
    [{ form: 'izp', row: '1', column: '1' }, /does not fit.*c01.00/],
    [{ form: '__proto__', row: '1', column: '1' }, /no form "__proto__"/],
    [{ form: 'c28', row: '__proto__', column: '210' }, /no row "__proto__". Choose from ALFA/],
    [{ form: 'c28', row: 'ALFA', column: 'constructor' }, /no column/],
  ])('of %j is refused', async (address, message) => {
    const book = await bookOf(CRR_BANK);
    expect(() => traceCell(book, address)).toThrow(message);
  });
});

describe('with every type of capital item', () => {
  const rows = CAPITAL_ITEM_TYPES.map(
    (type) =>
      `${type},${type},${type === 'ordinary_shares' ? 1e6 : 100},2010-01-01,${type.includes('subordinated') ? '2040-01-01' : ''}`,
  );
  const files = { ...BANK_2012, capital_items: ['id,type,amount,issue_date,maturity_date', ...rows].join('\n') };

  test.each(['2015-06-30', '2022-12-31'])('on %s C 01.00 needs none of its "other" rows', async (reporting_date) => {
    const report = buildReport(await bookOf(files, { reporting_date }));
    requirePassed(report);
    expect(
      Object.keys(columnOf(report, 'c01.00', '0010')).filter((code) => ['0529', '0748', '0978'].includes(code)),
    ).toEqual([]);
  });

  test.each([
    { reporting_date: '2001-12-31' },
    { reporting_date: '2012-12-31' },
    { reporting_date: '2012-12-31', type: 'brokerage' },
    { reporting_date: '2020-12-31', type: 'payment_institution' },
  ])('%j has a Slovenian label for each line', async (settings) => {
    const [statement] = buildReport(await bookOf(files, settings)).forms[0]!.tables;
    expect(statement!.rows.length).toBeGreaterThan(10);
    expect(statement!.rows.filter(({ label }) => label.sl === label.en)).toEqual([]);
  });
});

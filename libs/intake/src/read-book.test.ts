import { containing, read, recordsOf } from '../test/read';
import { canSkipFaults } from './reading';

const INSTITUTION = { id: 'B', type: 'bank', reporting_date: '2012-06-30' };
const CASH = 'id,type,amount\nA,cash,1';

describe('book.yaml', () => {
  const LOANS = 'Loan no;Client;Land;Sort;Due;Pledge;Pledge value\n1;007;NO;Kredit;5;H1;9\n2;007;NO;LIZ;6;;';
  const MAPPING = `
institution: { constants: { id: B, type: bank, reporting_date: 2012-06-30 } }
exposures:
  file: Loans.csv
  columns: { id: Loan no, counterparty_id: client, type: Sort, amount: Due }
  values: { type: { KREDIT: loan, LIZ: lease } }
counterparties:
  file: loans.csv
  columns: { id: Client, country: Land }
  constants: { type: corporate }
protections:
  file: loans.csv
  columns: { id: Pledge, exposure_id: Loan no, value: Pledge value }
  constants: { type: gold, provider_id: 007 }`;

  test('maps one extract to several kinds, and collapses equal rows', async () => {
    const { faults, notices, records } = await read({ 'book.yaml': MAPPING, 'loans.csv': LOANS });
    expect([...faults, ...notices]).toEqual([]);
    expect(records('institution')).toEqual([INSTITUTION]);
    expect(records('exposure')).toMatchObject([
      { id: '1', type: 'loan' },
      { id: '2', type: 'lease' },
    ]);
    expect(records('counterparty')).toEqual([{ id: '007', type: 'corporate', country: 'NO' }]);
    expect(records('protection')).toEqual([
      { id: 'H1', exposure_id: '1', provider_id: '007', type: 'gold', value: '9' },
    ]);
  });

  test('joins a list of files, and names both when they conflict', async () => {
    const files = { 'book.yaml': 'exposures: [{ file: a.csv }, { file: b.csv }]', 'a.csv': CASH };
    expect(await recordsOf('exposure', { ...files, 'b.csv': CASH.replace('A', 'B') })).toHaveLength(2);
    expect((await read({ ...files, 'b.csv': `${CASH}0` })).faults).toEqual(
      containing('b.csv, row 2, column id: "A" is also the id on a.csv, row 2'),
    );
  });

  test.each([
    ['exposure_s: [', 'is not valid YAML'],
    ['exposers: {}', 'did you mean exposures?'],
    ['exposures: { colums: {} }', 'did you mean columns?'],
    ['exposures: { columns: { amout: X } }', 'did you mean amount?'],
    ['exposures: { columns: { amount: Due } }', 'has no column "Due"'],
    ['exposures: { date_format: soon }', 'must be like DD.MM.YYYY'],
    ['exposures: { scale: 12 }', 'power of ten'],
    ['exposures: { file: package.json }', 'which does not exist'],
    ['links: { columns: { id: X } }', 'matches no file or sheet'],
  ])('refuses %s', async (yaml, cause) => {
    const { faults, reading } = await read({ 'book.yaml': yaml, 'exposures.csv': CASH });
    expect([faults, canSkipFaults(reading)]).toEqual([containing(cause), false]);
  });
});

describe('the files of a book', () => {
  test('one that is not recognised gets a notice, and clutter gets none', async () => {
    const result = { complete: true, exposures: [{ id: 'A', rwa: '0.00' }] };
    const { faults, notices } = await read({
      'exposures (1).csv': CASH,
      'out.json': '',
      'result.json': result,
      '.DS_Store': '',
      'README.md': '',
    });
    expect([faults, notices]).toEqual([
      [],
      containing('If it holds exposures, name it so', 'out.json: was not read', 'result.json: was not read'),
    ]);
  });

  test.each([
    [{ 'exposures.csv': CASH, 'exposures.tsv': CASH }, 'and so does exposures.csv'],
    [{ 'exposures.xls': 'x' }, 'save it as .xlsx'],
    [{ 'exposures.csv': 'PK\x03\x04' }, 'is a workbook'],
    [
      { 'exposures.csv': Buffer.concat([Buffer.from(`${CASH}\nč,cash,1\n`), Buffer.of(0xe8)]) },
      'row 4: holds bytes that are not utf-8',
    ],
    [{ 'institution.json': [INSTITUTION, { ...INSTITUTION, id: 'C' }] }, 'is a second institution'],
  ])('%#: is refused', async (files, cause) => expect((await read(files)).faults).toEqual(containing(cause)));

  test('the institution can be required, and then its faults cannot be skipped', async () => {
    const options = { requireInstitution: true };
    expect((await read({ 'exposures.csv': CASH }, options)).faults).toEqual(containing('has no institution record'));
    expect(canSkipFaults((await read({ 'institution.json': { ...INSTITUTION, type: 'bnak' } }, options)).reading)).toBe(
      false,
    );
  });

  test('the institution may be a form', async () => {
    const files = { 'institution.csv': 'Field;Value\nID;B\nType;Banka\nReporting date;30. 6. 2012' };
    expect(await recordsOf('institution', files)).toEqual([INSTITUTION]);
  });

  test('a stated encoding replaces Windows-1250, and an odd letter suggests one', async () => {
    const files = { 'counterparties.csv': Buffer.from('id,type\nPeña,corporate', 'latin1') };
    expect((await read(files)).notices).toEqual(containing('set encoding in book.yaml'));
    expect(await recordsOf('counterparty', files, { encoding: 'windows-1252' })).toMatchObject([{ id: 'Peña' }]);
  });
});

describe('JSON', () => {
  const RECORD =
    '{"id": 7, "type": "cash", "amount": 12345678901234567.89, "provision": 1.234, "undrawn": "2.500", "book": null}';

  test.each([
    ['exposures.json', `[${RECORD}]`],
    ['exposures.json', `{"items": [${RECORD}]}`],
    ['exposures.jsonl', `${RECORD}\r\n\r\n${RECORD}`],
    ['book.json', `{"exposures": [${RECORD}]}`],
    ['records.jsonl', `{"kind": "figure", "id": "x", "amount": 1}\n${RECORD.replace('{', '{"kind": "exposure",')}`],
  ])('%s keeps every digit (%#)', async (name, text) => {
    expect(await recordsOf('exposure', { [name]: text })).toEqual([
      { id: '7', type: 'cash', amount: '12345678901234567.89', provision: '1.234', undrawn: '2.5' },
    ]);
  });

  test.each([
    [`${RECORD}\n{"id": }`, 'not valid JSON on line 2'],
    ['[1]', 'row 1: is not a record'],
    ['[{"id": "A", "type": "cash", "amount": {"value": 1}}]', 'column amount: holds a list or an object'],
    ['[{"id": "A", "type": "cash", "amount": 1e999999999}]', 'is not a number'],
    ['['.repeat(100_000), 'nested too deeply'],
  ])('a fault has its place (%#)', async (text, cause) =>
    expect((await read({ 'exposures.json': text })).faults).toEqual(containing(cause)),
  );
});

describe("the ECB's rates", () => {
  const HISTORY = 'Date,USD,CYP,JPY,\n2012-07-02,1.3,N/A,101,\n2012-06-29,1.259,N/A,100.13,\n2012-06-28,1.2,N/A,99,\n';
  const RATES = [
    { id: 'USD', rate: '1.259' },
    { id: 'JPY', rate: '100.13' },
  ];

  test('the last day up to the reporting date counts', async () => {
    expect(await recordsOf('fx_rate', { 'institution.json': INSTITUTION, 'eurofxref-hist.csv': HISTORY })).toEqual(
      RATES,
    );
  });

  test("a day's file of another day leaves a gap", async () => {
    const { records, reading } = await read({
      'institution.json': INSTITUTION,
      'fx_rates.csv': 'Date, USD, JPY, \n31 May 2012, 1.259, 100.13, \n',
    });
    expect([records('fx_rate'), reading.notices]).toMatchObject([RATES, [{ code: 'rates_of_another_day', gap: true }]]);
  });

  test('they need a date, and a book in euros', async () => {
    expect((await read({ 'fx_rates.csv': HISTORY })).faults).toEqual(containing('rates of many days'));
    expect((await read({ 'fx_rates.csv': HISTORY }, { institution: { currency: 'SIT' } })).faults).toEqual(
      containing('reports in SIT'),
    );
  });
});

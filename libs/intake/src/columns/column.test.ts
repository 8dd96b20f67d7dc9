import { containing, read, recordsOf } from '../../test/read';

function fileOf(column: string, cells: string[], separator = '\t') {
  const header = column === 'amount' ? ['id', 'type', 'amount'] : ['id', 'type', column, 'amount'];
  const rows = cells.map((cell, at) => [`E${at}`, 'cash', `"${cell}"`, '1'].slice(0, header.length));
  return { 'exposures.csv': [header, ...rows].map((row) => row.join(separator)).join('\n') };
}
const valuesOf = async (column: string, cells: string[], separator?: string) =>
  (await recordsOf('exposure', fileOf(column, cells, separator))).map((record) => record[column]);

describe('numbers', () => {
  test.each([
    ['1234.5', '1234.5'],
    ['1234,5', '1234.5'],
    ['1.234.567,89', '1234567.89'],
    ['1,234,567.89', '1234567.89'],
    ['1.234.567', '1234567'],
    ['1 234 567,8', '1234567.8'],
    ['1\u00a0234', '1234'],
    ["1'234.50", '1234.5'],
    ['1’234', '1234'],
    ['0,004', '0.004'],
    ['1234.567', '1234.567'],
    ['.5', '0.5'],
    ['+7', '7'],
    ['€ 1.234,50', '1234.5'],
    ['12,50 EUR', '12.5'],
    ['(1,234.50)', '-1234.5'],
    ['(€12)', '-12'],
    ['-€12', '-12'],
    ['€-12', '-12'],
    ['1.234,50-', '-1234.5'],
    ['−3', '-3'],
    ['1.250,-', '1250'],
    ['-', '0'],
    ['1.5E+3', '1500'],
    ['1,5E+03', '1500'],
    ['123456789012345678.12', '123456789012345678.12'],
    ['999999999999999', '999999999999999'],
    ['9007199254740993', '9007199254740993'],
    ['0.1234567890123', '0.123456789012'],
  ])('%s is %s', async (cell, amount) => expect(await valuesOf('amount', [cell])).toEqual([amount]));

  test.each([
    '12O0',
    '1,23,456',
    '1.2.3',
    '12 34',
    '1,234.567,8',
    '(12',
    '--1',
    '(-1)',
    '1k',
    '5 mio',
    '12%',
    '$12',
    '12 USD',
    '#N/A',
    'NaN',
    '.',
    '1e999',
  ])('%s is refused', async (cell) =>
    expect((await read(fileOf('amount', [cell]))).faults).toEqual(containing('row 2, column amount')),
  );

  test.each([
    [
      ['1.234', '5,5'],
      ['1234', '5.5'],
    ],
    [
      ['1.234', '5.5'],
      ['1.234', '5.5'],
    ],
    [
      ['1,234', '1,000,000'],
      ['1234', '1000000'],
    ],
    [
      ['1,234', '0,125'],
      ['1.234', '0.125'],
    ],
  ])('a later cell settles %j', async (cells, amounts) => expect(await valuesOf('amount', cells)).toEqual(amounts));

  test.each([
    ['1.234', '\t'],
    ['1,234', '\t'],
    ['1.234', ';'],
    ['1,234', ';'],
    ['1,234', ','],
    ['250.000', ','],
  ])('an amount of %s alone is refused between %j, and a setting settles it', async (cell, separator) => {
    const files = fileOf('amount', [cell, '7'], separator);
    expect((await read(files)).faults).toEqual([expect.stringMatching(/row 2.*ambiguous.*decimal: .*book\.yaml/)]);
    const grouping = cell.includes('.') ? ',' : '.';
    const whole = { amount: cell.replace(/\D/, '') };
    expect((await recordsOf('exposure', files, { decimal: grouping }))[0]).toMatchObject(whole);
    expect(
      (await recordsOf('exposure', { ...files, 'book.yaml': `exposures: { decimal: "${grouping}" }` }))[0],
    ).toMatchObject(whole);
  });

  test('an amount with three decimals between commas is read so, with a notice', async () => {
    const { records, notices } = await read(fileOf('amount', ['100.005'], ','));
    expect(records('exposure')).toMatchObject([{ amount: '100.005' }]);
    expect(notices).toEqual(containing('decimal_assumed'));
  });

  test.each(['id,rate\nUSD,1.071', 'valuta;tečaj\nUSD;1,071'])(
    'a separator vouches for its own decimal mark in %j',
    async (text) => {
      const { records, notices } = await read({ 'fx_rates.csv': text });
      expect([records('fx_rate'), notices]).toEqual([[{ id: 'USD', rate: '1.071' }], []]);
    },
  );

  test.each(['id;rate\nKRW;1.071', 'valuta,tečaj\nKRW,1.071'])('but not in %j', async (text) =>
    expect((await read({ 'fx_rates.csv': text })).faults).toEqual(containing('ambiguous')),
  );

  test('another column settles a doubt, unless columns disagree', async () => {
    const header = 'id;type;amount;provision;undrawn\n';
    expect(await recordsOf('exposure', { 'exposures.csv': `${header}A;cash;1.234;0,5;` })).toMatchObject([
      { amount: '1234' },
    ]);
    expect((await read({ 'exposures.csv': `${header}A;cash;1.234;0,5;0.5` })).faults).toEqual(containing('ambiguous'));
  });

  test('a mixed column refuses its odd cells and its doubtful ones', async () => {
    const { faults, records } = await read(fileOf('amount', ['1,5', '2.5', '3.5', '1.234']));
    expect(faults).toEqual(
      containing(
        'row 2, column amount: "1,5" reads only with a decimal comma',
        'row 5, column amount: "1.234" is ambiguous',
      ),
    );
    expect(records('exposure')).toHaveLength(2);
  });

  test('a percentage may bear its sign, and its range settles its mark', async () => {
    const files = { 'holdings.tsv': 'id\tcounterparty\tamount\tShare %\nA\tX\t1\t12,125 %' };
    expect(await recordsOf('holding', files)).toMatchObject([{ share_pct: 12.125 }]);
  });

  test("a currency sign must be the record's", async () => {
    const { faults, records } = await read({
      'exposures.csv': 'id,type,currency,amount\nA,cash,USD,$5\nB,cash,USD,€5',
    });
    expect(records('exposure')).toMatchObject([{ id: 'A', amount: '5' }]);
    expect(faults).toEqual(containing('row 3, column amount: is marked €, but the record is in USD'));
    expect((await read({ 'exposures.csv': 'id,type,Amount (USD)\nA,cash,5' })).faults).toEqual(
      containing('is marked USD'),
    );
  });
});

describe('dates', () => {
  test.each([
    '2012-06-30',
    '2012/6/30',
    '20120630',
    '30.6.2012',
    '30. 06. 2012',
    '30/06/2012',
    '6/30/2012',
    '30-Jun-2012',
    'June 30, 2012',
    '30. junij 2012',
    '30. junija 2012',
    'Saturday, June 30th, 2012',
    '2012-06-30T00:00:00Z',
    '2012-06-30 23:59:59.5+02:00',
    '06/30/2012 12:00:00 AM',
    '30. 6. 2012 14:05',
  ])('%s', async (cell) => expect(await valuesOf('start_date', [cell])).toEqual(['2012-06-30']));

  test.each([
    ['01/02/2012', 'date_format: DD/MM/YYYY'],
    ['30/06/12', 'has no century'],
    ['41090', 'date_format: excel'],
    ['2012-06-29T22:00:00.000Z', 'next day in Slovenia'],
    ['30.2.2012', 'not a calendar date'],
    ['6.30.2012', 'not a calendar date'],
    ['30 Foo 2012', 'not a calendar date'],
  ])('%s is refused', async (cell, cause) =>
    expect((await read(fileOf('start_date', [cell]))).faults).toEqual(containing(cause)),
  );

  test('points mean day first, and slashes need evidence', async () => {
    expect(await valuesOf('start_date', ['1.2.2012', '3/3/2012'])).toEqual(['2012-02-01', '2012-03-03']);
    expect(await valuesOf('start_date', ['1/2/2012', '1/13/2012'])).toEqual(['2012-01-02', '2012-01-13']);
    expect(await valuesOf('start_date', ['1/2/2012', '13/1/2012'])).toEqual(['2012-02-01', '2012-01-13']);
    expect((await read(fileOf('start_date', ['13/1/2012', '1/13/2012']))).faults).toEqual(containing('is month-first'));
  });

  test.each([
    ['MM/DD/YYYY', '01/02/2012', '2012-01-02'],
    ['DD/MM/YY', '01/02/69', '2069-02-01'],
    ['DD/MM/YY', '01/02/70', '1970-02-01'],
    ['excel', '41090', '2012-06-30'],
  ])('date_format %s reads %s', async (format, cell, start_date) => {
    const files = { ...fileOf('start_date', [cell]), 'book.yaml': `exposures:\n  date_format: ${format}` };
    expect(await recordsOf('exposure', files)).toMatchObject([{ start_date }]);
  });
});

describe('words', () => {
  test('yes and no', async () => {
    expect(await valuesOf('subordinated', ['DA', 'Ne', 'yes', 'N', '1', 'x', 'NULL'])).toEqual([
      true,
      false,
      true,
      false,
      true,
      true,
      undefined,
    ]);
    expect((await read(fileOf('subordinated', ['maybe']))).faults).toEqual(containing('neither yes nor no'));
  });

  test('ids keep their zeros, and one that a spreadsheet rounded is refused', async () => {
    const { records, faults } = await read({ 'figures.csv': 'id,amount\n007,1\n="008",1\n1.23457E+11,1' });
    expect(records('figure').map(({ id }) => id)).toEqual(['007', '008']);
    expect(faults).toEqual(containing('a spreadsheet has rounded'));
  });

  test.each([
    ['S&P', 'AA− (stable)', 'sp', 'AA-'],
    ["Standard & Poor's", 'BBB+ *-', 'sp', 'BBB+'],
    ['Moody’s', '(P)Baa1', 'moodys', 'Baa1'],
    ['FITCH', 'AAu', 'fitch', 'AA'],
    ['S&P', 'not rated', 'sp', 'NR'],
  ])('%s %s', async (written, mark, agency, grade) => {
    const files = { 'ratings.csv': `id,counterparty_id,agency,grade\nR,X,${written},${mark}` };
    expect(await recordsOf('rating', files)).toMatchObject([{ agency, grade }]);
  });

  test('countries go by code or name, and NA is Namibia', async () => {
    const rows = ['at', 'Germany', 'Hrvaška', 'NA', 'Serbia', 'HUN'].map((country, at) => `${at},Podjetje,${country}`);
    const records = await recordsOf('counterparty', { 'stranke.csv': ['Šifra,Vrsta,Država', ...rows].join('\n') });
    expect(records.map(({ country }) => country)).toEqual(['AT', 'DE', 'HR', 'NA', 'RS', 'HU']);
  });
});

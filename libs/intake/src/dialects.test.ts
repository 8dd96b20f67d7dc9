import fc from 'fast-check';
import Papa from 'papaparse';
import { ENCODERS, read } from '../test/read';
import { LIMITS } from './limits';
import { delimitedTable } from './tables/delimited';

const SEED = 20120630;
const pick = fc.constantFrom;
const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
const textOf = (letters: string) =>
  fc.string({ unit: pick(...letters), minLength: 1, maxLength: 12 }).map((text) => `0${text}x`);

const loans = fc.uniqueArray(
  fc.record({
    id: textOf('0123AČšž-/'),
    counterparty_id: textOf('abcŽć ,;|"\''),
    type: pick('loan', 'covered_bond'),
    negative: fc.boolean(),
    whole: fc.oneof(fc.bigInt(1n, 999_999n), fc.bigInt(1n, 10n ** 17n)),
    cents: pick('', '', '05', '5'),
    start_date: fc
      .date({ min: new Date('1990-01-01'), max: new Date('2040-01-01'), noInvalidDate: true })
      .map((date) => date.toISOString().slice(0, 10)),
    subordinated: fc.boolean(),
  }),
  { selector: ({ id }) => id, minLength: 1, maxLength: 5 },
);

const dialects = fc.record({
  encoding: pick(...(Object.keys(ENCODERS) as (keyof typeof ENCODERS)[])),
  delimiter: pick(',', ';', '\t', '|'),
  newline: pick('\n', '\r\n', '\r'),
  quotes: fc.boolean(),
  sepLine: fc.boolean(),
  title: fc.boolean(),
  totals: fc.boolean(),
  gaps: fc.boolean(),
  order: fc.shuffledSubarray([0, 1, 2, 3, 4, 5], { minLength: 6 }),
  header: pick(
    ['id', 'counterparty_id', 'type', 'amount', 'start_date', 'subordinated'],
    ['ID', 'Counterparty ID', ' TYPE ', 'Amount (EUR)', 'startDate', 'Subordinated'],
    ['Šifra', 'Nasprotna stranka', 'Vrsta', 'Znesek', 'Datum začetka', 'Podrejeno'],
  ),
  marks: pick(['', '.'], [',', '.'], [' ', '.'], ["'", '.'], ['', ','], ['.', ','], ['\u00a0', ',']),
  minus: pick('-#', '(#)', '#-'),
  currency: pick('#', '€#', '# EUR'),
  date: pick('Y-M-D', 'd. m. Y', 'D.M.Y 00:00', 'D/M/Y', 'm/d/Y', 'M/D/Y 12:00:00 am', 'd-N-Y', 'N d, Y'),
  yesNo: pick(['true', 'false'], ['DA', 'NE'], ['Yes', 'No'], ['1', '0']),
});

type ValueOf<Arbitrary> = Arbitrary extends fc.Arbitrary<infer Value> ? Value : never;
type Loan = ValueOf<typeof loans>[number];
type Dialect = ValueOf<typeof dialects>;

function cellsOf(loan: Loan, { marks: [group, point], minus, currency, date, yesNo }: Dialect) {
  const digits = loan.whole.toLocaleString('en-US').replaceAll(',', group) + (loan.cents && point + loan.cents);
  const [Y, M, D] = loan.start_date.split('-');
  const parts: Record<string, unknown> = { Y, M, D, m: Number(M), d: Number(D), N: MONTHS[Number(M) - 1] };
  return [
    loan.id,
    loan.counterparty_id,
    loan.type.replace('_', ' ').toUpperCase(),
    currency.replace('#', (loan.negative ? minus : '#').replace('#', digits)),
    date.replace(/\b[YMDmdN]\b/g, (letter) => String(parts[letter])),
    yesNo[loan.subordinated ? 0 : 1],
  ];
}

function fileOf(book: Loan[], dialect: Dialect) {
  const { delimiter, newline, quotes, order, gaps } = dialect;
  const body = [
    dialect.header,
    ...book.map((loan) => cellsOf(loan, dialect)),
    ...(dialect.totals ? [['Skupaj', '', '', '1', '', '']] : []),
  ];
  const rows = body
    .map((cells) => order.map((at) => cells[at]!))
    .flatMap((cells) => (gaps ? [['', ...cells], ['']] : [cells]));
  const text = Papa.unparse([...(dialect.title ? [['Stanje, 30. 6. 2012']] : []), ...rows], {
    delimiter,
    newline,
    quotes,
  });
  return { 'exposures.csv': ENCODERS[dialect.encoding]((dialect.sepLine ? `sep=${delimiter}${newline}` : '') + text) };
}

const recordOf = ({ negative, whole, cents, ...fields }: Loan) => ({
  ...fields,
  amount: `${negative ? '-' : ''}${whole}${cents && `.${cents}`}`,
});

test('with its conventions stated, a book in any dialect reads back equal', () =>
  fc.assert(
    fc.asyncProperty(loans, dialects, async (book, dialect) => {
      const options = { decimal: dialect.marks[1], dateFormat: /^m/i.test(dialect.date) ? 'MM/DD/YYYY' : 'DD/MM/YYYY' };
      const { faults, records } = await read(fileOf(book, dialect), options);
      expect({ faults, records: records('exposure') }).toEqual({ faults: [], records: book.map(recordOf) });
    }),
    { seed: SEED, numRuns: 600 },
  ));

test('with nothing stated, each row reads back equal or is called ambiguous', async () => {
  let refused = 0;
  const property = fc.asyncProperty(loans, dialects, async (book, dialect) => {
    const { faults, notices, records, reading } = await read(fileOf(book, dialect));
    refused += Number(faults.length > 0);
    expect(faults.filter((fault) => !fault.includes('is ambiguous'))).toEqual([]);
    expect(records('exposure').length + reading.skippedRows).toBe(book.length);
    // The one reading that is assumed is announced.
    if (!notices.some((notice) => notice.startsWith('decimal_assumed')))
      expect(book.map(recordOf)).toEqual(expect.arrayContaining(records('exposure')));
  });
  await fc.assert(property, { seed: SEED, numRuns: 600 });
  expect(refused).toBeGreaterThan(0);
  expect(refused).toBeLessThan(100);
});

test('the scanner reads whatever papaparse writes', () => {
  const cell = fc.string({ unit: pick(...'a ,;"\r\n\t'), maxLength: 6 });
  const rows = fc.array(fc.array(cell, { minLength: 2, maxLength: 4 }), { minLength: 1 });
  fc.assert(
    fc.property(rows, pick(',', ';', '\t'), pick('\n', '\r\n', '\r'), (written, separator, newline) => {
      const options = { limits: LIMITS, separator, centralEuropean: false, isHeading: () => false };
      const found: unknown[] = [];
      delimitedTable({ file: 'x' }, () => [Papa.unparse(written, { delimiter: separator, newline })], options).scan(
        (cells) => found.push(cells) > 0,
      );
      expect(found).toEqual(written);
    }),
    { seed: SEED, numRuns: 500 },
  );
});

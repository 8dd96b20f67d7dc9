import fc from 'fast-check';
import { containing, read } from '../../test/read';

const HEADER = ['id', 'counterparty_id', 'type', 'amount', 'provision', 'start_date', 'cancellable'];

test('plain rows give the same records, faults and notices as those that must be scanned in full', async () => {
  const pick = fc.constantFrom;
  const digits = fc.string({ unit: pick(...'0019'), maxLength: 17 });
  const amount = fc.oneof(
    { weight: 6, arbitrary: fc.tuple(digits, pick('.50', '.07', '.00', ',25')).map((parts) => parts.join('')) },
    { weight: 1, arbitrary: fc.string({ unit: pick(...'059.,- e€'), maxLength: 7 }) },
  );
  const row = fc.tuple(
    fc.oneof(fc.nat(40).map(String), pick('', ' 7 ', 'Total', '1.2E+11', 'Č')),
    pick('A', 'A', 'B', ' A', 'NULL', ''),
    pick('loan', 'loan', 'Loan ', 'laon', 'loan\0', '\0loan', 'financial_guarantee', 'poroštvo', ''),
    amount,
    fc.oneof(pick(''), amount),
    pick('', '2024-02-29', '2023-02-29', '1.2.2024', '03/04/2024', '13/04/2024', '04/13/2024', ' '),
    pick('', 'true', 'da', 'no', '-'),
  );
  const rows = fc.array(fc.tuple(row, pick(7, 7, 7, 7, 5)), { size: 'medium' });
  const property = fc.asyncProperty(rows, pick('\n', '\r\n', '\r'), async (lines, newline) => {
    const table = [HEADER, ...lines.map(([cells, width]) => cells.slice(0, width))];
    // A space before a quotation mark makes a row not plain.
    const [bare, quoted, spaced] = await Promise.all(
      ['$', '"$"', ' "$"'].map(async (form) => {
        const text = table.map((cells) => cells.map((cell) => form.replace('$', cell)).join(';')).join(newline);
        // The byte-order mark keeps a NUL from being taken as a sign of UTF-16.
        const { records, faults, notices, reading } = await read({ 'exposures.csv': `\ufeff${text}` });
        return { records: records('exposure'), faults, notices, remarks: reading.remarks };
      }),
    );
    expect([bare, quoted]).toEqual([spaced, spaced]);
  });
  await fc.assert(property, { seed: 7, numRuns: 300 });
});

describe.each([
  ['LF', '\n', 'Čebela'],
  ['CR LF', '\r\n', 'Cebela'],
  ['CR', '\r', 'Čebela'],
  ['CR LF and a quotation mark', '\r\n', '"Čebela"'],
])('a file of many windows, with %s', (_, newline, name) => {
  const ids = Array.from({ length: 6000 }, (_, at) => `C${at}`);
  const lines = ids.map((id, at) => `${id},individual,${at === 0 ? name : 'Žan'.repeat(at % 7)},`);
  const readWith = (changes: Record<number, string>) =>
    read({ 'counterparties.csv': ['id,type,name,remark', ...Object.assign([...lines], changes)].join(newline) });

  test('every row is read, even one that is longer than a window', async () => {
    const { records, faults } = await readWith({ 3000: `C3000,individual,Žan,${'x'.repeat(20_000)}` });
    expect(faults).toEqual([]);
    expect(records('counterparty').map(({ id }) => id)).toEqual(ids);
    expect(records('counterparty')[5998]).toEqual({ id: 'C5998', type: 'individual', name: 'Žan'.repeat(6) });
  });

  test('faults far into it name their rows', async () => {
    // The header is row 1, so the line at index 5000 is row 5002.
    const { faults, reading } = await readWith({ 100: '', 5000: 'C5000,indivdual,,', 5500: 'C4000,fund,,' });
    expect(faults).toEqual(containing('row 5002', 'row 5502'));
    expect(faults[1]).toContain('also the id on row 4002');
    expect(reading.placeOf('counterparty', 'C5999')).toEqual({ file: 'counterparties.csv', row: 6001 });
  });
});

test('each of twenty years of dates keeps its own value', async () => {
  const dates = Array.from({ length: 7300 }, (_, day) => new Date(day * 86_400_000).toISOString().slice(0, 10));
  const written = [...dates, ...dates.toReversed()];
  const lines = written.map((date, at) => `${at},cash,1.00,${date}`);
  const { records } = await read({ 'exposures.csv': ['id,type,amount,start_date', ...lines].join('\n') });
  expect(records('exposure').map((record) => record['start_date'])).toEqual(written);
});

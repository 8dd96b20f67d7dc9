import { containing, read, recordsOf } from '../../test/read';

const HEADER = 'id,type,amount\n';
const TWO = [
  { id: 'A', type: 'cash', amount: '10' },
  { id: 'B', type: 'gold', amount: '20' },
];
const exposures = (text: string) => read({ 'exposures.csv': text });

test.each([
  ['titles', 'Report, as at 30 June\n\nAmounts\nid,type,amount\nA,cash,10\nB,gold,20'],
  ['a sep= line', 'sep=:\r\nid:type:amount\r\nA:cash:10\r\nB:gold:20'],
  ['mixed line ends', 'id,type,amount\rA,cash,10\r\nB,gold,20\n\x1a'],
  ['empty rows and columns', ',id,,type,amount,\n,A,,cash,10,\n,,,,,\n,B,,gold,20,'],
  ['a separator after each row', `${HEADER}A,cash,10,\nB,gold,20,`],
  ['spaces around quotes', `${HEADER} "A" , "cash" ,10\nB,gold,20`],
  ['the header again', `${HEADER}A,cash,10\n${HEADER}B,gold,20`],
  ['totals and a footnote', `${HEADER}A,cash,10\nB,gold,20\n\nSkupaj:,,30\nPrepared by the risk desk`],
  ['totals with no label', `${HEADER}A,cash,10\nB,gold,20\n,,30`],
  ['Slovenian headings with a unit', 'Šifra;VRSTA;Znesek v EUR\nA;Gotovina;10\nB;zlato;20'],
  ['a row twice', `${HEADER}A,cash,10\nB,gold,20\nA,Cash,10.00`],
])('%s change nothing', async (_, text) => {
  const { faults, notices, records } = await exposures(text);
  expect({ faults, notices, records: records('exposure') }).toEqual({ faults: [], notices: [], records: TWO });
});

test.each([
  ['', 'is empty'],
  ['A,cash,10', 'has no header row'],
  [`Amounts in USD\n${HEADER}A,cash,1`, 'row 1: speaks of USD'],
  ['id,type,amont\nA,cash,1', 'row 1: has no column amount (is it "amont"?)'],
  ['id,type,amount,Amount\nA,cash,1,2', 'has two columns for amount'],
  [`${HEADER}A,cash,1,234.50`, 'row 2: has "234.50" beyond'],
  ['id,type,amount,provision\nA,cash,1,234,\nB,cash,5,', 'row 2: has 5 cells, but the header has 4'],
  [`${HEADER}"A,cash,1\nB,"cash",2`, 'row 2: opens a quotation mark'],
  [`A,cash,10\n${HEADER}B,gold,20`, 'row 1: is a record above the header'],
  [`Izpostavljenosti v 000 EUR\n${HEADER}A,cash,1`, 'set scale: 1000'],
  ['id,type,amount (thousands)\nA,cash,1', 'set scale: 1000'],
])('%j is refused', async (text, cause) => expect((await exposures(text)).faults).toEqual(containing(cause)));

test('every fault of every row is reported, with its place', async () => {
  const { reading } = await exposures('ID,Type,Amount\nA,lone,x\n\nB,cash,1\nC,cash,\n,,7');
  expect(reading.faults.map(({ row, column }) => `${row} ${column}`)).toEqual([
    '2 Type',
    '2 Amount',
    '5 Amount',
    '6 ID',
    '6 Type',
  ]);
  expect([reading.skippedRows, reading.book.exposure.length]).toEqual([3, 1]);
});

test('totals that differ, a short row and an unknown column each earn a notice', async () => {
  const { notices } = await exposures('id,type,amount,provison\nA,cash,10\nTotal,,30,');
  expect(notices).toEqual(
    containing('Did you mean provision?', 'says 30, but the rows add up to 10.00', 'row 2: has fewer cells'),
  );
});

test('a total is no record even where constants would make it one, but a company may be called Total', async () => {
  const mapping = { 'book.yaml': 'exposures: { constants: { type: cash } }' };
  expect(await recordsOf('exposure', { ...mapping, 'exposures.csv': 'id,amount\nA,1\nTotal,1' })).toHaveLength(1);
  expect((await read({ ...mapping, 'exposures.csv': 'id,amount\nA,1\nSubtotal,1\nB,1' })).faults).toEqual(
    containing('looks like a subtotal'),
  );
  expect(await recordsOf('counterparty', { 'counterparties.csv': 'id,type\nTotal,corporate' })).toHaveLength(1);
});

test('a scale applies to amounts only', async () => {
  const files = {
    'book.yaml': 'exposures: { scale: 1000 }',
    'exposures.csv': 'In EUR thousands\nid;type;amount;dpd\nA;cash;1,5;3',
  };
  expect(await recordsOf('exposure', files)).toMatchObject([{ amount: '1500', days_past_due: 3 }]);
});

describe('one id on several rows', () => {
  const versioned = (...rows: string[]) => exposures(['id,version,deleted,type,amount', ...rows].join('\n'));

  test('two different records are a fault that names both rows', async () => {
    expect((await exposures(`${HEADER}B,cash,1\nA,cash,1\nB,cash,2`)).faults).toEqual(
      containing('row 4, column id: "B" is also the id on row 2, which differs in amount'),
    );
    expect((await versioned('A,1,,cash,1', 'A,1,,cash,2')).faults).toHaveLength(1);
    expect((await versioned('A,,,cash,1', 'A,,yes,,')).faults).toEqual(containing('differs in deleted'));
  });

  test.each([[[0, 1, 2, 3]], [[3, 2, 1, 0]]])(
    'the highest version wins, deletions included, in order %j',
    async (order) => {
      const rows = ['A,1,,cash,1', 'A,2,,cash,2', 'B,4,,cash,3', 'B,5,true,,'];
      const { records, reading } = await versioned(...order.map((at) => rows[at]!));
      expect(records('exposure')).toMatchObject([{ id: 'A', amount: '2' }]);
      expect(
        [...reading.changes()].map(({ id, version, record }) => [id, version, record !== undefined]).sort(),
      ).toEqual([
        ['A', 2, true],
        ['B', 5, false],
      ]);
    },
  );

  test('a bad version or deletion mark is a fault, and a file of deletions needs only ids', async () => {
    expect((await versioned('A,1.5,,cash,1', 'B,1,perhaps,cash,1')).faults).toEqual(
      containing('column version', 'column deleted'),
    );
    expect([...(await exposures('id,deleted\n__proto__,yes')).reading.changes()]).toMatchObject([
      { id: '__proto__', record: undefined },
    ]);
  });
});

test.each([
  [{ fileBytesMax: 20 }, 'the limit is 20 bytes'],
  [{ rowsMax: 2 }, 'has over 2 rows'],
  [{ columnsMax: 2 }, 'has over 2 columns'],
  [{ cellLengthMax: 5 }, 'has a cell of over 5 characters'],
])('the limit %j refuses the file', async (limits, cause) => {
  const { faults, reading } = await read({ 'exposures.csv': `${HEADER}A,cash,10\nB,gold,20` }, { limits });
  expect([faults, reading.faults[0]?.skippable]).toEqual([containing(cause), undefined]);
});

test('faults past the limit are counted', async () => {
  const { reading } = await read({ 'figures.csv': 'id,amount\na,x\nb,x\nc,x' }, { limits: { faultsMax: 1 } });
  expect(reading).toMatchObject({ faults: [{ row: 2 }], unlistedFaults: 2, skippedRows: 3 });
});

import { read } from '../../test/read';

test('each record keeps the file and row of the version that won', async () => {
  const { reading, faults } = await read({
    'book.yaml': 'counterparties:\n  - file: a.csv\n  - file: b.csv',
    'a.csv': 'id,type,version\nA,corporate,1\n\nB,corporate,5\nC,corporate,1',
    'b.csv': 'id,type,version\nB,fund,2\nC,fund,2\nD,fund,1\nE,fund,1',
  });
  expect(faults).toEqual([]);
  expect([...reading.changes()].map(({ id, place }) => `${id} ${place.file} ${place.row}`)).toEqual([
    'A a.csv 2',
    'B a.csv 4',
    'C b.csv 3',
    'D b.csv 4',
    'E b.csv 5',
  ]);
});

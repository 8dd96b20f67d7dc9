import { parseCase, readCases, unmetExpectations, unmetRefusals, writeBook } from './case-file';
import { kapital, scratchFolders } from './kapital';

const folderOf = scratchFolders();

test.each(readCases())('$name', (each) => {
  const folder = folderOf();
  writeBook(each, folder);
  const { status, stdout, stderr } = kapital('calc', folder, '--json', '--detail');
  if (each.refusals.length > 0) {
    expect({ status, stdout, unsaid: unmetRefusals(each, stderr) }).toEqual({ status: 1, stdout: '', unsaid: [] });
  } else {
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    expect(unmetExpectations(each, JSON.parse(stdout))).toEqual([]);
  }
});

test('the case reader notices each sort of miss', () => {
  const each = parseCase(
    'sample',
    '== expect\na[x].n = 10 # why\nb = 10 ±0\nc = absent\nd = present\ne = large\nf = 0',
  );
  expect(
    unmetExpectations(each, { a: [{ id: 'x', n: '10.01' }], b: '10.00', c: null, d: {}, e: 'large', f: 0 }),
  ).toEqual([]);
  expect(unmetExpectations(each, { a: [{ id: 'x', n: '10.02' }], b: '9.99', c: 0, e: 'breach', f: null })).toHaveLength(
    6,
  );
});

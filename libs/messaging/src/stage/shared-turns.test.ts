import { SharedTurns } from './shared-turns';

function recording(shareOf?: (item: number) => number) {
  const turns: [string, readonly number[]][] = [];
  const shared = new SharedTurns<number, number>(async (institution, items) => {
    const turn = turns.push([institution, items]);
    await Promise.resolve();
    if (items.includes(13)) throw new Error('unlucky');
    return turn;
  }, shareOf);
  return { turns, shared };
}

test('what arrives during a turn shares the next, and another institution does not wait', async () => {
  const { turns, shared } = recording();
  const outcomes = [shared.join('A', 1), shared.join('A', 2), shared.join('B', 3), shared.join('A', 4)];
  expect(await Promise.all(outcomes)).toEqual([1, 3, 2, 3]);
  expect(turns).toEqual([
    ['A', [1]],
    ['B', [3]],
    ['A', [2, 4]],
  ]);
});

test('a turn takes no more than fills it, and an item larger than a turn goes alone', async () => {
  const { turns, shared } = recording((item) => item / 8);
  await Promise.all([1, 4, 4, 1, 20, 2].map((item) => shared.join('A', item)));
  expect(turns.map(([, items]) => items)).toEqual([[1], [4, 4], [1], [20], [2]]);
});

test('a failed turn fails all that shared it, and no other', async () => {
  const { shared } = recording((item) => item / 16);
  const outcomes = await Promise.allSettled([1, 13, 2, 5].map((item) => shared.join('A', item)));
  expect(outcomes.map(({ status }) => status)).toEqual(['fulfilled', 'rejected', 'rejected', 'fulfilled']);
});

import { differencesOf } from './differences';

test('a missing entry is one difference, and does not shift those after it', () => {
  const group = (id: string, net: string) => ({ id, net, members: [id] });
  expect(
    differencesOf(
      { groups: [group('B', '2.00'), group('C', '3.00')], section: null },
      { groups: [group('A', '1.00'), group('B', '2.00'), group('C', '3.01')], section: undefined },
    ),
  ).toEqual([
    { path: 'groups[C].net', live: '3.00', recomputed: '3.01' },
    { path: 'groups[A]', live: null, recomputed: group('A', '1.00') },
  ]);
});

test('a second open alert for one breach is a difference', () => {
  expect(differencesOf({ open: ['breach A', 'breach A'] }, { open: ['breach A'] })).toEqual([
    { path: 'open[breach A#2]', live: 'breach A', recomputed: null },
  ]);
});

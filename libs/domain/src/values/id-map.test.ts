import fc from 'fast-check';
import { hasRepeatedId, IdMap, indexBy } from './id-map';
import { groupBy } from './order';

test('it answers as a Map does, through every growth', () => {
  const id = fc.oneof(fc.string({ maxLength: 2, unit: 'binary' }), fc.nat(300).map(String));
  fc.assert(
    fc.property(fc.array(id, { size: 'large' }), fc.array(id), (ids, probes) => {
      const expected = groupBy(ids, (each) => each);
      const index = indexBy(ids, (each) => each);
      expect(index.ids()).toEqual([...expected.keys()]);
      expect(hasRepeatedId(ids.map((each) => ({ id: each })))).toBe(expected.size < ids.length);
      expect(hasRepeatedId(index.ids().map((each) => ({ id: each })))).toBe(false);
      for (const probe of [...ids, ...probes]) expect(index.get(probe)).toEqual(expected.get(probe));
    }),
    { seed: 1, numRuns: 50 },
  );
});

test('two ids with one hash stay apart', () => {
  // A known collision of FNV-1a, and one last character.
  const map = new IdMap<number>();
  map.ensure('costarring1', () => 1);
  expect(map.get('liquid1')).toBeUndefined();
  map.ensure('liquid1', () => 2);
  expect([map.get('costarring1'), map.get('liquid1')]).toEqual([1, 2]);
  expect(hasRepeatedId([{ id: 'costarring1' }, { id: 'liquid1' }])).toBe(false);
});

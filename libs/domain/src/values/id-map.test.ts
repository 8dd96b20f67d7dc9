import fc from 'fast-check';
import { IdMap, indexBy } from './id-map';
import { groupBy } from './order';

test('it answers as a Map does, through every growth', () => {
  const id = fc.oneof(fc.string({ maxLength: 2, unit: 'binary' }), fc.nat(300).map(String));
  fc.assert(
    fc.property(fc.array(id, { size: 'large' }), fc.array(id), (ids, probes) => {
      const expected = groupBy(ids, (each) => each);
      const index = indexBy(ids, (each) => each);
      expect(index.ids).toEqual([...expected.keys()]);
      for (const probe of [...ids, ...probes]) expect(index.get(probe)).toEqual(expected.get(probe));
    }),
    { seed: 1, numRuns: 50 },
  );
});

test('two ids with one hash stay apart', () => {
  // A known collision of FNV-1a.
  const map = new IdMap<number>();
  map.ensure('costarring', () => 1);
  expect(map.get('liquid')).toBeUndefined();
  map.ensure('liquid', () => 2);
  expect([map.get('costarring'), map.get('liquid')]).toEqual([1, 2]);
});

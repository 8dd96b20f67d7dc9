import { KIND_NAMES } from '@kapital/domain';
import { randomStream, REPORTING_DATES } from './random-stream';

test('the streams that the live system is tried on hold valid records of every kind', () => {
  const sent = Object.values(REPORTING_DATES).flatMap((dates) =>
    [1, 2, 3].flatMap((seed) => randomStream(seed, 'B', dates).requests.flat()),
  );
  const kinds = new Set(sent.filter(({ deleted }) => !deleted).map(({ kind }) => kind));
  expect(KIND_NAMES.filter((kind) => !kinds.has(kind))).toEqual([]);
});

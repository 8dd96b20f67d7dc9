import { dataGapOfLoad } from './load-gap';
import { SubmissionReader } from './wire-records';

const NOTE = { code: 'any', subject: 'B', message: 'Something.' };
const GAP = { ...NOTE, gap: true } as const;

test('only a gap makes a record, and only other causes make another', () => {
  expect(dataGapOfLoad([NOTE], [])).toBeUndefined();
  const [first, again, other] = ['row 2', 'row 2', 'row 3'].map((fault) => dataGapOfLoad([GAP], [fault])?.id);
  expect([first === again, first === other]).toEqual([true, false]);
});

test.each(['a\0b', '😀'.repeat(2000), `a${'😀'.repeat(2000)}`])('it is valid whatever a fault quotes (%#)', (fault) => {
  const record = { kind: 'data_gap', ...dataGapOfLoad([GAP], [fault]) };
  expect(new SubmissionReader().read(record, 'B')).not.toHaveProperty('faults');
});

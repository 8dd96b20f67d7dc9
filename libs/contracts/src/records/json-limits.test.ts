import { Problem } from '../problem';
import { Refusal } from './field-reader';
import { parseRecordJson, splitRecords } from './wire-records';

const nested = (levels: number) => '['.repeat(levels) + ']'.repeat(levels);

function problemOf(body: string) {
  try {
    splitRecords(body);
  } catch (error) {
    if (error instanceof Problem) return `${error.document.status} ${error.document.type.split(':').at(-1)}`;
    throw error;
  }
  return 'none';
}

test('32 levels are read and 33 are refused', () => {
  expect(problemOf(nested(32))).toBe('none');
  expect(problemOf(nested(33))).toBe('400 nested-too-deeply');
  expect(problemOf('{"a":'.repeat(1_000_000))).toBe('400 nested-too-deeply');
  expect(() => parseRecordJson(nested(1_000_000))).toThrow(/32 levels deep.*character 33/);
});

test.each(['['.repeat(50), `"${'{'.repeat(50)}`, '\\', `\\"${'['.repeat(50)}\\\\`])(
  'the text %j is no nesting',
  (name) => {
    const records = [{ name, note: '['.repeat(50) }];
    expect(splitRecords(JSON.stringify(records))).toEqual(records);
  },
);

test('a string that ends in a backslash hides no nesting', () => {
  expect(problemOf(`["\\\\", ${nested(40)}]`)).toBe('400 nested-too-deeply');
});

test('in JSON Lines a deep or broken line is refused alone', () => {
  const lines = [`{"a": ${nested(40)}}`, ...Array(40).fill('{"open": {'), '  ', '{"id": "A"}\r', '{"id": "B"}'];
  const values = splitRecords(lines.join('\n'));
  expect(values[0]).toEqual(new Refusal(expect.stringContaining('nested more than 32 levels')));
  expect(values.filter((value) => !(value instanceof Refusal))).toEqual([{ id: 'A' }, { id: 'B' }]);
  expect(values).toHaveLength(43);
});

test.each([
  ['an array', (records: string[]) => `[${records.join(',')}]`],
  ['JSON Lines', (records: string[]) => `${records.join('\n\n')}\n`],
])('%s may hold 100,000 records and no more', (_, join) => {
  const bodyOf = (count: number) => join(Array(count).fill('{"a":"1,2","b":"3"}'));
  expect(splitRecords(bodyOf(100_000))).toHaveLength(100_000);
  expect(problemOf(bodyOf(100_001))).toBe('413 too-many-records');
});

test('a million empty objects are refused, in one value or over many lines', () => {
  expect(problemOf(`[[${'{},'.repeat(1_000_000)}{}]]`)).toBe('413 too-many-values');
  expect(problemOf(`{"a":[${'{},'.repeat(1000)}{}]}\n`.repeat(1000))).toBe('413 too-many-values');
});

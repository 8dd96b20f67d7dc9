import { NO_PROGRESS, RECORDS_TOPIC, type EventOf } from '@kapital/contracts';
import { changesIn } from '../stage/record-copies';
import { eventIn } from './stream-events';

const ENVELOPE = {
  schema_version: 1,
  topic: RECORDS_TOPIC,
  institution: 'Č,"data":',
  epoch: 0,
  sequence: 1,
  correlation_id: 'c',
  causation_id: null,
  occurred_at: '2026-01-01T00:00:00.000Z',
  progress: NO_PROGRESS,
  contents: ['exposure'],
};
const data = { changes: [{ revision: 1, kind: 'exposure', id: 'E', fields: null }] };

const read = (text: string, thorough = false) =>
  eventIn(
    {
      topic: RECORDS_TOPIC,
      partition: 0,
      offset: '0',
      timestampMs: 0,
      key: null,
      value: Buffer.from(text),
      correlationId: undefined,
    },
    thorough,
  );

test.each([
  ['data last', JSON.stringify({ ...ENVELOPE, data })],
  ['data first', JSON.stringify({ data, ...ENVELOPE })],
  ['data in the middle', JSON.stringify({ epoch: 0, data, ...ENVELOPE })],
  ['spaces', JSON.stringify({ ...ENVELOPE, data }, null, 2)],
])('an event is read whole with %s', (_name, text) => {
  expect({ ...(read(text) as EventOf) }).toEqual({ ...ENVELOPE, data });
});

test('broken data troubles only the consumer that wants it, and a thorough look says what is wrong', () => {
  const text = JSON.stringify({ ...ENVELOPE, data }).slice(0, -5);
  expect(changesIn([read(text) as EventOf], ['income'])).toEqual([]);
  expect(() => changesIn([read(text) as EventOf], ['exposure'])).toThrow(/JSON/);
  expect(read(text, true)).toBe('it is not JSON');
});

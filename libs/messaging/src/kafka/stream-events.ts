import type { EventOf, Topic } from '@kapital/contracts';
import { envelopeSchema, EVENT_SCHEMAS } from '@kapital/contracts/schemas';
import type { RawMessage } from './batch-consumer';

/** Our producers write `data` last. A quote within a string has a backslash, so this is never part of one. */
const BEFORE_DATA = ',"data":';

/** Most consumers have no use for most of the bytes, so `data` is parsed when it is first read. */
function withLazyData(value: Buffer): EventOf | undefined {
  const end = value.indexOf(BEFORE_DATA);
  let envelope: unknown;
  try {
    envelope = JSON.parse(`${value.toString('utf8', 0, end)}${BEFORE_DATA}null}`);
  } catch {
    return undefined;
  }
  if (!envelopeSchema.safeParse(envelope).success) return undefined;
  let whole: EventOf | undefined;
  return Object.defineProperty(envelope as EventOf, 'data', {
    get: () => (whole ??= JSON.parse(value.toString()) as EventOf).data,
  });
}

/** The event in a message of a service's own topic, or why there is none. Only `thorough` looks into its data. */
export function eventIn({ topic, value }: RawMessage, thorough: boolean): EventOf | string {
  const quick = thorough || !value ? undefined : withLazyData(value);
  if (quick?.topic === topic) return quick;
  let event: unknown;
  try {
    event = JSON.parse(value?.toString() ?? '');
  } catch {
    return 'it is not JSON';
  }
  const { error } = (thorough ? EVENT_SCHEMAS[topic as Topic] : envelopeSchema).safeParse(event);
  if (error)
    return error.issues
      .slice(0, 3)
      .map(({ path, message }) => `${path.join('.')}: ${message}`)
      .join('; ');
  return (event as EventOf).topic === topic ? (event as EventOf) : 'it names another topic';
}

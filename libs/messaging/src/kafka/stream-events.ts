import type { EventOf, Topic } from '@kapital/contracts';
import { envelopeSchema, EVENT_SCHEMAS } from '@kapital/contracts/schemas';
import type { RawMessage } from './batch-consumer';

/** The event in a message of a service's own topic, or why there is none. Only `thorough` looks into its data. */
export function eventIn({ topic, value }: RawMessage, thorough: boolean): EventOf | string {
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

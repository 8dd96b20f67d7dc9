import type { EventOf } from '@kapital/contracts';
import { envelopeSchema } from '@kapital/contracts/schemas';
import type { RawMessage } from './batch-consumer';

/** The event in a message of a service's own topic, or why there is none. */
export function eventIn({ topic, value }: RawMessage): EventOf | string {
  let event: unknown;
  try {
    event = JSON.parse(value?.toString() ?? '');
  } catch {
    return 'it is not JSON';
  }
  const { data, error } = envelopeSchema.safeParse(event);
  if (error) return error.issues.map(({ path, message }) => `${path.join('.')}: ${message}`).join('; ');
  return data.topic === topic ? (event as EventOf) : 'it names another topic';
}

import { randomUUID } from 'node:crypto';
import type { AlertEvent, AlertMessage } from '@kapital/contracts';

/** Shows that a subscription works. Its type keeps a receiver from taking it for an alert. */
export interface TestMessage extends Pick<AlertMessage, 'schema_version' | 'id' | 'timestamp' | 'institution'> {
  readonly type: 'subscription.test';
  readonly data: { readonly subscription_id: string; readonly by: string };
}

export type Message = AlertMessage | TestMessage;

export function messageOf({ sequence, event, at, alert }: AlertEvent): AlertMessage {
  return {
    schema_version: 1,
    id: `msg_${alert.id}_${sequence}`,
    type: `alert.${event}`,
    timestamp: at,
    institution: alert.institution,
    sequence,
    data: alert,
  };
}

export function testMessageOf(institution: string, data: TestMessage['data']): TestMessage {
  const timestamp = new Date().toISOString();
  return { schema_version: 1, id: `msg_${randomUUID()}`, type: 'subscription.test', timestamp, institution, data };
}

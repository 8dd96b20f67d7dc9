import {
  ALERTS_TOPIC,
  CREDIT_TOPIC,
  INBOUND_TOPIC,
  LIMITS_TOPIC,
  OP_RISK_TOPIC,
  OWN_FUNDS_TOPIC,
  RECORDS_TOPIC,
  REJECTED_TOPIC,
} from '@kapital/contracts';
import {
  alertMessageSchema,
  EVENT_SCHEMAS,
  inboundRecordSchema,
  rejectedMessageSchema,
} from '@kapital/contracts/schemas';
import { TOPIC_CONFIGS } from '@kapital/messaging';
import { z } from 'zod';

const PAYLOADS: Readonly<Record<string, z.ZodType>> = {
  [INBOUND_TOPIC]: inboundRecordSchema,
  [REJECTED_TOPIC]: rejectedMessageSchema,
  [ALERTS_TOPIC]: alertMessageSchema,
  ...EVENT_SCHEMAS,
};

const SUMMARIES: Readonly<Record<string, string>> = {
  [INBOUND_TOPIC]:
    'One record from a source system. Give one record the same key each time, so that it stays in order.',
  [REJECTED_TOPIC]: 'An inbound message that was refused, whole and with the reason.',
  [ALERTS_TOPIC]: 'An event in the life of an alert.',
  [RECORDS_TOPIC]: 'Between the services: the changes of a book, from ingestion.',
  [CREDIT_TOPIC]: "Between the services: obligors' positions and the totals of credit risk.",
  [OP_RISK_TOPIC]: 'Between the services: the requirement for operational risk.',
  [OWN_FUNDS_TOPIC]: 'Between the services: the capital that limits rest on, and conditions that began or ended.',
  [LIMITS_TOPIC]: 'Between the services: large exposures and breaches that began or ended.',
};

function channelOf(topic: string, payload: z.ZodType): object {
  const config = TOPIC_CONFIGS[topic] ?? {};
  const topicConfiguration = {
    'cleanup.policy': [config['cleanup.policy']],
    'retention.ms': Number(config['retention.ms']),
    'max.message.bytes': Number(config['max.message.bytes']),
  };
  const key = { type: 'string', description: topic === INBOUND_TOPIC ? "The sender's choice." : 'The institution.' };
  return {
    address: topic,
    summary: SUMMARIES[topic],
    bindings: { kafka: { topicConfiguration } },
    messages: {
      message: { bindings: { kafka: { key } }, payload: z.toJSONSchema(payload, { target: 'draft-7', io: 'input' }) },
    },
  };
}

/** Every topic and its messages, from Kapital's side. */
export function asyncApiDocument(): object {
  const topics = Object.entries(PAYLOADS);
  return {
    asyncapi: '3.0.0',
    info: {
      title: 'Kapital events',
      version: '1',
      description: "Within a topic's version fields are only added. Any other change goes to a new topic.",
    },
    defaultContentType: 'application/json',
    channels: Object.fromEntries(topics.map(([topic, payload]) => [topic, channelOf(topic, payload)])),
    operations: Object.fromEntries(
      topics.map(([topic]) => [
        topic,
        { action: topic === INBOUND_TOPIC ? 'receive' : 'send', channel: { $ref: `#/channels/${topic}` } },
      ]),
    ),
  };
}

import {
  ALERTS_TOPIC,
  CREDIT_TOPIC,
  INBOUND_TOPIC,
  LIMITS_TOPIC,
  OP_RISK_TOPIC,
  OWN_FUNDS_TOPIC,
  RECORDS_TOPIC,
  REJECTED_TOPIC,
  type Topic,
} from '@kapital/contracts';

const DAY_MS = 86_400_000;
const MIB = 2 ** 20;

export type TopicConfig = Readonly<Record<string, string>>;

/** None is compacted: each is keyed by institution, so compaction would keep one message of a whole book. */
const kept = (days: number, messageBytes: number): TopicConfig => ({
  'cleanup.policy': 'delete',
  'retention.ms': String(days * DAY_MS),
  'max.message.bytes': String(messageBytes),
});

const STREAM = kept(7, 32 * MIB);

const STREAM_TOPICS: Readonly<Record<Topic, TopicConfig>> = {
  [RECORDS_TOPIC]: STREAM,
  [CREDIT_TOPIC]: STREAM,
  [OP_RISK_TOPIC]: STREAM,
  [OWN_FUNDS_TOPIC]: STREAM,
  [LIMITS_TOPIC]: STREAM,
};

export const TOPIC_CONFIGS: Readonly<Record<string, TopicConfig>> = {
  // The broker's own clock is what tells a new topic's offsets from those of one that was deleted.
  [INBOUND_TOPIC]: { ...kept(30, 2 * MIB), 'message.timestamp.type': 'LogAppendTime' },
  [REJECTED_TOPIC]: kept(30, 32 * MIB),
  [ALERTS_TOPIC]: kept(30, 32 * MIB),
  ...STREAM_TOPICS,
};

export const isStreamTopic = (topic: string): topic is Topic => Object.hasOwn(STREAM_TOPICS, topic);

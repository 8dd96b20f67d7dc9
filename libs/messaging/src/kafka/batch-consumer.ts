import type { Consumer, EachBatchPayload, Kafka } from 'kafkajs';
import type { Logger } from '../logger';
import { backoffMs } from '../loop';
import { BRIEF_RETRY } from './client';

/** A message as the broker holds it. */
export interface RawMessage {
  readonly topic: string;
  readonly partition: number;
  readonly offset: string;
  readonly timestampMs: number;
  readonly key: Buffer | null;
  readonly value: Buffer | null;
  /** Its `correlation_id` header. */
  readonly correlationId: string | undefined;
}

export interface Subscription {
  readonly groupId: string;
  readonly topics: readonly string[];
  readonly sessionMs: number;
  /** Takes messages of one partition, in order. Their offset is committed once it resolves. */
  readonly handle: (topic: string, messages: readonly RawMessage[]) => Promise<void>;
}

const HEARTBEAT_MS = 1000;
const FETCH_WAIT_MS = 500;
/** Large, so that a consumer that has fallen behind stores many changes of one obligor before it assesses any. */
const PARTITION_FETCH_BYTES = 2 ** 23;
const PARTITIONS_AT_ONCE = 3;
/** A rebalance waits this long for the batches in hand. */
const REBALANCE_TIMEOUT_MS = 300_000;

/** One member of a consumer group. A batch that fails comes again after a pause, for as long as it takes. */
export class BatchConsumer {
  private consumer: Consumer | undefined;
  private readonly failures = new Map<string, number>();
  private hasJoined = false;

  constructor(
    private readonly kafka: Kafka,
    private readonly subscription: Subscription,
    private readonly logger: Logger,
  ) {}

  get joined(): boolean {
    return this.hasJoined;
  }

  /** Joins the group unless it is in it. To be called again and again, since any outage may end the membership. */
  async ensureRunning(): Promise<void> {
    if (this.consumer) return;
    const { groupId, topics, sessionMs } = this.subscription;
    const consumer = (this.consumer = this.kafka.consumer({
      groupId,
      sessionTimeout: sessionMs,
      rebalanceTimeout: REBALANCE_TIMEOUT_MS,
      heartbeatInterval: HEARTBEAT_MS,
      maxWaitTimeInMs: FETCH_WAIT_MS,
      maxBytesPerPartition: PARTITION_FETCH_BYTES,
      allowAutoTopicCreation: false,
      retry: { ...BRIEF_RETRY, retries: 4, restartOnFailure: () => Promise.resolve(false) },
    }));
    consumer.on(consumer.events.GROUP_JOIN, ({ payload }) => {
      this.hasJoined = true;
      this.logger.info({ partitions: payload.memberAssignment }, 'Joined the consumer group.');
    });
    consumer.on(consumer.events.CRASH, ({ payload }) => {
      if (this.consumer !== consumer) return;
      this.logger.warn({ err: payload.error }, 'The consumer lost Kafka; joining again.');
      [this.consumer, this.hasJoined] = [undefined, false];
    });
    try {
      await consumer.connect();
      await consumer.subscribe({ topics: [...topics], fromBeginning: true });
      await consumer.run({
        eachBatchAutoResolve: false,
        partitionsConsumedConcurrently: PARTITIONS_AT_ONCE,
        eachBatch: (payload) => this.take(payload),
      });
    } catch (error) {
      await this.stop();
      throw error;
    }
  }

  /** Finishes the batches in hand and leaves the group, so that another replica takes over at once. */
  async stop(): Promise<void> {
    const { consumer } = this;
    [this.consumer, this.hasJoined] = [undefined, false];
    await consumer?.disconnect();
  }

  private async take({ batch, heartbeat, pause, resolveOffset }: EachBatchPayload): Promise<void> {
    const { topic, partition } = batch;
    const messages = batch.messages.map(({ offset, timestamp, key, value, headers }) => ({
      topic,
      partition,
      offset,
      timestampMs: Number(timestamp),
      key,
      value,
      correlationId: headers?.['correlation_id']?.toString(),
    }));
    const place = `${topic} ${partition}`;
    // kafkajs sends none while a batch runs. One that fails means a rebalance, which it meets again afterwards.
    const beating = setInterval(() => void heartbeat().catch(() => undefined), HEARTBEAT_MS);
    try {
      await this.subscription.handle(topic, messages);
      resolveOffset(batch.lastOffset());
      this.failures.delete(place);
    } catch (err) {
      const failures = (this.failures.get(place) ?? 0) + 1;
      this.failures.set(place, failures);
      this.logger.error({ err, topic, partition, offset: batch.firstOffset() }, 'A batch failed; it will come again.');
      setTimeout(pause(), backoffMs(failures)).unref();
    } finally {
      clearInterval(beating);
    }
  }
}

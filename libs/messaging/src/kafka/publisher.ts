import { groupBy } from '@kapital/domain';
import { Partitioners, type Kafka, type Producer } from 'kafkajs';
import type { OutgoingMessage, Publisher } from '../outbox';
import { BRIEF_RETRY } from './client';

const ALL_REPLICAS = -1;

export class KafkaPublisher implements Publisher {
  private producer: Producer | undefined;

  constructor(private readonly kafka: Kafka) {}

  async publish(messages: readonly OutgoingMessage[]): Promise<void> {
    const topicMessages = [...groupBy(messages, ({ topic }) => topic)].map(([topic, batch]) => ({
      topic,
      messages: batch.map(({ key, body }) => ({ key, value: body })),
    }));
    try {
      await (this.producer ?? (await this.connect())).sendBatch({ topicMessages, acks: ALL_REPLICAS });
    } catch (error) {
      // The broker may have stored the batch. It would then take other messages under the same sequence numbers
      // for repeats, and drop them. A new producer has new numbers.
      await this.close();
      throw error;
    }
  }

  async close(): Promise<void> {
    const { producer } = this;
    this.producer = undefined;
    await producer?.disconnect();
  }

  private async connect(): Promise<Producer> {
    const producer = (this.producer = this.kafka.producer({
      idempotent: true,
      maxInFlightRequests: 1,
      allowAutoTopicCreation: false,
      createPartitioner: Partitioners.DefaultPartitioner,
      retry: BRIEF_RETRY,
    }));
    await producer.connect();
    return producer;
  }
}

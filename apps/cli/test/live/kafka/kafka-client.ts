import { randomUUID } from 'node:crypto';
import { INBOUND_TOPIC } from '@kapital/contracts';
import { Kafka, logLevel, Partitioners, type Admin, type CompressionTypes, type Message, type Producer } from 'kafkajs';
import type { Bank, WireRecord } from '../bank';
import { eventually } from '../system';

export const inbound = (bank: Bank, record: WireRecord): Message => ({
  key: bank.id,
  value: JSON.stringify({ institution: bank.id, ...record }),
});

/** What a source system, a desk or an operator does with the broker. */
export class KafkaClient {
  private readonly kafka: Kafka;
  private producer: Producer | undefined;

  constructor(address: string) {
    this.kafka = new Kafka({ brokers: [address], logLevel: logLevel.NOTHING, connectionTimeout: 10_000 });
  }

  /** Resolves once the broker has acknowledged the messages. */
  send(messages: Message[], topic = INBOUND_TOPIC, compression?: CompressionTypes) {
    return eventually(async () => {
      const producer = (this.producer ??= this.kafka.producer({
        createPartitioner: Partitioners.DefaultPartitioner,
        allowAutoTopicCreation: false,
      }));
      await producer.connect();
      return producer.send({ topic, messages, compression });
    }, 200_000);
  }

  async admin<T>(work: (admin: Admin) => Promise<T>) {
    const admin = this.kafka.admin();
    await admin.connect();
    return work(admin).finally(() => admin.disconnect());
  }

  /** Every message that these topics hold now. */
  async read(...topics: string[]) {
    const ends = await this.admin((admin) => Promise.all(topics.map((topic) => admin.fetchTopicOffsets(topic))));
    const count = ends.flat().reduce((sum, { low, high }) => sum + Number(high) - Number(low), 0);
    const messages: { topic: string; key: string | undefined; value: string }[] = [];
    const consumer = this.kafka.consumer({ groupId: `test-${randomUUID()}`, maxWaitTimeInMs: 100 });
    try {
      await consumer.connect();
      await consumer.subscribe({ topics, fromBeginning: true });
      await consumer.run({
        eachBatch: async ({ batch }) => {
          for (const { key, value } of batch.messages)
            messages.push({ topic: batch.topic, key: key?.toString(), value: String(value) });
        },
      });
      await eventually(() => expect(messages.length).toBeGreaterThanOrEqual(count));
      return messages;
    } finally {
      await consumer.disconnect();
    }
  }

  async close() {
    await this.producer?.disconnect();
  }
}

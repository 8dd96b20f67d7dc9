import type { Kafka } from 'kafkajs';
import type { Logger } from '../logger';
import { Loop } from '../loop';
import { watchLag } from '../operations/metrics';
import { BatchConsumer, type Subscription } from './batch-consumer';
import { createKafka } from './client';
import { ClusterAdmin } from './cluster-admin';
import { KafkaPublisher } from './publisher';
import type { KafkaSettings } from './settings';

const WATCH_MS = 1000;

/** One process's connections to Kafka, made again whenever they are lost. */
export class KafkaLink {
  readonly publisher: KafkaPublisher;
  private readonly kafka: Kafka;
  private readonly admin: ClusterAdmin;
  private readonly watch: Loop;
  private consumer: BatchConsumer | undefined;
  private reachable = false;

  constructor(
    private readonly service: string,
    private readonly settings: KafkaSettings,
    private readonly logger: Logger,
  ) {
    this.kafka = createKafka(settings, `kapital-${service}`, logger);
    this.publisher = new KafkaPublisher(this.kafka);
    this.admin = new ClusterAdmin(this.kafka, settings);
    this.watch = new Loop(
      async () => {
        await this.admin.ensureTopics();
        this.reachable = true;
        await this.consumer?.ensureRunning();
        return false;
      },
      WATCH_MS,
      (err) => {
        this.reachable = false;
        logger.error({ err }, 'Kafka cannot be used; trying again.');
      },
    );
  }

  get ready(): boolean {
    return this.reachable && (this.consumer?.joined ?? true);
  }

  start(topics: readonly string[], handle: Subscription['handle']): void {
    if (topics.length > 0) {
      const groupId = `kapital.${this.service}`;
      const sessionMs = this.settings.KAPITAL_KAFKA_SESSION_SECONDS * 1000;
      this.consumer = new BatchConsumer(this.kafka, { groupId, topics, sessionMs, handle }, this.logger);
      watchLag(this.service, async () => (this.reachable ? this.admin.lagOf(groupId, topics) : []));
    }
    this.watch.start();
  }

  async stopConsuming(): Promise<void> {
    await this.watch.stop();
    await this.consumer?.stop();
  }

  async close(): Promise<void> {
    await this.stopConsuming();
    await Promise.all([this.publisher.close(), this.admin.close()]);
  }
}

export async function createTopics(settings: KafkaSettings, logger: Logger): Promise<void> {
  const admin = new ClusterAdmin(createKafka(settings, 'kapital-migrate', logger), settings);
  await admin.ensureTopics();
  await admin.close();
}

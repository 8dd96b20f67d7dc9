import { ConfigResourceTypes, type Admin, type Kafka } from 'kafkajs';
import type { KafkaSettings } from './settings';
import { TOPIC_CONFIGS } from './topics';

export interface PartitionLag {
  readonly topic: string;
  readonly partition: number;
  readonly messages: number;
}

/** Settings under which messages would be lost or misjudged. The others are the operator's to change. */
const BINDING_CONFIGS = ['cleanup.policy', 'message.timestamp.type'];

/** Looks after the topics, and reads how far a consumer group has come. */
export class ClusterAdmin {
  private admin: Promise<Admin> | undefined;
  private checked = false;

  constructor(
    private readonly kafka: Kafka,
    private readonly settings: KafkaSettings,
  ) {}

  /** Creates the topics that are missing. Where all exist, it needs no right to create one. */
  ensureTopics(): Promise<void> {
    return this.use(async (admin) => {
      const existing = new Set(await admin.listTopics());
      const missing = Object.keys(TOPIC_CONFIGS).filter((topic) => !existing.has(topic));
      if (missing.length > 0) await this.create(admin, missing);
      if (!this.checked) await checkConfigs(admin);
      this.checked = true;
    });
  }

  lagOf(groupId: string, topics: readonly string[]): Promise<PartitionLag[]> {
    return this.use(async (admin) => {
      const lags: PartitionLag[] = [];
      for (const { topic, partitions } of await admin.fetchOffsets({ groupId, topics: [...topics] })) {
        const committed = new Map(partitions.map(({ partition, offset }) => [partition, Number(offset)]));
        for (const { partition, low, high } of await admin.fetchTopicOffsets(topic)) {
          const next = Math.max(Number(low), committed.get(partition) ?? 0);
          lags.push({ topic, partition, messages: Math.max(0, Number(high) - next) });
        }
      }
      return lags;
    });
  }

  async close(): Promise<void> {
    const { admin } = this;
    this.admin = undefined;
    await admin?.then((connected) => connected.disconnect()).catch(() => undefined);
  }

  private async create(admin: Admin, topics: readonly string[]): Promise<void> {
    const { brokers } = await admin.describeCluster();
    const replicationFactor = Math.min(this.settings.KAPITAL_KAFKA_REPLICATION, brokers.length);
    const durability = { 'min.insync.replicas': String(Math.max(1, replicationFactor - 1)) };
    await admin.createTopics({
      waitForLeaders: false,
      topics: topics.map((topic) => ({
        topic,
        numPartitions: this.settings.KAPITAL_KAFKA_PARTITIONS,
        replicationFactor,
        configEntries: Object.entries({ ...TOPIC_CONFIGS[topic], ...durability }).map(([name, value]) => ({
          name,
          value,
        })),
      })),
    });
  }

  private async use<T>(work: (admin: Admin) => Promise<T>): Promise<T> {
    this.admin ??= Promise.resolve(this.kafka.admin()).then(async (admin) => (await admin.connect(), admin));
    try {
      return await work(await this.admin);
    } catch (error) {
      await this.close();
      throw error;
    }
  }
}

async function checkConfigs(admin: Admin): Promise<void> {
  const { resources } = await admin.describeConfigs({
    includeSynonyms: false,
    resources: Object.keys(TOPIC_CONFIGS).map((name) => ({
      type: ConfigResourceTypes.TOPIC,
      name,
      configNames: BINDING_CONFIGS,
    })),
  });
  const faults = resources.flatMap(({ resourceName: topic, configEntries }) =>
    configEntries.flatMap(({ configName, configValue }) => {
      const wanted = TOPIC_CONFIGS[topic]?.[configName] ?? configValue;
      return wanted === configValue ? [] : [`${topic} has ${configName}=${configValue}; set it to ${wanted}.`];
    }),
  );
  if (faults.length > 0) throw new Error(faults.join(' '));
}

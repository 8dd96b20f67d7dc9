import { spawnSync } from 'node:child_process';
import { KafkaContainer } from '@testcontainers/kafka';
import { reservePort } from '../distributed/ports';
import type { Broker } from './broker';
import { untilListening } from './from-jars';

/** Confluent's build of Apache Kafka 4.1, which is what testcontainers drives. */
const IMAGE = 'confluentinc/cp-kafka:8.1.0';
const CLIENT_PORT = 9093;

/** On one loopback port for good: Docker would choose another at a restart. */
class LoopbackKafka extends KafkaContainer {
  constructor(private readonly port: number) {
    super(IMAGE);
  }

  protected override async beforeContainerCreated(): Promise<void> {
    await super.beforeContainerCreated();
    this.hostConfig.PortBindings = { [`${CLIENT_PORT}/tcp`]: [{ HostIp: '127.0.0.1', HostPort: String(this.port) }] };
  }
}

export async function startInContainer(): Promise<Broker> {
  const port = await reservePort();
  const container = await new LoopbackKafka(port).start();
  const address = `127.0.0.1:${port}`;
  return {
    address,
    settings: { KAPITAL_KAFKA_BROKERS: address },
    async restart(meanwhile): Promise<void> {
      await container.stop({ remove: false });
      await meanwhile();
      await container.restart();
      await untilListening(address, () => true);
    },
    stop: async () => void spawnSync('docker', ['rm', '--force', container.getId()]),
  };
}

/* eslint-disable @nx/enforce-module-boundaries -- tools/ belongs to no project */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import {
  startLocalSystem,
  type LocalSystem,
  type LocalSystemOptions,
} from '../../../../../tools/distributed/local-system';
import { brokerKind, NO_BROKER } from '../../../../../tools/kafka/broker';
import { KafkaClient } from './kafka-client';

export { jarsRun } from '../../../../../tools/kafka/broker';
export { kafkaClasspath } from '../../../../../tools/kafka/from-jars';

const START_TIMEOUT_MS = 600_000;

/** The distributed system as a test sees it. */
export interface Deployment extends LocalSystem {
  readonly kafka: KafkaClient;
  replicasOf(service: string): LocalSystem['replicas'];
  sql(text: string, parameters?: unknown[]): Promise<unknown>;
}

function deploymentOf(system: LocalSystem): Deployment {
  return {
    ...system,
    kafka: new KafkaClient(system.broker.address),
    replicasOf: (service) => system.replicas.filter((replica) => replica.service === service),
    async sql(text, parameters) {
      const client = new pg.Client(system.databaseUrl);
      await client.connect();
      return client.query(text, parameters).finally(() => client.end());
    },
  };
}

/** Runs a suite against a process for each service and a real broker, or says loudly that it cannot. */
export function describeOnKafka(
  name: string,
  options: Omit<LocalSystemOptions, 'folder'>,
  suite: (system: () => Deployment) => void,
) {
  const possible = brokerKind() !== undefined;
  if (!possible) process.stderr.write(`\n!!! SKIPPED: ${name}. ${NO_BROKER} !!!\n\n`);
  (possible ? describe : describe.skip)(name, () => {
    let folder: string;
    let system: Deployment;
    beforeAll(async () => {
      folder = mkdtempSync(join(tmpdir(), 'kapital-kafka-'));
      system = deploymentOf(await startLocalSystem({ ...options, folder }));
    }, START_TIMEOUT_MS);
    afterAll(async () => {
      await system?.kafka.close();
      await system?.stop();
      if (process.env['KAPITAL_TEST_KEEP']) process.stderr.write(`The logs are in ${folder}\n`);
      else rmSync(folder, { recursive: true });
    });
    suite(() => system);
  });
}

/** The sum of a metric's series whose labels hold `labels`; undefined if there is none. */
export async function metricOf({ url }: { url: string }, name: string, labels = '') {
  const lines = (await (await fetch(`${url}/metrics`)).text()).split('\n');
  const series = lines.filter((line) => line.split(/[{ ]/)[0] === name && line.includes(labels));
  return series.length > 0 ? series.reduce((sum, line) => sum + Number(line.split(' ').at(-1)), 0) : undefined;
}

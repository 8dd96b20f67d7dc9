import { setTimeout as sleep } from 'node:timers/promises';
import {
  ALERTS_TOPIC,
  INBOUND_TOPIC,
  NO_PROGRESS,
  RECORDS_TOPIC,
  type Page,
  type RejectedEntry,
} from '@kapital/contracts';
import { EVENT_SCHEMAS } from '@kapital/contracts/schemas';
import { SERVICES } from '../../../src/serve/services';
import { eventually, kapitalAgainst } from '../system';
import { describeOnKafka, metricOf, type Deployment } from './deployment';
import { Traffic } from './traffic';

const ROUNDS = Number(process.env['KAPITAL_TEST_FAULT_ROUNDS'] ?? 1);
const SEED = Number(process.env['KAPITAL_TEST_SEED'] ?? 1);
const FAULT_TIMEOUT_MS = 400_000;
const STREAM_TOPICS = Object.keys(EVENT_SCHEMAS);
const PARTITIONS = [0, 1, 2, 3, 4, 5];
const POISON = ['{"half": ', '{"schema_version": 1}', '\0', null];

type Fault = (system: Deployment, round: number) => Promise<void>;

const readinessOf = async ({ url }: { url: string }) => (await fetch(`${url}/readyz`)).json();

const expectNotReady = (replicas: readonly { url: string }[], without: object) =>
  eventually(async () => {
    for (const replica of replicas) {
      expect(await readinessOf(replica)).toMatchObject({ status: 'not ready', ...without });
      expect((await fetch(`${replica.url}/healthz`)).status).toBe(200);
    }
  });

const kill =
  (service: string): Fault =>
  async (system, round) => {
    const replicas = system.replicasOf(service);
    const victim = replicas[round % replicas.length]!;
    await victim.end('SIGKILL');
    victim.start();
  };

const restartBroker: Fault = (system) =>
  system.broker.restart(async () => {
    await expectNotReady(system.replicasOf('credit-risk'), { kafka: false, postgres: true });
    const [ingestion] = system.replicasOf('ingestion');
    await eventually(async () => expect(await metricOf(ingestion!, 'kapital_outbox_messages')).toBeGreaterThan(0));
  });

const restartPostgres: Fault = (system) =>
  system.restartPostgres(async () => {
    await expectNotReady(system.replicas, { postgres: false });
    const [ingestion] = system.replicasOf('ingestion');
    await eventually(async () => expect(await metricOf(ingestion!, 'kapital_consumer_lag')).toBeGreaterThan(0));
  });

/** The frozen replicas wake with batches and transactions in hand for partitions that are no longer theirs. */
const rebalance: Fault = async (system, round) => {
  const frozen = ['credit-risk', 'large-exposures'].map((service) => system.replicasOf(service)[round % 2]!);
  const expectMembers = (count: number) =>
    eventually(async () => {
      const ids = frozen.map(({ service }) => `kapital.${service}`);
      const { groups } = await system.kafka.admin((admin) => admin.describeGroups(ids));
      expect(groups.map(({ state, members }) => `${state} ${members.length}`)).toEqual(
        ids.map(() => `Stable ${count}`),
      );
    });
  await expectMembers(2);
  for (const replica of frozen) replica.signal('SIGSTOP');
  await expectMembers(1).finally(() => frozen.forEach((replica) => replica.signal('SIGCONT')));
  await expectMembers(2);
};

const redeliver: Fault = async (system) => {
  const services = system.replicas;
  expect(await Promise.all(services.map((replica) => replica.end('SIGTERM')))).toEqual(services.map(() => 0));
  await system.kafka.admin(async (admin) => {
    const groups = (await admin.listGroups()).groups.filter(({ groupId }) => groupId.startsWith('kapital.'));
    expect(groups.map(({ groupId }) => groupId)).toEqual(
      expect.arrayContaining(['kapital.ingestion', 'kapital.alerts']),
    );
    // A group without offsets starts from the first message.
    await eventually(() => admin.deleteGroups(groups.map(({ groupId }) => groupId)), 15_000);
  });
  for (const replica of services) replica.start();
};

const poison: Fault = async (system) => {
  const messages = PARTITIONS.flatMap((partition) => POISON.map((value) => ({ partition, value })));
  for (const topic of [INBOUND_TOPIC, ...STREAM_TOPICS]) await system.kafka.send(messages, topic);
  // A sound envelope around data that no handler can read.
  const value = JSON.stringify({
    schema_version: 1,
    topic: RECORDS_TOPIC,
    institution: 'stray',
    epoch: 0,
    sequence: 1,
    correlation_id: 'stray',
    causation_id: null,
    occurred_at: new Date().toISOString(),
    progress: NO_PROGRESS,
    contents: ['institution'],
    data: { changes: 7 },
  });
  await system.kafka.send(
    PARTITIONS.map((partition) => ({ partition, value })),
    RECORDS_TOPIC,
  );
};

const FAULTS: [string, Fault][] = [
  ['poison messages on every partition of every topic', poison],
  ...[...SERVICES.map(({ name }) => name), 'gateway'].map((name): [string, Fault] => [
    `kill -9 of ${name}`,
    kill(name),
  ]),
  ['kill -9 and restart of the broker', restartBroker],
  ['a restart of Postgres', restartPostgres],
  ['a rebalance around frozen replicas', rebalance],
  ['SIGTERM to all, and redelivery from offset zero', redeliver],
];

describeOnKafka('faults under a running stream', { replicas: { 'credit-risk': 2, 'large-exposures': 2 } }, (system) => {
  let senders: Traffic[];
  let firstAlertId: string;
  const doubled = () => [...system().replicasOf('credit-risk'), ...system().replicasOf('large-exposures')];
  /** Noted after each fault, since a restart empties the metrics. */
  const seenWorking = new Set<string>();

  beforeAll(async () => {
    const random = (at: number) => ({ seed: SEED + at, length: 900 * ROUNDS });
    senders = [
      new Traffic(system(), 'steady'),
      new Traffic(system(), 'first', random(0)),
      new Traffic(system(), 'second', random(1)),
    ];
    for (const sender of senders) await sender.open();
    await senders[0]!.bank.result();
    firstAlertId = (await senders[0]!.bank.alerts('open', 'large_exposure_breach'))[0]!.id;
  }, FAULT_TIMEOUT_MS);

  describe.each(Array.from({ length: ROUNDS }, (_, round) => round))('round %i', (round) => {
    test.each(FAULTS)(
      'nothing is lost to %s',
      async (_name, fault) => {
        let sending = true;
        const streams = Promise.all(senders.map((sender) => sender.run(() => sending)));
        try {
          await sleep(300 + 97 * (round % 5));
          await fault(system(), round);
          for (const replica of system().replicas) await replica.untilReady();
        } finally {
          sending = false;
          await streams;
        }
        for (const sender of senders) await sender.expectNothingLost();
        for (const replica of doubled())
          if (await metricOf(replica, 'kapital_event_latency_seconds_count')) seenWorking.add(replica.url);

        const { bank } = senders[0]!;
        const standing = (await bank.alerts('open', 'large_exposure_breach')).filter(
          ({ subject }) => subject === 'BIG',
        );
        expect(standing).toMatchObject([{ id: firstAlertId }]);
        // Only the poison was rejected, once each: no outage was taken for a bad record.
        await eventually(async () => {
          const { items } = await bank.client.json<Page<RejectedEntry>>('/v1/rejected?limit=1000');
          expect(items).toHaveLength(Math.min(1000, PARTITIONS.length * POISON.length * (round + 1)));
        });
      },
      FAULT_TIMEOUT_MS,
    );
  });

  test('no log of a failure holds the password of the database', () => {
    const logs = system()
      .replicas.map((replica) => replica.log())
      .join();
    expect([
      logs.includes('A database connection failed'),
      logs.includes(new URL(system().databaseUrl).password),
    ]).toEqual([true, false]);
  });

  test('both replicas did some of the work', () => {
    expect([...seenWorking].sort()).toEqual(
      doubled()
        .map(({ url }) => url)
        .sort(),
    );
  });

  test('the alerts topic misses no event, and reconcile finds no difference', async () => {
    expect(await kapitalAgainst(system(), 'reconcile')).toMatchObject({ status: 0 });
    const messages = await system().kafka.read(ALERTS_TOPIC);
    for (const { bank } of senders) {
      const sequences = new Set(
        messages.filter(({ key }) => key === bank.id).map(({ value }) => JSON.parse(value).sequence),
      );
      expect(sequences.size).toBeGreaterThan(0);
      expect([...sequences]).toEqual(Array.from(sequences, (_, at) => at + 1));
    }
  });
});

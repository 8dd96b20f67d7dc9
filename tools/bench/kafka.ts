import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { INBOUND_TOPIC } from '@kapital/contracts';
import { sampleUpdates, type SampleRecord } from '@kapital/sample-bank';
import { Kafka, logLevel, Partitioners, type Producer } from 'kafkajs';
import pg from 'pg';
import { startLocalSystem } from '../distributed/local-system';
import { report, secondsOf } from './measure';
import type { Sample } from './sample';
import { LiveSample } from './served';

const BASELINE_TOPIC = 'bench.baseline';
const MESSAGES_PER_SEND = 1000;
const TIMEOUT_MS = 900_000;

async function produce(
  producer: Producer,
  topic: string,
  institution: string,
  records: readonly SampleRecord[],
): Promise<void> {
  for (let at = 0; at < records.length; at += MESSAGES_PER_SEND) {
    const messages = records
      .slice(at, at + MESSAGES_PER_SEND)
      .map((record) => ({ key: record.id, value: JSON.stringify({ institution, ...record }) }));
    await producer.send({ topic, messages });
  }
}

async function until(isDone: () => boolean | Promise<boolean>): Promise<void> {
  for (const deadline = Date.now() + TIMEOUT_MS; !(await isDone()); await sleep(50)) {
    if (Date.now() > deadline) throw new Error('The updates were not all consumed in time.');
  }
}

/** A consumer that only upserts each batch in one statement. */
async function bareSeconds(
  kafka: Kafka,
  databaseUrl: string,
  count: number,
  send: () => Promise<void>,
): Promise<number> {
  const database = new pg.Client(databaseUrl);
  const consumer = kafka.consumer({ groupId: BASELINE_TOPIC, maxWaitTimeInMs: 100 });
  let stored = 0;
  try {
    await database.connect();
    await database.query('CREATE TABLE bench_record (id text PRIMARY KEY, body text)');
    await consumer.subscribe({ topic: BASELINE_TOPIC, fromBeginning: true });
    await consumer.run({
      async eachBatch({ batch: { messages } }) {
        const bodies = new Map(
          messages.map(({ value }) => [(JSON.parse(String(value)) as SampleRecord).id, String(value)]),
        );
        const upsert =
          'INSERT INTO bench_record SELECT * FROM unnest($1::text[], $2::text[]) ON CONFLICT (id) DO UPDATE SET body = excluded.body';
        await database.query(upsert, [[...bodies.keys()], [...bodies.values()]]);
        stored += messages.length;
      },
    });
    return await secondsOf(() => send().then(() => until(() => stored >= count)));
  } finally {
    await consumer.disconnect();
    await database.end();
  }
}

export async function benchKafka(root: string, sample: Sample): Promise<void> {
  const system = await startLocalSystem({ folder: join(root, 'distributed') });
  const kafka = new Kafka({ brokers: [system.broker.address], logLevel: logLevel.NOTHING });
  const producer = kafka.producer({ createPartitioner: Partitioners.DefaultPartitioner });
  const admin = kafka.admin();
  try {
    const live = new LiveSample(system, sample);
    await live.load();
    await producer.connect();
    const { topics } = await admin.fetchTopicMetadata({ topics: [INBOUND_TOPIC] });
    await admin.createTopics({ topics: [{ topic: BASELINE_TOPIC, numPartitions: topics[0]?.partitions.length }] });
    const updates = sampleUpdates(sample.options);
    const records = Array.from({ length: sample.options.exposures }, () => sample.change(updates.next().value));
    const sendTo = (topic: string): Promise<void> => produce(producer, topic, sample.options.id, records);

    const last = (await live.freshness()).revision + records.length;
    const seconds = await secondsOf(() =>
      sendTo(INBOUND_TOPIC).then(() =>
        until(async () => (await live.freshness(`?revision=${last}&wait_ms=5000`)).settled_revision >= last),
      ),
    );
    const bare = await bareSeconds(kafka, system.databaseUrl, records.length, () => sendTo(BASELINE_TOPIC));
    const work = `${sample.size} updates through Kafka, until every figure reflects them`;
    report({
      work,
      value: records.length / seconds,
      unit: '/s',
      baseline: ['a bare consumer that upserts them', records.length / bare],
      atLeast: 0.2,
    });
    await live.check();
  } finally {
    await Promise.all([producer.disconnect(), admin.disconnect()]);
    await system.stop();
  }
}

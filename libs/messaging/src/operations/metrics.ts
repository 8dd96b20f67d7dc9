import type { Database } from '@kapital/persistence';
import { collectDefaultMetrics, Counter, Gauge, Histogram, register } from 'prom-client';
import type { PartitionLag } from '../kafka/cluster-admin';
import { withinProbeTime } from './time-limit';

// Metrics are served without a token, so no label names an institution and no value is one of its figures.

export const SECONDS_BUCKETS = [0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 15, 60, 300];

export const EVENT_LATENCY = new Histogram({
  name: 'kapital_event_latency_seconds',
  help: 'From the turn that emitted an event to the turn that stored it.',
  labelNames: ['service', 'topic'],
  buckets: SECONDS_BUCKETS,
});

export const QUERY_SECONDS = new Histogram({
  name: 'kapital_query_seconds',
  help: 'The time that a service takes to answer a question.',
  labelNames: ['query'],
  buckets: SECONDS_BUCKETS,
});

export const UNREADABLE_EVENTS = new Counter({
  name: 'kapital_unreadable_events_total',
  help: "Messages on a service's topic that were no events.",
  labelNames: ['topic'],
});

const LAG = new Gauge({
  name: 'kapital_consumer_lag',
  help: "Messages that the service's consumer group has yet to store.",
  labelNames: ['service', 'topic', 'partition'],
});

const STAGE_GAUGES = [
  ['kapital_outbox_messages', 'Messages waiting to be relayed.', 'SELECT count(*) FROM outbox'],
  [
    'kapital_backlog_records',
    'Records that the service has heard of and not yet settled.',
    "SELECT sum((head->'progress'->>'seen')::bigint - (head->'progress'->>'settled')::bigint) FROM stream",
  ],
  [
    'kapital_broken_streams',
    'Institutions whose events were lost, and that need kapital rebuild.',
    "SELECT count(head->'gap') FROM stream",
  ],
].map(([name = '', help = '', select]) => ({ gauge: new Gauge({ name, help, labelNames: ['service'] }), select }));

const readers: (() => Promise<void>)[] = [];

export function watchLag(service: string, read: () => Promise<readonly PartitionLag[]>): void {
  readers.push(async () => {
    for (const { topic, partition, messages } of await read()) LAG.set({ service, topic, partition }, messages);
  });
}

export function watchStage(service: string, database: Database): void {
  readers.push(() =>
    database.use(async (sql) => {
      for (const { gauge, select } of STAGE_GAUGES) {
        const row = await sql.row<{ value: number }>(`SELECT coalesce((${select}), 0)::float8 AS value`);
        gauge.set({ service }, row?.value ?? 0);
      }
    }),
  );
}

let scrape: Promise<string> | undefined;

async function readMetrics(): Promise<string> {
  // A gauge that cannot be read is left out, which is truer than its last value.
  for (const gauge of [LAG, ...STAGE_GAUGES.map((each) => each.gauge)]) gauge.reset();
  await Promise.allSettled(readers.map((read) => withinProbeTime(read())));
  return register.metrics();
}

/** Prometheus text. Scrapes that overlap share one reading. */
export function metricsText(): Promise<string> {
  if (!register.getSingleMetric('process_cpu_seconds_total'))
    collectDefaultMetrics({ eventLoopMonitoringPrecision: 100 });
  return (scrape ??= readMetrics().finally(() => (scrape = undefined)));
}

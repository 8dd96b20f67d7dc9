import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ALERTS_TOPIC, LIMITS_TOPIC, type EventOf } from '@kapital/contracts';
import { alertMessageSchema } from '@kapital/contracts/schemas';
import { createLogger, openServiceDatabase, StageRunner, type OutgoingMessage } from '@kapital/messaging';
import { startEmbeddedPostgres, type EmbeddedPostgres } from '@kapital/persistence';
import { BREACH } from '../test/alerts';
import { listeners } from '../test/listener';
import { AlertBook } from './alert-book';
import { AlertsStage } from './alerts-stage';
import { TargetGuard } from './channels/target-guard';
import { Courier } from './delivery/courier';
import { ALERTS } from './index';
import { readAlertsSettings } from './settings';
import { SubscriptionsController } from './subscriptions/subscriptions.controller';

const listen = listeners();
const data = mkdtempSync(join(tmpdir(), 'kapital-data-'));
const published: OutgoingMessage[] = [];
const replicas: Awaited<ReturnType<typeof startReplica>>[] = [];
let postgres: EmbeddedPostgres;

async function startReplica() {
  const settings = readAlertsSettings({ KAPITAL_ESCALATE_CRITICAL_SECONDS: '0.1' });
  const logger = createLogger('warn');
  const guard = new TargetGuard(['127.0.0.1'], async () => []);
  const database = await openServiceDatabase(ALERTS, postgres.url, logger);
  const courier = new Courier(database, guard, settings, logger);
  const publisher = { publish: async (messages: readonly OutgoingMessage[]) => void published.push(...messages) };
  const runner = new StageRunner(
    ALERTS.name,
    new AlertsStage(new AlertBook(settings, courier)),
    database,
    publisher,
    logger,
  );
  runner.start();
  courier.onApplicationBootstrap();
  const stop = () => Promise.all([runner.stop(), courier.onModuleDestroy()]).then(() => database.close());
  return { runner, stop, subscriptions: new SubscriptionsController(runner, database, guard, settings) };
}

beforeAll(async () => {
  postgres = await startEmbeddedPostgres(data);
  replicas.push(...(await Promise.all([1, 2, 3].map(startReplica))));
});

afterAll(async () => {
  await Promise.all(replicas.map(({ stop }) => stop()));
  await postgres.stop();
  rmSync(data, { recursive: true, force: true });
});

function breachesOf(institution: string, count: number): EventOf {
  const conditions = Array.from({ length: count }, (_, at) => ({
    condition: { ...BREACH, subject: `G${at}` },
    holds: true,
  }));
  return {
    schema_version: 1,
    topic: LIMITS_TOPIC,
    institution,
    epoch: 0,
    sequence: 1,
    correlation_id: 'test',
    causation_id: null,
    occurred_at: new Date().toISOString(),
    progress: { seen: 1, judged: 1, settled: 1 },
    contents: ['conditions'],
    data: { conditions },
  };
}

test('three replicas open, escalate, publish and deliver everything once', async () => {
  const institution = randomUUID();
  const desks = await Promise.all([1, 2, 3, 4].map(() => listen()));
  const interest = {
    name: 'desk',
    types: [],
    events: [],
    min_severity: 'info',
    min_escalation: 0,
    paused: false,
  } as const;
  for (const { url } of desks)
    await replicas[0]!.subscriptions.subscribe({
      institution,
      by: 'test',
      channel: 'webhook',
      settings: { ...interest, url },
    });
  await Promise.all(replicas.map(({ runner }) => runner.consume([breachesOf(institution, 15)])));

  // Each of the 15 opens once and escalates three times.
  const isDone = async () =>
    published.length >= 60 &&
    (await replicas[1]!.subscriptions.list({ institution, limit: 10 })).items.every(({ pending }) => pending === 0);
  for (const deadline = Date.now() + 60_000; !(await isDone()) && Date.now() < deadline;) await sleep(100);

  expect(new Set(published.map(({ topic, key }) => `${topic} ${key}`))).toEqual(
    new Set([`${ALERTS_TOPIC} ${institution}`]),
  );
  const messages = published.map(({ body }) => alertMessageSchema.parse(JSON.parse(body)));
  expect(messages.map(({ sequence }) => sequence)).toEqual(Array.from({ length: 60 }, (_, at) => at + 1));
  for (const { heard } of desks)
    expect(heard.map((headers) => headers['webhook-id']).sort()).toEqual(messages.map(({ id }) => id).sort());
});

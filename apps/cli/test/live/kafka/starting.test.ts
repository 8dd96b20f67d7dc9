import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { freeLoopbackPort, startEmbeddedPostgres } from '@kapital/persistence';
import { SERVICES } from '../../../src/serve/services';
import { MAIN, ROOT, scratchFolders } from '../../kapital';
import { eventually } from '../system';

const folderOf = scratchFolders();
const mainOf = (service: string) => join(ROOT, 'dist', service, 'main.js');

function refusalOf(service: string, env: Record<string, string>) {
  const { status, stderr } = spawnSync(process.execPath, [mainOf(service)], { env, encoding: 'utf8', timeout: 60_000 });
  expect(status).toBe(2);
  return JSON.parse(stderr).msg;
}

function start(args: string[], env: Record<string, string>) {
  const child = spawn(process.execPath, args, { env });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  return { child, output: () => output, status: once(child, 'close').then(([code]) => code) };
}

test('a service with no settings names each one that it lacks, and has no default secret', () => {
  expect(refusalOf('credit-risk', {})).toBe(
    'Bad settings. DATABASE_URL: is not set; KAPITAL_SERVICE_SECRET: is not set; ' +
      'KAPITAL_SERVICE_ADDRESSES: is not set; KAPITAL_KAFKA_BROKERS: is not set.',
  );
});

test('bad settings are named together, without their values', () => {
  const message = refusalOf('ingestion', {
    DATABASE_URL: 'mysql://user:hunter2@127.0.0.1/x',
    KAPITAL_SERVICE_SECRET: 'hunter2',
    KAPITAL_SERVICE_ADDRESSES: 'alerts',
    KAPITAL_KAFKA_BROKERS: '127.0.0.1:1',
    KAPITAL_KAFKA_SASL_PASSWORD: 'hunter2',
    KAPITAL_BACKLOG_MAX: 'many',
  });
  expect(message).not.toContain('hunter2');
  expect(message.match(/\w+(?=: must)/g)).toEqual([
    'DATABASE_URL',
    'KAPITAL_SERVICE_SECRET',
    'KAPITAL_SERVICE_ADDRESSES',
    'KAPITAL_KAFKA_SASL_MECHANISM',
    'KAPITAL_BACKLOG_MAX',
  ]);
});

test('a service that starts before Postgres waits, alive and not ready; a wrong password ends it', async () => {
  const [port, queryPort, databasePort, brokerPort] = await Promise.all([1, 2, 3, 4].map(freeLoopbackPort));
  const service = start([mainOf('op-risk')], {
    DATABASE_URL: `postgres://kapital:wrong@127.0.0.1:${databasePort}/postgres`,
    KAPITAL_SERVICE_SECRET: 's'.repeat(32),
    KAPITAL_SERVICE_ADDRESSES: `op-risk=127.0.0.1:${queryPort}`,
    KAPITAL_KAFKA_BROKERS: `127.0.0.1:${brokerPort}`,
    KAPITAL_PORT: `${port}`,
  });
  try {
    await eventually(() => expect(service.output()).toContain('Postgres cannot be reached'));
    const answers = await Promise.all(['healthz', 'readyz'].map((path) => fetch(`http://127.0.0.1:${port}/${path}`)));
    expect(answers.map(({ status }) => status)).toEqual([200, 503]);
    const postgres = await startEmbeddedPostgres(folderOf(), databasePort);
    expect(await service.status.finally(() => postgres.stop())).toBe(1);
    expect(service.output()).toContain('password authentication failed');
  } finally {
    service.child.kill('SIGKILL');
  }
});

test('migrations that start together on an empty database all succeed', async () => {
  const postgres = await startEmbeddedPostgres(folderOf());
  const runs = [1, 2, 3].map(() => start([MAIN, 'migrate'], { DATABASE_URL: postgres.url }));
  const statuses = await Promise.all(runs.map(({ status }) => status)).finally(() => postgres.stop());
  expect(statuses).toEqual([0, 0, 0]);
  for (const { output } of runs) expect(output().match(/is up to date/g)).toHaveLength(SERVICES.length + 1);
});

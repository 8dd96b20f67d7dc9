import { createHash, randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { INGEST_RECORDS, LIST_INBOUND_BATCHES } from '@kapital/contracts';
import { createLogger, openServiceDatabase, type Platform } from '@kapital/messaging';
import { startEmbeddedPostgres, type Database } from '@kapital/persistence';
import { GATEWAY, PARTS } from '../gateway';
import type { GatewayPart } from '../part';
import { startGateway } from '../start-gateway';

// Two gateways on one real database. The services behind them are stood in for, so that a change can be held half-way.
const adminToken = randomUUID();
const ingest = jest.fn();
const stops: (() => unknown)[] = [];
const urls: string[] = [];
let database: Database;

beforeAll(async () => {
  const folder = mkdtempSync(join(tmpdir(), 'kapital-data-'));
  const postgres = await startEmbeddedPostgres(folder);
  stops.push(
    () => rmSync(folder, { recursive: true }),
    () => postgres.stop(),
  );
  (PARTS as GatewayPart[]).push({
    configure: (app) =>
      void app
        .getHttpAdapter()
        .getInstance()
        .get('/forgotten', () => 'figures'),
  });
  const logger = createLogger('silent');
  const ask = (query: unknown) => {
    if (query === LIST_INBOUND_BATCHES) return Promise.resolve([]);
    return query === INGEST_RECORDS ? ingest() : Promise.reject(new Error('No such service.'));
  };
  while (urls.length < 2) {
    const own = (database = await openServiceDatabase(GATEWAY, postgres.url, logger));
    const platform = { database, logger, asker: { ask } } as unknown as Platform;
    const gateway = await startGateway(platform, { host: '127.0.0.1', port: 0, adminToken });
    stops.push(
      () => own.close(),
      () => gateway.stop(),
    );
    urls.push(gateway.url);
  }
});

afterAll(async () => {
  for (const stop of stops.reverse()) await stop();
});

async function call(gateway: number, method: string, path: string, body?: unknown, token: string = adminToken) {
  const headers = { authorization: `Bearer ${token}` };
  const answer = await fetch(urls[gateway] + path, { method, headers, body: JSON.stringify(body) });
  return { status: answer.status, body: JSON.parse(await answer.text()) };
}

const query = (text: string) => database.use((sql) => sql.rows(text));
const makeKey = async () =>
  (await call(0, 'POST', '/v1/keys', { name: 'desk', role: 'viewer', institutions: null })).body;
const trailOf = async (id: string) => (await call(1, 'GET', `/v1/institutions/${id}/audit`)).body.items;

test('a route that was added with no role is closed to everyone', async () => {
  expect(await call(0, 'GET', '/forgotten', undefined, 'none')).toMatchObject({ status: 401 });
  expect(await call(0, 'GET', '/forgotten')).toMatchObject({ status: 403, body: { title: 'Undeclared route' } });
});

test('only the hash of a key is stored', async () => {
  const { token } = await makeKey();
  const stored = JSON.stringify(
    await Promise.all(['api_key', 'audit_request', 'audit_outcome'].map((table) => query(`TABLE ${table}`))),
  );
  expect(stored).toContain(createHash('sha256').update(token).digest('hex'));
  expect(stored).not.toContain(token.slice(-20));
});

test('a key made at one gateway works at once at the other, and its revocation follows', async () => {
  const { id, token } = await makeKey();
  const statusAt = async (gateway: number) => (await call(gateway, 'GET', '/v1/me', undefined, token)).status;
  expect(await statusAt(1)).toBe(200);
  await call(0, 'DELETE', `/v1/keys/${id}`);
  expect(await statusAt(0)).toBe(401);
  for (let tries = 0; tries < 200 && (await statusAt(1)) === 200; tries += 1) await sleep(50);
  expect(await statusAt(1)).toBe(401);
});

test('an entry is stored before its change is made, so a gateway that dies cannot lose it', async () => {
  let during: unknown;
  ingest.mockImplementationOnce(async () => {
    during = await trailOf('A');
    return { accepted: 1, rejected: [], revision: 7 };
  });
  await call(0, 'POST', '/v1/institutions/A/records', []);
  expect(during).toMatchObject([{ actor: 'administrator', outcome: 'unknown', status: null }]);
  expect(await trailOf('A')).toMatchObject([{ outcome: 'done', result: { accepted: 1, revision: 7 } }]);
});

test('a change that cannot be audited is not made', async () => {
  ingest.mockClear();
  await query('ALTER TABLE audit_request RENAME TO away');
  const answer = await call(0, 'POST', '/v1/institutions/B/records', []);
  await query('ALTER TABLE away RENAME TO audit_request');
  expect(answer).toMatchObject({ status: 503, body: { title: 'Audit unavailable' } });
  expect(ingest).not.toHaveBeenCalled();
});

test('an outcome that cannot be stored does not hide a change from its sender, and is stored later', async () => {
  ingest.mockImplementationOnce(async () => {
    await query('ALTER TABLE audit_outcome RENAME TO away');
    return { accepted: 2, rejected: [], revision: 2 };
  });
  expect(await call(0, 'POST', '/v1/institutions/C/records', [])).toMatchObject({ status: 202, body: { accepted: 2 } });
  await query('ALTER TABLE away RENAME TO audit_outcome');
  await makeKey();
  expect(await trailOf('C')).toMatchObject([{ outcome: 'done', result: { accepted: 2 } }]);
});

test.each(['audit_request', 'audit_outcome'])('the database refuses to rewrite %s', async (table) => {
  for (const statement of [`DELETE FROM ${table}`, `TRUNCATE ${table}`, `UPDATE ${table} SET sequence = DEFAULT`])
    await expect(query(statement)).rejects.toThrow('append-only');
});

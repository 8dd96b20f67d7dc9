import { once } from 'node:events';
import { request as httpRequest, type IncomingMessage } from 'node:http';
import { connect } from 'node:net';
import { json } from 'node:stream/consumers';
import { Bank } from './bank';
import { keyFor, openStream, outcomeOf, request, type Access } from './callers';
import { eventually, serve, type Served } from './system';

let system: Served;
let bank: Bank;

beforeAll(async () => {
  const env = { KAPITAL_RATE_PER_SECOND: '5', KAPITAL_RATE_REFUSED_PER_SECOND: '2', KAPITAL_STREAMS_PER_CALLER: '2' };
  system = await serve({ env });
  bank = await Bank.open(system);
});
afterAll(() => system.stop());

const MEGABYTE = 2 ** 20;
const feeder = () => keyFor(system, 'feeder', [bank.id]);

/** Announces a body and never sends it. */
async function announce({ url, token }: Access, path: string, bytes: number) {
  const sending = httpRequest(url + path, {
    method: 'POST',
    headers: { authorization: `Bearer ${token}`, 'content-length': bytes },
  });
  sending.flushHeaders();
  const [answer] = (await once(sending, 'response')) as [IncomingMessage];
  const problem = await json(answer);
  sending.destroy();
  return problem;
}

test('a request is refused from its headers, before any of its body has come', async () => {
  const [viewer, key, records] = [await keyFor(system, 'viewer', null), await feeder(), `${bank.path}/records`];
  expect(await announce({ ...key, token: 'none' }, records, MEGABYTE)).toMatchObject({ status: 401 });
  expect(await announce(viewer, records, MEGABYTE)).toMatchObject({ status: 403 });
  expect(await announce(key, '/nowhere', MEGABYTE)).toMatchObject({ status: 404 });
  expect(await announce(key, records, 64 * MEGABYTE + 1)).toMatchObject({
    status: 413,
    detail: expect.stringContaining('64 MB'),
  });
  expect(await announce(key, `${bank.path}/loads`, MEGABYTE + 1)).toMatchObject({
    status: 413,
    detail: expect.stringContaining('1 MB'),
  });
});

test('a sender who goes on sending still gets to read the refusal', async () => {
  const key = await feeder();
  expect(await outcomeOf(request(key, 'POST', `${bank.path}/records`, ' '.repeat(64 * MEGABYTE + 1)))).toBe(
    '413 body-too-large',
  );
  const ofUnstatedLength = {
    method: 'POST',
    body: new Blob([' '.repeat(MEGABYTE + 1)]).stream(),
    duplex: 'half',
  } as const;
  expect(await outcomeOf(bank.fetch('/loads', ofUnstatedLength))).toBe('413 body-too-large');
});

test.each([
  ['records', '['.repeat(MEGABYTE), '400 nested-too-deeply'],
  ['what-if', '['.repeat(MEGABYTE), '400 nested-too-deeply'],
  ['loads', '['.repeat(MEGABYTE), '400 nested-too-deeply'],
  ['records', '{}\n'.repeat(100_001), '413 too-many-records'],
])('%s refuses a body of the wrong shape (%#)', async (route, body, outcome) => {
  expect(await outcomeOf(request(await feeder(), 'POST', `${bank.path}/${route}`, body))).toBe(outcome);
});

async function flood(caller: Access) {
  const answers = await Promise.all(Array.from({ length: 100 }, () => request(caller, 'GET', '/v1/me')));
  const refused = answers.find(({ status }) => status === 429);
  expect(refused?.headers.get('retry-after')).toBe('1');
  return Promise.all(answers.map(outcomeOf));
}

test('a caller over the rate is told when to return, and holds up no other', async () => {
  const [greedy, quiet] = [await feeder(), await feeder()];
  expect((await flood(greedy)).filter((outcome) => outcome === '200').length).toBeGreaterThanOrEqual(25);
  expect(await outcomeOf(request(quiet, 'GET', '/v1/me'))).toBe('200');
  await eventually(async () => expect(await outcomeOf(request(greedy, 'GET', '/v1/me'))).toBe('200'));
});

test('wrong tokens have a rate of their own, which locks out no valid one from the same address', async () => {
  expect(new Set(await flood({ url: system.url, token: 'wrong' }))).toEqual(
    new Set(['401 unauthenticated', '429 too-many-requests']),
  );
  expect(await outcomeOf(request(await feeder(), 'GET', '/v1/me'))).toBe('200');
});

test('a caller may keep only so many streams open', async () => {
  const key = await feeder();
  const [first, second] = [await openStream(key, bank.path), await openStream(key, bank.path)];
  const third = () => outcomeOf(request(key, 'GET', `${bank.path}/alerts/stream`));
  expect(await third()).toBe('429 too-many-requests');
  first.close();
  await eventually(async () => expect(await third()).toBe('200'));
  second.close();
});

test.each([
  '/v1/me',
  '/v1/keys',
  '/v1/institutions/%E0/summary',
  '/nowhere',
  '/docs',
  '/docs/swagger-ui.css',
  'stream',
])('%s answers with the security headers', async (path) => {
  const { headers, body } = await request(
    await feeder(),
    'GET',
    path === 'stream' ? `${bank.path}/alerts/stream` : path,
  );
  await body?.cancel();
  expect(Object.fromEntries(headers)).toMatchObject({
    'content-security-policy': expect.stringMatching(/^default-src 'self';.*frame-ancestors 'none'/),
    'x-content-type-options': 'nosniff',
    'referrer-policy': 'no-referrer',
    ...(path.startsWith('/v1') && { 'cache-control': 'no-store' }),
  });
});

test('a connection that says nothing, as browsers keep, does not hold up a stop', async () => {
  const silent = connect(Number(new URL(system.url).port), '127.0.0.1');
  await once(silent, 'connect');
  const closed = once(silent.resume(), 'close');
  await request(await feeder(), 'GET', '/v1/me');
  expect(await system.end('SIGTERM')).toBe(0);
  await closed;
});

import { once } from 'node:events';
import { connect, type AddressInfo, type Server } from 'node:net';
import { defineQuery, Problem } from '@kapital/contracts';
import { createLogger } from '../logger';
import { QueryServer } from './query-server';
import { addressesOf, RemoteAsker } from './remote-asker';

const SECRET = 's'.repeat(32);
const ECHO = defineQuery<{ text: string }, unknown>('alerts', 'echo');
const UNAVAILABLE = {
  document: { status: 503, type: 'urn:kapital:problem:service-unavailable', retry_after_seconds: 1 },
};

const opened: { close(): void }[] = [];
afterEach(() => opened.splice(0).forEach((each) => each.close()));

async function replica(answer: (request: { text: string }) => unknown = (request) => request) {
  const server = new QueryServer({ host: '127.0.0.1', port: 0, secret: SECRET });
  const handler = jest.fn(async (request) => answer(request));
  server.answer(ECHO.pattern, handler);
  await new Promise((resolve) => server.listen(resolve));
  opened.push(server);
  return { server, handler, port: (server.unwrap<Server>().address() as AddressInfo).port };
}

function askerOf(replicas: { port: number }[], secret = SECRET) {
  const addresses = replicas.map(({ port }) => `alerts=127.0.0.1:${port}`).join(',');
  const asker = new RemoteAsker(addresses, secret, createLogger('silent'));
  opened.push(asker);
  return (text: string) => asker.ask(ECHO, { text });
}

function gate() {
  let open = () => {};
  return { opened: new Promise<void>((resolve) => (open = resolve)), open: () => open() };
}

test('text of any kind crosses unchanged, and so does a refusal', async () => {
  const problem = new Problem(429, 'backlog-full', 'Later.', { retry_after_seconds: 2 });
  const ask = askerOf([await replica((request) => (request.text === 'no' ? Promise.reject(problem) : request))]);
  const text = '12#č\u{1F3E6}\0"'.repeat(50_000);
  expect(await ask(text)).toEqual({ text });
  await expect(ask('no')).rejects.toHaveProperty('document', problem.document);
});

test('a caller with another secret, or with none, reaches no handler', async () => {
  const { port, handler } = await replica();
  await expect(askerOf([{ port }], 't'.repeat(32))('a')).rejects.toMatchObject(UNAVAILABLE);
  const packet = JSON.stringify({ id: '1', pattern: ECHO.pattern, data: { text: 'b' } });
  const plain = connect(port, '127.0.0.1').on('error', () => undefined);
  plain.resume().write(`${packet.length}#${packet}`);
  await once(plain, 'close').catch(() => undefined);
  expect(await askerOf([{ port }])('c')).toEqual({ text: 'c' });
  expect(handler.mock.calls).toEqual([[{ text: 'c' }]]);
});

test('a replica that drains answers the question in hand, and the next ones go to another', async () => {
  const [arrived, finish] = [gate(), gate()];
  const first = await replica(({ text }) =>
    text === 'slow' ? (arrived.open(), finish.opened.then(() => 'done')) : 'first',
  );
  const ask = askerOf([first, await replica(() => 'second')]);
  expect([await ask('a'), await ask('a')].sort()).toEqual(['first', 'second']);
  const slow = askerOf([first])('slow');
  await arrived.opened;
  const drained = first.server.drain().then(() => first.server.close());
  expect([await ask('a'), await ask('a'), await ask('a'), await ask('a')]).toEqual(Array(4).fill('second'));
  finish.open();
  await drained;
  expect(await slow).toBe('done');
});

test('a question whose replica dies on it is not put a second time', async () => {
  const dying = await Promise.all([0, 1].map((at) => replica(() => dying[at]!.server.close())));
  await expect(askerOf(dying)('a')).rejects.toMatchObject(UNAVAILABLE);
  expect(dying.flatMap(({ handler }) => handler.mock.calls)).toHaveLength(1);
});

test('an address by name overrides the pattern', () => {
  const list = 'kapital-{service}:7070,alerts=a:1,alerts=b:2';
  expect([addressesOf(list, 'alerts'), addressesOf(list, 'op-risk')]).toEqual([
    ['a:1', 'b:2'],
    ['kapital-op-risk:7070'],
  ]);
});

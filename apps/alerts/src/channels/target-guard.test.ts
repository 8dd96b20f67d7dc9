import { listeners } from '../../test/listener';
import { post } from './post';
import { TargetGuard } from './target-guard';

const listen = listeners();
const REFUSED = /private, loopback or reserved address/;

/** A made-up name service that gives these answers in turn, and the last one ever after. */
function guardOf(allowed: string[], ...answers: string[][]) {
  return new TargetGuard(allowed, async () => (answers.length > 1 ? answers.shift()! : answers[0]!));
}

describe('judging an address, which opens no connection', () => {
  const judge = (addresses: string[], allowed: string[] = []) =>
    guardOf(allowed, addresses).addressesOf(new URL('https://desk.test/'));

  test.each([
    '0.0.0.0',
    '10.1.2.3',
    '100.64.0.1',
    '127.0.0.2',
    '169.254.7.7',
    '172.16.0.0',
    '172.31.255.255',
    '192.168.7.7',
    '224.0.0.9',
    '255.255.255.255',
    '::',
    '::1',
    'fd12::1',
    'fe80::7',
    '::ffff:10.1.2.3',
    '::a01:203',
    '64:ff9b::a01:203',
    '2002:a01:203::',
  ])('%s is refused', async (address) => {
    await expect(judge([address])).rejects.toMatchObject({
      message: expect.stringMatching(REFUSED),
      advice: { permanent: true },
    });
  });

  test.each(['172.15.255.255', '172.32.0.0', '2a00::7'])('%s is public', async (address) => {
    expect(await judge([address])).toEqual([address]);
  });

  test('one private address among public ones is enough to refuse', async () => {
    await expect(judge(['172.32.0.0', '10.1.2.3'])).rejects.toThrow(REFUSED);
  });

  test('the operator allows a range, an address or a name, and nothing beside it', async () => {
    for (const allowed of ['10.1.0.0/16', '10.1.2.3', 'Desk.Test'])
      expect(await judge(['10.1.2.3'], [allowed])).toEqual(['10.1.2.3']);
    for (const allowed of ['10.2.0.0/16', '10.1.2.4', 'test', 'fd12::/16'])
      await expect(judge(['10.1.2.3'], [allowed])).rejects.toThrow(REFUSED);
  });

  test('a name that is not found may yet appear', async () => {
    const guard = new TargetGuard([], () => Promise.reject({ code: 'ENOTFOUND' }));
    await expect(guard.addressesOf(new URL('https://desk.test/'))).rejects.toThrow(
      'The host desk.test was not found (ENOTFOUND).',
    );
    await expect(judge([])).rejects.toHaveProperty('advice', {});
  });
});

describe("posting to the test's own listeners", () => {
  const send = (url: string, guard: TargetGuard) => post({ url, body: '{}' }, guard, AbortSignal.timeout(10_000));

  test.each(['desk.test', '127.0.0.1', '2130706433', '0x7f.1', '[::ffff:127.0.0.1]'])(
    '%s hears nothing unless allowed',
    async (host) => {
      const { port, heard } = await listen();
      await expect(send(`http://${host}:${port}/`, guardOf([], ['127.0.0.1']))).rejects.toThrow(REFUSED);
      expect(heard).toEqual([]);
    },
  );

  test('the connection goes to the address that was judged, after a single look-up', async () => {
    const { port, heard } = await listen();
    const resolver = jest.fn(async () => ['127.0.0.1']);
    await send(`http://desk.test:${port}/`, new TargetGuard(['127.0.0.1'], resolver));
    expect(heard).toMatchObject([{ host: `desk.test:${port}` }]);
    expect(resolver).toHaveBeenCalledTimes(1);
  });

  test('a name is judged again at each attempt', async () => {
    const { port, heard } = await listen();
    const guard = guardOf(['127.0.0.1'], ['127.0.0.1'], []);
    await send(`http://desk.test:${port}/`, guard);
    await expect(send(`http://desk.test:${port}/`, guard)).rejects.toThrow(/was not found/);
    expect(heard).toHaveLength(1);
  });

  test.each([301, 302, 307, 308])('a redirect by %i is not followed', async (status) => {
    const behind = await listen();
    const front = await listen((_request, response) => response.writeHead(status, { location: behind.url }).end());
    await expect(send(front.url, guardOf(['127.0.0.1'], []))).rejects.toThrow(/Redirects are not followed/);
    expect([front.heard.length, behind.heard.length]).toEqual([1, 0]);
  });

  test('an answer that never ends costs nothing beyond its status', async () => {
    const { url } = await listen((_request, response) => response.writeHead(200).write('and so on'));
    await expect(send(url, guardOf(['127.0.0.1'], []))).resolves.toBeUndefined();
  });

  test('Retry-After is passed on', async () => {
    const { url } = await listen((_request, response) => response.writeHead(429, { 'retry-after': '30' }).end());
    await expect(send(url, guardOf(['127.0.0.1'], []))).rejects.toMatchObject({ advice: { retryAfterMs: 30_000 } });
  });
});

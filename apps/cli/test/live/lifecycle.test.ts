import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Bank, loan, party } from './bank';
import { serve, type Served } from './system';

let system: Served;

beforeAll(async () => void (system = await serve()));
afterAll(() => system.stop());

const pidFile = () => join(system.data, 'postgres', 'postmaster.pid');
const postgresPid = () => Number(readFileSync(pidFile(), 'utf8').split('\n')[0]);

async function restart(bank: Bank) {
  system = await serve({ data: system.data });
  return new Bank(system, bank.id);
}

/** Sends loans of one euro without waiting for the figures, so that events are still under way afterwards. */
async function openBusyBank() {
  const bank = await Bank.open(system, [party('BIG'), loan('BIG', 'BIG', '25000000')]);
  const small = Array.from({ length: 3000 }, (_, at) => [party(`C${at}`), loan(`L${at}`, `C${at}`, '1')]).flat();
  await bank.send([...small, loan('OVER', 'BIG', '1')], '');
  return bank;
}

async function expectNothingLost(bank: Bank) {
  expect((await bank.result()).credit_risk?.rwa).toBe('25003001.00');
  expect(await bank.alerts('all', 'large_exposure_breach')).toMatchObject([{ subject: 'BIG', status: 'open' }]);
}

test('a second Kapital on the same folder is refused, and the first goes on', async () => {
  await expect(serve({ data: system.data })).rejects.toThrow(/ended with 1: error: Another Kapital is running/);
  expect((await (await Bank.open(system)).result()).own_funds?.total).toBe('100000000.00');
});

test('Ctrl-C stops everything, open streams and the database included', async () => {
  const bank = await openBusyBank();
  const listening = await bank.listen('none', 1);
  expect(await system.end('SIGINT')).toBe(0);
  expect(await listening.events).toEqual([]);
  expect(existsSync(pidFile())).toBe(false);
  expect(system.output()).not.toMatch(/"level"/);
  await expectNothingLost(await restart(bank));
});

test('after kill -9 the next start takes over the database that was left running', async () => {
  const bank = await openBusyBank();
  const leftover = postgresPid();
  await system.end('SIGKILL');
  await expectNothingLost(await restart(bank));
  expect(postgresPid()).toBe(leftover);
});

test('after kill -9 of the database too, the next start recovers it', async () => {
  const bank = await openBusyBank();
  const killed = postgresPid();
  const ended = system.end('SIGKILL');
  process.kill(killed, 'SIGKILL');
  await ended;
  await expectNothingLost(await restart(bank));
  expect(postgresPid()).not.toBe(killed);
});

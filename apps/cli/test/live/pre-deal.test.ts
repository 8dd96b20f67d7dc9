import { join } from 'node:path';
import { whatIfSchema } from '@kapital/contracts/schemas';
import { scratchFolders } from '../kapital';
import { Bank, loan, party, type WireRecord } from './bank';
import { keyFor, type Access } from './callers';
import { kapitalAgainst, serve, type Served } from './system';

const folderOf = scratchFolders();
let system: Served;
let bank: Bank;
let viewer: Access;

// The limit is a quarter of 100 million. A has 5 million of room, B has 15, and OVER is 1 million past it.
beforeAll(async () => {
  system = await serve();
  const loans = [
    loan('LA', 'A', '20000000', { version: 5 }),
    loan('LB', 'B', '10000000'),
    loan('LO', 'OVER', '26000000'),
  ];
  bank = await Bank.open(system, [party('A'), party('B'), party('OVER'), ...loans]);
  await Bank.open(system);
  viewer = await keyFor(system, 'viewer', [bank.id]);
});
afterAll(() => system.stop());

const whatIf = (...args: string[]) => kapitalAgainst(viewer, 'what-if', ...args);
const headroom = (...args: string[]) => kapitalAgainst(viewer, 'headroom', ...args);

describe("the route's verdict", () => {
  const suppose = async (of: Bank, ...records: WireRecord[]) => whatIfSchema.parse(await of.post('/what-if', records));

  test.each([
    ['clear', loan('N', 'B', '1')],
    ['clear', loan('LO', 'OVER', '25999999.99')],
    ['warning', loan('N', 'A', '2500000')],
    ['breach', loan('N', 'A', '5000000.01')],
    ['not_judged', loan('N', 'A', '1', { currency: 'USD' })],
    ['not_judged', loan('LA', 'A', '90000000', { version: 4 })],
  ])('is %s for %j', async (verdict, record) => {
    expect(await suppose(bank, record)).toMatchObject({ verdict, would_deepen: [] });
  });

  test('is a breach for a deal that opens nothing, but deepens one', async () => {
    expect(await suppose(bank, loan('N', 'OVER', '0.01'))).toMatchObject({
      verdict: 'breach',
      would_open: [],
      would_deepen: [{ type: 'large_exposure_breach', subject: 'OVER', excess: '1000000.01' }],
    });
  });

  test('is a breach for a second limit of a group, although its alert stays as it is', async () => {
    // A group with a bank may have all 100 million, and its other members 25 (Art. 9). They are 15 over; the whole would be 1 over.
    const link = { kind: 'link', id: 'K', from_id: 'BANK', to_id: 'LEASING', type: 'control' };
    const parties = [party('BANK', { type: 'institution' }), party('LEASING'), link];
    const other = await Bank.open(system, [...parties, loan('L', 'LEASING', '40000000')]);
    expect(await suppose(other, loan('N', 'BANK', '60000000'))).toMatchObject({ would_deepen: [] });
    expect(await suppose(other, loan('N', 'BANK', '61000000'))).toMatchObject({
      verdict: 'breach',
      would_deepen: [{ subject: 'BANK', excess: '15000000.00' }],
    });
  });

  test('sees a new gap among more than are listed', async () => {
    const dollars = (id: string) => loan(id, 'A', '1', { currency: 'USD' });
    const other = await Bank.open(system, [party('A'), ...Array.from({ length: 101 }, (_, at) => dollars(`L${at}`))]);
    expect(await suppose(other, dollars('Z'))).toMatchObject({ verdict: 'not_judged' });
  });
});

describe('kapital what-if', () => {
  test('a loan that fills the limit passes, whatever breach stands elsewhere', async () => {
    const { status, stdout } = await whatIf('--lend', '5000000', '--to', 'A', '--fail-on-breach');
    expect(stdout).toMatch(/RWA +56,000,000.00 +61,000,000.00 +\+5,000,000.00/);
    expect(stdout).toContain('No breach would open or deepen. The book would still be over 1 limit.');
    expect(status).toBe(0);
  });

  test('one cent more fails, as does one cent more to a client who is over already', async () => {
    const opens = await whatIf('--lend', '5000000.01', '--to', 'A', '--fail-on-breach');
    expect(opens).toMatchObject({
      status: 3,
      stdout: expect.stringMatching(/large_exposure_breach \(A\).*large → breach.*break 1 limit/s),
    });
    const deepens = await whatIf('--lend', '0.01', '--to', 'OVER', '--fail-on-breach');
    expect(deepens).toMatchObject({ status: 3, stdout: expect.stringContaining('go further over 1 limit') });
  });

  test('a folder supposes a merger and a deletion; --json gives both results, and nothing is stored', async () => {
    const folder = folderOf({
      'links.csv': 'id,from_id,to_id,type\nK,A,B,control\n',
      'exposures.csv': 'id,deleted\nLO,true\n',
    });
    const { status, stdout } = await whatIf(folder, '--json');
    const { before, after, would_open, would_resolve } = JSON.parse(stdout);
    expect(after.large_exposures.groups).toMatchObject([{ members: ['A', 'B'], net: '30000000.00', status: 'breach' }]);
    expect(would_open).toContainEqual(expect.objectContaining({ subject: 'A', excess: '5000000.00' }));
    expect(would_resolve).toContainEqual(expect.objectContaining({ subject: 'OVER', type: 'large_exposure_breach' }));
    expect(await bank.result()).toEqual(before);
    expect(status).toBe(0);
  });

  test('a row copied from an old extract takes effect, in a file of any name', async () => {
    const file = join(
      folderOf({ 'posel.csv': 'id;version;counterparty_id;type;amount\nLA;1;A;loan;1.000.000,50\n' }),
      'posel.csv',
    );
    expect(await whatIf(file)).toMatchObject({ status: 1, stderr: expect.stringContaining('add --kind') });
    const { after } = JSON.parse((await whatIf(file, '--kind', 'exposure', '--json')).stdout);
    expect(after.credit_risk.rwa).toBe('37000000.50');
  });

  test('a new client must be declared, so that a misspelt one cannot pass', async () => {
    expect(await whatIf('--lend', '1', '--to', 'a')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('no client "a"'),
    });
    expect(await whatIf('--lend', '1', '--to', 'A', '--new-client', 'individual')).toMatchObject({
      status: 1,
      stdout: '',
    });
    const { after } = JSON.parse(
      (await whatIf('--lend', '7', '--to', 'N', '--new-client', 'corporate', '--json')).stdout,
    );
    expect(after.credit_risk.rwa).toBe('56000007.00');
  });

  test('a deal that cannot be valued does not pass', async () => {
    const answer = await whatIf('--lend', '900000000', '--currency', 'USD', '--to', 'A', '--fail-on-breach');
    expect(answer).toMatchObject({ status: 1, stdout: expect.stringContaining('NOT JUDGED') });
  });

  test('bad input is named with its place', async () => {
    const folder = folderOf({ 'exposures.csv': 'id,counterparty_id,type,amount\nN,A,loan,12O0\n' });
    expect(await whatIf(folder)).toMatchObject({ status: 1, stderr: expect.stringMatching(/exposures\.csv.*2.*12O0/) });
    for (const args of [[], ['--lend', '5'], ['--lend', '250.000', '--to', 'A']])
      expect((await whatIf(...args)).status).toBe(2);
  });
});

describe('kapital headroom', () => {
  test('says how much, and which limit binds', async () => {
    expect((await headroom('B')).stdout).toMatch(
      /^15,000,000.00 more can be lent to B.*large exposure.*25,000,000.00 +10,000,000.00/s,
    );
    expect(await headroom('OVER', '--fail-on-breach')).toMatchObject({
      status: 3,
      stdout: expect.stringContaining('exceeded by 1,000,000.00'),
    });
  });

  test('judges a loan to the cent', async () => {
    const fitting = await headroom('A', '--lend', '5000000', '--fail-on-breach', '--json');
    expect([fitting.status, JSON.parse(fitting.stdout)]).toMatchObject([0, { headroom: '5000000.00', fits: true }]);
    expect(await headroom('A', '--lend', '5000000.01', '--fail-on-breach')).toMatchObject({
      status: 3,
      stdout: expect.stringContaining('is 0.01 too much'),
    });
  });

  test('asks which institution when the token reaches several', async () => {
    expect(await kapitalAgainst(system, 'headroom', 'A')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(bank.id),
    });
    expect((await kapitalAgainst(system, 'headroom', 'A', '--institution', bank.id)).status).toBe(0);
  });
});

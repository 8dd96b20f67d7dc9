import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type {
  CellTrace,
  Correction,
  DeadlineCalendar,
  FormList,
  HeadlineHistory,
  ListedPeriod,
  Page,
  Period,
  PeriodMovement,
  PeriodWithResult,
} from '@kapital/contracts';
import { calculate, type ExposureDetail } from '@kapital/domain';
import type { Report } from '@kapital/reports';
import { unzipSync } from 'fflate';
import Papa from 'papaparse';
import { allOf } from '../../src/periods/system';
import { scratchFolders } from '../kapital';
import { Bank, loan, party, type WireRecord } from './bank';
import { asJson } from './equals-calc';
import { randomStream, REPORTING_DATES } from './random-stream';
import { eventually, kapitalAgainst, serve, type Served } from './system';

let system: Served;
const folder = scratchFolders();
const kapital = (...args: string[]) => kapitalAgainst(system, ...args);
const close = (bank: Bank, body = {}) => bank.post<Period>('/periods', body);
const restate = (bank: Bank, period: string, records: unknown[], reason = 'A mistake') =>
  bank.post<Period>(`/periods/${period}/restatements`, { reason, records });
const refusal = (status: number, code: string, detail = /./) => ({
  problem: { status, type: `urn:kapital:problem:${code}`, detail: expect.stringMatching(detail) },
});
/** An unrated company weighs 100 % under every rule set. */
const lender = (institution?: WireRecord) =>
  Bank.open(
    system,
    [party('ACME', { name: 'Acme' }), loan('L1', 'ACME', '1000'), loan('L2', 'ACME', '500')],
    institution,
  );

beforeAll(async () => void (system = await serve({ env: { KAPITAL_HISTORY_INTERVAL_MS: '200' } })));
afterAll(() => system.stop());

describe('closing', () => {
  test('keeps the result, the detail and the book while the live one moves on', async () => {
    const bank = await lender();
    const [live, detail] = [await bank.result(), await bank.get('/exposures/L1')];
    const period = await close(bank, { reporting_date: '2012-06-30' });
    expect(period).toMatchObject({
      id: '2012-06-30.1',
      rule_set: 'si-2007',
      credit_rwa: '1500.00',
      closed_by: 'administrator',
      program_version: expect.stringMatching(/^\d+\.\d+\.\d+/),
      revision: 5,
      records: 5,
      exposures: 2,
    });

    await bank.send([bank.record({ reporting_date: '2012-09-30' }), loan('L1', 'ACME', '1')]);
    expect(await bank.get('/periods/2012-06-30')).toEqual({ ...period, latest: true, result: live });
    expect(await bank.get('/periods/2012-06-30/exposures/L1')).toEqual(detail);
    const book = await (await bank.fetch('/periods/2012-06-30/book')).text();
    expect(createHash('sha256').update(book).digest('hex')).toBe(period.input_hash);
    expect(await bank.get('/periods/2012-06-30/verification')).toMatchObject({ reproduced: true, differences: [] });
  });

  test('happens once: a repeat gets the same answer, and any other close is refused', async () => {
    const bank = await lender();
    const outcomes = await Promise.allSettled([close(bank, { reason: 'one' }), close(bank, { reason: 'other' })]);
    const won = outcomes.flatMap((each) => (each.status === 'fulfilled' ? [each.value] : []));
    expect(won).toHaveLength(1);
    expect(await close(bank, { reason: won[0]!.reason })).toEqual(won[0]);
    await bank.send([loan('L3', 'ACME', '1')]);
    await expect(close(bank)).rejects.toMatchObject(refusal(409, 'already-closed', /restate/));
  });

  test('waits for an open load, and never takes half of it', async () => {
    const bank = await lender();
    const { id } = await bank.post<{ id: string }>('/loads');
    await bank.send([loan('L3', 'ACME', '30')], `?load=${id}`);
    const closing = close(bank);
    expect(await (await bank.fetch('/periods/now/book')).text()).not.toContain('L3');
    await expect(close(bank, { revision: 6 })).rejects.toMatchObject(refusal(409, 'not-settled'));
    await bank.send([loan('L4', 'ACME', '4')], `?load=${id}`);
    await bank.post(`/loads/${id}/finish`);
    expect(await closing).toMatchObject({ credit_rwa: '1534.00' });
  });

  test('a date that the book has left is closed at the revision that the refusal names', async () => {
    const bank = await lender();
    await bank.send([bank.record({ reporting_date: '2012-09-30' }), loan('L1', 'ACME', '1')]);
    const meant = { reporting_date: '2012-06-30' };
    await expect(close(bank, meant)).rejects.toMatchObject(refusal(409, 'other-date', /close at revision 5\./));
    expect(await close(bank, { ...meant, revision: 5 })).toMatchObject({ credit_rwa: '1500.00' });
  });

  test('a book of many pages and chunks is closed, paged and restated whole', async () => {
    const loans = Array.from({ length: 6000 }, (_, at) => loan(`L${at}`, `C${at % 7}`, '10'));
    const bank = await Bank.open(system, loans);
    await close(bank);
    const details = await allOf(
      bank.client.items<ExposureDetail>(`${bank.path}/periods/2012-06-30/exposures?limit=777`),
    );
    expect(details.map(({ id }) => id).sort()).toEqual(loans.map(({ id }) => id).sort());
    const corrected = await restate(bank, '2012-06-30', [
      loan('L5999', 'C0', '11'),
      loan('A', 'C0', '2'),
      loan('Z', 'C0', '4'),
    ]);
    expect(corrected).toMatchObject({ credit_rwa: '60007.00', exposures: 6002 });
    expect(await bank.get('/periods/2012-06-30/exposures/L5999')).toMatchObject({ rwa: '11.00' });
  });

  test.each([
    ['/periods/2012-03-31', 404, 'unknown-period'],
    ['/periods/2012-02-30', 400, 'bad-period'],
    ['/periods/now/exposures', 400, 'bad-period'],
    ['/periods/r99/book', 404, 'unknown-revision'],
    ['/periods?cursor=x', 400, 'bad-cursor'],
    ['/movement?from=yesterday', 400, 'bad-period'],
    ['/deadlines?from=2012-06-30&until=2012-01-01', 400, 'bad-query'],
  ])('%s is refused', async (route, status, code) => {
    await expect((await Bank.open(system)).get(route)).rejects.toMatchObject(refusal(status, code));
  });

  test('an unknown institution is not taken for one with nothing to show', async () => {
    const nobody = new Bank(system);
    for (const route of ['/periods', '/history', '/deadlines', '/periods/now/forms'])
      await expect(nobody.get(route)).rejects.toMatchObject(refusal(404, 'unknown-institution'));
    await expect(close(nobody)).rejects.toMatchObject(refusal(404, 'unknown-institution'));
  });
});

describe('restating', () => {
  test('stands beside the closed period, with who and why, and leaves the live book alone', async () => {
    const bank = await lender();
    const first = await close(bank);
    await bank.send([bank.record({ reporting_date: '2012-09-30' }), loan('L9', 'ACME', '9')]);
    const live = await bank.summary();

    const corrections = folder({
      'exposures.csv': 'id,counterparty_id,type,amount,deleted\nL1,ACME,loan,1200.50,\nL2,,,,yes\n',
    });
    const run = await kapital('restate', bank.id, '2012-06-30', corrections, '--reason', 'Booked twice');
    expect(run).toMatchObject({ status: 0, stderr: '', stdout: expect.stringContaining('Period 2012-06-30.2') });
    expect((await bank.get<Page<ListedPeriod>>('/periods')).items).toMatchObject([
      {
        version: 2,
        latest: true,
        restates: first.id,
        reason: 'Booked twice',
        closed_by: 'administrator',
        credit_rwa: '1200.50',
      },
      { ...first, latest: false },
    ]);
    expect((await bank.get<Page<Correction>>('/periods/2012-06-30/corrections')).items).toMatchObject([
      { id: 'L1', before: { amount: '1000' }, after: { amount: '1200.5' } },
      { id: 'L2', before: { amount: '500' }, after: null },
    ]);
    expect((await kapital('periods', bank.id, '2012-06-30')).stdout).toMatch(/L1 +amount 1000 → 1200.5/);
    expect((await kapital('periods', bank.id)).stdout).toMatch(/2012-06-30\.1 +restated/);
    expect(await bank.summary()).toEqual(live);
    await expect(restate(bank, first.id, [loan('L1', 'ACME', '1')])).rejects.toMatchObject(
      refusal(409, 'already-restated'),
    );

    // The hash is of the content alone, so undoing the corrections brings it back.
    const undone = await restate(bank, '2012-06-30', [loan('L2', 'ACME', '500'), loan('L1', 'ACME', '1000.00')]);
    expect(undone).toMatchObject({ id: '2012-06-30.3', input_hash: first.input_hash });
    const again = (records: WireRecord[]) => restate(bank, '2012-06-30.2', records);
    expect(await again([loan('L1', 'ACME', '1000'), loan('L2', 'ACME', '500')])).toEqual(undone);
    await expect(again([loan('L1', 'ACME', '7')])).rejects.toMatchObject(refusal(409, 'already-restated'));
  });

  test('takes all of the corrections or none, and no amount through a float', async () => {
    const bank = await lender();
    await close(bank);
    const good = loan('L3', 'ACME', '3');
    for (const [bad, detail] of [
      [loan('L1', 'ACME', 'much'), /record 2, amount "much" is not a number/],
      [loan('L3', 'ACME', '4'), /given twice/],
      [bank.record({ reporting_date: '2012-07-31' }), /must stay 2012-06-30/],
      [{ kind: 'institution', id: bank.id, deleted: true }, /deleted cannot/],
      [{ kind: 'exposure', id: 'L7', deleted: true }, /no exposure "L7" to delete/],
    ] as const)
      await expect(restate(bank, '2012-06-30', [good, bad])).rejects.toMatchObject(
        refusal(422, 'bad-corrections', detail),
      );
    await expect(restate(bank, '2012-06-30', [loan('L1', 'ACME', '1000')])).rejects.toMatchObject(
      refusal(422, 'nothing-to-restate'),
    );
    await expect(restate(bank, '2012-06-30', [good], ' ')).rejects.toMatchObject(refusal(400, 'bad-body', /reason/));

    const record = '{"kind":"exposure","id":"L1","counterparty_id":"ACME","type":"loan","amount":9007199254740993.01}';
    const period = await bank.post('/periods/2012-06-30/restatements', `{"reason":"Exact","records":[${record}]}`);
    expect(period).toMatchObject({ version: 2, credit_rwa: '9007199254741493.01' });
  });
});

describe('export', () => {
  async function calcOn(path: string) {
    const run = await kapital('calc', path, '--json');
    expect(run.stderr).toBe('');
    return JSON.parse(run.stdout);
  }

  test('awkward ids, names and amounts read back exactly, and no cell is a formula of theirs', async () => {
    const ids = [
      '007',
      '=1+1',
      '="x"',
      '+386',
      '-5',
      '@A1',
      'NULL',
      '1.23E+11',
      '2012-01-02',
      'Total',
      'a,"b";c',
      '__proto__',
      '1"&A1&"',
    ];
    const names = ['=HYPERLINK("http://127.0.0.1")', 'two\r\nlines\tand\u2028more', '"Čebela" d.o.o.', '-', 'NULL'];
    const bank = await Bank.open(system, [
      ...ids.flatMap((id, at) => [
        party(id, { name: names[at % names.length] }),
        loan(id, id, at % 2 ? '1.234' : '250.125'),
      ]),
      loan('negative', '007', '-1.234'),
    ]);
    await close(bank);
    const out = join(folder(), 'book');
    expect(await kapital('export', bank.id, '2012-06-30', '--out', out)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('read back exactly'),
    });
    expect(await calcOn(out)).toEqual((await bank.get<PeriodWithResult>('/periods/2012-06-30')).result);
    const lines = join(folder(), 'book.jsonl');
    await kapital('export', (await lender()).id, '--out', lines);
    expect(await calcOn(lines)).toMatchObject({ credit_risk: { rwa: '1500.00' } });
    const cells = readdirSync(out)
      .filter((file) => file.endsWith('.csv'))
      .flatMap((file) => Papa.parse<string[]>(readFileSync(join(out, file), 'utf8'), { delimiter: ',' }).data.flat());
    expect(cells).toEqual(expect.arrayContaining(['="007"', ' =1+1', ` ${names[0]}`]));
    expect(cells.filter((cell) => /^[=+\-@]/.test(cell) && !/^="[^"]*"$/.test(cell))).toEqual(['-1.234']);
    expect(await kapital('export', bank.id, '--out', out)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('already exists'),
    });
  });

  test.each([1, 2])('random book %i, of every kind and field, gives calc the closed figures', async (seed) => {
    const bank = new Bank(system);
    const { requests, book } = randomStream(seed, bank.id, REPORTING_DATES['si-2007']);
    // Members' books lie wherever `book` says, which no export can answer for.
    const sent = requests
      .flat()
      .map((record) => (record['kind'] === 'member' ? { ...record, book: undefined } : record));
    await bank.send(sent);
    const { id } = await close(bank);
    const { result } = await bank.get<PeriodWithResult>(`/periods/${id}`);
    expect(result).toEqual(asJson(calculate(book)));
    const out = join(folder(), 'book');
    expect(await kapital('export', bank.id, id, '--out', out)).toMatchObject({ status: 0, stderr: '' });
    expect(await calcOn(out)).toEqual(result);
  });

  test('says so when a file cannot carry a record as it was sent', async () => {
    const bank = await Bank.open(system, [party('A', { country: 'Slovenia' })]);
    const run = await kapital('export', bank.id, '--out', join(folder(), 'book'));
    expect(run).toMatchObject({ status: 1, stderr: expect.stringContaining('counterparty A is read otherwise') });
  });

  test("history lists a record's changes, newest first", async () => {
    const bank = await lender();
    await bank.send([loan('L1', 'ACME', '900'), { kind: 'exposure', id: 'L1', deleted: true }]);
    expect((await kapital('history', bank.id, 'exposure', 'L1')).stdout).toMatch(
      /deleted\n.*amount 1000 → 900\n.*added: /,
    );
    expect(await kapital('history', bank.id, 'exposure', 'L7')).toMatchObject({ status: 1 });
  });
});

describe('why it moved', () => {
  test('is told between a closed date and now, and between two closed dates', async () => {
    const bank = await lender();
    await close(bank);
    await bank.send([
      bank.record({ reporting_date: '2012-09-30' }),
      { kind: 'exposure', id: 'L2', deleted: true },
      { kind: 'rating', id: 'R', counterparty_id: 'ACME', agency: 'sp', grade: 'A' },
      loan('L3', 'ACME', '300'),
    ]);
    const toNow = await bank.get<PeriodMovement>('/movement?from=2012-06-30');
    expect(toNow).toMatchObject({
      from: { id: '2012-06-30.1' },
      to: { id: 'r9', closed: false },
      total_rwa: { change: '-850.00' },
    });
    expect(toNow.causes.filter(({ rwa }) => rwa !== '0.00').map(({ id, rwa }) => `${id} ${rwa}`)).toEqual([
      'repayments -500.00',
      'ratings -500.00',
      'new_business 150.00',
    ]);
    await close(bank);
    const { stdout } = await kapital('movement', bank.id, '2012-06-30', '2012-09-30');
    expect(stdout).toMatch(
      /1,500\.00\n +Repayments +-500\.00\n +Ratings +-500\.00\n +New business +\+150\.00\n.* 650\.00\n/,
    );

    await bank.send([bank.record({ currency: 'USD' })]);
    await expect(bank.get('/movement?from=2012-06-30')).rejects.toMatchObject(refusal(422, 'different-currencies'));
  });

  test('the headline figures are kept as they move, beside the closed dates', async () => {
    const bank = await lender();
    const sees = (expected: string[]) =>
      eventually(async () => {
        const { points } = await bank.get<HeadlineHistory>('/history');
        expect(points.map(({ credit_rwa }) => credit_rwa)).toEqual(expected);
      }, 20_000);
    await sees(['1500.00']);
    await close(bank);
    await bank.send([loan('L3', 'ACME', '1')]);
    await sees(['1500.00', '1501.00']);
    expect(await bank.get('/history?since=2999-01-01')).toMatchObject({ points: [], closed: [{ id: '2012-06-30.1' }] });
  });
});

describe('forms', () => {
  const CRR = { reporting_date: '2022-12-31' };
  const corporateRwa = (report: Report) =>
    report.forms[0]!.tables[0]!.rows.find(({ code }) => code === '0130')!.cells['0010'];

  test('those of a closed date stay as they were, and those of now follow the book', async () => {
    const bank = await lender(CRR);
    await close(bank);
    await bank.send([loan('L3', 'ACME', '7')]);
    const { source, items } = await bank.get<FormList>('/periods/2022-12-31/forms');
    expect([source.id, items.map(({ id }) => id)]).toEqual([
      '2022-12-31.1',
      expect.arrayContaining(['c02.00', 'c07.00']),
    ]);
    const [closed, now] = await Promise.all(
      ['2022-12-31', 'now'].map((name) => bank.get<Report>(`/periods/${name}/report?format=json&forms=c02`)),
    );
    expect([closed!.forms.length, corporateRwa(closed!), corporateRwa(now!)]).toEqual([1, '1500.00', '1507.00']);

    const trace = await bank.get<CellTrace>('/periods/2022-12-31/forms/c02.00/trace?row=0130&column=0010&limit=1');
    expect(trace).toMatchObject({
      value: '1500.00',
      count: 2,
      total: '1500.00',
      entries: [{ id: 'L1', amount: '1000.00' }],
    });
    expect((await kapital('fetch-report', bank.id, 'now', 'c02', '--trace', '0130/0010')).stdout).toMatch(
      /L3 +ACME +7\.00/,
    );
    await expect(bank.get('/periods/2022-12-31/report?forms=izp')).rejects.toMatchObject(refusal(404, 'unknown-form'));
    await expect(bank.get('/periods/now/forms/c02/trace?row=9&column=9')).rejects.toMatchObject(
      refusal(404, 'unknown-cell'),
    );
  });

  test('the command downloads what report writes from the exported book', async () => {
    const bank = await lender();
    await close(bank);
    const place = folder();
    const [book, workbook] = [join(place, 'book'), join(place, 'forms.xlsx')];
    await kapital('export', bank.id, '2012-06-30', '--out', book);
    for (const options of [['--lang', 'sl'], ['--exposures']]) {
      const asCsv = [...options, '--as', 'csv', '--out', '-'];
      const [fetched, written] = await Promise.all([
        kapital('fetch-report', bank.id, '2012-06-30', ...asCsv),
        kapital('report', book, ...asCsv),
      ]);
      expect([fetched.status, fetched.stdout]).toEqual([0, written.stdout]);
    }
    await kapital('fetch-report', bank.id, '2012-06-30', '--out', workbook);
    expect(Object.keys(unzipSync(readFileSync(workbook)))).toContain('xl/worksheets/sheet2.xml');
  });

  test('a file of many pieces arrives whole, under a name that no id can bend', async () => {
    const bank = new Bank(system, 'Č"x"; a/b');
    await bank.send([bank.record(), party('A'), ...Array.from({ length: 5000 }, (_, at) => loan(`L${at}`, 'A', '1'))]);
    const response = await bank.fetch('/periods/now/exposure-report?format=json');
    expect(response.headers.get('content-disposition')).toBe(
      'attachment; filename="C-x-a-b_2012-06-30_r5002_exposures.json"',
    );
    expect(Number(response.headers.get('content-length'))).toBeGreaterThan(1_000_000);
    expect(await response.json()).toHaveLength(5000);
  });
});

test('the deadlines run from the reporting date, and say which period ends are closed', async () => {
  const bank = await lender();
  await close(bank);
  const { items, ...span } = await bank.get<DeadlineCalendar>('/deadlines?scope=solo');
  expect(span).toMatchObject({ from: '2012-06-30', until: '2013-06-30' });
  // The 25th of the month after each quarter: large-exposures-2010 Art. 19.
  expect(items.filter(({ form }) => form === 'IZP').slice(0, 2)).toMatchObject([
    { period_end: '2012-06-30', due: '2012-07-25', closed: true },
    { period_end: '2012-09-30', due: '2012-10-25', closed: false },
  ]);
});

test('no service logged a failure', () => {
  expect(system.output()).not.toMatch(/"level":"(warn|error)"/);
});

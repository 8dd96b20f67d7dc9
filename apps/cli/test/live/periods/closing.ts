import { createHash } from 'node:crypto';
import type { Correction, ListedPeriod, Page } from '@kapital/contracts';
import type { ExposureDetail } from '@kapital/domain';
import { allOf } from '../../../src/periods/system';
import { scratchFolders } from '../../kapital';
import { Bank, loan, type WireRecord } from '../bank';
import { kapitalAgainst, type LiveSystem } from '../system';
import { close, lender, refusal, restate } from './actions';

export function describeClosing(system: () => LiveSystem) {
  const folder = scratchFolders();
  const kapital = (...args: string[]) => kapitalAgainst(system(), ...args);

  describe('closing', () => {
    test('keeps the result, the detail and the book while the live one moves on', async () => {
      const bank = await lender(system());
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
      const bank = await lender(system());
      const outcomes = await Promise.allSettled([close(bank, { reason: 'one' }), close(bank, { reason: 'other' })]);
      const won = outcomes.flatMap((each) => (each.status === 'fulfilled' ? [each.value] : []));
      expect(won).toHaveLength(1);
      expect(await close(bank, { reason: won[0]!.reason })).toEqual(won[0]);
      await bank.send([loan('L3', 'ACME', '1')]);
      await expect(close(bank)).rejects.toMatchObject(refusal(409, 'already-closed', /restate/));
    });

    test('waits for an open load, and never takes half of it', async () => {
      const bank = await lender(system());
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
      const bank = await lender(system());
      await bank.send([bank.record({ reporting_date: '2012-09-30' }), loan('L1', 'ACME', '1')]);
      const meant = { reporting_date: '2012-06-30' };
      await expect(close(bank, meant)).rejects.toMatchObject(refusal(409, 'other-date', /close at revision 5\./));
      expect(await close(bank, { ...meant, revision: 5 })).toMatchObject({ credit_rwa: '1500.00' });
    });

    test('a book of many pages and chunks is closed, paged and restated whole', async () => {
      const loans = Array.from({ length: 6000 }, (_, at) => loan(`L${at}`, `C${at % 7}`, '10'));
      const bank = await Bank.open(system(), loans);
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
      await expect((await Bank.open(system())).get(route)).rejects.toMatchObject(refusal(status, code));
    });

    test('an unknown institution is not taken for one with nothing to show', async () => {
      const nobody = new Bank(system());
      for (const route of ['/periods', '/history', '/deadlines', '/periods/now/forms'])
        await expect(nobody.get(route)).rejects.toMatchObject(refusal(404, 'unknown-institution'));
      await expect(close(nobody)).rejects.toMatchObject(refusal(404, 'unknown-institution'));
    });
  });

  describe('restating', () => {
    test('stands beside the closed period, with who and why, and leaves the live book alone', async () => {
      const bank = await lender(system());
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
      const bank = await lender(system());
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

      const record =
        '{"kind":"exposure","id":"L1","counterparty_id":"ACME","type":"loan","amount":9007199254740993.01}';
      const period = await bank.post('/periods/2012-06-30/restatements', `{"reason":"Exact","records":[${record}]}`);
      expect(period).toMatchObject({ version: 2, credit_rwa: '9007199254741493.01' });
    });
  });
}

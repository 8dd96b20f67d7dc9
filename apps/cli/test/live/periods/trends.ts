import type { DeadlineCalendar, HeadlineHistory, PeriodMovement } from '@kapital/contracts';
import { loan } from '../bank';
import { eventually, kapitalAgainst, type LiveSystem } from '../system';
import { close, lender, refusal } from './actions';

export function describeTrends(system: () => LiveSystem) {
  const kapital = (...args: string[]) => kapitalAgainst(system(), ...args);

  describe('why it moved', () => {
    test('is told between a closed date and now, and between two closed dates', async () => {
      const bank = await lender(system());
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
      const bank = await lender(system());
      const sees = (expected: string[]) =>
        eventually(async () => {
          const { points } = await bank.get<HeadlineHistory>('/history');
          expect(points.map(({ credit_rwa }) => credit_rwa)).toEqual(expected);
        }, 20_000);
      await sees(['1500.00']);
      await close(bank);
      await bank.send([loan('L3', 'ACME', '1')]);
      await sees(['1500.00', '1501.00']);
      expect(await bank.get('/history?since=2999-01-01')).toMatchObject({
        points: [],
        closed: [{ id: '2012-06-30.1' }],
      });
    });
  });

  test('the deadlines run from the reporting date, and say which period ends are closed', async () => {
    const bank = await lender(system());
    await close(bank);
    const { items, ...span } = await bank.get<DeadlineCalendar>('/deadlines?scope=solo');
    expect(span).toMatchObject({ from: '2012-06-30', until: '2013-06-30' });
    // The 25th of the month after each quarter: large-exposures-2010 Art. 19.
    expect(items.filter(({ form }) => form === 'IZP').slice(0, 2)).toMatchObject([
      { period_end: '2012-06-30', due: '2012-07-25', closed: true },
      { period_end: '2012-09-30', due: '2012-10-25', closed: false },
    ]);
  });
}

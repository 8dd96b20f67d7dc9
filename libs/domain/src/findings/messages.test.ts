import { judged, loan, MILLION } from '../../test/limit-book';

test.each(['2012-06-30', '2022-06-30', '2026-06-30'])(
  'alerts and notices group the digits of amounts on %s',
  (date) => {
    const { result } = judged(
      { reporting_date: date, initial_capital: MILLION },
      {
        exposure: [loan('A', 2000), loan('B', -3), loan('C', 4, { currency: 'USD' })],
        holding: [{ counterparty_id: 'D', amount: 70 * MILLION, share_pct: 40 }],
      },
    );
    const text = [...result.alerts, ...result.notices].map(({ message }) => message).join('\n');
    for (const part of ['short of the', 'above 15 % of capital', 'of -3,000,000.00', '(USD 4,000,000.00)'])
      expect(text).toContain(part);
    expect(text).not.toMatch(/\d{4}\.\d\d(?! %)/);
  },
);

import type { Rows } from '../../test/book-of';
import { everyYear, opRiskOf } from '../../test/op-risk-books';

const assess = (rows: Rows) => opRiskOf({ reporting_date: '2026-06-30' }, rows);
const fees = (amount: number | string) => everyYear(2025, { fee_income: amount });

test.each([
  ['1000000000', '120000000.00'],
  ['1000000001', '120000000.15'],
  ['30000000000', '4470000000.00'],
  ['30000000001', '4470000000.18'],
])('Art. 313: an indicator of %s needs %s', (amount, expected) => {
  expect(assess({ income: fees(amount) }).requirement).toBe(expected);
});

test.each([
  [
    '(2): net interest under the cap',
    { interest_income: 300, interest_expense: 100, interest_earning_assets: 1e4 },
    '200.00',
  ],
  [
    '(2): the cap spares dividends',
    { interest_income: 300, dividend_income: 7, interest_earning_assets: 1e4 },
    '232.00',
  ],
  ['(2): a negative margin counts', { interest_expense: 100, interest_earning_assets: 1e4 }, '100.00'],
  [
    '(5): each larger side',
    {
      fee_income: 50,
      fee_expense: 40,
      outsourcing_fee_expense: 20,
      other_operating_income: 9,
      other_operating_expense: 4,
    },
    '69.00',
  ],
  ['(6): the books do not offset', { trading_result: -30, banking_book_result: 20 }, '50.00'],
  ['(7): insurance stays out', { fee_income: 1, insurance_income: 500, extraordinary_income: 500 }, '1.00'],
])('Art. 314%s', (_, items, indicator) => {
  const { section, gaps } = assess({ income: everyYear(2025, items) });
  expect([section?.business_indicator?.indicator, gaps]).toEqual([indicator, []]);
});

test('Art. 314: results are made absolute by year, but fees are compared as averages', () => {
  const income = [
    { year: 2023, item: 'trading_result', amount: 90 },
    { year: 2024, item: 'trading_result', amount: -90 },
    { year: 2024, item: 'fee_income', amount: 30 },
    { year: 2025, item: 'fee_expense', amount: 15 },
  ];
  expect(assess({ income }).section?.business_indicator).toMatchObject({
    financial_component: '60.00',
    services_component: '10.00',
  });
});

test('net income counts in full, with a gap', () => {
  const { requirement, gaps } = assess({ income: everyYear(2025, { net_income: 1000 }) });
  expect([requirement, gaps]).toEqual(['120.00', ['net_income_unsplit']]);
});

test('Art. 314(2): with no assets the cap is forgone, which cannot understate; with some years of them it can', () => {
  const income = everyYear(2025, { interest_income: 1000 });
  const none = assess({ income });
  expect([none.requirement, none.gaps]).toEqual(['120.00', []]);
  expect(none.codes).toContain('interest_earning_assets_missing');
  const some = assess({ income: [...income, { year: 2025, item: 'interest_earning_assets', amount: 20_000 }] });
  expect([some.requirement, some.gaps]).toEqual(['54.00', ['interest_earning_assets_missing']]);
});

test.each([
  ['749999999.99', false, false],
  ['750000000', false, true],
  ['1000000000', true, false],
  ['1000000000.01', true, true],
])('Art. 316(1): at %s, waiver %s, loss data are asked for: %s', (amount, waived, asked) => {
  const permission = waived ? [{ type: 'op_risk_loss_waiver' }] : [];
  expect(assess({ income: fees(amount), permission }).codes.includes('loss_data_required')).toBe(asked);
});

test('Art. 318 and 319: an event counts by its net loss over the years, and is booked year by year', () => {
  const base = { business_line: 'retail_banking', event_type: 'external_fraud', date: '2024-05-01' };
  const loss = [
    { ...base, gross_loss: 25_000, insurance_recovery: 5000 },
    { ...base, gross_loss: 25_000, recovery: '5000.01' },
    { ...base, gross_loss: 900_000, credit_related: true },
    { ...base, gross_loss: 15_000, event_id: 'E' },
    { ...base, gross_loss: 85_000, event_id: 'E', accounting_date: '2025-02-01' },
  ];
  expect(assess({ income: fees(1), loss }).section?.annual_losses?.filter(({ events }) => events > 0)).toEqual([
    { year: 2024, threshold: '20000.00', events: 2, net_loss: '35000.00' },
    { year: 2025, threshold: '20000.00', events: 1, net_loss: '85000.00' },
    { year: 2024, threshold: '100000.00', events: 1, net_loss: '15000.00' },
    { year: 2025, threshold: '100000.00', events: 1, net_loss: '85000.00' },
  ]);
});

import fc from 'fast-check';
import { bookOf, type Row, type Rows } from '../../test/book-of';
import { calculate } from '../book/calculate';
import type { Book } from '../records/kinds';
import { formatMoney, money, sumOf } from '../values/money';
import { movementOf } from '.';

const stated = (book: Book) => ({ book, result: calculate(book) });
const between = (from: Book, to: Book) => movementOf(stated(from), stated(to));
const effects = ({ causes }: ReturnType<typeof movementOf>) =>
  Object.fromEntries(causes.filter(({ rwa }) => rwa !== '0.00').map(({ id, rwa }) => [id, rwa]));

const ACME = { id: 'ACME', name: 'Acme d.o.o.', type: 'corporate' };
const STATE = { id: 'SI', type: 'central_government' };
const loan = (id: string, amount: number, fields: Row = {}) => ({
  id,
  counterparty_id: 'ACME',
  type: 'loan',
  amount,
  ...fields,
});
const rated = (grade: string, counterparty_id = 'ACME') => ({
  id: `R-${counterparty_id}`,
  counterparty_id,
  agency: 'sp',
  grade,
});
const guarantee = (value: number, fields: Row = {}) => ({
  id: 'G',
  exposure_id: 'L1',
  type: 'guarantee',
  provider_id: 'SI',
  value,
  ...fields,
});
const at = (reporting_date: string, rows: Rows = {}, institution: Row = {}) =>
  bookOf({ reporting_date, ...institution }, { counterparty: [ACME], exposure: [loan('L1', 1000)], ...rows });
const june = (rows?: Rows, institution?: Row) => at('2012-06-30', rows, institution);
const dollars = (rate: string, amount = 1000) => ({
  exposure: [loan('L1', amount, { currency: 'USD' })],
  fx_rate: [{ id: 'USD', rate }],
});

// Under si-2007 an unrated company weighs 100 %, one rated A 50 %, Slovenia in euros 0 % and a loan past due 150 %.
describe('one change has one cause', () => {
  test.each<[string, Book, Book, Record<string, string>]>([
    ['nothing', june(), june(), {}],
    ['a new loan', june(), june({ exposure: [loan('L1', 1000), loan('L2', 300)] }), { new_business: '300.00' }],
    ['a loan that grew', june(), june({ exposure: [loan('L1', 1200)] }), { new_business: '200.00' }],
    ['an instalment', june(), june({ exposure: [loan('L1', 900)] }), { repayments: '-100.00' }],
    ['a loan that ended', june(), june({ exposure: [] }), { repayments: '-1000.00' }],
    ['an upgrade', june(), june({ rating: [rated('A')] }), { ratings: '-500.00' }],
    ['a withdrawn rating', june({ rating: [rated('A')] }), june(), { ratings: '500.00' }],
    ['arrears', june(), june({ exposure: [loan('L1', 1000, { days_past_due: 120 })] }), { arrears: '500.00' }],
    ['a provision', june(), june({ exposure: [loan('L1', 1000, { provision: 40 })] }), { arrears: '-40.00' }],
    [
      'a stronger dollar: 1000 / 1.25, then 1000 / 1',
      june(dollars('1.25')),
      june(dollars('1')),
      { exchange_rates: '200.00' },
    ],
    [
      'a client found to be the state',
      june(),
      june({ counterparty: [{ ...ACME, type: 'central_government' }] }),
      { other_data: '-1000.00' },
    ],
    [
      'a guarantee, with the guarantor that came with it',
      june(),
      june({ counterparty: [ACME, STATE], protection: [guarantee(400)] }),
      { protection: '-400.00' },
    ],
    [
      'a guarantee that left with its guarantor and its rating of 20 %',
      june({
        counterparty: [ACME, { id: 'P', type: 'corporate' }],
        rating: [rated('AA', 'P')],
        protection: [guarantee(1000, { provider_id: 'P' })],
      }),
      june(),
      { protection: '800.00' },
    ],
    [
      'a guarantee that ran out',
      june({
        counterparty: [ACME, STATE],
        exposure: [loan('L1', 1000, { maturity_date: '2012-08-31' })],
        protection: [guarantee(400, { maturity_date: '2012-08-31' })],
      }),
      at('2012-09-30', {
        counterparty: [ACME, STATE],
        exposure: [loan('L1', 1000, { maturity_date: '2012-08-31' })],
        protection: [guarantee(400, { maturity_date: '2012-08-31' })],
      }),
      { ageing: '400.00' },
    ],
    [
      'CRR3 Art. 122, which takes BBB from 100 % to 75 %',
      at('2024-12-31', { rating: [rated('BBB')] }),
      at('2025-03-31', { rating: [rated('BBB')] }),
      { rules: '-250.00' },
    ],
  ])('%s', (_name, from, to, expected) => {
    expect(effects(between(from, to))).toEqual(expected);
  });
});

test('repayments leave at the opening weight and rate, and new business comes at the closing ones', () => {
  const from = june(dollars('1.25'));
  const to = june({
    exposure: [loan('L1', 600, { currency: 'USD' }), loan('L2', 100, { currency: 'USD' })],
    fx_rate: [{ id: 'USD', rate: '1' }],
    rating: [rated('A')],
  });
  expect(effects(between(from, to))).toEqual({
    repayments: '-320.00', // 400 / 1.25 at 100 %
    ratings: '-240.00', // 600 / 1.25 from 100 % to 50 %
    exchange_rates: '60.00', // (600 - 480) at 50 %
    new_business: '50.00', // 100 at 50 %
  });
});

test('a new borrower brings its rating, guarantee and currency in as new business', () => {
  const to = june({
    counterparty: [ACME, STATE, { id: 'NEW', type: 'corporate' }],
    exposure: [
      loan('L1', 1000),
      loan('L2', 500, { counterparty_id: 'NEW' }),
      loan('L3', 200, { counterparty_id: 'NEW', currency: 'CHF' }),
    ],
    fx_rate: [{ id: 'CHF', rate: '2' }],
    rating: [rated('A', 'NEW')],
    protection: [guarantee(100, { exposure_id: 'L2' })],
  });
  expect(effects(between(june(), to))).toEqual({ new_business: '250.00' });
  expect(effects(between(to, june()))).toEqual({ repayments: '-250.00' });
});

test('a loan that passes to another borrower is repaid and made anew, and both are named', () => {
  const to = june({
    counterparty: [{ id: '__proto__', type: 'corporate' }],
    exposure: [loan('L1', 700, { counterparty_id: '__proto__' })],
  });
  expect(between(june(), to).causes.filter(({ movers }) => movers.length > 0)).toMatchObject([
    {
      id: 'repayments',
      classes: [{ id: 'corporate', rwa: '-1000.00' }],
      movers: [{ id: 'ACME', name: 'Acme d.o.o.', rwa: '-1000.00' }],
    },
    { id: 'new_business', movers: [{ id: '__proto__', kind: 'counterparty', name: null, rwa: '700.00' }] },
  ]);
});

test('total RWA also moves with operational and market risk, at 12.5 times their requirements', () => {
  const book = (income: number, market: number) =>
    june({
      capital_item: [{ type: 'ordinary_shares', amount: 9_000_000 }],
      income: [2009, 2010, 2011].map((year) => ({ year, item: 'net_income', amount: income })),
      figure: [{ id: 'market_risk_requirement', amount: market }],
    });
  const movement = between(book(1000, 8), book(2000, 16));
  expect(effects(movement)).toEqual({ operational_risk: '1875.00', other_risks: '100.00' });
  expect(movement.total_rwa).toEqual({ from: '2975.00', to: '4950.00', change: '1975.00' });
});

test('a figure that an earlier program stated otherwise is shown apart, and the sum still ties to it', () => {
  const movement = movementOf(
    { book: june(), result: calculate(june({ exposure: [loan('L1', 990)] })) },
    stated(june()),
  );
  expect(effects(movement)).toEqual({ recalculation: '10.00' });
  expect(movement.credit_rwa.change).toBe('10.00');
});

test('between any two books the causes add up, and nothing is left to recalculation', () => {
  const party = fc.constantFrom('A', 'B', 'C', 'SI');
  const amount = fc.integer({ min: 1, max: 300_000_000 }).map((cents) => (cents / 100).toFixed(2));
  const rows = (id: fc.Arbitrary<string>, fields: Record<string, fc.Arbitrary<Row[string]>>) =>
    fc.uniqueArray(fc.record({ id, ...fields }), { selector: (row) => row.id, maxLength: 4 });
  const [loanId, currency] = [fc.constantFrom('1', '2', '3', '4'), fc.constantFrom(undefined, 'USD')];
  const book = fc
    .tuple(
      fc.record({
        reporting_date: fc.constantFrom('1998-12-31', '2003-12-31', '2012-06-30', '2015-12-31', '2026-03-31'),
        collateral_method: fc.constantFrom('simple', 'comprehensive'),
      }),
      fc.record({
        counterparty: rows(party, {
          type: fc.constantFrom('corporate', 'individual', 'institution', 'central_government'),
          sme: fc.boolean(),
        }),
        exposure: rows(loanId, {
          counterparty_id: party,
          type: fc.constantFrom('loan', 'commitment'),
          amount,
          currency,
          days_past_due: fc.constantFrom(0, 200),
        }),
        rating: rows(loanId, {
          counterparty_id: party,
          agency: fc.constant('sp'),
          grade: fc.constantFrom('AA', 'BBB', 'B'),
        }),
        protection: rows(loanId, {
          exposure_id: loanId,
          type: fc.constantFrom('guarantee', 'cash', 'residential_property'),
          provider_id: party,
          value: amount,
          currency,
        }),
        holding: rows(loanId, { counterparty_id: party, amount, share_pct: fc.constantFrom(5, 30) }),
        link: rows(loanId, { from_id: party, to_id: party, type: fc.constant('control') }),
        fx_rate: rows(fc.constant('USD'), { rate: fc.constantFrom('1.07', '1.3') }),
        capital_item: rows(fc.constant('S'), { type: fc.constant('ordinary_shares'), amount }),
      }),
    )
    .map(([institution, records]) => bookOf(institution, records));
  const sum = (entries: readonly { rwa: string }[]) => formatMoney(sumOf(entries, ({ rwa }) => money(rwa)));
  fc.assert(
    fc.property(book, book, (from, to) => {
      const movement = between(from, to);
      expect(sum(movement.causes)).toBe((movement.total_rwa ?? movement.credit_rwa).change);
      expect(effects(movement)).not.toHaveProperty('recalculation');
      for (const cause of movement.causes.slice(0, 9))
        expect([sum(cause.classes), sum(cause.movers)]).toEqual([cause.rwa, cause.rwa]);
    }),
    { seed: 7, numRuns: 300 },
  );
});

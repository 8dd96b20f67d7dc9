import type { Row, Rows } from '../../../test/book-of';
import { judged, loan, MILLION } from '../../../test/limit-book';

const bond = (issuer: string, millions: number | string, fields: Row = {}) =>
  loan(issuer, millions, { type: 'bond', book: 'trading', ...fields });
const since = (counterparty_id: string, start_date: string) => ({ counterparty_id, start_date });

describe.each(['2012', '2022', '2026'])('an excess in the trading book in %s', (year) => {
  const trading = (rows: Rows) => judged({ reporting_date: `${year}-06-30`, trading_book: true }, rows);
  const [TEN_DAYS, ELEVEN_DAYS] = [`${year}-06-20`, `${year}-06-19`];
  // The excess is 100: all 30 at 12 %, then 70 of the 95 at 8 %.
  const exposure = [bond('A', 95), bond('A', 30, { specific_risk_pct: 12 })];

  test('up to ten days it costs 200 % of the highest charges', () => {
    const book = trading({ exposure, trading_excess: [since('A', TEN_DAYS)] });
    // 2 × (30 × 12 % + 70 × 8 %)
    expect(book.verdict('A')).toMatchObject({
      status: 'large',
      trading_excess: { excess: '100000000.00', days: 10, requirement: '18400000.00' },
    });
    expect(book.alerts('A')).toEqual(['trading_book_excess', 'large_exposure']);
    expect(book.result.adequacy?.requirement).toBe('18400000.00');
  });

  test('after that the charges fill the table from the lowest up', () => {
    // 8 % × (40 × 2 + 20 × 3 + 10 × 4) + 12 % × (10 × 4 + 20 × 5)
    const { result } = trading({ exposure, trading_excess: [since('A', ELEVEN_DAYS)] });
    expect(result.large_exposures?.trading_excess_requirement).toBe('31200000.00');
  });

  test('the last two lines of the table', () => {
    // 8 % × (40 × 2 + 20 × 3 + 20 × 4 + 20 × 5 + 150 × 6 + 50 × 9)
    const book = trading({ exposure: [bond('A', 325)], trading_excess: [since('A', ELEVEN_DAYS)] });
    expect(book.verdict('A').trading_excess?.requirement).toBe('133600000.00');
  });

  test.each([
    [65, '6400000.00', undefined],
    [66, '6640000.00', true],
  ])('%d million of unknown age cost %s, and the gap is %s', (millions, requirement, gap) => {
    const { result } = trading({ exposure: [bond('A', millions)] });
    expect(result.large_exposures?.trading_excess_requirement).toBe(requirement);
    expect(result.notices.filter(({ code }) => code === 'trading_excess_undated').map((each) => each.gap)).toEqual([
      gap,
    ]);
  });

  test.each([
    ['25000000', 'large'],
    ['25000000.01', 'breach'],
  ])('with %s in the banking book it is %s', (amount, status) => {
    expect(trading({ exposure: [loan('A', amount), bond('A', 10)] }).verdict('A').status).toBe(status);
  });

  test.each([
    ['500000000', TEN_DAYS, 'large'],
    ['500000000.01', TEN_DAYS, 'breach'],
    ['500000000.01', ELEVEN_DAYS, 'large'],
  ])('a position of %s since %s is %s', (amount, date, status) => {
    expect(trading({ exposure: [bond('A', amount)], trading_excess: [since('A', date)] }).verdict('A').status).toBe(
      status,
    );
  });

  test.each([
    ['325000000', 'large'],
    ['325000000.01', 'breach'],
  ])('old excesses are held together against 600 %%: 325 million and %s are %s', (amount, status) => {
    const { result } = trading({
      exposure: [bond('A', amount), bond('B', 325), bond('C', 100)],
      trading_excess: [since('A', ELEVEN_DAYS), since('B', ELEVEN_DAYS), since('C', TEN_DAYS)],
    });
    expect(result.large_exposures?.groups.map((group) => group.status)).toEqual([status, status, 'large']);
  });

  test.each([
    ['12-30', 0, '0.25'],
    ['12-31', 0, '1'],
    ['06-30', 2, '1'],
    ['07-01', 2, '1.6'],
  ])('a qualifying bond that ends on %s, %d years on, has a charge of %s %%', (day, years, charge) => {
    const book = trading({ exposure: [bond('RATED', 30, { maturity_date: `${Number(year) + years}-${day}` })] });
    expect(book.verdict('RATED').trading_excess?.basis[0]?.inputs?.['charge_pct']).toBe(charge);
  });

  test('without trading_book the same bond is a breach', () => {
    expect(judged(`${year}-06-30`, { exposure: [bond('A', 30)] }).verdict('A').status).toBe('breach');
  });

  test('a record of an excess that has ended is pointed out', () => {
    const { notices } = trading({ exposure: [bond('A', 1)], trading_excess: [since('A', TEN_DAYS)] });
    expect(notices).toContain('trading_excess_ended');
  });
});

test('Art. 4(c): Tier 3 raises the limit on both books, and not that on the banking book', () => {
  const book = judged(
    { reporting_date: '2012-06-30', trading_book: true },
    {
      capital_item: [
        { type: 'ordinary_shares', amount: 100 * MILLION },
        {
          type: 'short_subordinated_debt',
          amount: 20 * MILLION,
          issue_date: '2012-01-01',
          maturity_date: '2015-01-01',
        },
      ],
      figure: [{ id: 'market_risk_requirement', amount: 40 * MILLION }],
      exposure: [loan('A', 20), bond('A', 10), loan('B', 26)],
    },
  );
  expect(book.result.large_exposures).toMatchObject({ capital: '100000000.00', trading_capital: '120000000.00' });
  expect(book.verdict('A')).toMatchObject({ limit: '30000000.00', status: 'large', trading_excess: null });
  expect(book.verdict('B')).toMatchObject({ limit: '25000000.00', status: 'breach' });
});

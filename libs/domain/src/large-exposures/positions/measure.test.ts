import fc from 'fast-check';
import type { Row } from '../../../test/book-of';
import { judged, limitBookOf, loan, MILLION } from '../../../test/limit-book';
import { calculateWithWorkings } from '../../book/calculate';
import { formatMoney, money } from '../../values/money';
import { amountAt, grossOf, netOf, tradingNetOf } from '../amounts';
import { UNKNOWN_CLIENT } from './ledger';

const SI = '2012-06-29'; // A Friday.
const tallyOf = (exposure: Row) =>
  calculateWithWorkings(limitBookOf(SI, { exposure: [exposure] })).workings?.portfolio.group('A').tally;

test('an ordinary loan has one name', () => {
  expect(tallyOf(loan('A', '5'))).toEqual({ 'direct.debt': money('5') });
});

test('Art. 5(2): the original amounts are kept apart from a provision that runs over into the undrawn part', () => {
  expect(tallyOf(loan('A', '5', { undrawn: 10, provision: 7 }))).toEqual({
    'direct.debt': money('5'),
    'direct.commitment': money('10'),
    provisions: money('7'),
  });
});

test('Art. 5(2): a derivative counts at its exposure value', () => {
  const swap = {
    type: 'derivative',
    underlying: 'interest_rate',
    market_value: 2 * MILLION,
    maturity_date: '2015-01-01',
  };
  expect(judged(SI, { exposure: [loan('A', 400, swap)] }).gross('A')).toBe(4); // 2 + 0.5 % × 400
});

test('Art. 5(3): the deducted part of a holding is no exposure', () => {
  const book = judged(SI, { holding: [{ counterparty_id: 'A', amount: 20 * MILLION, share_pct: 30 }] });
  expect([book.steps('A'), book.gross('A')]).toEqual([['Art. 5(3): -5'], 15]);
});

test.each([
  ['2021-06-27', 0],
  ['2021-06-28', 5],
])('Art. 390(6)(e): on %s a holding deducted from Tier 2 counts for %d million', (date, gross) => {
  const holding = [
    { counterparty_id: 'BANK-A', amount: 0, share_pct: 30 },
    { counterparty_id: 'BANK-A', amount: 5 * MILLION, instrument: 'subordinated' },
  ];
  expect(judged(date, { holding }).gross('BANK-A')).toBe(gross);
});

test.each([
  ['fx', 'A', '2012-06-27', 0],
  ['fx', 'A', '2012-06-26', 30],
  ['securities', 'A', '2012-06-22', 0],
  ['securities', 'A', '2012-06-21', 30],
  ['client_activity', 'A', '2012-06-28', 0],
  ['client_activity', 'A', '2012-06-27', 30],
  ['intraday', 'BANK-A', SI, 0],
  ['intraday', 'BANK-A', '2012-06-28', 30],
  ['intraday', 'A', SI, 30],
])('Art. 5(4): a %s settlement with %s from %s counts for %d million', (settlement, id, start_date, gross) => {
  expect(judged(SI, { exposure: [loan(id, 30, { settlement, start_date })] }).gross(id)).toBe(gross);
});

test.each([
  [{ settlement: 'fx' }, /start_date/],
  [{ short_amount: 1 }, /trading book only/],
  [{ book: 'trading', underwriting_placed: 1 }, /underwriting_date/],
  [{ underlying_exposure: 1 }, /both or neither/],
])('the fields %j are refused', (fields, message) => {
  expect(() => judged(SI, { exposure: [loan('A', 1, fields)] })).toThrow(message);
});

describe('the trading book', () => {
  const bond = (millions: number, fields: Row = {}) =>
    loan('A', millions, { type: 'bond', book: 'trading', ...fields });
  const gross = (date: string, exposure: Row[]) =>
    judged({ reporting_date: date, trading_book: true }, { exposure }).gross('A');

  test('Art. 6(2)(a): shorts offset longs, and never the banking book', () => {
    expect(gross(SI, [bond(10, { short_amount: 14 * MILLION }), bond(9), loan('A', 3)])).toBe(8);
    expect(gross(SI, [bond(10, { short_amount: 50 * MILLION }), loan('A', 3)])).toBe(3);
  });

  test.each([
    ['2021-06-27', false, 6],
    ['2021-06-28', false, 10],
    ['2021-06-28', true, 6],
  ])('Art. 390(3): on %s a short that is junior (%s) leaves %d million', (date, junior, left) => {
    const short = bond(0, { short_amount: 4 * MILLION, subordinated: junior });
    expect(gross(date, [bond(10, { subordinated: !junior }), short])).toBe(left);
  });

  test('a short in the shares offsets the bonds', () => {
    const holding = [{ counterparty_id: 'A', book: 'trading', amount: MILLION, short_amount: 5 * MILLION }];
    const institution = { reporting_date: '2026-06-30', trading_book: true };
    expect(judged(institution, { exposure: [bond(10)], holding }).gross('A')).toBe(6);
  });

  test.each([
    ['29', 0],
    ['28', 4],
    ['27', 10],
    ['26', 10],
    ['25', 20],
    ['22', 30],
    ['21', 40],
  ])('Art. 6(2)(b): of 40 million underwritten on %s June and not placed, %d count', (day, counted) => {
    expect(gross(SI, [bond(50, { underwriting_date: `2012-06-${day}`, underwriting_placed: 10 * MILLION })])).toBe(
      counted,
    );
  });
});

describe('names behind an item', () => {
  const throughFund = (shares: Record<string, number>, fields: Row = {}) => {
    const fund_holding = Object.entries(shares).map(([issuer_id, share_pct]) => ({
      counterparty_id: 'FUND',
      issuer_id,
      share_pct,
    }));
    const book = judged(SI, { exposure: [loan('FUND', 20, { type: 'fund_unit', ...fields })], fund_holding });
    return ['FUND', 'A', 'STATE', UNKNOWN_CLIENT].map(book.net);
  };

  test.each<[Record<string, number>, Row, number[]]>([
    [{}, {}, [20, 0, 0, 20]],
    [{ A: 30, STATE: 50 }, {}, [20, 6, 0, 4]],
    [{ A: 30, STATE: 50 }, { look_through_only: true }, [0, 6, 0, 4]],
    [{ A: 5 }, { largest_underlying_pct: 5 }, [20, 1, 0, 0]],
    [{ A: 5 }, { largest_underlying_pct: 5, look_through_only: true }, [19, 1, 0, 0]],
    [{ A: 5 }, { largest_underlying_pct: 5.01 }, [20, 1, 0, 19]],
    [{ A: 10 }, { largest_underlying_pct: 5 }, [20, 2, 0, 18]],
    [{ A: 30 }, { start_date: '2010-01-31' }, [20, 0, 0, 0]],
    [{ A: 30 }, { start_date: '2010-02-01' }, [20, 6, 0, 14]],
  ])(
    'a fund that holds %j, with %j, gives the fund, A, the state and the unknown client %j',
    (shares, fields, nets) => {
      expect(throughFund(shares, fields)).toEqual(nets);
    },
  );

  test('the unknown parts of all funds are one client', () => {
    const book = judged(SI, { exposure: ['FUND', 'OTHER'].map((id) => loan(id, 13, { type: 'fund_unit' })) });
    expect(book.alerts(UNKNOWN_CLIENT)).toContain('large_exposure_breach');
  });

  test.each([
    ['2021-06-27', 0],
    ['2021-06-28', 12],
  ])("Art. 390(5): on %s a derivative adds %d million to its underlying's issuer", (date, gross) => {
    const option = {
      type: 'derivative',
      underlying: 'equity',
      underlying_issuer_id: 'A',
      underlying_exposure: 12 * MILLION,
    };
    expect(judged(date, { exposure: [loan('BANK-A', 12, option)] }).gross('A')).toBe(gross);
  });

  test('a forward purchase counts toward the seller and the issuer', () => {
    const book = judged(SI, { exposure: [loan('A', 12, { type: 'forward_purchase', issuer_id: 'STATE' })] });
    expect([book.net('A'), book.gross('STATE'), book.net('STATE')]).toEqual([12, 12, 0]);
  });
});

test('in any book the steps tie, nothing exceeds the size, and the order of records does not matter', () => {
  const party = fc.constantFrom('A', 'B', 'STATE', 'BANK-A', 'RATED', 'FUND');
  const amount = fc.integer({ min: 0, max: 40 * MILLION });
  const exposure = fc.record({
    counterparty_id: party,
    type: fc.constantFrom('loan', 'bond', 'commitment', 'trade_letter_of_credit', 'fund_unit', 'covered_bond'),
    book: fc.constantFrom('banking', 'trading'),
    amount,
    undrawn: fc.option(amount, { nil: undefined }),
    provision: fc.option(amount, { nil: undefined, freq: 2 }),
  });
  const protection = fc.record({
    counterparty_id: party,
    provider_id: party,
    type: fc.constantFrom('guarantee', 'cash', 'debt_security', 'residential_property'),
    value: amount,
  });
  const institution = fc.record({
    reporting_date: fc.constantFrom(SI, '2016-06-30', '2026-06-30'),
    collateral_method: fc.constantFrom('simple', 'comprehensive'),
    trading_book: fc.boolean(),
  });
  const link = fc.record({ from_id: party, to_id: party, type: fc.constant('control') });
  const rows = fc.record({
    exposure: fc.array(exposure),
    protection: fc.array(protection),
    link: fc.array(link, { maxLength: 2 }),
  });
  const property = fc.property(institution, rows, (settings, records) => {
    const book = limitBookOf(settings, records);
    const { result, workings } = calculateWithWorkings(book);
    const { portfolio, judge } = workings!;
    for (const [id, tally] of portfolio.groupTallies) {
      const [gross, net] = [grossOf(tally), netOf(tally)];
      expect(Object.values(tally).every((each) => each >= 0n)).toBe(true);
      expect([
        net >= 0n,
        net <= gross,
        tradingNetOf(tally) <= net,
        amountAt(tally, 'institution') <= net,
      ]).not.toContain(false);
      const { steps } = judge.verdict(portfolio.group(id), portfolio)!;
      expect(steps.findLast((step) => step.to === 'gross')?.total).toBe(formatMoney(gross));
      expect(steps.at(-1)?.total).toBe(formatMoney(net));
    }
    const everyGroup = [...portfolio.groupTallies].map(([id]) => portfolio.group(id));
    expect(judge.assess({ ...portfolio, groups: everyGroup }).section).toEqual(result.large_exposures);
    const reversed = { ...book, exposure: book.exposure.toReversed(), protection: book.protection.toReversed() };
    expect(calculateWithWorkings(reversed).result.large_exposures).toEqual(result.large_exposures);
  });
  fc.assert(property, { seed: 395, numRuns: 150 });
});

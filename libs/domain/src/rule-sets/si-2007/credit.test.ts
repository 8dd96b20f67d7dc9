import { creditOf, LONG, MILLION, pctOf, RETAIL_POOL, rowsOf, rwaOf, type Scene } from '../../../test/credit-of';

const DATE = '2012-06-30';
const table = test.each<[string, Scene, number]>;
const person = { type: 'individual' };
const home = (more: object = {}) => ({ type: 'residential_property', ...more });
const office = (more: object = {}) => ({ type: 'commercial_property', ...more });

describe('Annex II', () => {
  table([
    [
      'a commitment of a year',
      { loan: { type: 'commitment', start_date: '2012-02-29', maturity_date: '2013-02-28' } },
      20,
    ],
    ['a day more', { loan: { type: 'commitment', start_date: '2012-02-29', maturity_date: '2013-03-01' } }, 50],
    ['no start date', { loan: { type: 'commitment', start_date: undefined, maturity_date: '2012-12-31' } }, 50],
    ['cancellable', { loan: { type: 'commitment', cancellable: true } }, 0],
    ['a trade letter of credit', { loan: { type: 'trade_letter_of_credit' } }, 20],
    ['a performance guarantee', { loan: { type: 'performance_guarantee' } }, 50],
    ['a stated category', { loan: { type: 'letter_of_credit', risk_category: 'full' } }, 100],
    [
      'a provision uses up the drawn amount first: 900,000 x 50 %',
      { loan: { amount: 100_000, undrawn: MILLION, provision: 200_000 } },
      45,
    ],
  ])('%s', (_, scene, pct) => expect(pctOf(DATE, scene)).toBe(pct));
});

describe('Art. 4(2): retail', () => {
  table([
    ['at the limit', { party: person }, 750_000],
    ['a cent above', { party: person, loan: { amount: '1000000.01' } }, 1_000_000.01],
    ['the limit is gross', { party: person, loan: { amount: 1_100_000, provision: 200_000 } }, 900_000],
    ['undrawn is not owed', { party: person, loan: { undrawn: 200_000 } }, 825_000],
    [
      'a home is left out: 500,000 x 35 % + 1,000,000 x 75 %',
      { party: person, loan: { amount: 1_500_000 }, cover: home() },
      925_000,
    ],
    [
      'an office is not: 500,000 x 50 % + 1,000,000',
      { party: person, loan: { amount: 1_500_000 }, cover: office() },
      1_250_000,
    ],
    ['a cent owed to a subsidiary', { party: { ...person, owed_to_affiliates: '0.01' } }, MILLION],
    ['a security', { party: { sme: true }, loan: { type: 'bond' } }, MILLION],
    ['Art. 4(3): a lease', { party: { sme: true }, loan: { type: 'lease' } }, 750_000],
  ])('%s', (_, scene, rwa) => expect(rwaOf(DATE, { ...scene, more: RETAIL_POOL })).toBe(rwa));

  test.each([
    [MILLION, 750_000],
    ['1000000.01', 1_000_000.01],
  ])('(d): %s in a pool of 500 million', (amount, rwa) => {
    const more = { counterparty: RETAIL_POOL.counterparty!, exposure: RETAIL_POOL.exposure!.slice(0, 499) };
    expect(rwaOf(DATE, { party: person, loan: { type: 'financial_guarantee', amount }, more })).toBe(rwa);
  });
});

describe('Art. 23-29: property and past due', () => {
  const late = { days_past_due: 91 };
  table([
    ['Art. 24(1)(d): half at 35', { cover: home() }, 675_000],
    ['the lending value binds: 300,000 at 35', { cover: home({ lending_value: 500_000 }) }, 805_000],
    ['prior charges: 100,000 at 35', { cover: home({ prior_charges: 400_000 }) }, 935_000],
    ['a limited lien: 200,000 at 35', { cover: home({ lien_amount: 200_000 }) }, 870_000],
    [
      'Art. 23(1): 400,000 at 35, 400,000 at 100, 200,000 at 150',
      { party: { step: 5 }, cover: home({ value: 800_000 }) },
      840_000,
    ],
    ['Art. 24(1)(b): it produces the income', { cover: home({ income_producing: true }) }, MILLION],
    [
      'Art. 24(2): waived abroad',
      { cover: home({ income_producing: true, country: 'DE', property_waiver: true }) },
      675_000,
    ],
    ['Art. 25(4): half at 50', { cover: office() }, 750_000],
    ['Art. 25(5): abroad', { cover: office({ country: 'AT' }) }, MILLION],
    ['Art. 2(2): 90 days', { loan: { days_past_due: 90 } }, MILLION],
    ['Art. 2(2): EUR 100', { loan: { ...late, past_due_amount: 100 } }, MILLION],
    ['Art. 2(2): a cent more', { loan: { ...late, past_due_amount: '100.01' } }, 1_500_000],
    ['Art. 27(a)', { loan: { ...late, provision: '199999.99' } }, 1_200_000.02],
    ['Art. 27(b)', { loan: { ...late, provision: 200_000 } }, 800_000],
    [
      'Art. 27: 100,000 is a fifth of what cash leaves',
      { loan: { ...late, provision: 100_000 }, cover: { type: 'cash', value: 500_000 } },
      400_000,
    ],
    ['Art. 28: 600,000 at 100', { loan: late, cover: office({ value: 600_000 }) }, 1_200_000],
    ['Art. 29: a home does not help the insolvent', { party: { insolvent: true }, cover: home() }, 1_500_000],
    ['Art. 5(7): a cent short', { party: { step: 6 }, loan: { provision: '199999.99' } }, 1_200_000.02],
    ['Art. 5(7)', { party: { step: 6 }, loan: { provision: 200_000 } }, 800_000],
  ])('%s', (_, scene, rwa) => expect(rwaOf(DATE, scene)).toBe(rwa));
});

describe('Directive 2006/48 Annex III', () => {
  const trade = (more: object) => ({ type: 'derivative', market_value: 0, underlying: 'interest_rate', ...more });
  const netted = (id: string, market_value: number) => ({
    id,
    counterparty_id: 'X',
    amount: MILLION,
    ...LONG,
    ...trade({ market_value, netting_set: 'ISDA' }),
  });
  const byOriginalTerm = { reporting_date: DATE, derivative_method: 'original_maturity' };

  test.each([
    ['interest_rate', [0, 0.5, 0.5, 1.5]],
    ['fx', [1, 5, 5, 7.5]],
    ['equity', [6, 8, 8, 10]],
    ['precious_metal', [7, 7, 7, 8]],
    ['commodity', [10, 12, 12, 15]],
  ])('Part 3: %s, at the edges of the bands', (underlying, addOns) => {
    expect(
      ['2013-06-30', '2013-07-01', '2017-06-30', '2017-07-01'].map((maturity_date) =>
        pctOf(DATE, { loan: trade({ underlying, maturity_date }) }),
      ),
    ).toEqual(addOns);
  });

  table([
    ['floating against floating', { loan: trade({ floating_floating: true, market_value: 7000 }) }, 7000],
    ['three exchanges of principal', { loan: trade({ underlying: 'fx', principal_exchanges: 3 }) }, 225_000],
    ['a reset, with its floor', { loan: trade({ reset_date: '2012-09-30' }) }, 5000],
    ['a central counterparty', { party: { central_counterparty: true }, loan: trade({ market_value: 7000 }) }, 0],
  ])('%s', (_, scene, rwa) => expect(rwaOf(DATE, scene)).toBe(rwa));

  test.each([
    ['interest_rate', [0.5, 1, 1, 2]],
    ['gold', [2, 5, 5, 8]],
  ])('Part 4: %s', (underlying, factors) => {
    expect(
      ['2013-01-15', '2013-01-16', '2014-01-15', '2014-01-16'].map((maturity_date) =>
        pctOf(byOriginalTerm, { loan: trade({ underlying, start_date: '2012-01-15', maturity_date }) }),
      ),
    ).toEqual(factors);
  });

  test('Part 2 point 1: an equity contract is marked to market', () => {
    const { rwa, codes } = creditOf(byOriginalTerm, rowsOf({ loan: trade({ underlying: 'equity' }) }));
    expect(rwa('E')).toBe(100_000);
    expect(codes).toContain('derivative_method_changed');
  });

  test('Part 7: 25,000 + 30,000 x (0.4 + 0.6 x 0.25)', () => {
    const { result } = creditOf(DATE, { ...rowsOf({}), exposure: [netted('A', 100_000), netted('B', -75_000)] });
    expect(result.credit_risk!.rwa).toBe('41500.00');
  });
});

describe('Art. 4(1), 19 and 34(5)', () => {
  const trading = { reporting_date: DATE, trading_book: true };
  const held = (holding: object, party: Scene['party'] = {}) =>
    creditOf(
      DATE,
      rowsOf({
        party,
        more: {
          capital_item: [{ type: 'ordinary_shares', amount: 100 * MILLION }],
          holding: [{ id: 'H', counterparty_id: 'X', amount: MILLION, share_pct: 1, ...holding }],
        },
      }),
    ).rwa('H');

  test('the trading book carries only counterparty risk', () => {
    expect(pctOf(trading, { loan: { type: 'bond', book: 'trading' } })).toBe(0);
    expect(pctOf(trading, { loan: { type: 'derivative', book: 'trading', underlying: 'fx', market_value: 0 } })).toBe(
      7.5,
    );
    expect(pctOf(DATE, { loan: { type: 'bond', book: 'trading' } })).toBe(100);
  });

  test('holdings', () => {
    expect(held({}, { step: 1 })).toBe(MILLION);
    expect(held({ high_risk: true })).toBe(1_500_000);
    expect(held({ instrument: 'subordinated' }, { step: 5 })).toBe(1_500_000);
    expect(held({ share_pct: 50 }, { type: 'institution' })).toBe(0);
  });
});

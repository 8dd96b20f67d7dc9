import { pctOf, type Scene } from '../../../test/credit-of';

const DATE = '2001-06-30';
const table = test.each<[string, Scene, number]>;
const republic = { type: 'central_government' };
const otherBank = { type: 'institution', country: 'HR' };
const aYear = { start_date: '2001-01-15', maturity_date: '2002-01-15' };
const aDayMore = { ...aYear, maturity_date: '2002-01-16' };
const guarantee = { type: 'guarantee' };

describe('point 7', () => {
  table([
    ['the Republic, in any currency', { party: republic, loan: { currency: 'USD' } }, 0],
    ['an EEA state', { party: { ...republic, country: 'NO' } }, 0],
    ['a comparable OECD state', { party: { ...republic, country: 'US', prime: true } }, 0],
    ['the Communities', { party: { type: 'international_organisation', code: 'EU' } }, 0],
    ['the EIB', { party: { type: 'development_bank', code: 'EIB' } }, 20],
    ['a bank that Annex 2 does not list', { party: { type: 'development_bank', code: 'MIGA' } }, 100],
    ['a municipality', { party: { type: 'regional_government' } }, 100],
    ['a domestic bank', { party: { type: 'institution' } }, 20],
    ['its subordinated debt', { party: { type: 'institution' }, loan: { subordinated: true } }, 100],
    ['another bank for a year', { party: otherBank, loan: aYear }, 20],
    ['and a day', { party: otherBank, loan: aDayMore }, 100],
    ['no ratings, arrears or retail', { party: { type: 'individual', step: 1 }, loan: { days_past_due: 200 } }, 100],
    [
      'a guarantee of the Republic, in part',
      { provider: republic, cover: { ...guarantee, value: 400_000, currency: 'USD' } },
      60,
    ],
    ['another of its guarantees', { provider: republic, cover: { ...guarantee, conditional: true } }, 20],
    ['its securities', { provider: republic, cover: { type: 'debt_security' } }, 0],
    ["another bank's guarantee of a short claim", { provider: otherBank, loan: aYear, cover: guarantee }, 20],
    ['of a long one', { provider: otherBank, cover: guarantee }, 100],
    ['a deposit that lasts', { loan: aYear, cover: { type: 'cash', maturity_date: '2002-01-15' } }, 0],
    ['one that does not', { loan: aYear, cover: { type: 'cash', maturity_date: '2002-01-14' } }, 100],
    ['gold as collateral', { cover: { type: 'gold' } }, 100],
    ['wholly secured', { cover: { type: 'commercial_property' } }, 50],
    [
      'by two properties',
      {
        cover: [
          { type: 'commercial_property', value: 600_000 },
          { type: 'residential_property', value: 400_000 },
        ],
      },
      50,
    ],
    ['a cent short', { cover: { type: 'residential_property', prior_charges: '0.01' } }, 100],
  ])('%s', (_, scene, pct) => expect(pctOf(DATE, scene)).toBe(pct));

  test.each([
    ['2004-04-30', 100],
    ['2004-05-01', 0],
  ])('Hungary on %s', (date, pct) => expect(pctOf(date, { party: { ...republic, country: 'HU' } })).toBe(pct));
});

describe('points 8 and 9', () => {
  const trade = { type: 'derivative', market_value: 0, ...aYear };
  table([
    ['cancellable, a year', { loan: { type: 'commitment', cancellable: true, ...aYear } }, 0],
    ['and a day', { loan: { type: 'commitment', cancellable: true, ...aDayMore } }, 50],
    ['irrevocable', { loan: { type: 'commitment', ...aYear } }, 100],
    ['a revocable letter of credit', { loan: { type: 'letter_of_credit', cancellable: true } }, 0],
    [
      'point 8.2: 50 % of 20 %',
      { loan: { type: 'performance_guarantee' }, provider: { type: 'institution' }, cover: guarantee },
      10,
    ],
    ['a short interest-rate contract', { loan: { ...trade, underlying: 'interest_rate' } }, 0.05],
    ['a commodity', { loan: { ...trade, underlying: 'commodity' } }, 6],
  ])('%s', (_, scene, pct) => expect(pctOf(DATE, scene)).toBe(pct));

  test('the original-maturity method: 2 + 3 + 3', () => {
    expect(
      pctOf(
        { reporting_date: DATE, derivative_method: 'original_maturity' },
        { loan: { ...trade, underlying: 'fx', maturity_date: '2004-01-15' } },
      ),
    ).toBe(8);
  });

  test('there is no market-risk requirement to take the trading book', () => {
    expect(pctOf({ reporting_date: DATE, trading_book: true }, { loan: { type: 'bond', book: 'trading' } })).toBe(100);
  });
});

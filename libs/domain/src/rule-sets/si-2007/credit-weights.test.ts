import { creditOf, issueRated, LONG, MILLION, pctOf, rowsOf, type Scene } from '../../../test/credit-of';

const DATE = '2012-06-30';
const STEPS = [1, 2, 3, 4, 5, 6];
const USD = { currency: 'USD' };
const table = test.each<[string, Scene, number]>;

test.each([
  ['Art. 6', 'central_government', [0, 20, 50, 100, 100, 150]],
  ['Art. 9(1)', 'regional_government', [20, 50, 50, 100, 100, 150]],
  ['Art. 12(1)', 'public_sector', [20, 50, 50, 100, 100, 150]],
  ['Art. 15(1)', 'development_bank', [20, 50, 50, 100, 100, 150]],
  ['Art. 18(1)', 'institution', [20, 50, 50, 100, 100, 150]],
  ['Art. 21(1)', 'corporate', [20, 50, 100, 100, 150, 150]],
])('%s: a rated %s', (_, type, weights) => {
  expect(STEPS.map((step) => pctOf(DATE, { party: { type, step }, loan: USD }))).toEqual(weights);
});

test.each([
  ['Art. 9(2)', { type: 'regional_government' }, {}, [50, 50, 50, 100, 100, 150]],
  ['Art. 10', { type: 'regional_government', treated_as: 'central_government' }, {}, [0, 20, 50, 100, 100, 150]],
  ['Art. 13(1)', { type: 'public_sector', country: 'AT' }, {}, [100, 100, 100, 100, 100, 100]],
  ['Art. 13(2)', { type: 'public_sector', country: 'AT', home_method: 'ratings' }, {}, [50, 50, 50, 100, 100, 150]],
  ['Art. 13(3)', { type: 'public_sector', country: 'AT', home_method: 'sovereign' }, {}, [20, 50, 100, 100, 100, 150]],
  ['Art. 14', { type: 'public_sector', treated_as: 'central_government' }, {}, [0, 20, 50, 100, 100, 150]],
  ['Art. 18(2)', { type: 'institution' }, {}, [50, 50, 50, 100, 100, 150]],
  ['Art. 18(4)', { type: 'institution' }, { maturity_date: '2012-09-30' }, [20, 20, 50, 100, 100, 150]],
  ['Art. 21(2)', { type: 'corporate' }, {}, [100, 100, 100, 100, 100, 150]],
  ['Art. 6, a central bank', { type: 'central_bank' }, USD, [0, 20, 50, 100, 100, 150]],
])("%s: unrated, by its government's step", (_, party, loan, weights) => {
  expect(STEPS.map((sovereign) => pctOf(DATE, { party, sovereign, loan }))).toEqual(weights);
});

test('Art. 6(1): the OECD categories', () => {
  const weightOf = (grade: number) =>
    pctOf(DATE, {
      party: { type: 'central_government', country: 'TR' },
      more: { rating: [{ counterparty_id: 'X', agency: 'oecd', grade }] },
    });
  expect([0, 1, 2, 3, 4, 5, 6, 7].map(weightOf)).toEqual([0, 0, 20, 50, 100, 100, 100, 150]);
});

test.each([
  ['2012-12-31', 0],
  ['2013-01-01', 100],
])('Art. 44: Hungary in euros on %s weighs %i', (date, pct) => {
  expect(pctOf(date, { party: { type: 'central_government', country: 'HU', step: 4 } })).toBe(pct);
});

const bank = { type: 'institution', step: 3 };
const unpaid = { type: 'forward_purchase', asset_type: 'equity', issuer_id: 'X' };
const sibling = { type: 'financial_institution', intragroup: true };

table([
  ['Art. 4(4): a financial institution is a company', { party: { type: 'financial_institution', step: 3 } }, 100],
  [
    'Art. 4(4): unless it is supervised as a bank',
    { party: { type: 'financial_institution', treated_as: 'institution', step: 3 } },
    50,
  ],
  ['Art. 5(8): within the group', { party: sibling }, 0],
  ['Art. 5(8)(d): not abroad', { party: { ...sibling, country: 'AT' } }, 100],
  ['Art. 5(8): not for capital', { party: sibling, loan: { subordinated: true } }, 100],
  [
    'Art. 7: in its own currency',
    { party: { type: 'central_government', country: 'HU', step: 5 }, loan: { currency: 'HUF' } },
    0,
  ],
  ['Art. 7: not a third country', { party: { type: 'central_government', country: 'US', step: 2 }, loan: USD }, 20],
  ['Art. 8: the ECB', { party: { type: 'central_bank', code: 'ecb' }, loan: USD }, 0],
  [
    'Art. 13(3): a short claim',
    {
      party: { type: 'public_sector', country: 'AT', home_method: 'sovereign_and_short_term' },
      loan: { start_date: '2012-06-01', maturity_date: '2012-09-01' },
    },
    20,
  ],
  ['Art. 16: a listed bank', { party: { type: 'development_bank', code: 'MIGA' } }, 0],
  ['Art. 16(2): unpaid capital of the EIF', { party: { type: 'development_bank', code: 'EIF' }, loan: unpaid }, 20],
  ['Art. 19: of a bank', { party: bank, loan: unpaid }, 100],
  ['another asset with a debtor is a claim on it', { party: bank, loan: { type: 'other_asset' } }, 50],
  ['Art. 17: a listed organisation', { party: { type: 'international_organisation', code: 'BIS' } }, 0],
  ['Art. 35: any other', { party: { type: 'international_organisation', code: 'ESM' } }, 100],
  ['Art. 18(3): three months left', { party: bank, loan: { maturity_date: '2012-09-30' } }, 20],
  ['Art. 18(3): a day more', { party: bank, loan: { maturity_date: '2012-10-01' } }, 50],
  [
    'Art. 18(3): not for a rated issue',
    { party: bank, loan: { maturity_date: '2012-09-30' }, more: issueRated(3) },
    50,
  ],
  ['Art. 20: a required reserve', { party: bank, loan: { required_reserve: true } }, 0],
  ['Art. 29: marked high risk', { loan: { high_risk: true } }, 150],
  ['Art. 30: a covered bond', { party: bank, loan: { type: 'covered_bond' } }, 20],
  ['Art. 41(4): better than its own rating', { party: bank, loan: { type: 'covered_bond' }, more: issueRated(2) }, 20],
  [
    'Annex I: an ineligible pool',
    { party: bank, loan: { type: 'covered_bond', cover_pool_ineligible: true, start_date: '2007-12-31' } },
    50,
  ],
  [
    'Art. 45: unless it is old',
    { party: bank, loan: { type: 'covered_bond', cover_pool_ineligible: true, start_date: '2007-12-30' } },
    20,
  ],
  [
    'Art. 2(2): a third-country covered bond',
    { party: { ...bank, country: 'US' }, loan: { type: 'covered_bond' } },
    50,
  ],
  [
    'Art. 34(7): a forward purchase',
    { provider: { type: 'institution', step: 1 }, loan: { type: 'forward_purchase', issuer_id: 'P' } },
    20,
  ],
  ['Art. 35: a residual value', { party: { step: 1 }, loan: { type: 'lease', residual_value: 100_000 } }, 30],
])('%s', (_, scene, pct) => expect(pctOf(DATE, scene)).toBe(pct));

describe('Art. 32-34: funds and baskets', () => {
  const issuers = {
    counterparty: [
      { id: 'SI', type: 'central_government' },
      { id: 'B', type: 'institution' },
      { id: 'C', type: 'corporate' },
    ],
    rating: [{ counterparty_id: 'B', agency: 'step', grade: 1 }],
  };
  const fund = (party: object, ...assets: object[]): Scene => ({
    party: { type: 'fund', ...party },
    loan: { type: 'fund_unit' },
    more: { ...issuers, fund_holding: assets.map((asset) => ({ counterparty_id: 'X', ...asset })) },
  });
  const basket = (nth_default: number): Scene => ({
    loan: { type: 'credit_protection_sold', nth_default },
    more: { ...issuers, basket_name: ['SI', 'B', 'C'].map((issuer_id) => ({ exposure_id: 'E', issuer_id })) },
  });
  const limit = (issuer_id: string, share_pct: number) => ({ basis: 'mandate', issuer_id, share_pct });

  table([
    ['Art. 32(1): rated', fund({ step: 2 }), 50],
    [
      'Art. 33(2): 50 x 0 + 30 x 20 + 20 x 100',
      fund(
        {},
        { issuer_id: 'SI', share_pct: 50 },
        { issuer_id: 'B', share_pct: 30 },
        { type: 'equity', share_pct: 20 },
      ),
      26,
    ],
    ['Art. 33(2): the unknown 40 at 100', fund({}, { issuer_id: 'SI', share_pct: 60 }), 40],
    ['Art. 33(3): 30 x 100, then 70 x 20', fund({}, limit('SI', 100), limit('B', 80), limit('C', 30)), 44],
    ['Art. 33(4): a third party', fund({ fund_weight_pct: 35 }), 35],
    ['Art. 34(8): first to default', basket(1), 120],
    ['Art. 34(8): third to default', basket(3), 100],
    ['Art. 34(8): too few names', basket(4), 1250],
  ])('%s', (_, scene, pct) => expect(pctOf(DATE, scene)).toBe(pct));
});

describe('Art. 36-43: the use of ratings', () => {
  const rated = (...ratings: object[]): Scene => ({
    more: { rating: ratings.map((rating) => ({ counterparty_id: 'X', agency: 'sp', grade: 'AA', ...rating })) },
  });
  const beside = (step: number, issue: object, loan: Scene['loan'] = {}, rating: object = {}): Scene => ({
    loan,
    more: {
      exposure: [{ id: 'I', counterparty_id: 'X', type: 'bond', amount: MILLION, ...LONG, ...issue }],
      rating: [{ exposure_id: 'I', agency: 'step', grade: step, ...rating }],
    },
  });
  const junior = { subordinated: true };

  table([
    ['Art. 37: valid on the day', rated({ end_date: DATE }), 20],
    ['Art. 37: lapsed', rated({ end_date: '2012-06-29' }), 100],
    ['Art. 38(1): unsolicited', rated({ unsolicited: true }), 20],
    ['Art. 39: partial', rated({ partial: true }), 100],
    ['Art. 36(2): no export agency for a company', rated({ agency: 'oecd', grade: '0' }), 100],
    ['Art. 40(2): the worse of two', rated({}, { agency: 'fitch', grade: 'A' }), 50],
    [
      'Art. 40(3): the second of three',
      rated({}, { agency: 'fitch', grade: 'A' }, { agency: 'moodys', grade: 'B1' }),
      50,
    ],
    ['Art. 40: one agency has one voice', rated({}, { grade: 'AAA' }, { agency: 'fitch', grade: 'A' }), 50],
    ['Art. 41(3): an equal issue helps', beside(2, {}), 50],
    ['Art. 41(3): so does a junior one', beside(2, junior), 50],
    ['Art. 41(2): a senior one does not', beside(2, {}, junior), 100],
    ['Art. 41(2)(a): but can hurt', beside(5, {}, junior), 150],
    ['Art. 41(2)(a): as can the debtor', { party: { step: 5 }, loan: junior }, 150],
    ['Art. 41(2): a poor junior issue does not', beside(5, junior), 100],
    ['Art. 42(3): a short rating at 150 spreads', beside(4, {}, {}, { term: 'short' }), 150],
    ['Art. 42(2): a good one does not', beside(1, {}, {}, { term: 'short' }), 100],
    ['Art. 43(1): a domestic issue, a foreign loan', beside(1, {}, USD), 100],
    ['Art. 43(2): unless a development bank leads it', beside(1, {}, { ...USD, development_bank_loan: true }), 20],
    [
      'Art. 43(1): a domestic-currency rating',
      { ...rated({ domestic_currency: true }, { grade: 'A' }), loan: USD },
      50,
    ],
    ['Art. 43(1): the same at home', rated({ domestic_currency: true }, { grade: 'A' }), 20],
  ])('%s', (_, scene, pct) => expect(pctOf(DATE, scene)).toBe(pct));

  test.each([
    ['Art. 36(1): another agency is nominated', { agencies_corporate: 'moodys+fitch' }, 100],
    ['Art. 36(1): only for banks', { agencies_institution: 'none' }, 20],
    ['Art. 38(2): unsolicited ratings are barred', { unsolicited_ratings: 'barred' }, 100],
  ])('%s', (_, settings, pct) =>
    expect(pctOf({ reporting_date: DATE, ...settings }, rated({ unsolicited: true }))).toBe(pct),
  );

  test('the basis says why a rating is set aside', () => {
    const { basis } = creditOf(DATE, rowsOf(rated({ partial: true }))).detail('E').parts[0]!;
    expect(basis).toContainEqual(
      expect.objectContaining({ article: 'Art. 39', step: expect.stringContaining('sp AA is not used') }),
    );
  });

  test('the basis names the rating and the article', () => {
    expect(creditOf(DATE, rowsOf(rated({}))).detail('E').parts[0]!.basis).toContainEqual(
      expect.objectContaining({
        act: 'credit-risk-2006',
        article: 'Art. 21(1)',
        inputs: { ratings: 'sp AA (step 1)', weight_pct: '20' },
      }),
    );
  });
});

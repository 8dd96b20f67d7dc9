import { creditOf, LONG, MILLION, rowsOf, rwaOf, type Scene } from '../../../test/credit-of';

const DATE = '2012-06-30';
const COMPREHENSIVE = { reporting_date: DATE, collateral_method: 'comprehensive' };
const table = test.each<[string, Scene, number]>;
const bank = { type: 'institution', country: 'AT', step: 1 };
const state = { type: 'central_government', country: 'DE', step: 1 };
const guarantee = (more: object = {}) => ({ type: 'guarantee', ...more });
const bond = (more: object = {}) => ({ type: 'debt_security', ...more });
const repo = { type: 'reverse_repo', maturity_date: '2012-07-31' };

describe('unfunded protection', () => {
  const fourYears = { maturity_date: '2016-06-29' };
  table([
    [
      'Part 1 point 26(g): a company at step 2',
      { provider: { type: 'corporate', step: 2 }, cover: guarantee() },
      500_000,
    ],
    ['at step 3', { party: { step: 5 }, provider: { type: 'corporate', step: 3 }, cover: guarantee() }, 1_500_000],
    [
      'point 26(e): a foreign public body',
      { party: { step: 5 }, provider: { type: 'public_sector', country: 'AT' }, cover: guarantee() },
      1_500_000,
    ],
    [
      'Part 2 point 16: a counter-guarantee',
      { provider: { type: 'corporate' }, sovereign: 2, cover: guarantee({ counter_guarantor_id: 'GOV' }) },
      0,
    ],
    [
      'Part 3 point 83: 60 % of the exposure',
      { provider: bank, cover: { type: 'credit_derivative', restructuring_excluded: true, value: 2 * MILLION } },
      520_000,
    ],
    ['point 84: 920,000 at 20', { provider: bank, cover: guarantee({ currency: 'USD' }) }, 264_000],
    [
      'point 89: no 0 % for a loan in another currency',
      { loan: { currency: 'USD' }, provider: { ...state, step: 2 }, cover: guarantee() },
      264_000,
    ],
    [
      'Art. 109.a: drawn first, then 200,000 of the undrawn',
      { loan: { undrawn: MILLION }, provider: bank, cover: guarantee({ value: 1_200_000 }) },
      620_000,
    ],
    [
      'Part 4 point 8: 0.75 / 3.75',
      { loan: fourYears, provider: bank, cover: guarantee({ start_date: '2010-01-15', maturity_date: '2013-06-30' }) },
      840_000,
    ],
    [
      'point 8: the cap comes last',
      { loan: fourYears, provider: bank, cover: guarantee({ value: 2 * MILLION, maturity_date: '2013-06-30' }) },
      680_000,
    ],
    ['point 3: five years are enough', { provider: bank, cover: guarantee({ maturity_date: '2017-06-30' }) }, 200_000],
    [
      'point 1: under three months',
      { provider: bank, cover: guarantee({ start_date: '2010-01-15', maturity_date: '2012-09-29' }) },
      MILLION,
    ],
    [
      'point 2: a day under a year',
      { loan: fourYears, provider: bank, cover: guarantee({ start_date: '2012-07-01', maturity_date: '2013-06-30' }) },
      MILLION,
    ],
    [
      'it has ended, as has the loan',
      { loan: { maturity_date: '2012-01-15' }, provider: bank, cover: guarantee({ maturity_date: '2012-06-29' }) },
      MILLION,
    ],
  ])('%s', (_, scene, rwa) => expect(rwaOf(DATE, scene)).toBe(rwa));

  test.each([
    ['2010-12-30', 2, 500_000],
    ['2010-12-31', 2, 350_000],
    ['2010-12-30', 3, MILLION],
    ['2010-12-31', 3, 700_000],
    ['2010-12-31', 1, 200_000],
  ])('Art. 101 on %s: a life policy at step %i', (date, step, rwa) => {
    expect(rwaOf(date, { provider: { type: 'insurer', step }, cover: { type: 'life_policy' } })).toBe(rwa);
  });
});

describe('the simple method', () => {
  const margined = { type: 'derivative', exposure_value: MILLION, daily_margined: true };
  table([
    ['Part 3 point 4: netting', { cover: { type: 'netting', value: 400_000 } }, 600_000],
    ['point 26: gold, at the floor', { cover: { type: 'gold' } }, 200_000],
    ['point 26: a main-index share', { party: { step: 5 }, cover: { type: 'equity', main_index: true } }, MILLION],
    ['any other share', { party: { step: 5 }, cover: { type: 'equity' } }, 1_500_000],
    ['point 29: 80 % at nothing', { provider: state, cover: bond({ value: 1_250_000 }) }, 0],
    ['the floor is better at 150', { party: { step: 5 }, provider: state, cover: bond() }, 200_000],
    ['the discount is better at 50', { party: { step: 2 }, provider: state, cover: bond() }, 100_000],
    [
      'point 27: a core participant',
      { party: { type: 'institution' }, provider: state, loan: { ...repo, daily_margined: true }, cover: bond() },
      0,
    ],
    ['point 27: any other', { provider: state, loan: { ...repo, daily_margined: true }, cover: bond() }, 100_000],
    ['point 28: a margined derivative', { provider: state, loan: margined, cover: bond() }, 100_000],
    [
      'Part 1 point 8: an unrated bank',
      { sovereign: 1, provider: { type: 'institution' }, cover: bond({ listed_senior: true }) },
      500_000,
    ],
    ['without the conditions', { sovereign: 1, provider: { type: 'institution' }, cover: bond() }, MILLION],
    [
      "Part 2 point 6: the borrower's group",
      { provider: bank, cover: bond(), more: { link: [{ from_id: 'P', to_id: 'X', type: 'control' }] } },
      MILLION,
    ],
  ])('%s', (_, scene, rwa) => expect(rwaOf(DATE, scene)).toBe(rwa));
});

describe('the comprehensive method', () => {
  const soon = { maturity_date: '2012-12-31' };
  table([
    ['Table 1: a state, a year', { loan: soon, provider: state, cover: bond({ maturity_date: '2013-06-30' }) }, 7070],
    ['a day more', { loan: soon, provider: state, cover: bond({ maturity_date: '2013-07-01' }) }, 28_280],
    ['a state at step 4', { provider: { ...state, step: 4 }, cover: bond() }, 212_130],
    ['a bank at step 3', { provider: { ...bank, step: 3 }, cover: bond() }, 169_710],
    [
      'Table 2: a short-term rating',
      {
        loan: soon,
        provider: bank,
        cover: bond(soon),
        more: { rating: [{ protection_id: 'P1', agency: 'sp', grade: 'A-2', term: 'short' }] },
      },
      28_280,
    ],
    ['Tables 3 and 4', { cover: { type: 'equity', currency: 'USD' } }, 466_690],
    ['point 37: five days for a repo', { loan: repo, provider: state, cover: bond() }, 28_280],
    ['ten for a margin loan', { loan: { type: 'margin_loan' }, cover: { type: 'equity', main_index: true } }, 150_000],
    ['point 57: 21.213 x root(80 / 20)', { cover: { type: 'gold', revaluation_days: 61 } }, 424_260],
    [
      'point 58: no haircut',
      { party: { type: 'institution' }, loan: { ...repo, daily_margined: true }, provider: state, cover: bond() },
      0,
    ],
    [
      'Art. 3(2): shares lent against cash',
      { loan: { type: 'securities_lent', asset_type: 'main_index_equity' }, cover: { type: 'cash' } },
      106_070,
    ],
    [
      'Part 4 point 7: the cap comes first',
      {
        loan: { maturity_date: '2016-06-29' },
        cover: { type: 'cash', value: 2 * MILLION, maturity_date: '2013-06-30' },
      },
      800_000,
    ],
  ])('%s', (_, scene, rwa) => expect(rwaOf(COMPREHENSIVE, scene)).toBe(rwa));

  const units = (...assets: object[]): Scene => ({
    provider: { type: 'fund' },
    cover: { type: 'fund_unit' },
    more: { fund_holding: assets.map((asset) => ({ counterparty_id: 'P', ...asset })) },
  });
  const mixed = units(
    { basis: 'mandate', type: 'other', share_pct: 30 },
    { basis: 'mandate', type: 'cash', share_pct: 100 },
  );
  test.each<[string, string, Scene, number]>([
    ['point 40: the worst where nothing is known', DATE, units(), 353_550],
    ['point 40: the average', DATE, units({ type: 'cash', share_pct: 50 }, { type: 'gold', share_pct: 50 }), 106_065],
    ['a mixed fund before the amendment', '2010-12-30', mixed, MILLION],
    ['Art. 13(2): and after it', '2010-12-31', mixed, 300_000],
    [
      'a negative ineligible value comes off',
      DATE,
      units({ type: 'cash', share_pct: 90 }, { type: 'other', share_pct: -10 }),
      200_000,
    ],
  ])('%s', (_, reporting_date, scene, rwa) => expect(rwaOf({ ...COMPREHENSIVE, reporting_date }, scene)).toBe(rwa));

  test("Part 3 point 11: one repo's surplus covers another's shortfall", () => {
    const totalWith = (netting_set?: string) =>
      creditOf(
        COMPREHENSIVE,
        rowsOf({
          loan: { ...repo, netting_set },
          cover: { type: 'cash', value: 1_300_000 },
          more: {
            exposure: [{ id: 'F', counterparty_id: 'X', amount: MILLION, ...repo, netting_set }],
            protection: [{ exposure_id: 'F', type: 'cash', value: 600_000 }],
          },
        }),
      ).result.credit_risk!.rwa;
    expect([totalWith(), totalWith('GMRA')]).toEqual(['400000.00', '100000.00']);
  });
});

describe('shared protection', () => {
  const shared = (protection: object, second: object = {}) => {
    const more = {
      exposure: [{ id: 'F', counterparty_id: 'X', type: 'loan', amount: MILLION, ...LONG, ...second }],
      protection: [{ counterparty_id: 'X', ...protection }],
    };
    const { rwa } = creditOf(DATE, rowsOf({ provider: bank, more }));
    return [rwa('E'), rwa('F')];
  };

  test('ties go by id', () => expect(shared({ type: 'cash', value: 1_200_000 })).toEqual([0, 800_000]));
  test('the heaviest comes first', () =>
    expect(shared({ type: 'cash', value: 1_200_000 }, { high_risk: true })).toEqual([800_000, 0]));
  test("a home's slice is used once", () =>
    expect(shared({ type: 'residential_property', value: 3 * MILLION })).toEqual([350_000, 675_000]));
  test('a haircut uses up more: 1,000,000 covers the dollar loan of 920,000', () =>
    expect(
      shared(
        { type: 'guarantee', provider_id: 'P', value: 1_500_000 },
        { currency: 'USD', amount: 920_000, high_risk: true },
      ),
    ).toEqual([600_000, 184_000]));
});

test('the detail says why a protection is not used', () => {
  const { parts } = creditOf(DATE, rowsOf({ provider: { type: 'corporate' }, cover: guarantee() })).detail('E');
  expect(parts[0]!.basis.at(-1)).toMatchObject({
    step: 'P1 is not used. Its provider is not eligible',
    article: 'Annex VIII Part 1 point 26',
  });
});

import { creditOf, issueRated, MILLION, pctOf, rowsOf, rwaOf, type Scene } from '../../../test/credit-of';

const DATE = '2026-06-30';
const table = test.each<[string, Scene, number]>;
const person = { type: 'individual' };
const graded = (grade?: string, more: object = {}) => ({ type: 'institution', grade, ...more });
const threeMonths = { start_date: '2026-06-01', maturity_date: '2026-09-01' };
const sixMonths = { start_date: '2026-06-01', maturity_date: '2026-12-01' };
const inDefault = { days_past_due: 91 };
const home = (more: object = {}) => ({ type: 'residential_property', ...more });
const letOut = (type: string, value: number | string, more: object = {}) => ({
  cover: { type: `${type}_property`, income_producing: true, value, ...more },
});

test.each([
  ['Art. 117(1)', 'development_bank', [20, 30, 50, 100, 100, 150]],
  ['Art. 120(1)', 'institution', [20, 30, 50, 100, 100, 150]],
  ['Art. 122(1)', 'corporate', [20, 50, 75, 100, 150, 150]],
])('%s: a rated %s', (_, type, weights) => {
  expect([1, 2, 3, 4, 5, 6].map((step) => pctOf(DATE, { party: { type, step } }))).toEqual(weights);
});

table([
  ['Annex I: a commitment', { loan: { type: 'commitment', ...threeMonths } }, 40],
  ['Annex I: a performance bond', { loan: { type: 'performance_guarantee' } }, 50],
  ['Annex I: one in trade finance', { loan: { type: 'performance_guarantee', trade_finance: true } }, 20],
  ['Art. 111(3)', { loan: { type: 'trade_letter_of_credit', amount: 0, undrawn: MILLION } }, 20],
  ['Art. 117(1): unrated', { party: { type: 'development_bank' } }, 50],
  ['Art. 120(2): three months', { party: { type: 'institution', step: 4 }, loan: threeMonths }, 50],
  ['six, in trade', { party: { type: 'institution', step: 4 }, loan: { ...sixMonths, trade_finance: true } }, 50],
  ['six otherwise', { party: { type: 'institution', step: 4 }, loan: sixMonths }, 100],
  ['Art. 121: grade A', { party: graded('A') }, 40],
  ['well capitalised', { party: graded('A', { well_capitalised: true }) }, 30],
  ['grade B, short', { party: graded('B'), loan: threeMonths }, 50],
  ['no grade', { party: graded() }, 150],
  ["the government's floor", { party: graded('A'), sovereign: 4, loan: { currency: 'USD' } }, 100],
  ['Art. 122(2): no floor for a company', { sovereign: 6 }, 100],
  ["Art. 122a: not the debtor's rating", { party: { step: 1 }, loan: { product: 'project_pre_operational' } }, 130],
  ['its own', { loan: { product: 'object_finance' }, more: issueRated(3) }, 75],
  ['a project of high quality', { loan: { product: 'project_high_quality' } }, 80],
  ['or the infrastructure factor', { loan: { product: 'project_high_quality', infrastructure: true } }, 75],
  ['Art. 123(3): a transactor', { party: person, loan: { product: 'transactor' } }, 45],
  ['Art. 123a: by income', { party: { ...person, income_currency: 'CHF' } }, 112.5],
  ['by residence', { party: person, loan: { currency: 'CHF' } }, 112.5],
  ['hedged', { party: person, loan: { currency: 'CHF', hedged: true } }, 75],
  ['ERM II', { party: person, loan: { currency: 'DKK' } }, 75],
  ['on a home: 55 x 30 + 45 x 112.5', { party: person, loan: { currency: 'CHF' }, cover: home() }, 67.125],
  ['not for an SME', { party: { sme: true }, loan: { currency: 'CHF' } }, 57.1425],
  ['Art. 125(1): a senior lien leaves 350,000', { cover: home({ prior_charges: 200_000 }) }, 72],
  ['an equal lien leaves 275,000', { cover: home({ lien_amount: MILLION, equal_charges: MILLION }) }, 78],
  ['Art. 124(1)(a): a lien of 100,000', { cover: home({ lien_amount: 100_000 }) }, 92],
  ['the rest is as the borrower', { party: { step: 5 }, cover: home() }, 78.5],
  ['Art. 125(2): at 50 %', letOut('residential', 2 * MILLION), 30],
  ['a cent past it', letOut('residential', '1999999.99'), 35],
  ['at 100 %', letOut('residential', MILLION), 75],
  ['above it', letOut('residential', 900_000), 105],
  ['Art. 126(2): at 80 %', letOut('commercial', 1_250_000), 90],
  ['above it, whatever the debtor', { party: { step: 1 }, ...letOut('commercial', MILLION) }, 110],
  ['Art. 124(6): junior, 1.5 over 2 million', letOut('commercial', 2 * MILLION, { prior_charges: 500_000 }), 112.5],
  ['Art. 124(1)(b): half beyond the lien', letOut('commercial', 2 * MILLION, { lien_amount: 500_000 }), 110],
  ['not eligible', letOut('commercial', 2 * MILLION, { eligible: false }), 150],
  ['Art. 124(2): an exception', letOut('residential', 2 * MILLION, { property_waiver: true }), 20],
  [
    'Art. 126a: with no SME factor',
    { party: { sme: true }, loan: { product: 'land_development' }, cover: home() },
    150,
  ],
  ['Art. 126a(2)', { loan: { product: 'presold_housing_development' } }, 100],
  ['Art. 127(3): in default, all within the value', { loan: inDefault, cover: home() }, 100],
  ['and 150 beyond it', { loan: inDefault, cover: home({ prior_charges: 200_000 }) }, 110],
  ['or beyond the lien', { loan: inDefault, cover: home({ lien_amount: 600_000 }) }, 120],
  ['but not if it produces income', { loan: inDefault, ...letOut('commercial', 2 * MILLION) }, 150],
  ['nor for land development', { loan: { ...inDefault, product: 'land_development' }, cover: home() }, 150],
  ['Art. 128', { party: { step: 1 }, loan: { subordinated: true } }, 150],
  ['Art. 129(5)', { party: graded('B'), loan: { type: 'covered_bond' } }, 35],
  ['Art. 134(3): in transit', { loan: { type: 'cash_in_transit' } }, 0],
  ['in collection', { loan: { type: 'cash_in_collection' } }, 20],
  ['Art. 138(g)', { party: graded('B'), more: issueRated(1, { government_support: true }) }, 75],
  ['Art. 201(1)(fa)', { party: { step: 5 }, provider: { type: 'insurer' }, cover: { type: 'guarantee' } }, 100],
  ['Art. 232(3)', { provider: { type: 'insurer', step: 3 }, cover: { type: 'life_policy' } }, 52.5],
  [
    'Art. 501(1)(b): homes alone, 20 % of 4,029,750',
    { party: { sme: true }, loan: { amount: 5 * MILLION }, cover: home({ value: 10 * MILLION }) },
    80.595,
  ],
])('%s', (_, scene, pct) => expect(pctOf(DATE, scene)).toBe(pct));

test.each([
  ['2025-12-31', 75],
  ['2026-01-01', 112.5],
])('Art. 123a(3): the lev on %s', (date, pct) => {
  expect(pctOf(date, { party: person, loan: { currency: 'BGN' } })).toBe(pct);
});

test.each([
  ['2029-12-31', 20],
  ['2030-01-01', 75],
])('Art. 495e on %s', (date, pct) => {
  expect(
    pctOf(date, {
      party: graded('B'),
      more: { ...issueRated(1, { government_support: true }), permission: [{ type: 'government_support_ratings' }] },
    }),
  ).toBe(pct);
});

const bothEnds = (years: number[]) => years.flatMap((year) => [`${year}-01-01`, `${year}-12-31`]);
const twice = (values: number[]) => values.flatMap((value) => [value, value]);

test('Art. 495d: cancellable commitments, at both ends of each year', () => {
  expect(
    bothEnds([2029, 2030, 2031, 2032, 2033]).map((date) =>
      pctOf(date, { loan: { type: 'commitment', cancellable: true } }),
    ),
  ).toEqual(twice([0, 2.5, 5, 7.5, 10]));
});

test.each([
  ['Art. 495a(1)', {}, {}, [100, 130, 160, 190, 220, 250]],
  ['Art. 495a(2)', { purpose: 'resale' }, {}, [100, 160, 220, 280, 340, 400]],
  ['Art. 495a(2), from 150', { high_risk: true }, {}, [150, 160, 220, 280, 340, 400]],
  ['Art. 133(4), held long', { high_risk: true, acquired_date: '2022-01-01' }, {}, [150, 150, 160, 190, 220, 250]],
  ['Art. 495a(3)', {}, { strategic_holding: true }, [100, 100, 100, 100, 100, 100]],
])('%s: equity, at both ends of each year', (_, holding, party, weights) => {
  const more = {
    capital_item: [{ type: 'ordinary_shares', amount: MILLION }],
    holding: [{ id: 'H', counterparty_id: 'X', amount: 100, share_pct: 1, ...holding }],
  };
  expect(
    bothEnds([2025, 2026, 2027, 2028, 2029, 2030]).map((date) => creditOf(date, rowsOf({ party, more })).rwa('H')),
  ).toEqual(twice(weights));
});

test('Art. 224(1): the haircuts', () => {
  const comprehensive = { reporting_date: DATE, collateral_method: 'comprehensive' };
  const bond = (maturity_date: string) =>
    rwaOf(comprehensive, {
      loan: threeMonths,
      provider: { type: 'corporate', step: 2 },
      cover: { type: 'debt_security', maturity_date },
    });
  expect(['2027-06-30', '2029-06-30', '2031-06-30', '2036-06-30', '2036-07-01'].map(bond)).toEqual([
    28_280, 56_570, 84_850, 169_710, 282_840,
  ]);
  expect(['gold', 'equity'].map((type) => rwaOf(comprehensive, { cover: { type } }))).toEqual([282_840, 424_260]);
});

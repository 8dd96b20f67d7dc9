import {
  creditOf,
  issueRated,
  LONG,
  MILLION,
  pctOf,
  rowsOf,
  rwaOf,
  workingsOf,
  type Scene,
} from '../../../test/credit-of';

const DATE = '2015-06-30';
const table = test.each<[string, Scene, number]>;
const dated = test.each<[string, string, number, string, number, Scene]>;
const USD = { currency: 'USD' };
const person = { type: 'individual' };
const bank = { type: 'institution' };
const threeMonths = { start_date: '2015-06-01', maturity_date: '2015-09-01' };
const another = (more: object) => ({
  exposure: [{ id: 'F', counterparty_id: 'X', type: 'loan', amount: 0, ...LONG, ...more }],
});

table([
  [
    'Art. 114(7): a third country',
    { party: { type: 'central_government', country: 'US', step: 2, domestic_weight_pct: 0 }, loan: USD },
    0,
  ],
  ['Art. 115(1): in a foreign currency', { party: { type: 'regional_government' }, sovereign: 2, loan: USD }, 50],
  ['Art. 115(2)', { party: { type: 'regional_government', treated_as: 'central_government' }, sovereign: 3 }, 0],
  ['Art. 115(5)', { party: { type: 'regional_government' }, sovereign: 6 }, 20],
  ['Art. 116(1)', { party: { type: 'public_sector', country: 'AT' }, sovereign: 1 }, 20],
  ['Art. 116(3)', { party: { type: 'public_sector' }, loan: threeMonths }, 20],
  ['Art. 116(4)', { party: { type: 'public_sector', treated_as: 'regional_government' } }, 20],
  ['Art. 116(5)', { party: { type: 'public_sector', country: 'US', step: 1 } }, 100],
  ['Art. 117(1): no short-term relief', { party: { type: 'development_bank', step: 2 }, loan: threeMonths }, 50],
  [
    'Art. 119(2): short, in its own currency',
    { party: { ...bank, step: 4 }, loan: { maturity_date: '2015-09-30' } },
    20,
  ],
  ['Art. 120(2): in another', { party: { ...bank, step: 4 }, loan: { ...USD, maturity_date: '2015-09-30' } }, 50],
  ['Art. 120(1): a day more', { party: { ...bank, step: 4 }, loan: { maturity_date: '2015-10-01' } }, 100],
  ['Art. 121(1)', { party: bank, sovereign: 1 }, 20],
  ['Art. 121(2)', { party: bank }, 100],
  ['Art. 121(3)', { party: bank, loan: { ...USD, ...threeMonths } }, 20],
  ['Art. 121(4)', { party: bank, loan: { trade_finance: true, maturity_date: '2016-06-30' } }, 50],
  ['Art. 122(2)', { sovereign: 6 }, 150],
  ['Art. 123: no granularity test', { party: person }, 75],
  ['Art. 125: 80 % abroad', { cover: { type: 'residential_property', country: 'AT' } }, 48],
  ['options Art. 5(2): 60 % at home', { cover: { type: 'residential_property' } }, 61],
  ['Art. 126', { cover: { type: 'commercial_property' } }, 75],
  ['Art. 127(3): 600,000 at 100', { loan: { days_past_due: 91 }, cover: { type: 'residential_property' } }, 120],
  ['Art. 129(4)', { party: { ...bank, step: 1 }, loan: { type: 'covered_bond' }, more: issueRated(4) }, 50],
  [
    'Art. 129(5): never from the short-term weight',
    { party: { ...bank, step: 2 }, loan: { type: 'covered_bond', maturity_date: '2015-07-31' } },
    20,
  ],
  [
    'Art. 134(7): four years left',
    { loan: { type: 'lease', amount: 0, residual_value: MILLION, maturity_date: '2019-03-31' } },
    25,
  ],
  ['Art. 138: unsolicited', { more: issueRated(1, { unsolicited: true }) }, 100],
  [
    'Art. 139(2)(a): a poor issue of equal rank',
    { more: { ...another({ type: 'bond' }), rating: [{ exposure_id: 'F', agency: 'step', grade: 5 }] } },
    150,
  ],
  ['Art. 178(3)(f)', { party: { insolvent: true }, loan: { provision: 200_000 } }, 80],
  [
    'Art. 201(1)(g): any rating',
    { party: { step: 6 }, provider: { type: 'corporate', step: 4 }, cover: { type: 'guarantee' } },
    100,
  ],
  [
    'Art. 193(1): 70 is worse than 75 x 0.7619',
    { party: { sme: true }, provider: { type: 'insurer' }, cover: { type: 'life_policy' } },
    57.1425,
  ],
  ['Art. 306', { party: { central_counterparty: true }, loan: { type: 'derivative', exposure_value: MILLION } }, 2],
  ['Annex I(3)(a)', { loan: { type: 'performance_guarantee' } }, 20],
])('%s', (_, scene, pct) => expect(pctOf(DATE, scene)).toBe(pct));

test('the granularity test can be chosen', () =>
  expect(pctOf({ reporting_date: DATE, granularity_test: true }, { party: person })).toBe(100));

describe('options Art. 5(4)', () => {
  const late = (amount: number, past_due_amount: number | string, days_past_due = 91) => ({
    loan: { amount, past_due_amount, days_past_due },
  });
  table([
    ['2 %', late(MILLION, 20_000), MILLION],
    ['a cent more', late(MILLION, '20000.01'), 1_500_000],
    ['90 days', late(MILLION, 30_000, 90), MILLION],
    ['EUR 50,000', late(4 * MILLION, 50_000), 4 * MILLION],
    ['a cent more again', late(4 * MILLION, '50000.01'), 6 * MILLION],
    ['under EUR 200', late(1000, '199.99'), 1000],
    ['EUR 200', late(1000, 200), 1500],
    ['it spreads for a company', { loan: { amount: 1000 }, more: another({ amount: 1000, days_past_due: 91 }) }, 1500],
    [
      'not in retail',
      { party: person, loan: { amount: 1000 }, more: another({ amount: 1000, days_past_due: 91 }) },
      750,
    ],
  ])('%s', (_, scene, rwa) => expect(rwaOf(DATE, scene)).toBe(rwa));
});

test.each([
  [90, 1000],
  [91, 1500],
])("Art. 127(1): a company's subordinated debt, with its loan %d days late", (days_past_due, rwa) => {
  const holding = [{ id: 'H', counterparty_id: 'X', instrument: 'subordinated', amount: 1000 }];
  expect(creditOf(DATE, rowsOf({ loan: { days_past_due }, more: { holding } })).rwa('H')).toBe(rwa);
});

test.each([
  ['2007-12-30', 20],
  ['2007-12-31', 50],
])('Art. 129(6): a covered bond of %s with an ineligible pool', (start_date, pct) => {
  const loan = { type: 'covered_bond', cover_pool_ineligible: true, start_date };
  expect(pctOf(DATE, { party: { ...bank, step: 2 }, loan })).toBe(pct);
});

describe('what changes on a date', () => {
  const hungary = { party: { type: 'central_government', country: 'HU', step: 4 } };
  const swap = { type: 'derivative', underlying: 'fx', market_value: 10_000 };
  dated([
    ['Art. 114(6)(a)', '2017-12-31', 0, '2018-01-01', 20, hungary],
    ['Art. 114(6)(b)', '2018-12-31', 20, '2019-01-01', 50, hungary],
    ['Art. 114(6)(c)', '2019-12-31', 50, '2020-01-01', 100, hungary],
    ['Art. 500a(1)(a)', '2020-06-26', 100, '2020-06-27', 0, hungary],
    ['Art. 500a(1)(b)', '2022-12-31', 0, '2023-01-01', 20, hungary],
    ['Art. 500a(1)(c)', '2023-12-31', 20, '2024-01-01', 50, hungary],
    ['Art. 500a(1)(a), amended', '2024-07-08', 50, '2024-07-09', 0, hungary],
    ['Art. 500a(1)(b), amended', '2024-12-31', 0, '2025-01-01', 20, hungary],
    ['Art. 500a(1)(c), amended', '2025-12-31', 20, '2026-01-01', 50, hungary],
    ['the end of Art. 500a', '2026-12-31', 50, '2027-01-01', 100, hungary],
    ['Art. 117(2)', '2019-06-26', 100, '2019-06-27', 0, { party: { type: 'development_bank', code: 'AIIB' } }],
    [
      'Art. 118',
      '2019-06-26',
      100,
      '2019-06-27',
      0,
      { party: { type: 'international_organisation', code: 'EURATOM' } },
    ],
    [
      'Art. 123: payroll',
      '2020-06-26',
      75,
      '2020-06-27',
      35,
      { party: person, loan: { product: 'payroll_loan', start_date: '2020-01-15', maturity_date: '2030-01-15' } },
    ],
    [
      'Art. 123: a day over ten years',
      '2020-06-26',
      75,
      '2020-06-27',
      75,
      { party: person, loan: { product: 'payroll_loan', start_date: '2020-01-15', maturity_date: '2030-01-16' } },
    ],
    ['Art. 132', '2021-06-27', 100, '2021-06-28', 1250, { party: { type: 'fund' }, loan: { type: 'fund_unit' } }],
    [
      'Art. 132(4)',
      '2021-06-27',
      50,
      '2021-06-28',
      60,
      { party: { type: 'fund', fund_weight_pct: 50 }, loan: { type: 'fund_unit' } },
    ],
    ['Art. 274, then 282: 1 + 7.5, then 1.4 x (1 + 4)', '2021-06-27', 8.5, '2021-06-28', 7, { loan: swap }],
    [
      'Art. 501: 2.5 million x 0.7619 + 2.5 million x 0.85',
      '2020-06-26',
      500,
      '2020-06-27',
      402.975,
      { party: { sme: true }, loan: { amount: 5 * MILLION } },
    ],
    ['Art. 501a', '2020-06-26', 100, '2020-06-27', 75, { loan: { infrastructure: true } }],
  ])('%s: %s gives %d and %s gives %d', (_, before, old, after, next, scene) =>
    expect([pctOf(before, scene), pctOf(after, scene)]).toEqual([old, next]),
  );
});

test.each([
  [1_500_000, 1_142_850],
  ['1500000.01', 1_500_000.01],
])('Art. 501(2)(c): an SME that owes %s', (amount, rwa) => {
  expect(rwaOf(DATE, { party: { sme: true }, loan: { amount } })).toBe(rwa);
});

test.each([
  // 600,000 at 35 % and 1,900,000 at 100 %, since the retail test leaves out only the slice.
  [2_500_000, 1_607_609],
  ['2500000.01', 2_110_000.01],
])('Art. 501(2)(c): of %s, all that a home of a million secures is left out', (amount, rwa) => {
  const scene = { party: { sme: true }, loan: { amount }, cover: { type: 'residential_property' } };
  expect(rwaOf(DATE, scene)).toBe(rwa);
});

describe('from 2021-06-28', () => {
  const trade = { type: 'derivative', underlying: 'interest_rate', market_value: 0, maturity_date: '2023-06-30' };
  const mandate = { counterparty_id: 'X', basis: 'mandate', type: 'equity', share_pct: 100 };
  table([
    ['Art. 282(4)(b): 1.4 x 0.5 % for a year', { loan: trade }, 7000],
    ['Art. 282(3)(a): 1.4 x (1,000 + 0.42 x 5,000)', { loan: { ...trade, margin_threshold: 1000 } }, 4340],
    ['a supplied value', { loan: { ...trade, exposure_value: 1234 } }, 1234],
    [
      'Art. 132a(2): with leverage',
      {
        party: { type: 'fund', fund_leverage_pct: 150 },
        loan: { type: 'fund_unit' },
        more: { fund_holding: [mandate] },
      },
      1_500_000,
    ],
    [
      'Art. 132(2): a tenth at the fall-back',
      {
        party: { type: 'fund' },
        loan: { type: 'fund_unit' },
        more: { fund_holding: [{ ...mandate, basis: 'actual', share_pct: 90 }] },
      },
      2_150_000,
    ],
  ])('%s', (_, scene, rwa) => expect(rwaOf('2022-06-30', scene)).toBe(rwa));

  test.each([
    [100 * MILLION, false],
    ['-100000000.01', true],
  ])('Art. 273a(2): business of %s', (market_value, isClosed) => {
    expect(
      creditOf('2022-06-30', rowsOf({ loan: { ...trade, market_value } })).codes.includes('derivative_method_closed'),
    ).toBe(isClosed);
  });
});

test('Art. 113(6): the 0 % is computed without its permission, and says so', () => {
  const sibling = { party: { ...bank, intragroup: true } };
  expect(pctOf(DATE, sibling)).toBe(0);
  expect(workingsOf(DATE, rowsOf(sibling)).credit.conditions).toMatchObject([
    { type: 'permission_missing', subject: 'intragroup_zero_weight' },
  ]);
  expect(
    workingsOf(DATE, rowsOf({ ...sibling, more: { permission: [{ type: 'intragroup_zero_weight' }] } })).credit
      .conditions,
  ).toEqual([]);
});

describe('Art. 429: the leverage exposure', () => {
  test.each<[string, string, Scene, string | undefined]>([
    ['protection does not count', DATE, { loan: { provision: 100_000 }, cover: { type: 'cash' } }, '900000'],
    ['a cancellable line counts a tenth', DATE, { loan: { undrawn: MILLION, cancellable: true } }, '1100000'],
    ['off balance, before provisions', '2021-06-27', { loan: { type: 'commitment', provision: 100_000 } }, '500000'],
    ['Art. 429f(2): and after them', '2021-06-28', { loan: { type: 'commitment', provision: 100_000 } }, '400000'],
    [
      'a reverse repo adds what it is short of',
      DATE,
      { loan: { type: 'reverse_repo' }, cover: { type: 'gold', value: 900_000 } },
      '1100000',
    ],
    ['the group counts', '2021-06-27', { party: { ...bank, intragroup: true } }, '1000000'],
    ['Art. 429a(1)(c): and then does not', '2021-06-28', { party: { ...bank, intragroup: true } }, undefined],
  ])('%s', (_, date, scene, measure) =>
    expect(workingsOf(date, rowsOf(scene)).credit.measures.leverage_exposure).toBe(measure),
  );
});

import type { Row, Rows } from '../../../test/book-of';
import { capitalOf, item, stakes, type Given } from '../../../test/capital-of';

function bank([cet1, at1, tier2]: (number | string)[], institution: Row = {}, rows: Rows = {}, given: Given = {}) {
  const capital_item = [
    item('ordinary_shares', cet1!),
    item('tier1_hybrid', at1!),
    item('tier2_hybrid', tier2!),
    ...(rows.capital_item ?? []),
  ];
  const settings = { reporting_date: '2026-06-30', initial_capital: 1, warning_pct: 100, ...institution };
  return capitalOf(settings, { ...rows, capital_item }, { rwa: 10000, opRisk: 0, ...given });
}
const shortfalls = (result: ReturnType<typeof bank>) =>
  result.conditions.filter(({ type }) => type === 'capital_shortfall').map(({ subject }) => subject);

describe('Art. 92(1), with RWA of 10,000', () => {
  test.each([
    ['2015-01-01', [450, 150, 200], []],
    ['2015-01-01', ['449.99', 151, 200], ['cet1']],
    ['2015-01-01', [450, '149.99', 201], ['tier1']],
    ['2015-01-01', [450, 150, '199.99'], ['total']],
    ['2014-12-31', [400, 150, 250], []],
    ['2014-12-31', ['399.99', 150, 251], ['cet1', 'tier1']],
  ])('%s %j', (reporting_date, tiers, expected) => {
    expect(shortfalls(bank(tiers, { reporting_date }))).toEqual(expected);
  });

  test('Art. 93: the initial capital is a floor', () => {
    const result = bank([2000, 0, 0], { initial_capital: undefined });
    expect([result.adequacy!.minimum, shortfalls(result)]).toEqual(['5000000.00', ['total']]);
  });

  test('options Art. 7: no settlement requirement during a system failure', () => {
    const figure = [{ id: 'settlement_risk_requirement', amount: 40 }];
    const until = (end_date: string) =>
      bank([2000, 0, 0], {}, { figure, permission: [{ type: 'settlement_system_failure', end_date }] });
    expect([until('2026-06-30').adequacy!.total_rwa, until('2026-06-29').adequacy!.total_rwa]).toEqual([
      '10000.00',
      '10500.00',
    ]);
  });
});

describe('Pillar 2 and buffers', () => {
  const RATES = { pillar2_pct: 2, countercyclical_buffer_pct: 1, systemic_institution_buffer_pct: 0.5 };

  test('the three stacks', () => {
    const { ratios } = bank([2000, 0, 0], RATES).adequacy!;
    expect(ratios.map(({ required_pct, headroom }) => [required_pct, headroom])).toEqual([
      ['9.625', '1037.50'],
      ['11.5', '850.00'],
      ['14', '600.00'],
    ]);
  });

  test.each([
    ['1400', null],
    ['1399.99', '0.6'],
    ['1299.99', '0.4'],
    ['1100', '0.2'],
    ['1099.99', '0'],
  ])('CET1 of %s must also fill AT1 and Tier 2: 1,000, then a buffer of 400', (cet1, factor) => {
    const result = bank([cet1, 0, 0], RATES);
    expect(result.adequacy!.buffers!.distribution_factor).toBe(factor);
    expect(result.alerts).toEqual(factor === null ? [] : ['capital_buffer_entered cet1']);
  });

  test('below Pillar 2 is a shortfall, and below guidance only a fact', () => {
    expect(shortfalls(bank(['999.99', 0, 0], RATES))).toEqual(['total']);
    expect(bank([1450, 0, 0], { ...RATES, pillar2_guidance_pct: 1 }).alerts).toEqual(['capital_below_guidance cet1']);
  });

  test.each([
    ['2015-12-31', '0'],
    ['2016-01-01', '0.625'],
    ['2016-12-31', '0.625'],
    ['2017-01-01', '1.25'],
    ['2017-12-31', '1.25'],
    ['2018-01-01', '1.875'],
    ['2018-12-31', '1.875'],
    ['2019-01-01', '2.5'],
  ])('the conservation buffer on %s', (reporting_date, pct) => {
    expect(bank([2000, 0, 0], { reporting_date }).adequacy!.buffers!.combined_pct).toBe(pct);
  });
});

describe('leverage', () => {
  test.each([
    ['2021-06-28', '100000', []],
    ['2021-06-28', '100000.01', ['leverage_breach tier1']],
    ['2021-06-27', '200000', []],
  ])('Art. 92(1)(d): Tier 1 of 3,000 on %s against %s', (reporting_date, leverage, alerts) => {
    expect(bank([2500, 500, 0], { reporting_date }, {}, { leverage }).alerts).toEqual(alerts);
  });

  test('Art. 429(4): undeducted tax assets and holdings deducted from Tier 2 stay in', () => {
    const rows = {
      ...stakes(['A', 'institution', 70, 30, { instrument: 'subordinated' }]),
      capital_item: [item('temporary_deferred_tax_assets', 30)],
    };
    expect(bank([1000, 0, 100], {}, rows, { leverage: 19900 }).leverage).toMatchObject({
      exposure: '20000.00',
      ratio_pct: '5.00',
      headroom: '400.00',
    });
  });

  test.each([
    ['2017-12-31', '4.50'],
    ['2018-01-01', null],
  ])("options Art. 11: the quarter's mean on %s", (reporting_date, mean) => {
    const figure = [
      { id: 'leverage_ratio_month1_pct', amount: 4 },
      { id: 'leverage_ratio_month2_pct', amount: 4.5 },
    ];
    expect(bank([1000, 0, 0], { reporting_date }, { figure }, { leverage: 20000 }).leverage).toMatchObject({
      ratio_pct: '5.00',
      quarter_mean_pct: mean,
    });
  });
});

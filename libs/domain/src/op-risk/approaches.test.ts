import { everyYear, expectNear, opRiskOf } from '../../test/op-risk-books';

const line = (business_line: string | undefined, amount: number | string, lastYear = 2011, more = {}) =>
  everyYear(lastYear, { net_income: amount }, { business_line, ...more });
const net = (amounts: Record<number, number>, more = {}) =>
  Object.entries(amounts).map(([year, amount]) => ({ year: Number(year), item: 'net_income', amount, ...more }));
const STANDARDISED = { op_risk_approach: 'standardised' };

describe('the basic approach', () => {
  test.each([
    ['Art. 5', { 2009: 100, 2010: 200, 2011: 600 }, '45.00'],
    ['Art. 6(3): a negative year is left out', { 2009: -100, 2010: 200, 2011: 600 }, '60.00'],
    ['Art. 6(3): so is a year of zero', { 2009: 0, 2010: 200, 2011: 600 }, '60.00'],
    ['Art. 6(3): a cent counts', { 2009: 0.01, 2010: 200, 2011: 600 }, '40.00'],
    ['Art. 6(2): other years play no part', { 2008: 9e6, 2009: 100, 2010: 100, 2011: 100, 2012: 9e6 }, '15.00'],
  ])('%s', (_, amounts, expected) => {
    expect(opRiskOf({}, { income: net(amounts) })).toMatchObject({ requirement: expected, notices: [] });
  });

  test('no positive year gives zero, with a notice', () => {
    expect(opRiskOf({}, { income: line(undefined, -5) })).toMatchObject({
      requirement: '0.00',
      codes: ['no_positive_income'],
      gaps: [],
    });
  });

  test.each([
    ['2012-12-31', 2011],
    ['2013-01-01', 2012],
    ['2013-12-31', 2012],
    ['2014-12-30', 2013],
    ['2014-12-31', 2014],
  ])('on %s the last year is %d', (reporting_date, last) => {
    const { section } = opRiskOf({ reporting_date }, { income: line(undefined, 1) });
    expect(section?.years.map(({ year }) => year)).toEqual([last - 2, last - 1, last]);
  });

  const items = {
    interest_income: 1000,
    interest_expense: 400,
    dividend_income: 50,
    fee_income: 300,
    fee_expense: 100,
    trading_result: -30,
    other_operating_income: 80,
    other_operating_expense: 20,
    outsourcing_fee_expense: 7,
    banking_book_result: 11,
    extraordinary_income: 13,
    insurance_income: 17,
    interest_earning_assets: 9999,
  };
  test.each([
    ['Art. 7-9 net the other operating items', '2012-06-30', 2011, items, '880.00'],
    ['Art. 7(g) takes only a gain', '2012-06-30', 2011, { ...items, other_operating_expense: 500 }, '820.00'],
    ['CRR Art. 316 comes before operating expenses', '2020-06-30', 2019, items, '900.00'],
  ])('%s', (_, reporting_date, lastYear, amounts, indicator) => {
    expect(opRiskOf({ reporting_date }, { income: everyYear(lastYear, amounts) }).section?.years[0]?.indicator).toBe(
      indicator,
    );
  });

  test('a missing year or rate is a gap', () => {
    expect(opRiskOf({}, { income: net({ 2010: 100, 2011: 100 }) })).toMatchObject({
      requirement: '15.00',
      gaps: ['income_year_missing'],
    });
    const income = line(undefined, 200, 2011, { currency: 'USD' });
    expect(opRiskOf({}, { income }).gaps).toContain('op_risk_unvalued');
    expect(opRiskOf({}, { income, fx_rate: [{ id: 'USD', rate: 2 }] })).toMatchObject({
      requirement: '15.00',
      gaps: [],
    });
  });

  test('likely slips get a notice', () => {
    const { codes } = opRiskOf({}, { income: everyYear(2011, { net_income: 5, fee_income: 9, fee_expense: -4 }) });
    expect(new Set(codes)).toEqual(new Set(['income_counted_twice', 'income_sign']));
  });
});

describe('the standardised approach', () => {
  describe.each([
    ['2013-06-30', 2012],
    ['2020-06-30', 2019],
  ])('on %s', (reporting_date, lastYear) => {
    test.each([
      ['corporate_finance', '18.00'],
      ['trading_and_sales', '18.00'],
      ['retail_brokerage', '12.00'],
      ['commercial_banking', '15.00'],
      ['retail_banking', '12.00'],
      ['payment_and_settlement', '18.00'],
      ['agency_services', '15.00'],
      ['asset_management', '12.00'],
      [undefined, '18.00'],
    ])('100 in %s needs %s', (id, expected) => {
      expect(opRiskOf({ ...STANDARDISED, reporting_date }, { income: line(id, 100, lastYear) }).requirement).toBe(
        expected,
      );
    });
  });

  test('Art. 11: a year is netted and floored at zero, and still counts in the average', () => {
    const income = [
      ...line('retail_banking', 1000),
      ...net({ 2009: -100, 2010: -2000 }, { business_line: 'agency_services' }),
    ];
    const { section } = opRiskOf(STANDARDISED, { income });
    expect(section?.years.map((year) => year.requirement)).toEqual(['105.00', '0.00', '120.00']);
    expect(section?.years[1]?.lines[1]).toEqual({
      id: 'agency_services',
      indicator: '-2000.00',
      rate_pct: 15,
      requirement: '-300.00',
    });
    expect(section?.requirement).toBe('75.00');
  });

  test.each([
    ['2012-12-31', 2011, '1000', '270.00'],
    ['2012-12-31', 2011, '1000.01', '300.00'],
    ['2013-01-01', 2012, '1000', '300.00'],
  ])('Art. 31 on %s (to %d), with trading of 1000 and retail of %s', (reporting_date, lastYear, retail, expected) => {
    const income = [...line('trading_and_sales', 1000, lastYear), ...line('retail_banking', retail, lastYear)];
    expect(opRiskOf({ ...STANDARDISED, reporting_date }, { income }).requirement).toBe(expected);
  });

  test.each([
    [100, ['op_risk_alternative_indicator']],
    [100.01, ['alternative_indicator', 'op_risk_alternative_indicator']],
  ])('CRR Art. 319 with %d of other income', (other, alerts) => {
    const retail = everyYear(
      2019,
      { net_income: 900, loans_and_advances: 10_000 },
      { business_line: 'retail_banking' },
    );
    const institution = { ...STANDARDISED, reporting_date: '2020-06-30', op_risk_alternative_indicator: true };
    const outcome = opRiskOf(institution, { income: [...retail, ...line('agency_services', other, 2019)] });
    // 12 % of 3.5 % of 10,000, and 15 % of 100.
    expect(outcome).toMatchObject({ requirement: '57.00', alerts });
  });
});

describe('the transition of 2007', () => {
  const figure = [
    { id: 'exposure_under_old_rules', amount: 300 },
    { id: 'exposure_under_all_rules', amount: 1200 },
  ];
  test.each([
    ['Art. 33(1)', '2007-12-31', {}, figure, '112.50'],
    ['Art. 33(1)', '2008-01-01', {}, figure, '150.00'],
    ['Art. 33(1) with no total', '2007-12-31', {}, figure.slice(0, 1), '150.00'],
    ['Art. 32(1)', '2007-12-31', { op_risk_deferred: true }, [], '0.00'],
    ['Art. 32(1)', '2008-01-01', { op_risk_deferred: true }, [], '150.00'],
  ])('%s on %s', (_, reporting_date, settings, figures, expected) => {
    const income = net({ 2004: 1000, 2005: 1000, 2006: 1000, 2007: 1000 });
    expect(opRiskOf({ reporting_date, ...settings }, { income, figure: figures }).requirement).toBe(expected);
  });
});

describe('the choice of approach', () => {
  const scenario = [{ business_line: 'retail_banking', frequency: 5, mu: 10, sigma: 1 }];
  const income = [...line('retail_banking', 9e6), ...line('corporate_finance', 1000)];

  test.each([
    ['2007-12-31', 'basic'],
    ['2008-01-01', 'advanced'],
    ['2024-12-31', 'advanced'],
    ['2025-01-01', 'business_indicator'],
  ])('advanced on %s is %s', (reporting_date, approach) => {
    const { section, codes } = opRiskOf({ reporting_date, op_risk_approach: 'advanced' }, { income, scenario });
    expect(section?.approach).toBe(approach);
    expect(codes.includes('op_risk_approach_replaced')).toBe(approach !== 'advanced');
  });

  test('Art. 3(2): with nothing to model, the basic approach stands in and the result is incomplete', () => {
    expect(opRiskOf({ op_risk_approach: 'advanced' }, { income })).toMatchObject({
      requirement: '1350150.00',
      gaps: ['op_risk_model_empty'],
    });
  });

  test.each([
    ['standardised', '180.00'],
    ['basic', '150.00'],
  ])('Art. 26: the lines outside the model take the %s approach', (op_risk_remainder, requirement) => {
    const outcome = opRiskOf({ op_risk_approach: 'combined', op_risk_remainder }, { income, scenario });
    expect(outcome.section?.parts[0]).toEqual({ approach: op_risk_remainder, requirement });
    expectNear(outcome.requirement, 1_009_221 + Number(requirement), 2e-5);
    expect(outcome.alerts).toEqual(['loss_history', 'op_risk_advanced', 'op_risk_combined']);
  });

  test('Art. 27(1)(a): income marked advanced that no cell covers is still charged', () => {
    const marked = line('corporate_finance', 1000, 2011, { approach: 'advanced' });
    const { section, codes } = opRiskOf({ op_risk_approach: 'combined' }, { income: marked, scenario });
    expect(section?.parts[0]).toEqual({ approach: 'standardised', requirement: '180.00' });
    expect(codes).toContain('op_risk_approach_replaced');
  });

  test('Art. 29: marked income combines standardised and basic, and keeps its line out of the model', () => {
    const marked = [...line('retail_banking', 1000, 2011, { approach: 'basic' }), ...line('corporate_finance', 1000)];
    const outcome = opRiskOf(
      { op_risk_approach: 'combined' },
      { income: marked, scenario, permission: [{ type: 'op_risk_combined' }] },
    );
    expect(outcome).toMatchObject({ requirement: '330.00', alerts: [], codes: ['op_risk_input_unused'] });
  });

  test.each([
    ['2012-06-30', []],
    ['2012-06-29', ['op_risk_simpler_approach']],
  ])('Art. 4: a step back with a permission that ends on %s', (end_date, alerts) => {
    const permission = [{ type: 'op_risk_simpler_approach', end_date }];
    expect(opRiskOf({ op_risk_previous_approach: 'standardised' }, { income, permission }).alerts).toEqual(alerts);
  });

  test.each([
    [{ reporting_date: '2006-12-31' }, income, 'no_op_risk_rule'],
    [{ reporting_date: '2022-12-31', type: 'payment_institution' }, income, 'no_op_risk_rule'],
    [{ reporting_date: '2022-12-31', type: 'eu_branch' }, [], 'no_op_risk_rule'],
    [{}, [], 'no_op_risk_input'],
  ])('%j has no section', (institution, rows, code) => {
    expect(opRiskOf(institution, { income: rows })).toMatchObject({ section: null, codes: [code], gaps: [] });
  });
});

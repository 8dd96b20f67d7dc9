import type { Row, Rows } from '../../../test/book-of';
import { capitalOf, item } from '../../../test/capital-of';

const FIRM = { type: 'brokerage', reporting_date: '2012-06-30', rule_set: 'si-2007', initial_capital: 100 };
const firm = (items: Row[], rows: Rows = {}, institution: Row = {}) =>
  capitalOf({ ...FIRM, ...institution }, { capital_item: items, ...rows });
const shares = (amount: number) => item('ordinary_shares', amount);

describe('own-funds-brokerages-2011', () => {
  test.each([
    ['(a)', [shares(500), item('convertible_hybrid', 600)], [1000, 100]],
    ['(b)', [shares(650), item('tier1_hybrid', 400)], [1000, 50]],
    ['(b), preference shares', [shares(650), item('noncumulative_preference_shares', 400)], [1000, 50]],
    ['(c)', [shares(850), item('incentive_hybrid', 200)], [1000, 50]],
    ['(c), by its step-up', [shares(850), item('tier1_hybrid', 200, { step_up_pct: 1 })], [1000, 50]],
    [
      'all at their limits',
      [shares(500), item('convertible_hybrid', 150), item('tier1_hybrid', 200), item('incentive_hybrid', 150)],
      [1000, 0],
    ],
  ])('Art. 6(3)%s', (_, items, tiers) => {
    expect(firm(items).tiers()).toEqual([...tiers, 0]);
  });

  test.each([
    ['2042-01-14', 850],
    ['2042-01-15', 950],
  ])('Art. 6(3)(c): a hybrid that matures on 2042-01-15 and steps up on %s leaves %i', (call_date, tier1) => {
    const terms = { issue_date: '2012-01-15', maturity_date: '2042-01-15', call_date, step_up_pct: 1 };
    expect(firm([shares(850), item('incentive_hybrid', 100, terms)]).tiers()).toEqual([tier1, 0, 0]);
  });

  test('Art. 26: a dated excess is lower Tier 2, within half of Tier 1', () => {
    const dated = item('incentive_hybrid', 900, { issue_date: '2012-01-15', maturity_date: '2042-01-15' });
    expect(firm([shares(850), dated]).tiers()).toEqual([1000, 500, 0]);
    expect(firm([shares(850), item('incentive_hybrid', 900)]).tiers()).toEqual([1000, 750, 0]);
    expect(firm([shares(850), dated], {}, { reporting_date: '2040-01-15' }).tiers()).toEqual([1000, 150, 0]);
  });

  test.each([
    [{ maturity_date: '2042-01-14' }, '0.00'],
    [{ call_date: '2022-01-15', step_up_pct: 1.5, credit_spread_pct: 3 }, '10.00'],
    [{ call_date: '2022-01-15', step_up_pct: 1.51, credit_spread_pct: 3 }, '0.00'],
  ])('Art. 17: a hybrid with %j', (terms, counted) => {
    expect(
      firm([shares(850), item('incentive_hybrid', 10, { issue_date: '2012-01-15', ...terms })]).funds.items[1]!.counted,
    ).toBe(counted);
  });

  test('Art. 7: a permission keeps an excess in Tier 1', () => {
    expect(
      firm([shares(850), item('incentive_hybrid', 200)], {
        permission: [{ type: 'hybrid_limit_waiver', amount: 30 }],
      }).tiers(),
    ).toEqual([1030, 20, 0]);
  });

  test('Art. 20(e): valuation adjustments come off Tier 1', () => {
    expect(firm([shares(850), item('valuation_adjustments', 50)]).tiers()).toEqual([800, 0, 0]);
  });

  test('Art. 6(2)(d): 200 % of free Tier 1', () => {
    const rows = {
      figure: [{ id: 'market_risk_requirement', amount: 5000 }],
      permission: [{ type: 'tier3_extended_limit' }],
    };
    expect(
      firm([shares(1000), item('tier2_hybrid', 100), item('short_subordinated_debt', 5000)], rows).tiers()[2],
    ).toBe(1900);
  });

  test.each([
    ['2020-12-30', 1020],
    ['2020-12-31', 900],
    ['2030-12-30', 900],
    ['2030-12-31', 800],
    ['2040-12-31', 800],
    ['2041-01-01', 720],
  ])('Art. 34(4): grandfathered shares on %s', (reporting_date, tier1) => {
    const items = [
      shares(720),
      item('noncumulative_preference_shares', 300, { grandfathered: true, terms_met: false }),
    ];
    expect(firm(items, {}, { reporting_date }).tiers()).toEqual([tier1, 0, 0]);
  });

  test('Art. 35: the decision applies from 2012', () => {
    expect(firm([shares(1)], {}, { reporting_date: '2011-12-31' }).own_funds).toBeNull();
    expect(firm([shares(1)], {}, { reporting_date: '2012-01-01' }).funds.total).toBe('1.00');
  });

  test('Art. 5(1)(a): the initial capital must be stated', () => {
    expect(firm([shares(1)], {}, { initial_capital: undefined }).codes).toContain('initial_capital_missing BANK');
  });
});

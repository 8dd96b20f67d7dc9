import type { Row } from '../../../test/book-of';
import { capitalOf, item, type Given } from '../../../test/capital-of';

const BASE = [item('ordinary_shares', 1000), item('tier1_hybrid', 200), item('tier2_hybrid', 300)];
const on = (reporting_date: string, items: Row[], given?: Given) =>
  capitalOf({ reporting_date }, { capital_item: [...BASE, ...items] }, given);
/** What the items change in CET1, AT1 and Tier 2. */
const effect = (date: string, ...items: Row[]) =>
  on(date, items)
    .tiers()
    .map((tier, index) => tier - [1000, 200, 300][index]!);

describe('fully phased in', () => {
  test.each([
    ['general_risk_provisions', 100, {}, [100, 0, 0]],
    ['interim_profit', 100, { approved: false }, [0, 0, 0]],
    ['foreseeable_dividends', 100, {}, [-100, 0, 0]],
    ['afs_equity_revaluation', -100, {}, [-100, 0, 0]],
    ['property_revaluation', 100, {}, [100, 0, 0]],
    ['investment_property_gains', 100, {}, [0, 0, 0]],
    ['cash_flow_hedge_reserve', 100, {}, [0, 0, 0]],
    ['own_credit_gains', 100, {}, [-100, 0, 0]],
    ['valuation_adjustments', 100, {}, [-100, 0, 0]],
    ['goodwill', 100, { deferred_tax_liability: 30 }, [-70, 0, 0]],
    ['deferred_tax_assets', 100, { issue_date: '2010-01-01' }, [-100, 0, 0]],
    ['unbooked_impairments', 100, {}, [0, 0, 0]],
    ['minority_interests', 100, { minority_surplus: 50 }, [100, 0, 0]],
    ['noncumulative_preference_shares', 100, {}, [0, 100, 0]],
    ['tier1_hybrid', 100, { maturity_date: '2070-01-01' }, [0, 0, 0]],
    ['incentive_hybrid', 100, {}, [0, 0, 0]],
    ['subordinated_debt', 100, { step_up_pct: 0.5 }, [0, 0, 0]],
    ['subordinated_debt', 100, { issue_date: '2026-06-30', maturity_date: '2031-06-30' }, [0, 0, 100]],
    ['subordinated_debt', 100, { issue_date: '2026-06-30', maturity_date: '2031-06-29' }, [0, 0, 0]],
    ['subordinated_debt', 100, { issue_date: '2026-01-15', call_date: '2031-01-14' }, [0, 0, 0]],
    ['short_subordinated_debt', 100, {}, [0, 0, 0]],
    ['own_tier2_instruments', 550, {}, [-50, -200, -300]],
  ])('%s of %d %j', (type, amount, more, expected) => {
    expect(effect('2026-06-30', item(type, amount, more))).toEqual(expected);
  });

  test('Art. 64: 365 of the 1,826 days from 2022-06-30 are left', () => {
    expect(effect('2026-06-30', item('subordinated_debt', 1826, { maturity_date: '2027-06-30' }))).toEqual([0, 0, 365]);
    expect(effect('2027-07-01', item('subordinated_debt', 1826, { maturity_date: '2027-06-30' }))).toEqual([0, 0, 0]);
  });

  test('Art. 62(c): general adjustments count up to 1.25 % of RWA', () => {
    expect(on('2026-06-30', [item('general_credit_adjustments', 200)], { rwa: 10000 }).tiers()[2]).toBe(425);
  });

  test.each([
    ['software_assets', '2020-12-22', -100, '2020-12-23', 0],
    ['non_performing_shortfall', '2019-04-25', 0, '2019-04-26', -100],
    ['minimum_value_shortfall', '2021-06-27', 0, '2021-06-28', -100],
  ])('%s changes after %s', (type, eve, before, day, after) => {
    expect([effect(eve, item(type, 100))[0], effect(day, item(type, 100))[0]]).toEqual([before, after]);
  });

  test('software that is not deducted weighs 100 %', () => {
    expect(on('2026-06-30', [item('software_assets', 100)]).adequacy!.total_rwa).toBe('100.00');
  });
});

describe('crr-options-2014 Art. 4: each year from 2014, on its first and its last day', () => {
  test.each<[string, Row, number, number[]]>([
    ['(2)', item('afs_debt_revaluation', -100), 0, [-20, -40, -60, -80, -100]],
    ['(4)', item('afs_equity_revaluation', 100), 0, [0, 40, 60, 80, 100]],
    ['(4), investment property', item('investment_property_gains', 100), 0, [-100, -60, -40, -20, 0]],
    ['(5)', item('own_credit_derivative_gains', 100), 0, [-20, -40, -60, -80, -100]],
    ['(6)', item('intangible_assets', 100), 0, [-20, -40, -60, -80, -100]],
    ['(6), the rest from AT1', item('intangible_assets', 100), 1, [-80, -60, -40, -20, 0]],
    ['(6), a loss', item('interim_loss', 100), 1, [-80, -60, -40, -20, 0]],
    ['(6), an immaterial loss', item('interim_loss', 100, { immaterial: true }), 1, [0, 0, 0, 0, 0]],
    ['(6), own shares', item('own_shares', 100), 1, [-80, -60, -40, -20, 0]],
    ['(6), IRB shortfall', item('irb_shortfall', 100), 2, [-40, -30, -20, -10, 0]],
    [
      '(6), new deferred tax',
      item('deferred_tax_assets', 100, { issue_date: '2014-01-01' }),
      0,
      [-20, -40, -60, -80, -100],
    ],
    [
      '(11)',
      item('deferred_tax_assets', 100, { issue_date: '2013-12-31' }),
      0,
      [0, -10, -20, -30, -40, -50, -60, -70, -80, -90, -100],
    ],
    ['(12)', item('consolidation_reserves', 100), 0, [80, 60, 40, 20, 0]],
    ['(13)', item('minority_interests', 50, { minority_surplus: 100 }), 0, [130, 110, 90, 70, 50]],
    ['(15)', item('incentive_hybrid', 100, { issue_date: '2011-12-31' }), 1, [80, 70, 60, 50, 40, 30, 20, 10, 0]],
  ])('%s', (_, record, tier, byYear) => {
    for (const day of ['01-01', '12-31'])
      expect(byYear.map((_, n) => effect(`${2014 + n}-${day}`, record)[tier])).toEqual(byYear);
  });

  test('(3): sovereign revaluations are left out until IFRS 9 is endorsed', () => {
    const loss = item('afs_sovereign_revaluation', -100);
    expect([effect('2016-11-21', loss)[0], effect('2016-11-22', loss)[0]]).toEqual([0, -60]);
  });

  test('Art. 472(4): what AT1 cannot bear falls back on CET1', () => {
    expect(effect('2015-06-30', item('intangible_assets', 500))).toEqual([-300, -200, 0]);
  });
});

describe('grandfathering', () => {
  const stepUp = (issue_date: string) =>
    item('subordinated_debt', 100, { issue_date, call_date: '2017-01-15', step_up_pct: 1 });

  test('Art. 484(1): only what was issued by the end of 2011', () => {
    expect([effect('2015-06-30', stepUp('2011-12-31'))[2], effect('2015-06-30', stepUp('2012-01-01'))[2]]).toEqual([
      70, 0,
    ]);
  });

  test('Art. 490(3), (5): after the call it counts in full, unless it fails other conditions', () => {
    expect(effect('2017-01-14', stepUp('2010-01-15'))[2]).toBe(50);
    expect(effect('2017-01-15', stepUp('2010-01-15'))[2]).toBe(100);
    expect(effect('2017-01-15', { ...stepUp('2010-01-15'), grandfathered: true })[2]).toBe(0);
  });

  test("Art. 487: AT1's excess of 30 takes the 20 of room that Tier 2 has left", () => {
    const old = [
      item('tier1_hybrid', 100, { grandfathered: true }),
      item('subordinated_debt', 50, { grandfathered: true, grandfathering_base: 100 }),
    ];
    expect(effect('2015-06-30', ...old)).toEqual([0, 70, 70]);
  });
});

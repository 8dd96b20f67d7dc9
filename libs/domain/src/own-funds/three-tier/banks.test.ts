import type { Row, Rows } from '../../../test/book-of';
import { capitalOf, item, type Given } from '../../../test/capital-of';

const AT = { reporting_date: '2012-06-30' };
const bank = (items: Row[], rows: Rows = {}, given?: Given) => capitalOf(AT, { capital_item: items, ...rows }, given);
const shares = (amount: number | string) => item('ordinary_shares', amount);
const debt = (amount: number, more: Row = {}) =>
  item('subordinated_debt', amount, { issue_date: '2005-01-15', maturity_date: '2025-01-15', ...more });

describe('Art. 8-21: what each item adds to 1,000 of shares', () => {
  test.each([
    ['share_premium', 100, [1100, 0]],
    ['retained_earnings', -100, [900, 0]],
    ['interim_profit', 100, [1100, 0]],
    ['interim_loss', 100, [900, 0]],
    ['own_shares', 100, [900, 0]],
    ['intangible_assets', 100, [900, 0]],
    ['unbooked_impairments', 100, [900, 0]],
    ['afs_equity_revaluation', 100, [1000, 80]],
    ['afs_equity_revaluation', -100, [900, 0]],
    ['property_revaluation', 100, [1000, 80]],
    ['investment_property_gains', 100, [900, 80]],
    ['other_revaluation', 100, [1000, 0]],
    ['other_revaluation', -100, [900, 0]],
    ['cash_flow_hedge_reserve', -100, [1000, 0]],
    ['own_credit_gains', -100, [1100, 0]],
    ['securitisation_gains', 100, [900, 0]],
    ['tier2_hybrid', 700, [1000, 700]],
    ['cumulative_preference_shares', 1001, [1000, 1000]],
    ['fixed_cumulative_preference_shares', 501, [1000, 500]],
    ['free_deliveries', 100, [900, 0]],
  ])('%s of %d', (type, amount, expected) => {
    expect(bank([shares(1000), item(type, amount)]).tiers()).toEqual([...expected, 0]);
  });

  test.each(['general_risk_provisions', 'deferred_tax_assets'])('%s is left out, with a notice', (type) => {
    const result = bank([shares(1000), item(type, 100, { id: 'X' })]);
    expect(result.funds.total).toBe('1000.00');
    expect(result.codes).toContain('capital_item_not_recognised X');
  });

  test('Art. 10(1): an unaudited profit does not count, but an unconfirmed loss does', () => {
    const unapproved = { approved: false };
    expect(
      bank([shares(1000), item('interim_profit', 50, unapproved), item('retained_earnings', -20, unapproved)]).funds
        .tier1,
    ).toBe('980.00');
  });

  test('Art. 12(a): pledged own shares are deducted up to the claim', () => {
    expect(bank([shares(1000), item('own_shares', 100, { secured_claim: 60 })]).funds.tier1).toBe('940.00');
    expect(bank([shares(1000), item('own_shares', 100, { secured_claim: 160 })]).funds.tier1).toBe('900.00');
  });

  test('a foreign-currency item is converted, or left out as a gap', () => {
    const items = [shares(1000), debt(250, { id: 'D', currency: 'USD', paid_amount: 125 })];
    expect(bank(items, { fx_rate: [{ id: 'USD', rate: '1.25' }] }).funds.tier2).toBe('100.00');
    expect(bank(items).notices).toContainEqual(
      expect.objectContaining({ code: 'capital_unvalued', subject: 'D', gap: true }),
    );
  });
});

describe('eligibility, with the article that fails', () => {
  const issued = { id: 'X', issue_date: '2010-01-15' };
  test.each([
    ['tier1_hybrid', { approved: false }, 'Art. 11(1)'],
    ['tier1_hybrid', { maturity_date: '2060-01-15' }, 'Art. 11(4)(f)'],
    ['tier1_hybrid', { call_date: '2015-01-14' }, 'Art. 11(4)(h)'],
    ['tier1_hybrid', { call_date: '2015-01-15' }, undefined],
    ['tier1_hybrid', { call_date: '2020-01-14', step_up_pct: 1 }, 'Art. 11(4)(m)'],
    ['tier1_hybrid', { call_date: '2020-01-15', step_up_pct: 1 }, undefined],
    ['tier1_hybrid', { call_date: '2020-01-15', step_up_pct: 1.01 }, 'Art. 11(4)(m)'],
    [
      'tier1_hybrid',
      { call_date: '2020-01-15', step_up_pct: 0.7, credit_spread_pct: 1.6, swap_spread_pct: 0.1 },
      undefined,
    ],
    [
      'tier1_hybrid',
      { call_date: '2020-01-15', step_up_pct: 0.71, credit_spread_pct: 1.6, swap_spread_pct: 0.1 },
      'Art. 11(4)(m)',
    ],
    ['tier1_hybrid', { maturity_date: '2060-01-15', grandfathered: true }, undefined],
    ['tier2_hybrid', { maturity_date: '2060-01-15' }, 'Art. 17(4)(b)'],
    ['subordinated_debt', { secured: true }, 'Art. 20'],
    ['subordinated_debt', { issue_date: '2012-07-01' }, 'Art. 20'],
    ['subordinated_debt', { maturity_date: '2015-01-15' }, 'Art. 20(4)(c)'],
    ['subordinated_debt', { maturity_date: '2015-01-16' }, undefined],
    ['subordinated_debt', { call_date: '2015-01-14', step_up_pct: 0.5 }, 'Art. 20(4)(f)'],
    ['short_subordinated_debt', { issue_date: '2011-01-15', maturity_date: '2013-01-15' }, 'Art. 24(1)(c)'],
    ['short_subordinated_debt', { issue_date: '2011-01-15', maturity_date: '2013-01-16' }, undefined],
  ])('%s %j', (type, terms, article) => {
    const entry = bank([shares(1000), item(type, 100, { ...issued, ...terms })]).funds.items[1]!;
    expect(entry.counted === '0.00' ? entry.basis[0]!.article : undefined).toBe(article);
  });
});

describe('Art. 20(5)-(6): amortisation', () => {
  test.each([
    [{ maturity_date: '2017-07-01' }, 100],
    [{ maturity_date: '2017-06-30' }, 80],
    [{ maturity_date: '2016-06-30' }, 60],
    [{ maturity_date: '2015-06-30' }, 40],
    [{ maturity_date: '2013-07-01' }, 20],
    [{ maturity_date: '2013-06-30' }, 0],
    [{ maturity_date: undefined }, 100],
    [{ call_date: '2015-01-15', step_up_pct: 1.5 }, 100],
    [{ call_date: '2015-01-15', step_up_pct: 1.51 }, 40],
    [{ call_date: '2015-01-15', call_decided: true }, 40],
  ])('%j counts %d %%', (terms, counted) => {
    expect(bank([shares(1000), debt(100, terms)]).tiers()[1]).toBe(counted);
  });

  test('the run-off lists what is still to come', () => {
    const { funds } = bank([shares(1000), debt(100, { maturity_date: '2015-01-15' })]);
    expect(funds.items[1]).toMatchObject({ counted: '40.00', left_out: '60.00' });
    expect(funds.items[1]!.run_off.slice(0, 2)).toEqual([
      { date: '2013-01-15', counted: '20.00' },
      { date: '2014-01-15', counted: '0.00' },
    ]);
    expect(funds.run_off.map(({ counted }) => counted)).toEqual(['40.00', '20.00', '0.00']);
  });
});

describe('Art. 5(2): limits', () => {
  test('(g): innovative instruments count up to 15/85 of the rest, and the move is notified', () => {
    expect(bank([shares(850), item('tier1_hybrid', 150)]).alerts).not.toContain(
      'capital_notification innovative_instruments',
    );
    const result = bank([shares(850), item('tier1_hybrid', '150.01')]);
    expect(result.tiers()).toEqual([1000, 0.01, 0]);
    expect(result.alerts).toContain('capital_notification innovative_instruments');
  });

  test.each([
    ['399.99', 799.99, false],
    ['400', 800, true],
    ['600', 800, true],
  ])('(b): 400 of ordinary capital and %s of preference shares', (preference, tier1, breach) => {
    const result = bank([shares(400), item('noncumulative_preference_shares', preference)]);
    expect(result.tiers()[0]).toBe(tier1);
    expect(result.alerts.includes('capital_composition_breach predominance')).toBe(breach);
  });

  test('(d): Tier 1 without innovative instruments covers half of the requirements', () => {
    const alerts = (opRisk: string) => bank([shares(850), item('tier1_hybrid', 150)], {}, { opRisk }).alerts;
    expect(alerts('1700')).not.toContain('capital_composition_breach core_cover');
    expect(alerts('1700.02')).toContain('capital_composition_breach core_cover');
  });

  test('no Tier 2 counts beside a negative Tier 1', () => {
    expect(bank([shares(100), item('interim_loss', 150), item('tier1_hybrid', 50), debt(80)]).tiers()).toEqual([
      -50, 0, 0,
    ]);
  });

  test.each([
    ['2012-06-30', 600],
    ['2012-06-29', 500],
  ])('Art. 6: a permission for 100 that ends on %s', (end_date, tier2) => {
    const permission = [{ type: 'tier2_limit_waiver', amount: 100, end_date }];
    expect(bank([shares(1000), debt(800)], { permission }).tiers()[1]).toBe(tier2);
  });

  test('Art. 16, 22(2)(f)-(g): IRB and securitisation items count for adequacy only', () => {
    const items = [shares(1000), item('irb_excess_provisions', 90), item('securitisation_positions', 40)];
    const result = bank(items, { figure: [{ id: 'irb_rwa', amount: 10000 }] });
    expect(result.tiers()).toEqual([980, 40, 0]);
    expect([result.limitBase!.capital, result.qualifying_holdings!.capital]).toEqual(['1000', '1000.00']);
    expect(result.adequacy!.risks).toContainEqual(
      expect.objectContaining({ id: 'irb', source: 'supplied', requirement: '800.00' }),
    );
  });
});

describe('Tier 3', () => {
  const items = [shares(1000), debt(200), item('short_subordinated_debt', 2000)];
  const market = (amount: number) => ({ figure: [{ id: 'market_risk_requirement', amount }] });
  const given = { rwa: 7500, opRisk: 200 }; // 800, of which Tier 2 covers 200, leaves 400 of Tier 1 free

  test('Art. 5(2)(e): 150 % of free Tier 1', () => expect(bank(items, market(900), given).tiers()[2]).toBe(600));
  test('Art. 5(1): no more than market risk', () => expect(bank(items, market(250), given).tiers()[2]).toBe(250));

  test('Art. 5(2)(f): 250 % together with Tier 2, after notice', () => {
    expect(bank(items, { ...market(900), permission: [{ type: 'tier3_extended_limit' }] }, given).tiers()[2]).toBe(800);
  });

  test('it covers trading-book excesses, which leave the limit base alone', () => {
    const result = bank(items, market(250), { ...given, tradingExcess: 100 });
    expect(result.tiers()[2]).toBe(350);
    expect(result.limitBase).toEqual(bank(items, market(250), given).limitBase);
  });

  test('Art. 25, 22(2)(i): valuation adjustments come off Tier 3 first', () => {
    expect(bank([...items, item('valuation_adjustments', 100)], market(900), given).tiers()).toEqual([1000, 200, 500]);
    expect(bank([shares(1000), debt(200), item('valuation_adjustments', 100)]).tiers()).toEqual([950, 150, 0]);
  });

  test.each([
    ['10000000', undefined],
    ['10000000.01', expect.stringContaining('Art. 24(2)')],
  ])('Art. 24(2): 12 million against requirements of %s', (opRisk, duty) => {
    const { conditions } = bank([shares(12_000_000), item('short_subordinated_debt', 1)], {}, { opRisk });
    expect(conditions.find(({ type }) => type === 'capital_warning')?.duty).toEqual(duty);
  });
});

describe('Art. 4: the minimum', () => {
  test.each([
    ['bank', '5555555.56', []],
    ['bank', '5555555.55', ['capital_warning total']],
    ['bank', '5000000', ['capital_warning total']],
    ['bank', '4999999.99', ['capital_shortfall total']],
    ['savings_bank', '1000000', ['capital_warning total']],
    ['savings_bank', '999999.99', ['capital_shortfall total']],
  ])('a %s with %s', (type, amount, alerts) => {
    expect(capitalOf({ ...AT, type }, { capital_item: [shares(amount)] }).alerts).toEqual(alerts);
  });

  test('the ratio and the surplus', () => {
    const { adequacy, notices } = bank([shares(12_000_000)], {}, { rwa: '100000000.05', opRisk: 1_600_000 });
    expect(adequacy).toMatchObject({
      requirement: '9600000.00',
      total_rwa: '120000000.05',
      surplus: '2400000.00',
      ratio_pct: '10.00',
    });
    expect(notices).toEqual([]);
  });

  test('a missing requirement is a gap', () => {
    const { notices } = capitalOf({ ...AT, trading_book: true }, { capital_item: [shares(1)] });
    expect(notices.filter(({ gap }) => gap).map(({ subject }) => subject)).toEqual(['credit', 'operational', 'market']);
  });

  test('without capital items there are no sections and no gap', () => {
    const result = bank([]);
    expect([result.own_funds, result.adequacy, result.limitBase]).toEqual([null, null, null]);
    expect(result.notices).toEqual([{ code: 'no_capital_items', subject: 'BANK', message: expect.any(String) }]);
  });

  test("a misspelt figure is named, and another subject's is not", () => {
    const figure = ['market_risk_requirment', 'extraordinary_need', 'highest_business_indicator', '__proto__'].map(
      (id) => ({ id, amount: 1 }),
    );
    expect(bank([shares(1)], { figure }, { rwa: 1, opRisk: 1 }).codes).toEqual([
      'unknown_figure __proto__',
      'unknown_figure market_risk_requirment',
    ]);
  });

  test("another rule set's field is named", () => {
    expect(bank([shares(9), item('goodwill', 5, { deferred_tax_liability: 1 })]).codes).toContain(
      'capital_input_unused deferred_tax_liability',
    );
  });

  test('inputs that the rule set does not read are named', () => {
    const rows = {
      capital_item: [shares(1)],
      figure: [{ id: 'cva_requirement', amount: 1 }],
      fx_position: [{ currency: 'USD', amount: 1 }],
    };
    const unused = capitalOf({ ...AT, pillar2_pct: 2 }, rows).notices.filter(
      ({ code }) => code === 'capital_input_unused',
    );
    expect(unused.map(({ subject }) => subject)).toEqual(['cva_requirement', 'pillar2_pct', 'fx_position']);
  });
});

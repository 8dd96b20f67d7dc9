import type { Row, Rows } from '../../../test/book-of';
import { capitalOf, item } from '../../../test/capital-of';

const firm = (institution: Row, rows: Rows = {}) =>
  capitalOf(
    { type: 'payment_institution', reporting_date: '2020-06-30', ...institution },
    { capital_item: [item('ordinary_shares', 9_000_000)], ...rows },
  );
const figures = (amounts: Row) => ({ figure: Object.entries(amounts).map(([id, amount]) => ({ id, amount })) });
const net = (amounts: Record<number, number>) => ({
  income: Object.entries(amounts).map(([year, amount]) => ({ year: Number(year), item: 'net_income', amount })),
});

describe('own-funds-payments-2018', () => {
  test.each([
    ['100000', false],
    ['100000.01', true],
  ])('Art. 4(1)1: CET1 of 300,000 beside AT1 of %s', (at1, breach) => {
    const result = firm({}, { capital_item: [item('ordinary_shares', 300_000), item('tier1_hybrid', at1)] });
    expect([result.funds.at1, result.alerts.includes('capital_composition_breach cet1')]).toEqual([
      Number(at1).toFixed(2),
      breach,
    ]);
  });

  test('Art. 4(1)2, 5(1): a third in Tier 2, no general-risk fund, and old deferred tax in full', () => {
    const capital_item = [
      item('ordinary_shares', 1000),
      item('general_risk_provisions', 50),
      item('deferred_tax_assets', 100, { issue_date: '2012-01-01' }),
      item('subordinated_debt', 301),
    ];
    expect(firm({}, { capital_item }).tiers()).toEqual([900, 0, 300]);
  });
});

describe('PSD2 Art. 7-9 and the e-money directive', () => {
  test.each([
    [{ payment_method: 'A' }, figures({ fixed_overheads: 2_000_000 }), '200000.00'],
    [{ payment_method: 'A', payment_adjustment_pct: -20 }, figures({ fixed_overheads: 2_000_000 }), '160000.00'],
    [{ payment_method: 'A', payment_adjustment_pct: -50 }, figures({ fixed_overheads: 2_000_000 }), '160000.00'],
    [{ payment_method: 'B' }, figures({ payment_volume: 60_000_000 }), '200000.00'],
    // 300 million a month: 200,000 + 125,000 + 900,000 + 750,000 + 125,000
    [{ payment_method: 'B' }, figures({ payment_volume: 3_600_000_000 }), '2100000.00'],
    [{ payment_method: 'B', payment_scaling_factor: '0.5' }, figures({ payment_volume: 60_000_000 }), '100000.00'],
    [{ payment_method: 'B', payment_services: 'remittance' }, figures({ payment_volume: 60_000_000 }), '100000.00'],
    // 250,000 + 200,000 + 1,200,000 + 750,000 + 150,000
    [{ payment_method: 'C' }, net({ 2019: 60_000_000 }), '2550000.00'],
    // 80 % of an average of 2 million is above last year's 1 million
    [{ payment_method: 'C' }, net({ 2017: 3_000_000, 2018: 2_000_000, 2019: 1_000_000, 2020: 9_000_000 }), '160000.00'],
    [{ payment_method: 'C', reporting_date: '2019-12-31' }, net({ 2018: 1_000_000, 2019: 2_000_000 }), '200000.00'],
    [{ payment_method: 'C', reporting_date: '2019-12-31' }, net({ 2018: 1_000_000 }), '100000.00'],
    [{ payment_services: 'initiation' }, {}, '0.00'],
    [{ type: 'e_money_institution' }, figures({ average_e_money: 30_000_000 }), '600000.00'],
  ])('%j %j', (institution, rows, requirement) => {
    expect(firm(institution, rows).adequacy!.requirement).toBe(requirement);
  });

  test('method C nets interest and passes over other expenses', () => {
    const amounts = {
      interest_income: 300,
      interest_expense: 100,
      fee_income: 700,
      other_operating_income: 100,
      fee_expense: 50,
      extraordinary_income: 900,
    };
    const income = Object.entries(amounts).map(([name, amount]) => ({ year: 2019, item: name, amount }));
    expect(firm({ payment_method: 'C' }, { income }).adequacy!.requirement).toBe('100.00');
  });

  test('payment services and e-money are shown apart', () => {
    const { adequacy } = firm(
      { type: 'e_money_institution', payment_method: 'A' },
      figures({ average_e_money: 1000, fixed_overheads: 1000 }),
    );
    expect(adequacy!.risks.map(({ id, requirement }) => `${id} ${requirement}`)).toEqual([
      'payment_services 100.00',
      'e_money 20.00',
    ]);
  });

  test.each([
    [{}, '125000.00'],
    [{ payment_services: 'remittance' }, '20000.00'],
    [{ payment_scaling_factor: '0.50' }, '20000.00'],
    [{ payment_scaling_factor: '0.5', payment_services: 'full' }, '125000.00'],
    [{ payment_services: 'initiation' }, '50000.00'],
    [{ type: 'e_money_institution' }, '350000.00'],
    [{ type: 'clearing_company', initial_capital: 400_000 }, '400000.00'],
  ])('the initial capital of %j', (institution, minimum) => {
    expect(firm(institution).adequacy!.minimum).toBe(minimum);
  });

  test.each([{}, { payment_method: 'B' }, { payment_method: 'C' }])('%j without its input is a gap', (institution) => {
    expect(firm(institution).notices).toContainEqual(
      expect.objectContaining({ code: 'requirement_missing', gap: true }),
    );
  });
});

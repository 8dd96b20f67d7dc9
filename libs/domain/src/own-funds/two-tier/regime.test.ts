import type { Row, Rows } from '../../../test/book-of';
import { capitalOf, item, stakes } from '../../../test/capital-of';

function bank(items: Row[], rows: Rows = {}, reporting_date = '2001-06-30') {
  const capital_item = [item('ordinary_shares', 1000), ...items];
  return capitalOf(
    { reporting_date, currency: 'SIT' },
    {
      capital_item,
      fx_rate: [
        { id: 'USD', rate: '0.005' },
        { id: 'CHF', rate: '0.01' },
      ],
      ...rows,
    },
    { rwa: 5000 },
  );
}

describe('capital-adequacy-1999', () => {
  test.each([
    ['interim_profit', 100, {}, [1050, 0]],
    ['interim_profit', 100, { approved: false }, [1000, 0]],
    ['general_risk_provisions', 100, {}, [1100, 0]],
    ['interim_loss', 100, {}, [900, 0]],
    ['property_revaluation', 100, {}, [1000, 45]],
    ['afs_equity_revaluation', 100, {}, [1000, 45]],
    ['tier1_hybrid', 1001, {}, [1000, 1000]],
    ['fixed_cumulative_preference_shares', 501, {}, [1000, 500]],
    ['subordinated_debt', 100, { maturity_date: '2006-07-01' }, [1000, 100]],
    ['subordinated_debt', 100, { maturity_date: '2006-06-30' }, [1000, 80]],
    ['subordinated_debt', 100, { issue_date: '2001-01-15', maturity_date: '2006-01-15' }, [1000, 0]],
    ['short_subordinated_debt', 100, {}, [1000, 0]],
  ])('points 2-4, 17: %s of %d %j', (type, amount, more, tiers) => {
    expect(bank([item(type, amount, more)]).tiers()).toEqual([...tiers, 0]);
  });

  test('points 5, 14: deductions of 50 + 31 + 7 + 3 + 10 come off the total; the threshold is 10 % of 1000 - 7 - 3', () => {
    const rows = stakes(
      ['A', 'institution', 50, 10.01],
      ['B', 'institution', 130, 10],
      ['C', 'institution', 500, 2, { book: 'trading' }],
      ['D', 'financial_institution', 7, 2, { illiquid: true }],
      ['E', 'corporate', 200, 50, { excess_amount: 10 }],
    );
    const result = bank([item('illiquid_assets', 3)], rows);
    expect(result.funds).toMatchObject({ tier1: '1000.00', deductions: '101.00', total: '899.00' });
    expect(result.parts()).toMatchObject({ C: ['500 kept'], E: ['10 deducted', '190 kept'] });
    expect(result.adequacy!.ratio_pct).toBe('17.98');
  });

  test('point 11: each currency is netted, then the greater side counts', () => {
    const fx_position = [
      { currency: 'USD', amount: 5 },
      { currency: 'USD', amount: -3 },
      { currency: 'CHF', amount: -10 },
      { currency: 'SIT', amount: 9999 },
    ];
    const result = bank([], { fx_position });
    expect(result.fx_risk).toMatchObject({
      long: '400.00',
      short: '1000.00',
      position: '1000.00',
      requirement: '80.00',
    });
    expect(result.adequacy!.total_rwa).toBe('6000.00');
  });

  test.each([
    ['0.2', '2000-06-30', '1.60'],
    ['0.1999', '2000-06-30', '0.00'],
    ['0.2', '2000-06-29', undefined],
  ])('points 13, 26: CHF %s on %s', (amount, date, requirement) => {
    expect(bank([], { fx_position: [{ currency: 'CHF', amount }] }, date).fx_risk?.requirement).toBe(requirement);
  });

  test('operational risk is not missed', () => {
    expect(bank([]).notices.filter(({ gap }) => gap)).toEqual([]);
  });
});

import type { Rows } from '../../../test/book-of';
import { capitalOf, item, stakes } from '../../../test/capital-of';

const CAPITAL = [item('ordinary_shares', 800), item('tier2_hybrid', 200)];
const bank = (rows: Rows) => capitalOf({ reporting_date: '2012-06-30' }, { capital_item: CAPITAL, ...rows });

describe('own-funds-2006 Art. 22, with capital of 1,000', () => {
  test.each([
    ['institution', 10, {}, 0],
    ['institution', 10.01, {}, 60],
    ['financial_institution', 6, { indirect_share_pct: 5 }, 60],
    ['institution', 50, { book: 'trading' }, 0],
    ['insurer', 19.99, {}, 0],
    ['insurer', 20, { book: 'trading' }, 60],
    ['institution', 50, { purpose: 'restructuring', acquired_date: '2009-06-30' }, 0],
    ['institution', 50, { purpose: 'restructuring', acquired_date: '2009-06-29' }, 60],
    ['institution', 50, { purpose: 'restructuring' }, 60],
  ])('60 in an %s, share %d, %j', (type, share, more, deducted) => {
    expect(bank(stakes(['A', type, 60, share, more])).tiers()).toEqual([800 - deducted / 2, 200 - deducted / 2, 0]);
  });

  test('(a), (b): lots add up to a share, and then the debt goes too', () => {
    const rows = stakes(
      ['A', 'institution', 10, 6],
      ['A', 'institution', 10, 6, { id: 'A2' }],
      ['A', 'institution', 5, undefined, { id: 'A3', instrument: 'subordinated' }],
    );
    expect(bank(rows).funds.deductions).toBe('25.00');
  });

  test('(c): small holdings share the excess over 10 % to the cent', () => {
    const result = bank(stakes(['A', 'institution', 50, 1], ['B', 'institution', 50, 1], ['C', 'institution', 50, 1]));
    expect(result.funds.deductions).toBe('50.00');
    expect(result.parts()).toEqual({
      A: ['16.67 deducted', '33.33 kept'],
      B: ['16.66 deducted', '33.34 kept'],
      C: ['16.67 deducted', '33.33 kept'],
    });
  });

  test('(1): Tier 1 bears what Tier 2 cannot', () => {
    expect(bank(stakes(['A', 'institution', 500, 30])).tiers()).toEqual([500, 0, 0]);
  });

  test('without capital items no threshold is applied, and that is a gap', () => {
    const result = bank({ ...stakes(['A', 'institution', 50, 1], ['B', 'corporate', 50, 40]), capital_item: [] });
    expect(result.parts()).toEqual({ A: ['50 kept'], B: ['50 kept'] });
    expect(result.codes).toContain('holdings_untested BANK');
  });
});

describe('qualifying-holdings-2006', () => {
  test.each([
    ['150', 10, {}, '0.00'],
    ['150.01', 10, {}, '0.01'],
    ['200', 9.99, {}, '0.00'],
    ['200', 5, { significant_influence: true }, '50.00'],
    ['200', 30, { purpose: 'underwriting' }, '0.00'],
    ['200', 30, { purpose: 'client' }, '0.00'],
    ['200', 30, { purpose: 'resale' }, '0.00'],
    ['200', 30, { instrument: 'subordinated' }, '0.00'],
  ])('Art. 3(1), 4: %s with a share of %d, %j', (amount, share, more, excess) => {
    expect(bank(stakes(['A', 'corporate', amount, share, more])).qualifying_holdings!.excess).toBe(excess);
  });

  test('Art. 5(1)(c): the greater excess is deducted, here the aggregate', () => {
    const four = ['B', 'C', 'D', 'E'].map((id): [string, string, number, number] => [id, 'corporate', 150, 20]);
    const result = bank(stakes(['A', 'corporate', 200, 20], ...four));
    expect(result.qualifying_holdings).toMatchObject({
      individual_excess: '50.00',
      aggregate_excess: '200.00',
      excess: '200.00',
    });
    expect(result.parts()).toMatchObject({
      A: ['50 deducted', '30 deducted', '120 kept'],
      E: ['30 deducted', '120 kept'],
    });
    expect([result.funds.total, result.limitBase!.capital]).toEqual(['800.00', '800']);
    expect(result.alerts).toEqual(
      expect.arrayContaining(['qualifying_holding_excess A', 'qualifying_holding_excess *']),
    );
  });

  test('Art. 2(2): the capital is net of financial holdings', () => {
    const { qualifying_holdings } = bank(stakes(['A', 'corporate', 150, 20], ['F', 'institution', 200, 20]));
    expect(qualifying_holdings).toMatchObject({ capital: '800.00', excess: '30.00' });
  });

  test('Art. 5(2): a permission lifts the deduction', () => {
    const result = bank({
      ...stakes(['A', 'corporate', 200, 20]),
      permission: [{ type: 'qualifying_holding_waiver' }],
    });
    expect([result.funds.total, result.qualifying_holdings!.waived, result.parts()]).toEqual([
      '1000.00',
      '50.00',
      { A: ['200 kept'] },
    ]);
  });
});

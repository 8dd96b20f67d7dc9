import type { Row } from '../../../test/book-of';
import { capitalOf } from '../../../test/capital-of';

const liquidityOf = (...liquidity_item: Row[]) =>
  capitalOf({ reporting_date: '2015-06-30' }, { liquidity_item }).liquidity;
const DEPOSIT = {
  type: 'deposit',
  amount: 1000,
  needed_amount: 600,
  required_for_services: true,
  designated_account: true,
  below_market_rate: true,
  binding_agreement: true,
  notice_days: 30,
};

describe('crr-options-2014 Art. 10', () => {
  test('(1): 5 % of trade finance; (2): 25 % of the operational part', () => {
    expect(liquidityOf({ type: 'trade_finance', amount: 2000 }, DEPOSIT)).toMatchObject({
      trade_finance_outflow: '100.00',
      operational_deposits: '600.00',
      operational_deposit_outflow: '150.00',
      other_deposits: '400.00',
    });
  });

  test.each([
    [{ needed_amount: 5000 }, '1000.00'],
    [{ notice_days: 29, significant_exit_costs: true }, '600.00'],
    [{ notice_days: 29 }, '0.00'],
    [{ binding_agreement: false }, '0.00'],
    [{ needed_amount: undefined }, '0.00'],
    [{ required_for_services: false }, '0.00'],
    [{ marketed_separately: true }, '0.00'],
    [{ designated_account: false }, '0.00'],
    [{ below_market_rate: false }, '0.00'],
  ])('(2): a deposit with %j', (change, operational) => {
    expect(liquidityOf({ ...DEPOSIT, ...change })!.operational_deposits).toBe(operational);
  });
});

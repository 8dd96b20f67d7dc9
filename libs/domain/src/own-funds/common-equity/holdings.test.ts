import type { Row, Rows } from '../../../test/book-of';
import { capitalOf, item, stakes } from '../../../test/capital-of';

const BASE = [item('ordinary_shares', 1000), item('tier1_hybrid', 200), item('tier2_hybrid', 300)];
const on = (reporting_date: string, rows: Rows, ...items: Row[]) =>
  capitalOf({ reporting_date }, { capital_item: [...BASE, ...items], ...rows });
const NOW = '2026-06-30';

describe('financial holdings, with CET1 of 1,000', () => {
  test('Art. 46, 60, 70: 200 is 100 too much, shared by what is held', () => {
    const result = on(
      NOW,
      stakes(
        ['A', 'institution', 100, 10],
        ['B', 'insurer', 60, 0, { instrument: 'hybrid' }],
        ['C', 'institution', 40, 0, { instrument: 'subordinated' }],
      ),
    );
    expect(result.tiers()).toEqual([950, 170, 280]);
    expect(result.parts()['A']).toEqual(['50 deducted', '50 kept']);
  });

  test.each([
    ['100', ['100 250']],
    ['100.01', ['0.01 deducted', '100 250']],
  ])('Art. 48(1): a significant holding of %s', (amount, parts) => {
    expect(on(NOW, stakes(['A', 'institution', amount, 10.01])).parts()['A']).toEqual(parts);
  });

  test('Art. 48(2): 17.65 % of 1,000 - 150 - 50 is 141.20, shared two to one', () => {
    const result = on(NOW, stakes(['A', 'institution', 150, 30]), item('temporary_deferred_tax_assets', 50));
    expect(result.funds.cet1).toBe('941.20');
    expect(result.parts()['A']).toEqual(['50 deducted', '5.87 deducted', '94.13 250']);
    expect(result.adequacy!.risks.find(({ id }) => id === 'undeducted_assets')!.rwa).toBe('117.67');
  });

  test('Art. 470: until the end of 2017 the combined threshold is 15 % before both items', () => {
    const threshold = (date: string) =>
      on(date, stakes(['A', 'institution', 200, 30])).funds.memoranda.find(({ id }) => id === 'combined_threshold')!
        .amount;
    expect([threshold('2017-12-31'), threshold('2018-01-01')]).toEqual(['150.00', '141.20']);
  });

  test('options Art. 4(11): old temporary differences above the threshold follow the slow schedule', () => {
    expect(
      on('2015-06-30', {}, item('temporary_deferred_tax_assets', 300, { issue_date: '2012-12-31' })).funds.cet1,
    ).toBe('980.00');
  });

  test.each([
    ['equity', 200, '2015-12-31', [960, 170, 270]],
    ['hybrid', 100, '2014-12-31', [1000, 140, 260]],
    ['hybrid', 100, '2015-01-01', [1000, 130, 270]],
    ['hybrid', 100, '2015-12-31', [1000, 130, 270]],
    ['hybrid', 100, '2016-01-01', [1000, 120, 280]],
    ['hybrid', 100, '2016-12-31', [1000, 120, 280]],
    ['hybrid', 100, '2017-01-01', [1000, 110, 290]],
    ['hybrid', 100, '2017-12-31', [1000, 110, 290]],
    ['hybrid', 100, '2018-01-01', [1000, 100, 300]],
    ['subordinated', 100, '2014-12-31', [1000, 160, 240]],
    ['subordinated', 100, '2015-01-01', [1000, 170, 230]],
    ['subordinated', 100, '2015-12-31', [1000, 170, 230]],
    ['subordinated', 100, '2016-01-01', [1000, 180, 220]],
    ['subordinated', 100, '2016-12-31', [1000, 180, 220]],
    ['subordinated', 100, '2017-01-01', [1000, 190, 210]],
    ['subordinated', 100, '2017-12-31', [1000, 190, 210]],
    ['subordinated', 100, '2018-01-01', [1000, 200, 200]],
  ])('options Art. 4(6), (9), (10): a significant %s holding of %d on %s', (instrument, amount, date, tiers) => {
    expect(on(date, stakes(['A', 'institution', amount, 30, { instrument }])).tiers()).toEqual(tiers);
  });

  test('Art. 79: a rescue holding is deducted until a waiver covers it', () => {
    const rows = stakes(['A', 'institution', 140, 50, { purpose: 'restructuring' }]);
    expect(on(NOW, rows).funds.cet1).toBe('960.00');
    expect(on(NOW, { ...rows, permission: [{ type: 'holding_deduction_waiver' }] }).funds.cet1).toBe('1000.00');
  });

  test('Art. 36(1)(g), 79: a cross holding goes in full, unless the supervisor waives it', () => {
    const rows = stakes(['A', 'institution', 40, 1, { reciprocal: true }]);
    expect(on(NOW, rows).funds.cet1).toBe('960.00');
    expect(
      on(NOW, { ...rows, permission: [{ type: 'holding_deduction_waiver', counterparty_id: 'A' }] }).funds.cet1,
    ).toBe('1000.00');
  });
});

describe('Art. 89-91, with eligible capital of 1,500', () => {
  test('the excess over 225 weighs 1,250 % and is not deducted', () => {
    const result = on(NOW, stakes(['A', 'corporate', 235, 10]));
    expect([result.funds.total, result.parts()['A']]).toEqual(['1500.00', ['10 1250', '225 kept']]);
  });

  test.each([
    ['2026-06-28', '0.00'],
    ['2026-06-29', '10.00'],
  ])('underwritten on Friday 2026-06-19, held until %s', (date, excess) => {
    const rows = stakes(['A', 'corporate', 235, 10, { purpose: 'underwriting', acquired_date: '2026-06-19' }]);
    expect(on(date, rows).qualifying_holdings!.excess).toBe(excess);
  });

  test('an ancillary undertaking is outside the limits until the end of 2024', () => {
    const rows = stakes(['A', 'corporate', 235, 10, { ancillary: true }]);
    expect(['2024-12-31', '2025-01-01'].map((date) => on(date, rows).qualifying_holdings!.excess)).toEqual([
      '0.00',
      '10.00',
    ]);
  });
});

test.each([
  ['2014-12-31', '2400'],
  ['2015-01-01', '2100'],
  ['2015-12-31', '2100'],
  ['2016-01-01', '1800'],
  ['2016-12-31', '1800'],
  ['2017-01-01', '1600'],
  ['2021-06-27', '1600'],
  ['2021-06-28', '1200'],
])('options Art. 9, Art. 395(1): the base of large exposures on %s', (date, capital) => {
  expect(on(date, {}, item('tier2_hybrid', 2000)).limitBase!.capital).toBe(capital);
});

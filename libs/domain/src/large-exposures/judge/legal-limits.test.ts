import { cover, judged, loan, MILLION } from '../../../test/limit-book';
import type { Row } from '../../../test/book-of';

const SI = '2012-06-30';
const shares = (millions: number) => [{ type: 'ordinary_shares', amount: millions * MILLION }];

describe.each([SI, '2016-06-30', '2022-06-30', '2026-06-30'])('the thresholds on %s', (date) => {
  test.each([
    ['9999999.99', 'below', []],
    ['10000000', 'large', ['large_exposure']],
    ['22499999.99', 'large', ['large_exposure']],
    ['22500000', 'large', ['large_exposure_warning', 'large_exposure']],
    ['25000000', 'large', ['large_exposure_warning', 'large_exposure']],
    ['25000000.001', 'breach', ['large_exposure_breach', 'large_exposure']],
  ])('%s against 100 million is %s', (amount, status, alerts) => {
    const book = judged(date, { exposure: [loan('A', amount)] });
    expect(book.verdict('A').status).toBe(status);
    expect(book.alerts('A')).toEqual(alerts);
    expect(book.result.large_exposures?.groups).toHaveLength(status === 'below' ? 0 : 1);
  });
});

test('a breach names the group, the amounts, the article and the duty', () => {
  const { result } = judged(SI, {
    counterparty: [{ id: 'A', name: 'Alfa d.d.', type: 'corporate' }],
    link: [{ from_id: 'B', to_id: 'A', type: 'control' }],
    exposure: [loan('A', 20), loan('B', 7)],
  });
  expect(result.alerts.find(({ type }) => type === 'large_exposure_breach')).toMatchObject({
    subject: 'A',
    severity: 'critical',
    name: 'Alfa d.d.',
    amount: '27000000.00',
    limit: '25000000.00',
    excess: '2000000.00',
    article: 'Art. 9(1)',
    duty: expect.stringContaining('Art. 11'),
    message: 'The exposure to Alfa d.d. is EUR 27,000,000.00, EUR 2,000,000.00 above the limit of EUR 25,000,000.00.',
  });
  expect(result.large_exposures?.groups).toMatchObject([{ members: ['A', 'B'], net_pct: '27.00', headroom: '0.00' }]);
});

test.each([
  [SI, 'Art. 7'],
  ['2022-06-30', 'Art. 392'],
])('on %s, size is told before protection and is not set against the limit (%s)', (date, article) => {
  // 40 million less 16 of cash is 24: large by the first figure, and near the limit of 25 by the last.
  const { result } = judged(date, { exposure: [loan('A', 40)], protection: [cover('cash', 16)] });
  const [warning, large] = result.alerts.filter(({ subject }) => subject === 'A');
  expect(warning).toMatchObject({ type: 'large_exposure_warning', amount: '24000000.00', limit: '25000000.00' });
  expect(large).toMatchObject({ type: 'large_exposure', amount: '40000000.00', article });
  expect([large?.limit, large?.excess]).toEqual([undefined, undefined]);
});

test('a low warning_pct warns of a group that is not yet large', () => {
  const book = judged({ reporting_date: '2016-06-30', warning_pct: 20 }, { exposure: [loan('A', 5)] });
  expect(book.alerts('A')).toEqual(['large_exposure_warning']);
});

test('capital below zero allows nothing', () => {
  const capital_item = [...shares(1), { type: 'retained_earnings', amount: -2 * MILLION }];
  const book = judged(SI, { capital_item, exposure: [loan('A', '0.01')] });
  expect(book.result.large_exposures?.groups).toMatchObject([{ limit: '0.00', status: 'breach', net_pct: null }]);
});

test.each([
  ['2005-06-30', 'no_large_exposure_rules'],
  ['2010-12-30', 'no_large_exposure_rules'],
  ['2010-12-31', undefined],
])('Art. 21: on %s the notice is %s', (date, code) => {
  const { result, notices } = judged(date, {});
  expect(result.large_exposures === null).toBe(code !== undefined);
  expect(notices.find((each) => each.startsWith('no_large'))).toBe(code);
});

test('with no capital items nothing is judged', () => {
  const { result, notices } = judged(SI, { capital_item: [], exposure: [loan('A', 1)] });
  expect([result.large_exposures, notices.includes('no_large_exposure_capital')]).toEqual([null, true]);
});

describe('the limit for institutions', () => {
  const limitOf = (institution: string | Row, capital: number, rows = {}) =>
    Number(judged(institution, { capital_item: shares(capital), ...rows }).verdict('BANK-A').limit) / MILLION;

  test.each([
    [SI, 500, 125],
    [SI, 200, 100],
    [SI, 60, 60],
    ['2015-03-20', 200, 150],
    ['2015-03-21', 200, 100],
    ['2026-06-30', 200, 100],
  ])('on %s with capital of %d million it is %d', (date, capital, limit) => {
    expect(limitOf(date, capital)).toBe(limit);
  });

  test.each([
    [40, 80],
    [10, 50],
  ])('Art. 9(3): a policy of %d % caps only what is above 25 %', (pct, limit) => {
    expect(limitOf({ reporting_date: SI, institution_limit_pct: pct }, 200)).toBe(limit);
  });

  test.each([
    ['2021-06-27', '72000000.00', 72],
    ['2021-06-28', '60000000.00', 72],
    ['2024-12-31', '60000000.00', 72],
    ['2025-01-01', '60000000.00', 60],
  ])('Art. 395(1): on %s the base is %s and the cap %d million', (date, base, limit) => {
    const debt = {
      type: 'subordinated_debt',
      amount: 12 * MILLION,
      issue_date: '2020-01-01',
      maturity_date: '2040-01-01',
    };
    const book = judged(date, { capital_item: [...shares(60), debt] });
    expect([book.result.large_exposures?.capital, Number(book.verdict('BANK-A').limit) / MILLION]).toEqual([
      base,
      limit,
    ]);
  });

  test.each([
    ['25000000', 'large'],
    ['25000000.01', 'breach'],
  ])('Art. 9(2): other members that owe %s make the group %s', (amount, status) => {
    const link = [{ from_id: 'BANK-A', to_id: 'LEASING', type: 'control' }];
    expect(
      judged(SI, { link, exposure: [loan('BANK-A', 60), loan('LEASING', amount)] }).verdict('LEASING').status,
    ).toBe(status);
  });

  test('the amount in euros is converted, and its lack is a gap', () => {
    const institution = { reporting_date: SI, currency: 'USD' };
    expect(limitOf(institution, 200, { fx_rate: [{ id: 'EUR', rate: '0.8' }] })).toBe(125);
    const { result } = judged(institution, { exposure: [loan('BANK-A', 20)] });
    expect(result.notices).toContainEqual(expect.objectContaining({ code: 'no_euro_rate_for_limits', gap: true }));
  });

  test.each([
    [{ amount: 80 * MILLION, end_date: SI }, 80],
    [{ amount: 80 * MILLION, end_date: '2012-06-29' }, 60],
    [{ amount: 120 * MILLION }, 100],
    [{}, 100],
  ])('Art. 10: the permission %j gives %d million', (fields, limit) => {
    const permission = [{ type: 'institution_limit_excess', counterparty_id: 'BANK-A', ...fields }];
    expect(limitOf(SI, 60, { permission })).toBe(limit);
  });

  test.each([
    ['2021-06-27', true, 100],
    ['2021-06-28', true, 15],
    ['2026-06-30', false, 100],
  ])('toward a G-SII on %s, with is_gsii %s, it is %d million', (date, is_gsii, limit) => {
    const rows = { counterparty: [{ id: 'BANK-A', type: 'institution', gsii: true }], exposure: [loan('BANK-A', 1)] };
    expect(limitOf({ reporting_date: date, is_gsii }, 100, rows)).toBe(limit);
  });
});

describe('permissions on one client', () => {
  test.each([
    [SI, 'institution_limit_excess', 'breach'],
    [SI, 'time_to_comply', 'breach'],
    ['2022-06-30', 'public_debt_limit', 'breach'],
    ['2022-06-30', 'time_to_comply', 'large'],
  ])('on %s, %s leaves a company %s', (date, type, status) => {
    const permission = [{ type, counterparty_id: 'A', amount: 30 * MILLION }];
    const book = judged(date, { permission, exposure: [loan('A', 30)] });
    expect(book.verdict('A').status).toBe(status);
    expect(book.notices.includes('permission_unused')).toBe(status === 'breach');
  });

  test.each([
    ['2017-12-31', 25],
    ['2018-01-01', 100],
    ['2018-12-31', 100],
    ['2019-01-01', 75],
    ['2019-12-31', 75],
    ['2020-01-01', 50],
    ['2020-06-26', 50],
    ['2020-06-27', 100],
    ['2023-12-31', 100],
    ['2024-01-01', 75],
    ['2024-07-08', 75],
    ['2024-07-09', 100],
    ['2025-12-31', 100],
    ['2026-01-01', 75],
    ['2026-12-31', 75],
    ['2027-01-01', 50],
    ['2027-12-31', 50],
    ['2028-01-01', 25],
  ])('Art. 493(4) and 500a(2): public debt on %s may reach %d %%', (date, pct) => {
    const permission = [{ type: 'public_debt_limit', counterparty_id: 'STATE' }];
    expect(judged(date, { permission }).verdict('STATE').limit).toBe(`${pct}000000.00`);
  });
});

describe('the lists beside the large exposures', () => {
  test('Art. 8(6): connections are examined from 2 %', () => {
    const { result } = judged(SI, { exposure: [loan('A', '1999999.99'), loan('B', 2), loan('C', 12)] });
    expect(result.large_exposures?.to_examine?.map(({ id }) => id)).toEqual(['C', 'B']);
  });

  test.each([
    ['2021-06-27', undefined],
    ['2021-06-28', ['B']],
  ])('Art. 394(1): on %s the groups from EUR 300 million are %j', (date, ids) => {
    const exposure = [loan('A', '299999999.99'), loan('B', 300), loan('C', 500)];
    const { result } = judged(date, { capital_item: shares(5000), exposure });
    expect(result.large_exposures?.also_reported?.map(({ id }) => id)).toEqual(ids);
  });

  test.each([
    ['2024-12-31', null],
    ['2025-01-01', '3000000.00'],
  ])('Art. 394(2): on %s the sum for shadow banks is %s', (date, sum) => {
    const counterparty = ['LU', 'IE'].map((id) => ({
      id,
      country: id,
      type: 'financial_institution',
      shadow_bank: true,
    }));
    const { result } = judged(date, { counterparty, exposure: [loan('LU', 1), loan('IE', 2), loan('A', 4)] });
    expect(result.large_exposures?.shadow_banking).toBe(sum);
  });
});

import type { Row, Rows } from '../../../test/book-of';
import { judged, limitBookOf, loan, MILLION } from '../../../test/limit-book';
import { calculateWithWorkings } from '../../book/calculate';
import { CENT, formatMoney, money } from '../../values/money';
import { PROSPECT_LOAN } from './headroom';

const DATE = '2026-06-30';

function headroomOf(institution: string | Row, rows: Rows, id: string) {
  const workingsOf = (book: Rows) => calculateWithWorkings(limitBookOf(institution, book)).workings!;
  const { portfolio, judge } = workingsOf(rows);
  const alone = workingsOf({ ...rows, exposure: [loan(id, formatMoney(PROSPECT_LOAN))] }).portfolio;
  const groupId = portfolio.groupOf(id);
  const { country } = portfolio.directory.party(id).record!;
  return judge.headroom({ id, country, group: portfolio.group(groupId), tally: alone.group(groupId).tally }, portfolio);
}

const BANK_GROUP = {
  link: [{ from_id: 'BANK-A', to_id: 'LEASING', type: 'control' }],
  exposure: [loan('BANK-A', 60), loan('LEASING', 20)],
};

test.each<[string, string | Row, Rows, string, string, string]>([
  ['a company', '2012-06-30', { exposure: [loan('A', '10000000.004')] }, 'A', '14999999.99', 'large_exposure'],
  ["a bank's leasing company", DATE, BANK_GROUP, 'LEASING', '5000000.00', 'non_institutions'],
  ['that bank', DATE, BANK_GROUP, 'BANK-A', '20000000.00', 'large_exposure'],
  [
    'a client under an internal limit',
    DATE,
    { exposure: [loan('A', 4)], internal_limit: [{ capital_pct: 6 }, { counterparty_id: 'A', amount: 7 * MILLION }] },
    'A',
    '2000000.00',
    'internal_group',
  ],
  [
    'a state under a gross country limit',
    DATE,
    { exposure: [loan('A', 4)], internal_limit: [{ country: 'SI', capital_pct: 30, measure: 'gross' }] },
    'STATE',
    '26000000.00',
    'internal_country',
  ],
  [
    'a first loan between G-SIIs',
    { reporting_date: DATE, is_gsii: true },
    { counterparty: [{ id: 'BIG', type: 'institution', gsii: true }] },
    'BIG',
    '15000000.00',
    'large_exposure',
  ],
  [
    'a municipality that is 80 % exempt',
    DATE,
    {
      counterparty: [{ id: 'TOWN', type: 'regional_government' }],
      permission: [{ type: 'exempt_regional_governments', share_pct: 80 }],
    },
    'TOWN',
    '125000000.00',
    'large_exposure',
  ],
])('lending its headroom to %s breaks nothing, and a cent more does', (_, institution, rows, id, expected, binding) => {
  const { headroom, limits } = headroomOf(institution, rows, id);
  expect([headroom, limits[0]?.type]).toEqual([expected, binding]);
  const breaks = (amount: bigint) =>
    judged(institution, {
      ...rows,
      exposure: [...(rows.exposure ?? []), loan(id, formatMoney(amount))],
    }).result.alerts.some(({ type }) => type === 'large_exposure_breach' || type === 'internal_limit_breach');
  expect([breaks(money(expected)), breaks(money(expected) + CENT)]).toEqual([false, true]);
});

test('no limit applies to an exempt state', () => {
  expect(headroomOf(DATE, {}, 'STATE')).toMatchObject({ headroom: null, limits: [] });
});

test('a group in breach has none', () => {
  expect(headroomOf(DATE, { exposure: [loan('A', 30)] }, 'A').headroom).toBe('0.00');
});

test('it ends where a trading-book excess would begin', () => {
  const exposure = [loan('A', 5), loan('A', 12, { type: 'bond', book: 'trading' })];
  const { limits } = headroomOf({ reporting_date: DATE, trading_book: true }, { exposure }, 'A');
  expect(limits.map(({ type, headroom }) => [type, headroom])).toEqual([
    ['large_exposure', '8000000.00'],
    ['large_exposure_banking_book', '20000000.00'],
  ]);
});

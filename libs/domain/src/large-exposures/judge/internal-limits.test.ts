import { bookOf } from '../../../test/book-of';
import { cover, judged, loan, MILLION } from '../../../test/limit-book';
import { calculate } from '../../book/calculate';

const DATE = '2026-06-30';

test.each([
  ['2699999.99', 'within', []],
  ['2700000', 'warning', ['internal_limit_warning']],
  ['3000000', 'warning', ['internal_limit_warning']],
  ['3000000.01', 'breach', ['internal_limit_breach']],
])('%s against 3 million on the group of a member is %s', (amount, status, alerts) => {
  const book = judged(DATE, {
    internal_limit: [{ id: 'L', counterparty_id: 'B', amount: 3 * MILLION }],
    link: [{ from_id: 'A', to_id: 'B', type: 'economic' }],
    exposure: [loan('A', amount)],
  });
  expect(book.result.large_exposures?.internal_limits).toMatchObject([{ id: 'L:A', status }]);
  expect(book.alerts('L:A')).toEqual(alerts);
});

test('a limit on every group reaches those far below the large ones, and has its own warning line', () => {
  const { result } = judged(DATE, {
    internal_limit: [{ id: 'ALL', capital_pct: 1, warning_pct: 50 }],
    exposure: [loan('A', '499999.99'), loan('B', 0.5), loan('C', 1.5), loan('STATE', 50)],
  });
  expect(result.large_exposures?.internal_limits).toMatchObject([
    { id: 'ALL:B', status: 'warning', headroom: '500000.00' },
    { id: 'ALL:C', status: 'breach', used: '1500000.00' },
  ]);
});

test('a country limit follows a guarantee, and sees exempt claims only when it is gross', () => {
  const { result } = judged(DATE, {
    internal_limit: [
      { id: '1', country: 'AT', amount: 3 * MILLION, measure: 'gross' },
      { id: '2', country: 'SI', amount: 50 * MILLION },
      { id: '3', country: 'SI', amount: 50 * MILLION, measure: 'gross' },
    ],
    link: [{ from_id: 'BANK-A', to_id: 'A', type: 'control' }],
    exposure: [loan('A', 5), loan('STATE', 50)],
    protection: [cover('guarantee', 4, { provider_id: 'BANK-A' })],
  });
  expect(result.large_exposures?.internal_limits.map(({ id, used, status }) => [id, used, status])).toEqual([
    ['1:AT', '4000000.00', 'breach'],
    ['2:SI', '1000000.00', 'within'],
    ['3:SI', '55000000.00', 'breach'],
  ]);
});

test('a limit on a party that the book does not know is pointed out', () => {
  const capital_item = [{ type: 'ordinary_shares', amount: MILLION }];
  const book = bookOf(
    { reporting_date: DATE },
    { capital_item, internal_limit: [{ counterparty_id: 'TYPO', amount: 1 }] },
  );
  expect(calculate(book).notices.map(({ code }) => code)).toContain('limit_on_unknown_party');
});

test.each([
  [{ amount: 1, capital_pct: 1 }, /exactly one of amount, capital_pct/],
  [{}, /exactly one of amount, capital_pct/],
  [{ amount: 1, country: 'SI', counterparty_id: 'A' }, /not both/],
])('the record %j is refused', (record, message) => {
  expect(() => judged(DATE, { internal_limit: [record] })).toThrow(message);
});

import { bookOf } from '../../test/book-of';
import { contextOf } from '../book/context';

const regime = (type: string, reporting_date: string, rule_set?: string) =>
  contextOf(bookOf({ type, reporting_date, rule_set }));

test.each([
  ['bank', '1999-06-29', undefined, '1999-06-30', 'si-1999'],
  ['bank', '2006-12-31', 'si-1999', '2007-01-01', 'si-2007'],
  ['brokerage', '2006-12-31', undefined, '2007-01-01', 'si-2007'],
  ['savings_bank', '2013-12-31', 'si-2007', '2014-01-01', 'crr'],
  ['bank', '2024-12-31', 'crr', '2025-01-01', 'crr3'],
  ['payment_institution', '2018-03-01', undefined, '2018-03-02', 'si-payments'],
  ['eu_branch', '2021-12-31', undefined, '2022-01-01', 'si-resolution'],
])('a %s is on %s under %s, and on %s under %s', (type, before, old, after, next) => {
  expect([before, after].map((date) => regime(type, date)?.ruleSet)).toEqual([old, next]);
});

test.each([
  ['crr', '2010-06-30', '2014-01-01'],
  ['crr', '2020-06-30', '2020-06-30'],
  ['crr', '2026-06-30', '2024-12-31'],
  ['crr3', '2020-06-30', '2025-01-01'],
])('%s, chosen for %s, applies as it stood on %s', (ruleSet, date, lawDate) => {
  expect(regime('bank', date, ruleSet)).toMatchObject({ ruleSet, lawDate, reportingDate: date });
});

import { bookOf } from '../../test/book-of';
import { addWorkingDays, calendarNoticesOf, deadlinesOf, isWorkingDay } from '.';

const reporter = (settings = {}) => ({
  institution: { ...bookOf({ reporting_date: '2012-06-30' }).institution[0]!, ...settings },
});

function listed(from: string, until: string, form: string, scope = 'solo', settings = {}) {
  const deadlines = deadlinesOf(reporter(settings), from, until).filter(
    (each) => each.form === form && each.scope === scope,
  );
  return deadlines.map(({ period_end, due }) => `${period_end} ${due}`);
}

test.each([
  ['2012-01-02', false],
  ['2013-01-02', true],
  ['2015-01-02', true],
  ['2017-01-02', false],
  ['2008-03-24', false],
  ['2011-04-25', false],
  ['2026-04-06', false],
  ['2026-04-03', true],
  ['2023-08-14', false],
  ['2024-08-14', true],
  ['2026-12-19', false],
])('%s is a working day: %s', (date, expected) => {
  expect(isWorkingDay(date)).toBe(expected);
});

test('working days skip weekends and Prešeren Day', () => {
  expect(addWorkingDays('2012-01-31', 10)).toBe('2012-02-15');
  expect(addWorkingDays('2014-01-31', 10)).toBe('2014-02-14');
});

test('the decision of 1999, points 23 and 24: from June 1999', () => {
  expect(listed('1999-01-01', '2000-03-31', 'adequacy')).toEqual([
    '1999-06-30 1999-07-25',
    '1999-09-30 1999-10-25',
    '1999-12-31 2000-02-15',
  ]);
});

test('a Sunday is not moved, and the Friday before it is shown', () => {
  expect(deadlinesOf(reporter(), '1999-07-25', '1999-07-25')).toMatchObject([
    { due: '1999-07-25', last_working_day: '1999-07-23', article: 'point 23' },
  ]);
});

test('large exposures Art. 19: from the end of 2010 to the end of 2013, by trading book', () => {
  expect(listed('2010-01-01', '2011-05-31', 'IZP')).toEqual(['2010-12-31 2011-02-15', '2011-03-31 2011-04-25']);
  expect(listed('2013-11-01', '2015-01-01', 'IZP-trg', 'consolidated', { trading_book: true })).toEqual([
    '2013-09-30 2013-11-15',
    '2013-12-31 2014-02-28',
  ]);
  expect(listed('2012-01-01', '2012-12-31', 'IZP', 'solo', { trading_book: true })).toEqual([]);
});

test('qualifying holdings Art. 8(2): a group reports 2007 by halves', () => {
  expect(listed('2007-01-01', '2008-05-31', 'NAL', 'consolidated')).toEqual([
    '2007-06-30 2007-08-15',
    '2007-12-31 2008-02-28',
    '2008-03-31 2008-05-15',
  ]);
});

test.each([
  [undefined, 12],
  ['art_152', 12],
  ['art_153_1', 4],
  ['art_153_2', 2],
])('brokerages Art. 7(3): class %s reports %d times a year', (brokerage_class, count) => {
  const reports = listed('2012-01-01', '2012-12-31', 'NAL', 'solo', { type: 'brokerage', brokerage_class });
  expect([reports.length, reports[0]]).toEqual([count, '2011-12-31 2012-01-25']);
});

test('brokerages Art. 7(5): a group reports by halves, from 2008', () => {
  expect(listed('2007-01-01', '2009-06-30', 'NAL', 'consolidated', { type: 'brokerage' })).toEqual([
    '2008-06-30 2008-08-31',
    '2008-12-31 2009-03-31',
  ]);
});

test('payment institutions Art. 8(2): ten working days after the accounts', () => {
  const forms = (settings: object) => deadlinesOf(reporter(settings), '2018-01-01', '2019-12-31');
  expect(forms({ type: 'payment_institution' }).map(({ form, due }) => `${form} ${due}`)).toEqual([
    'KS 1 2019-02-15',
    'KS 2 2019-02-15',
  ]);
  expect(forms({ type: 'payment_institution' })[0]?.note).toContain('unaudited_accounts_days');
  expect(forms({ type: 'e_money_institution', unaudited_accounts_days: 59 })[2]).toMatchObject({
    form: 'KS 3',
    due: '2019-03-14',
    note: null,
  });
});

test('COREP starts with June 2021 and moves past a day off', () => {
  expect(listed('2021-01-01', '2021-12-31', 'COREP OF')).toEqual(['2021-06-30 2021-08-11', '2021-09-30 2021-11-11']);
  expect(listed('2024-01-01', '2025-06-30', 'COREP LE', 'consolidated')).toEqual([
    '2023-12-31 2024-02-12',
    '2024-03-31 2024-05-13',
    '2024-06-30 2024-08-12',
    '2024-09-30 2024-11-11',
    '2024-12-31 2025-02-11',
    '2025-03-31 2025-05-12',
  ]);
});

test('a time whose dates are not known says so', () => {
  expect(deadlinesOf(reporter(), '2016-01-01', '2016-12-31')).toEqual([]);
  expect(calendarNoticesOf(reporter(), '2016-01-01', '2016-12-31')).toMatchObject([
    { subject: 'COREP before 2021-06-28' },
  ]);
});

test.each([
  ['adequacy', 'solo', 'bank', '1999-06-30', '2006-12-31'],
  ['NAL', 'solo', 'bank', '2007-03-31', '2013-12-31'],
  ['NAL', 'consolidated', 'bank', '2007-06-30', '2013-12-31'],
  ['NAL', 'solo', 'brokerage', '2008-01-31', '2013-12-31'],
  ['IZP', 'solo', 'bank', '2010-12-31', '2013-12-31'],
  ['KS 1', 'solo', 'payment_institution', '2018-12-31', '2026-12-31'],
  ['COREP OF', 'solo', 'bank', '2021-06-30', '2026-12-31'],
])('%s (%s) of a %s covers the periods from %s to %s, each once', (form, scope, type, first, last) => {
  const periods = listed('1998-01-01', '2027-03-31', form, scope, { type }).map((each) => each.slice(0, 10));
  expect([periods[0], periods.at(-1), new Set(periods).size]).toEqual([first, last, periods.length]);
});

// A notice lasts three months past its last period, while those reports may still be due.
test.each([
  ['Own funds and requirements', 'bank', '2006-12-31', '2007-01-01'],
  ['Own funds and requirements', 'bank', '2014-04-01', '2014-03-31'],
  ['Large exposures before 2010-12-31', 'bank', '1999-06-29', '1999-06-30'],
  ['Large exposures before 2010-12-31', 'bank', '2011-03-31', '2011-03-30'],
  ['COREP before 2021-06-28', 'bank', '2013-12-31', '2014-01-01'],
  ['COREP before 2021-06-28', 'bank', '2021-09-28', '2021-09-27'],
  ['Liquidity, financial and half-yearly COREP reports', 'bank', '2021-06-27', '2021-06-28'],
  ["A brokerage's reports from 2014", 'brokerage', '2013-12-31', '2014-01-01'],
  ['Resolution contributions and fees', 'eu_branch', '2021-12-31', '2022-01-01'],
])('"%s": a %s is not told on %s, and is on %s', (reports, type, outside, inside) => {
  const isTold = (date: string) =>
    calendarNoticesOf(reporter({ type }), date, date).some(({ subject }) => subject === reports);
  expect([outside, inside].map(isTold)).toEqual([false, true]);
});

test('a range that runs backwards is empty', () => {
  expect(deadlinesOf(reporter(), '2026-01-01', '2012-01-01')).toEqual([]);
});

import type { Notice } from '../findings/notice';
import type { Institution } from '../records/general';
import { CALENDAR_GAPS, REPORT_DUTIES } from '../rule-sets/deadlines';
import { addDays, addMonths, daysInMonth, isoDate, monthOf, yearOf, type IsoDate } from '../values/calendar';
import { compareIds } from '../values/order';
import type { ReportingSettings } from './settings';
import type { Deadline, DueRule, ReportDuty } from './shapes';
import { addWorkingDays, nearestWorkingDay } from './working-days';

export { REPORTING_SETTINGS } from './settings';
export type { Deadline, ReportScope } from './shapes';
export { addWorkingDays, isWorkingDay } from './working-days';

/** A `Context` will do. Each period goes by the law of its own date, so the rule set plays no part. */
export interface Reporter {
  readonly institution: Institution & ReportingSettings;
}

/** The acts that set this term are not implemented; a month is the cautious guess. */
const ACCOUNTS_DAYS_ASSUMED = 31;
const MOST_FREQUENT_CLASS = 'art_152';
const LAST_PERIOD_YEAR = 9998;

function appliesTo({ types, tradingBook, brokerageClass }: ReportDuty, { institution }: Reporter): boolean {
  const { type, trading_book = false, brokerage_class = MOST_FREQUENT_CLASS } = institution;
  return (
    types.includes(type) &&
    (tradingBook ?? trading_book) === trading_book &&
    (brokerageClass ?? brokerage_class) === brokerage_class
  );
}

function dueDate(rule: DueRule, periodEnd: IsoDate, { institution }: Reporter): IsoDate {
  if ('workingDaysAfterAccounts' in rule) {
    const accounts = addDays(periodEnd, institution.unaudited_accounts_days ?? ACCOUNTS_DAYS_ASSUMED);
    return addWorkingDays(accounts, rule.workingDaysAfterAccounts);
  }
  const month = addMonths(periodEnd, rule.monthsAfter);
  const stated = isoDate(yearOf(month), monthOf(month), rule.day);
  return rule.rolls ? nearestWorkingDay(stated, 1) : stated;
}

function noteOn(duty: ReportDuty, rule: DueRule, { institution }: Reporter): string | null {
  if ('workingDaysAfterAccounts' in rule && institution.unaudited_accounts_days === undefined) {
    return 'Assumes that unaudited accounts are due on 31 January: set unaudited_accounts_days.';
  }
  if (duty.brokerageClass && !institution.brokerage_class) return 'Assumes monthly reporting: set brokerage_class.';
  return duty.note ?? null;
}

function deadlinesInYear(duty: ReportDuty, year: number, reporter: Reporter): Deadline[] {
  const { form, title, timetable } = duty;
  return Object.entries(timetable.value).flatMap(([month, rule]) => {
    const period_end = isoDate(year, Number(month), daysInMonth(year, Number(month)));
    if (!rule || period_end < duty.from || period_end > (duty.until ?? period_end)) return [];
    const due = dueDate(rule, period_end, reporter);
    const dates = { period_end, due, last_working_day: nearestWorkingDay(due, -1) };
    const source = { act: timetable.act, article: timetable.article, note: noteOn(duty, rule, reporter) };
    return duty.scopes.map((scope) => ({ form, title, scope, ...dates, ...source }));
  });
}

/**
 * The reports that fall due from `from` to `until`, both included, soonest first. Consolidated ones are always listed:
 * an institution that heads no group filters them out by `scope`.
 */
export function deadlinesOf(context: Reporter, from: IsoDate, until: IsoDate): Deadline[] {
  const firstYear = yearOf(from) - 1;
  const years = Array.from(
    { length: Math.min(yearOf(until), LAST_PERIOD_YEAR) - firstYear + 1 },
    (_, index) => firstYear + index,
  );
  return REPORT_DUTIES.filter((duty) => appliesTo(duty, context))
    .flatMap((duty) => years.flatMap((year) => deadlinesInYear(duty, year, context)))
    .filter(({ due }) => from <= due && due <= until)
    .sort((a, b) => compareIds(a.due, b.due) || compareIds(a.form, b.form) || compareIds(b.scope, a.scope));
}

/** The reports of that time whose dates Kapital does not know. Show them with the deadlines, so that no list looks whole. */
export function calendarNoticesOf({ institution }: Reporter, from: IsoDate, until: IsoDate): Notice[] {
  // A period's reports fall due within the next quarter.
  const earliestPeriod = addMonths(from, -3);
  return CALENDAR_GAPS.filter(
    (gap) => gap.types.includes(institution.type) && gap.from <= until && earliestPeriod <= (gap.until ?? until),
  ).map(({ reports, setBy }) => ({
    code: 'deadline_unknown',
    subject: reports,
    message: `${reports}: not listed, since Kapital does not implement ${setBy}.`,
  }));
}

import { basisOf, type Cited } from '../../law/citation';
import type { Institution } from '../../records/general';
import { addDays, daysInMonth, isoDate, monthOf, yearOf } from '../../values/calendar';
import type { ReportDue } from '../sections';
import type { Workpaper } from '../workpaper';

type Licence = NonNullable<Institution['brokerage_licence']>;

export interface ReportingRules {
  readonly everyMonths: Cited<number | Readonly<Record<Licence, number>>>;
  /** The day of the next month by which the report is due. */
  readonly dueDay: Cited<number>;
  /** The report for the end of the year is due some days after the accounts, whose date Kapital does not know. */
  readonly yearEndFollowsAccounts?: true;
}

/** The first report on qualifying holdings whose date is not before the reporting date. */
export function nextReport(
  paper: Workpaper,
  { everyMonths, dueDay, yearEndFollowsAccounts }: ReportingRules,
): ReportDue {
  const { value } = everyMonths;
  const months = typeof value === 'number' ? value : value[paper.setting('brokerage_licence') ?? 'full'];
  const year = yearOf(paper.context.reportingDate);
  const month = Math.ceil(monthOf(paper.context.reportingDate) / months) * months;
  const asAt = isoDate(year, month, daysInMonth(year, month));
  const open = yearEndFollowsAccounts && month === 12;
  const deadline = open
    ? 'Due ten working days after the unaudited accounts'
    : `Due by day ${dueDay.value} of the next month`;
  return {
    every_months: months,
    as_at: asAt,
    due: open ? null : addDays(asAt, dueDay.value),
    basis: [basisOf(everyMonths, 'How often form NAL is filed'), basisOf(dueDay, deadline)],
  };
}

import type { Citation, Cited } from '../law/citation';
import type { InstitutionType } from '../records/general';
import type { IsoDate } from '../values/calendar';
import type { ReportingSettings } from './settings';

export type ReportScope = 'solo' | 'consolidated';

export interface Deadline extends Citation {
  readonly form: string;
  readonly title: string;
  readonly scope: ReportScope;
  readonly period_end: IsoDate;
  readonly due: IsoDate;
  /** The last working day on or before `due`. */
  readonly last_working_day: IsoDate;
  /** What the date assumes, or where it comes from. */
  readonly note: string | null;
}

export type DueRule =
  /** A day in a later month. With `rolls`, a day off gives way to the next working day. */
  | { readonly monthsAfter: number; readonly day: number; readonly rolls?: true }
  | { readonly workingDaysAfterAccounts: number };

/** The rule for each month at whose end a report is drawn up. */
export type Timetable = Readonly<Partial<Record<number, DueRule>>>;

/** The institutions, and the first and last period ends, that something applies to. */
export interface Reach {
  readonly types: readonly InstitutionType[];
  readonly from: IsoDate;
  readonly until?: IsoDate;
}

export interface ReportDuty extends Reach {
  readonly form: string;
  readonly title: string;
  readonly scopes: readonly ReportScope[];
  readonly timetable: Cited<Timetable>;
  readonly tradingBook?: boolean;
  readonly brokerageClass?: ReportingSettings['brokerage_class'];
  readonly note?: string;
}

/** Reports whose dates are set by an act that Kapital does not implement. */
export interface CalendarGap extends Reach {
  readonly reports: string;
  readonly setBy: string;
}

import type { FeePayer } from '../records/resolution';
import { daysInMonth, isoDate } from '../values/calendar';

export const MONTHS_A_YEAR = 12;

/** The calendar months of a year throughout which the payer had its status. */
export function fullMonths({ start_date, end_date }: Pick<FeePayer, 'start_date' | 'end_date'>, year: number): number {
  const months = Array.from({ length: MONTHS_A_YEAR }, (_, index) => index + 1);
  return months.filter((month) => {
    const [first, last] = [isoDate(year, month, 1), isoDate(year, month, daysInMonth(year, month))];
    return (start_date ?? first) <= first && last <= (end_date ?? last);
  }).length;
}

import { addDays, daysBetween, type IsoDate } from '../values/calendar';

const A_MONDAY: IsoDate = '1900-01-01';

export const weekdayFromMonday = (date: IsoDate): number => ((daysBetween(A_MONDAY, date) % 7) + 7) % 7;

function weekdaysUpTo(date: IsoDate): number {
  const days = daysBetween(A_MONDAY, date);
  const weeks = Math.floor(days / 7);
  return weeks * 5 + Math.min(days - weeks * 7, 4);
}

/**
 * The days from Monday to Friday after `from`, up to and including `to`. Holidays differ by market and count as
 * working days, so that no relief lasts longer than the law allows.
 */
export function weekdaysBetween(from: IsoDate, to: IsoDate): number {
  return weekdaysUpTo(to) - weekdaysUpTo(from);
}

export function addWeekdays(date: IsoDate, count: number): IsoDate {
  let day = date;
  for (let left = count; left > 0;) {
    day = addDays(day, 1);
    if (weekdayFromMonday(day) < 5) left -= 1;
  }
  return day;
}

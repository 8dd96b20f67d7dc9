import { daysBetween, type IsoDate } from '../../values/calendar';

const A_MONDAY: IsoDate = '1900-01-01';

function weekdaysUpTo(date: IsoDate): number {
  const days = daysBetween(A_MONDAY, date);
  const weeks = Math.floor(days / 7);
  return weeks * 5 + Math.min(days - weeks * 7, 4);
}

/**
 * The days from Monday to Friday after `from`, up to and including `to`. Holidays differ by market and count as
 * working days, so that no relief lasts longer than the law allows.
 */
export function workingDaysBetween(from: IsoDate, to: IsoDate): number {
  return weekdaysUpTo(to) - weekdaysUpTo(from);
}

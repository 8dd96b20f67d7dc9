import { addDays, isoDate, yearOf, type IsoDate } from '../values/calendar';
import { weekdayFromMonday } from './weekdays';

interface DayOff {
  /** `MM-DD`. */
  readonly day: string;
  readonly fromYear?: number;
  readonly untilYear?: number;
}

/** Slovenia's work-free days. Easter Monday is worked out; Easter and Whit Sunday are Sundays anyway. */
const DAYS_OFF: readonly DayOff[] = [
  { day: '01-01' },
  { day: '01-02', untilYear: 2012 },
  { day: '01-02', fromYear: 2017 },
  { day: '02-08' },
  { day: '04-27' },
  { day: '05-01' },
  { day: '05-02' },
  { day: '06-25' },
  // The day of solidarity after that summer's floods.
  { day: '08-14', fromYear: 2023, untilYear: 2023 },
  { day: '08-15' },
  { day: '10-31' },
  { day: '11-01' },
  { day: '12-25' },
  { day: '12-26' },
];

/** The Monday after the first Sunday after the Gregorian paschal full moon. */
function easterMonday(year: number): IsoDate {
  const [cycle, century] = [year % 19, Math.floor(year / 100)];
  const correction = century - Math.floor(century / 4) - Math.floor((8 * century + 13) / 25);
  const age = (19 * cycle + 15 + correction) % 30;
  const fullMoon = addDays(isoDate(year, 3, 21), age === 29 || (age === 28 && cycle > 10) ? age - 1 : age);
  return addDays(fullMoon, 8 - ((weekdayFromMonday(fullMoon) + 1) % 7));
}

export function isWorkingDay(date: IsoDate): boolean {
  const year = yearOf(date);
  const isDayOff = DAYS_OFF.some(
    ({ day, fromYear = year, untilYear = year }) => date.endsWith(day) && fromYear <= year && year <= untilYear,
  );
  return weekdayFromMonday(date) < 5 && !isDayOff && date !== easterMonday(year);
}

/** The date itself if it is a working day, or else the nearest one in that direction. */
export function nearestWorkingDay(date: IsoDate, direction: 1 | -1): IsoDate {
  let day = date;
  while (!isWorkingDay(day)) day = addDays(day, direction);
  return day;
}

export function addWorkingDays(date: IsoDate, count: number): IsoDate {
  let day = date;
  for (let left = count; left > 0; left -= 1) day = nearestWorkingDay(addDays(day, 1), 1);
  return day;
}

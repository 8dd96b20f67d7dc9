import { daysBetween, type Institution } from '@kapital/domain';
import { plainDateOf } from '../columns/dates';
import { Unreadable, type Findings } from '../findings';
import { filledTexts, firstRows, NumberCell, tableOf, textOf, type Row, type Table } from './table';

/** Longer than any run of weekends and holidays. */
const STALE_AFTER_DAYS = 5;

/** The ECB publishes a row for each day and a column for each currency. */
export function isEcbTable(table: Table): boolean {
  const [first, ...codes] = filledTexts(firstRows(table, 1)[0]?.cells ?? []);
  return first?.toLowerCase() === 'date' && codes.length > 0 && codes.every((code) => /^[A-Z]{3}$/.test(code));
}

function datedRows(rows: readonly Row[]): (Row & { readonly date: string })[] {
  const dated = rows.map((row) => {
    const date = plainDateOf(textOf(row.cells[0]));
    if (date) return { ...row, date };
    throw new Unreadable('is not a date as the ECB writes it, like 2012-06-29', { row: row.row, column: 'Date' });
  });
  return dated.sort((a, b) => a.date.localeCompare(b.date));
}

/** The rates of the last day on or before the reporting date, as rows of `fx_rates`. */
export function ecbRatesTable(
  table: Table,
  { reporting_date: wanted, currency }: Partial<Pick<Institution, 'reporting_date' | 'currency'>>,
  findings: Findings,
): Table {
  if (currency !== undefined && currency !== 'EUR') {
    throw new Unreadable(`holds rates for one euro, but the institution reports in ${currency}; give id,rate rows`);
  }
  const [header, ...rows] = firstRows(table, Infinity);
  const days = datedRows(rows);
  if (wanted === undefined && days.length > 1) {
    throw new Unreadable('holds the rates of many days; add the institution record, whose date picks one');
  }
  const day = days.findLast(({ date }) => date <= (wanted ?? date)) ?? days[0];
  if (!day) throw new Unreadable('holds no rates');
  const age = daysBetween(day.date, wanted ?? day.date);
  if (age < 0 || age > STALE_AFTER_DAYS) {
    const message = `the nearest rates are of ${day.date}, but the reporting date is ${wanted}. Get that day's rates.`;
    findings.notice('rates_of_another_day', table.place, message, true);
  } else findings.remark(table.place, `the ECB's rates of ${day.date}`);

  const rates = day.cells.flatMap((cell, at): Row[] => {
    const rate = textOf(cell);
    if (at === 0 || rate === '' || rate === 'N/A') return [];
    return [
      { cells: [textOf(header?.cells[at]), /^\d+\.\d+$/.test(rate) ? new NumberCell(rate) : cell], row: day.row },
    ];
  });
  return tableOf([{ cells: ['id', 'rate'], row: 0 }, ...rates], { place: table.place, form: 'records' });
}

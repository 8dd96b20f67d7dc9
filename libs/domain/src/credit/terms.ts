import { addMonths, type IsoDate } from '../values/calendar';
import type { Law } from './scope';

export interface Term {
  readonly start_date?: IsoDate | undefined;
  readonly maturity_date?: IsoDate | undefined;
}

export function endsBeforeItStarts({ start_date, maturity_date }: Term): boolean {
  return start_date !== undefined && maturity_date !== undefined && maturity_date < start_date;
}

/** False when a date is missing or the two are reversed: an unknown term earns no relief. */
export function originalTermWithin(term: Term, months: number): boolean {
  const { start_date, maturity_date } = term;
  if (start_date === undefined || maturity_date === undefined || endsBeforeItStarts(term)) return false;
  return maturity_date <= addMonths(start_date, months);
}

export function residualTermWithin({ maturity_date }: Term, months: number, law: Law): boolean {
  return maturity_date !== undefined && maturity_date <= law.inMonths(months);
}

/** Which band holds a maturity, given each band's last year. Open-ended is past them all. */
export function bandOf(maturity: IsoDate | undefined, lastYears: readonly number[], law: Law): number {
  if (maturity === undefined) return lastYears.length;
  const band = lastYears.findIndex((years) => maturity <= law.inMonths(years * 12));
  return band < 0 ? lastYears.length : band;
}

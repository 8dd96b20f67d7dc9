import { basisOf, type Basis } from '../../law/citation';
import type { Protection } from '../../records/credit';
import { addMonths, daysBetween } from '../../values/calendar';
import { shareOf, type Money } from '../../values/money';
import { note, type Scope } from '../scope';
import type { Term } from '../terms';
import type { MismatchRules, Refusal } from './rules';

const DAYS_IN_YEAR = 365;
/** Counts in hundredths of a day, so that a quarter of a year is a whole number. */
const TICKS_IN_DAY = 100;

export interface MaturityFactor {
  readonly mismatched: boolean;
  of(amount: Money): Money;
  basis(): Basis[];
}

const MATCHED: MaturityFactor = { mismatched: false, of: (amount) => amount, basis: () => [] };

export function endsBefore({ maturity_date: ends }: Protection, { maturity_date: due }: Term): boolean {
  return ends !== undefined && (due === undefined || ends < due);
}

/** (t - 0.25) / (T - 0.25) for protection that ends before its exposure. */
export function maturityFactor(
  protection: Protection,
  term: Term,
  rules: MismatchRules,
  scope: Scope,
): MaturityFactor | Refusal {
  const { id, start_date, maturity_date: ends } = protection;
  if (ends === undefined || !endsBefore(protection, term)) return MATCHED;
  const { reportingDate } = scope.law.context;
  const { residualMonthsMin: residual, originalMonthsMin: original, formula } = rules;
  if (ends < scope.law.inMonths(residual.value))
    return { ...residual, value: `It ends before the exposure, in under ${residual.value} months` };
  if (ends < addMonths(start_date ?? reportingDate, original.value)) {
    if (start_date === undefined)
      note(
        scope,
        'protection_term_unknown',
        id,
        `${id} ends before its exposure and is not recognised, since nothing shows an original term of ${original.value} months. Fill in start_date.`,
      );
    return {
      ...original,
      value: `It ends before the exposure, and its original term is under ${original.value} months`,
    };
  }
  const cap = formula.value.capYears * DAYS_IN_YEAR;
  const exposureDays = Math.min(
    term.maturity_date === undefined ? cap : daysBetween(reportingDate, term.maturity_date),
    cap,
  );
  const protectionDays = Math.min(daysBetween(reportingDate, ends), exposureDays);
  const pastFloor = (days: number): bigint =>
    BigInt(Math.max(0, Math.round((days - formula.value.floorYears * DAYS_IN_YEAR) * TICKS_IN_DAY)));
  const [covered, whole] = [pastFloor(protectionDays), pastFloor(exposureDays)];
  return {
    mismatched: true,
    of: (amount) => (covered === 0n ? 0n : shareOf(amount, covered, whole)),
    basis: () => [
      basisOf(formula, 'Scaled down, since it ends before the exposure', {
        protection_days: String(protectionDays),
        exposure_days: String(exposureDays),
      }),
    ],
  };
}

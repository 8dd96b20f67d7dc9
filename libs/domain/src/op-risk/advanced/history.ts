import { permissionFor } from '../../book/context';
import { addDays, addYears, daysBetween, yearOf, type IsoDate } from '../../values/calendar';
import type { AdvancedRules } from '../rules';
import type { Worksheet } from '../worksheet';

/** The period that the loss database covers, up to and including the reporting date. */
export interface History {
  readonly from: IsoDate;
  readonly years: number;
  readonly sufficient: boolean;
  /** The first days of its whole years, counted back from the reporting date. */
  readonly yearStarts: readonly IsoDate[];
}

const DAYS_A_YEAR = 365;

/** The history must span five years, or have spanned three on the day when the approach was first permitted. */
function latestStart({ history }: AdvancedRules, end: IsoDate, sheet: Worksheet): IsoDate {
  const usual = addYears(end, -history.value.years);
  const { context } = sheet;
  const permitted = (permissionFor('op_risk_advanced', context) ?? permissionFor('op_risk_combined', context))
    ?.start_date;
  const atFirst = permitted && addYears(permitted, -history.value.yearsAtFirst);
  return atFirst && atFirst > usual ? atFirst : usual;
}

export function historyOf(
  earliestLoss: IsoDate | undefined,
  rules: AdvancedRules,
  sheet: Worksheet,
): History | undefined {
  const { reportingDate, institution } = sheet.context;
  const end = addDays(reportingDate, 1);
  const from = institution.loss_history_start ?? earliestLoss;
  const latest = latestStart(rules, end, sheet);
  if (from === undefined || from > latest) {
    const message = `The advanced approach needs the institution's own loss data from ${latest} or earlier; ${from ? `they start on ${from}` : 'the book has none'}.`;
    sheet.warn('op_risk_condition_unmet', 'loss_history', message, rules.history);
  }
  if (from === undefined || from >= end) return undefined;

  const yearStarts = Array.from({ length: yearOf(end) - yearOf(from) }, (_, back) => addYears(end, -back - 1)).filter(
    (start) => start >= from,
  );
  const measured = yearStarts.length + daysBetween(from, yearStarts.at(-1) ?? end) / DAYS_A_YEAR;
  // A first loss of last week does not show that collection began last week.
  const years = institution.loss_history_start ? measured : Math.max(measured, 1);
  if (!institution.loss_history_start) {
    sheet.note(
      'loss_history_inferred',
      'op_risk',
      `The loss history is taken to start with the earliest loss, on ${from}. Set loss_history_start if collection began sooner.`,
    );
  }
  sheet.step(rules.history, 'The period of the loss data', { from, years: years.toFixed(2) });
  return { from, years, sufficient: from <= latest, yearStarts };
}

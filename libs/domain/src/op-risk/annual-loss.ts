import { fromEuros, permissionFor, suppliedFigure } from '../book/context';
import type { Loss } from '../records/op-risk';
import { yearOf, type IsoDate } from '../values/calendar';
import { formatMoney, greater, showMoney, sumOf, type Money } from '../values/money';
import { groupBy } from '../values/order';
import { yearsOf } from './income';
import { eventsOf, type ValuedLoss } from './losses';
import type { AnnualLossRules } from './rules';
import type { AnnualOpRiskLoss, OpRiskBook } from './shapes';
import type { Worksheet } from './worksheet';

const bookedOn = (loss: Loss): IsoDate => loss.accounting_date ?? loss.date;
const netOf = (loss: ValuedLoss): Money => loss.gross_loss - loss.recovery - loss.insurance_recovery;

function checkDuty(book: OpRiskBook, indicator: Money, rules: AnnualLossRules, sheet: Worksheet): void {
  const highest = greater(indicator, suppliedFigure(book, 'highest_business_indicator') ?? 0n);
  const line = fromEuros(rules.indicatorMinEuros.value, sheet.context);
  const waivable = highest <= (fromEuros(rules.waiverMaxEuros, sheet.context) ?? 0n);
  if (line === undefined || highest < line || (waivable && permissionFor('op_risk_loss_waiver', sheet.context))) return;
  const message = `With a business indicator of ${showMoney(highest)} the institution must work out its annual operational loss: add loss records. The requirement does not depend on them.`;
  sheet.note('loss_data_required', 'op_risk', message, rules.indicatorMinEuros);
}

/** Each year's net loss from the events that reach each threshold. It is reported, and moves no requirement. */
export function annualLosses(
  book: OpRiskBook,
  indicator: Money,
  rules: AnnualLossRules,
  sheet: Worksheet,
): AnnualOpRiskLoss[] {
  const isOwn = (loss: Loss): boolean => !loss.external && !loss.credit_related;
  sheet.unused(
    'loss',
    book.loss.filter((loss) => !isOwn(loss)),
    'they are external or covered as credit risk',
  );
  const own = book.loss.filter(isOwn);
  if (own.length === 0) {
    checkDuty(book, indicator, rules, sheet);
    return [];
  }
  const years = yearsOf({ count: rules.years.value, fromYearEnd: true }, sheet.context.reportingDate);
  const events = eventsOf(own, bookedOn, sheet).map((losses) =>
    losses.filter((loss) => years.includes(yearOf(bookedOn(loss)))),
  );
  sheet.step(rules.years, 'Annual loss: gross losses less recoveries, by year of booking', {
    years: `${years[0]} to ${years.at(-1)}`,
  });
  sheet.step(rules.thresholdsEuros, 'An event counts when its net loss over those years reaches the threshold');
  return rules.thresholdsEuros.value.flatMap((euros) => {
    const threshold = fromEuros(euros, sheet.context);
    if (threshold === undefined) return [];
    const counted = events.filter((losses) => sumOf(losses, netOf) >= threshold);
    const byYear = groupBy(counted.flat(), (loss) => yearOf(bookedOn(loss)));
    return years.map((year) => {
      const losses = byYear.get(year) ?? [];
      const count = new Set(losses.map((loss) => loss.event_id ?? loss.id)).size;
      return { year, threshold: formatMoney(threshold), events: count, net_loss: formatMoney(sumOf(losses, netOf)) };
    });
  });
}

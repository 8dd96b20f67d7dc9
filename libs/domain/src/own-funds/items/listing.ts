import { ITEMS_INSIDE_EARNINGS } from '../../records/capital-item';
import { addYears, type IsoDate } from '../../values/calendar';
import { absolute, atLeastZero, formatMoney, sumOf, type Money } from '../../values/money';
import type { OwnFundsItem, RunOffPoint } from '../sections';
import { lineIdOf } from '../statement/ledger';
import type { CountedItem, CountedItems } from './count';

const RUN_OFF_YEARS_MAX = 30;

function runOffOf({ runOff, eligible }: CountedItem, reportingDate: IsoDate): RunOffPoint[] {
  if (!runOff) return [];
  return Array.from({ length: runOff.years + 1 }, (_, n) => addYears(runOff.end, n - runOff.years))
    .filter((date) => date > reportingDate)
    .map((date) => ({ date, counted: formatMoney(runOff.remaining(eligible, date)) }));
}

function listItem(each: CountedItem, reportingDate: IsoDate): OwnFundsItem {
  const { item, amount, entries, reasons } = each;
  const counted = sumOf(entries, (entry) => entry.amount);
  // A gain inside earnings has been counted there, so what its entries remove is what is left out.
  const leftOut = ITEMS_INSIDE_EARNINGS.includes(item.type)
    ? absolute(counted)
    : atLeastZero(absolute(amount ?? 0n) - absolute(counted));
  const shares = entries.map((entry) => entry.basis);
  const why = reasons.length > 0 ? reasons : leftOut > 0n ? shares : [];
  return {
    id: item.id,
    type: item.type,
    amount: amount === undefined ? null : formatMoney(amount),
    counted: formatMoney(counted),
    left_out: formatMoney(leftOut),
    reason: why.map((basis) => basis.step).join('; ') || null,
    lines: entries.map((entry) => ({ id: lineIdOf(entry), amount: formatMoney(entry.amount) })),
    run_off: runOffOf(each, reportingDate),
    basis: [...reasons, ...shares],
  };
}

export function listItems(items: CountedItems, reportingDate: IsoDate): OwnFundsItem[] {
  return items.map((item) => listItem(item, reportingDate));
}

export function totalRunOff(items: CountedItems, reportingDate: IsoDate): RunOffPoint[] {
  const dated = items.filter((item) => item.runOff);
  const points: RunOffPoint[] = [];
  let counted: Money = sumOf(dated, (item) => item.eligible);
  for (let year = 0; counted > 0n && year <= RUN_OFF_YEARS_MAX; year += 1) {
    const date = addYears(reportingDate, year);
    counted = sumOf(dated, ({ runOff, eligible }) => runOff?.remaining(eligible, date) ?? 0n);
    points.push({ date, counted: formatMoney(counted) });
  }
  return points;
}

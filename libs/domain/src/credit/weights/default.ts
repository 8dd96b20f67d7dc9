import type { Cited } from '../../law/citation';
import { formatMoney, percentOf, sumOf, type Money, type Percent } from '../../values/money';
import type { DefaultRules } from '../rules';
import type { Item } from '../value/item';
import type { Weight } from './weight';

/** Each item by itself: more than so many days late with more than so much. */
export function pastDueByItem(rule: Cited<{ readonly days: number; readonly euros: Money }>): DefaultRules['mark'] {
  const { days, euros } = rule.value;
  return (items, { law }) => {
    for (const item of items)
      item.defaulted = (item.exposure.days_past_due ?? 0) > days && item.overdue > law.euros(euros);
  };
}

export interface Materiality {
  readonly ofDrawn: Percent;
  readonly orEuros: Money;
  readonly atLeastEuros: Money;
}

/** Arrears are material by the obligor's totals. Default then spreads to all of its items that are not retail. */
export function defaultByObligor(days: Cited<number>, materiality: Cited<Materiality>): DefaultRules['mark'] {
  const { ofDrawn, orEuros, atLeastEuros } = materiality.value;
  return (items, { law }) => {
    const overdue = items.some((item) => item.overdue !== 0n) ? sumOf(items, (item) => item.overdue) : 0n;
    const isMaterial =
      overdue !== 0n &&
      overdue >= law.euros(atLeastEuros) &&
      (overdue >
        percentOf(
          sumOf(items, (item) => item.grossDrawn),
          ofDrawn,
        ) ||
        overdue > law.euros(orEuros));
    const hasDefaulted = ({ exposure, party, overdue: late }: Item): boolean =>
      (isMaterial && late > 0n && (exposure.days_past_due ?? 0) > days.value) ||
      exposure.unlikely_to_pay === true ||
      party.record?.insolvent === true;
    if (items.some(hasDefaulted)) for (const item of items) item.defaulted = !item.retail || hasDefaulted(item);
  };
}

function causeOfDefault({ exposure, party, overdue }: Item): string {
  if (party.record?.insolvent) return 'The debtor is insolvent';
  if (overdue > 0n) return 'In arrears';
  return exposure.unlikely_to_pay ? 'Unlikely to be paid' : "Another of the debtor's items is in default";
}

/** The weight of the part of a defaulted item that is left when `protectedPart` has been taken out. */
export function defaultedWeight(item: Item, protectedPart: Money, rules: DefaultRules): Weight {
  const gross = item.drawn + item.offBalance + item.provision - protectedPart;
  const { fromPct, weight } = rules.provisioned.value;
  const isProvisioned = item.provision > 0n && item.provision >= percentOf(gross, fromPct);
  return {
    class: 'past_due',
    pct: isProvisioned ? weight : rules.weight.value,
    source: isProvisioned ? rules.provisioned : rules.weight,
    reason: `In default, with ${isProvisioned ? 'at least' : 'less than'} ${fromPct} % of the unprotected part provided for`,
    after: {
      class: 'past_due',
      pct: rules.weight.value,
      source: rules.definition,
      reason: causeOfDefault(item),
      inputs: () => ({ days_past_due: String(item.exposure.days_past_due ?? 0), overdue: formatMoney(item.overdue) }),
    },
    inputs: () => ({ provision: formatMoney(item.provision), unprotected_gross: formatMoney(gross) }),
  };
}

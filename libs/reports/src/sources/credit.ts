import {
  sumOf,
  type AssessedObligor,
  type Citation,
  type ItemWorking,
  type Money,
  type Part,
  type Percent,
  type Weight,
} from '@kapital/domain';
import type { Facts } from '../facts';
import { citationsOf, madeOf, type Figure, type Source } from '../figure';

export type CreditMeasure = 'exposureValue' | 'rwa';
export type WeightFilter = (name: string, weightPct: Percent) => boolean;

/** The articles that gave a part its conversion factor, weight and supporting factor. */
export function articlesOf({ conversion, weight, support }: Part): Citation[] {
  const steps: Citation[] = [];
  for (let each: Weight | undefined = weight; each; each = each.after) steps.unshift(each.source);
  return [...(conversion ? [conversion] : []), ...steps, ...(support?.basis() ?? [])];
}

export function itemSource({ exposure, holding }: ItemWorking, amount: Money, parts: readonly Part[] = []): Source {
  const record = exposure ?? holding?.holding;
  return {
    kind: exposure ? 'exposure' : 'holding',
    id: record?.id ?? '',
    ...(record?.counterparty_id !== undefined && { counterparty_id: record.counterparty_id }),
    amount,
    citations: citationsOf(parts.flatMap(articlesOf)),
  };
}

/** The sums of the exposures' parts by class and weight, kept apart from those of the result. */
export class WeightTotals {
  private readonly classes = new Map<string, Map<Percent, Record<CreditMeasure, Money>>>();

  add({ assessment }: AssessedObligor): void {
    for (const { parts } of assessment.workings)
      for (const { weight, exposureValue, rwa } of parts) {
        let weights = this.classes.get(weight.class);
        if (!weights) this.classes.set(weight.class, (weights = new Map()));
        let totals = weights.get(weight.pct);
        if (!totals) weights.set(weight.pct, (totals = { exposureValue: 0n, rwa: 0n }));
        totals.exposureValue += exposureValue;
        totals.rwa += rwa;
      }
  }

  sum(measure: CreditMeasure, matches: WeightFilter = () => true): Money {
    let sum = 0n;
    for (const [name, weights] of this.classes)
      for (const [pct, totals] of weights) if (matches(name, pct)) sum += totals[measure];
    return sum;
  }
}

/** An amount of the result, traced to the exposures that have parts of these classes and weights. */
export function creditFigure(
  facts: Facts,
  amount: Money,
  measure: CreditMeasure,
  matches: WeightFilter = () => true,
): Figure {
  return madeOf(amount, function* () {
    for (const { assessment } of facts.obligors())
      for (const working of assessment.workings) {
        const parts = working.parts.filter(
          (part) => part[measure] !== 0n && matches(part.weight.class, part.weight.pct),
        );
        if (parts.length > 0)
          yield itemSource(
            working,
            sumOf(parts, (part) => part[measure]),
            parts,
          );
      }
  });
}

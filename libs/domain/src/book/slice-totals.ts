import type { Slice } from '../credit';
import type { Money, Percent } from '../values/money';

/** Running totals by class and weight. An entry lasts for as long as any obligor has a slice in it. */
export class SliceTotals {
  private readonly classes = new Map<string, Map<Percent, { exposureValue: Money; rwa: Money; count: number }>>();

  add(slice: Slice, count = 1): void {
    let weights = this.classes.get(slice.class);
    if (!weights) this.classes.set(slice.class, (weights = new Map()));
    let total = weights.get(slice.weightPct);
    if (!total) weights.set(slice.weightPct, (total = { exposureValue: 0n, rwa: 0n, count: 0 }));
    total.exposureValue += slice.exposureValue;
    total.rwa += slice.rwa;
    total.count += count;
  }

  remove(slice: Slice): void {
    this.add({ ...slice, exposureValue: -slice.exposureValue, rwa: -slice.rwa }, -1);
  }

  list(): (Slice & { readonly count: number })[] {
    return [...this.classes].flatMap(([name, weights]) =>
      [...weights]
        .filter(([, total]) => total.count > 0)
        .map(([weightPct, total]) => ({ class: name, weightPct, ...total })),
    );
  }
}

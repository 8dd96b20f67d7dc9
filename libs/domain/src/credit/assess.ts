import { plus } from '../values/money';
import { byId } from '../values/order';
import { appended } from '../values/short-list';
import { addTo } from '../values/tally';
import { checkObligor, distinct } from './data-checks';
import { exposureDetail } from './detail';
import type { Obligor } from './directory';
import { outsideCreditRisk, tradingWeight, weighHolding } from './holdings';
import { leverageOf } from './leverage';
import { VALUELESS_COUNT, LEVERAGE_EXPOSURE, ONE } from './measures';
import { partOf, type Part } from './parts';
import { allocate } from './protection/allocate';
import type { Scope } from './scope';
import type { DetailWanted, ExposureDetail, ObligorAssessment, Slice, Standing } from './shapes';
import { supportsOf } from './support';
import { inOwnCurrency, type Item } from './value/item';
import { itemsOf } from './value/items';
import { classify } from './weights/classify';
import { NONE, type Weight } from './weights/weight';
import type { ItemWorking } from './workings';

type OpenSlice = { -readonly [Name in keyof Slice]: Slice[Name] };

function sliceOf(slices: readonly OpenSlice[], weight: Weight): OpenSlice | undefined {
  for (const slice of slices) if (slice.weightPct === weight.pct && slice.class === weight.class) return slice;
  return undefined;
}

function withParts(earlier: readonly OpenSlice[], parts: readonly Part[]): readonly OpenSlice[] {
  let slices = earlier;
  for (const { weight, exposureValue, rwa } of parts) {
    if (exposureValue === 0n && rwa === 0n) continue;
    const slice = sliceOf(slices, weight);
    if (!slice) slices = appended(slices, { class: weight.class, weightPct: weight.pct, exposureValue, rwa });
    else {
      slice.exposureValue += exposureValue;
      slice.rwa += rwa;
    }
  }
  return slices;
}

/** The parts that count: none in the trading book, and one more for a lease's residual value. */
function finalParts(item: Item, parts: readonly Part[], scope: Scope): readonly Part[] {
  if (!item.isWeighted) return [outsideCreditRisk(tradingWeight(item.class, scope), item.total)];
  const { exposure } = item;
  if (!exposure.residual_value) return parts;
  return [
    ...parts,
    partOf(scope.law.rules.residualValue(exposure, scope), inOwnCurrency(exposure.residual_value, item, scope)),
  ];
}

/** Values an obligor's items, weights them, lays the protection over them and adds up the parts. */
export function assessObligor(
  obligor: Obligor,
  standing: Standing,
  withDetail: DetailWanted,
  scope: Scope,
): ObligorAssessment {
  const { law, measures } = scope;
  const { leverage } = law.rules;
  let slices: readonly OpenSlice[] = NONE;
  const details: ExposureDetail[] = [];
  let leverageExposure = 0n;

  const items = itemsOf(obligor, scope);
  classify(items, standing.retail === true, scope);
  const supports = supportsOf(obligor.party.record?.sme === true, items, standing, law);
  allocate(items, obligor.sharedProtections, supports, scope, (item, allocated, unused) => {
    const parts = (item.parts = finalParts(item, allocated, scope));
    slices = withParts(slices, parts);
    if (leverage) leverageExposure = plus(leverageExposure, leverageOf(item, leverage, scope));
    if (isWanted(withDetail, item.exposure.id)) details.push(exposureDetail(item, parts, unused, standing, scope));
  });
  checkObligor(obligor, items, scope);

  let workings: readonly ItemWorking[] = items;
  if (obligor.holdings.length > 0) {
    const inDefault = items.some((item) => item.defaulted);
    for (const treatment of obligor.holdings.toSorted((a, b) => byId(a.holding, b.holding))) {
      const { working, detail } = weighHolding(treatment, obligor.party, inDefault, scope);
      slices = withParts(slices, working.parts);
      workings = appended(workings, working);
      if (leverage) leverageExposure += working.drawn;
      if (isWanted(withDetail, treatment.holding.id)) details.push(detail());
    }
  }
  addTo(measures, LEVERAGE_EXPOSURE, leverageExposure);
  // A book whose exposures are all worth nothing still has a credit-risk section.
  if (slices.length === 0 && obligor.exposures.length + obligor.holdings.length > 0)
    addTo(measures, VALUELESS_COUNT, ONE);
  return {
    slices,
    measures,
    notices: distinct(scope.notices),
    details: withDetail ? details.sort(byId) : details,
    workings,
  };
}

function isWanted(wanted: DetailWanted, id: string): boolean {
  return typeof wanted === 'boolean' ? wanted : wanted.id === id;
}

import { basisOf } from '../../law/citation';
import { byId } from '../../values/order';
import { appended, inOrder } from '../../values/short-list';
import type { Obligor } from '../directory';
import type { Scope } from '../scope';
import { NONE } from '../weights/weight';
import { valueDerivatives } from './derivatives';
import { isFinancing, itemOf, type Item } from './item';

/** The obligor's exposures that can be valued, in the order of their ids. */
export function itemsOf({ party, exposures }: Obligor, scope: Scope): readonly Item[] {
  let items: readonly Item[] = NONE;
  let hasDerivatives = false;
  for (const exposure of inOrder(exposures, byId)) {
    const item = itemOf(exposure, party, scope);
    if (item) items = appended(items, item);
    hasDerivatives ||= exposure.type === 'derivative';
  }
  if (hasDerivatives) valueDerivatives(items, scope);
  const { clearedAtZero } = scope.law.rules.derivatives;
  if (clearedAtZero && party.record?.central_counterparty)
    for (const item of items.filter(({ nature, exposure }) => nature === 'derivative' || isFinancing(exposure))) {
      item.drawn = 0n;
      item.valuation = () => basisOf(clearedAtZero, 'A trade with a central counterparty has no exposure value');
    }
  return items;
}

import { atLeastZero, percentOf, sumOf, type Money } from '../values/money';
import { pledgesOf } from './protection/pledges';
import type { Conversion, LeverageRules } from './rules';
import type { Scope } from './scope';
import { inOwnCurrency, type Item } from './value/item';

function converted(gross: Money, net: Money, conversion: Conversion, rules: LeverageRules): Money {
  const amount = percentOf(gross, Math.max(conversion.value, rules.conversionFloor.value));
  return rules.provisionsCount ? atLeastZero(amount - (gross - net)) : amount;
}

/** What a repo lends beyond what it receives. Securities sold or lent stay in the book as assets of their own. */
function financingAddOn(item: Item, scope: Scope): Money {
  const received = pledgesOf(scope.directory.protectionsOf(item.exposure), scope).filter(
    ({ protection }) => protection.type !== 'guarantee' && protection.type !== 'credit_derivative',
  );
  return atLeastZero(item.gross - sumOf(received, (pledge) => pledge.value));
}

/** An item's part in the exposure measure of the leverage ratio. Protection and the trading book change nothing. */
export function leverageOf(item: Item, rules: LeverageRules, scope: Scope): Money {
  if (item.intragroup && rules.excludesIntragroup) return 0n;
  const { exposure, nature, conversion, undrawnConversion } = item;
  let measure = nature === 'securities_lent' ? 0n : item.drawn;
  if (nature === 'cash_lent' || nature === 'securities_lent') measure += financingAddOn(item, scope);
  if (conversion) measure += converted(item.gross, item.offBalance - item.undrawn, conversion, rules);
  if (undrawnConversion)
    measure += converted(inOwnCurrency(exposure.undrawn, item, scope), item.undrawn, undrawnConversion, rules);
  return exposure.residual_value ? measure + inOwnCurrency(exposure.residual_value, item, scope) : measure;
}

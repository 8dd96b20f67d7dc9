import { convert } from '../../book/context';
import { basisOf, type Cited } from '../../law/citation';
import type { Protection } from '../../records/credit';
import {
  atLeastZero,
  formatMoney,
  greater,
  lesser,
  percentOf,
  shareOf,
  sumOf,
  type Money,
  type Percent,
} from '../../values/money';
import type { IncomePropertyRules, Slicing } from '../rules';
import type { Law, Scope } from '../scope';
import type { Item } from '../value/item';
import { derived, NONE, weightOf, type Weight } from '../weights/weight';
import type { Offer, Pledge } from './rules';

export function isProperty({ type }: Protection): boolean {
  return type === 'residential_property' || type === 'commercial_property';
}

/** How far a property reaches: to the end of its preferential slice, and in all. Both are after others' charges. */
export interface Reach {
  readonly slicing: Cited<Slicing> | undefined;
  readonly slice: Money;
  readonly whole: Money;
}

function amountOf(amount: Money | undefined, { currency }: Protection, law: Law): Money {
  return amount ? (convert(amount, currency, law.context) ?? 0n) : 0n;
}

function ownShare(limit: Money, property: Protection, law: Law): Money {
  const { prior_charges, lien_amount, equal_charges } = property;
  const free = prior_charges ? atLeastZero(limit - amountOf(prior_charges, property, law)) : limit;
  if (lien_amount === undefined) return free;
  return lesser(
    equal_charges ? shareOf(free, lien_amount, lien_amount + equal_charges) : free,
    amountOf(lien_amount, property, law),
  );
}

export function reachOf({ protection, value }: Pledge, scope: Pick<Scope, 'law'>): Reach {
  const { law } = scope;
  const slicing = law.rules.property.slicing(protection, scope);
  const whole = ownShare(value, protection, law);
  if (!slicing) return { slicing, slice: 0n, whole };
  const { ofMarketValue, ofLendingValue } = slicing.value;
  const byMarket = percentOf(value, ofMarketValue);
  const limit =
    protection.lending_value === undefined
      ? byMarket
      : lesser(byMarket, percentOf(amountOf(protection.lending_value, protection, law), ofLendingValue));
  return { slicing, slice: ownShare(limit, protection, law), whole };
}

function propertyOffer(pledge: Pledge, weight: Weight, amount: Money, worth: Money, reach: Money): Offer {
  const { lending_value, prior_charges } = pledge.protection;
  const valuation: Offer['valuation'] = () => [
    basisOf(weight.after?.source ?? weight.source, 'The part of the property that counts', {
      ...(lending_value !== undefined && { lending_value: formatMoney(lending_value) }),
      ...(prior_charges !== undefined && { prior_charges: formatMoney(prior_charges) }),
      reaches_to: formatMoney(reach),
    }),
  ];
  return {
    pledge,
    kind: 'property',
    provider: weight,
    weight,
    removes: false,
    amount,
    worth,
    mismatched: false,
    valuation,
  };
}

/** The offer of the stretch of a property's value between two amounts, as far as earlier items have left it. */
function offersBetween(from: Money, to: Money, weight: Weight, pledge: Pledge): readonly Offer[] {
  const start = pledge.left === pledge.value ? from : greater(from, pledge.value - pledge.left);
  return to > start ? [propertyOffer(pledge, weight, to - start, pledge.left, to)] : NONE;
}

/** An offer for the preferential slice, and one for the rest of the value. */
export function propertyOffers(pledge: Pledge, item: Item, scope: Scope): readonly Offer[] {
  const { rules } = scope.law;
  const { slicing, slice, whole } = reachOf(pledge, scope);
  if (item.defaulted && rules.default) {
    const { secured, secures } = rules.default;
    if (secures && !secures(pledge.protection, item)) return NONE;
    const weight: Weight = {
      class: 'past_due',
      pct: secured.value.weight,
      source: secured,
      reason: 'In default, and covered by property',
    };
    return offersBetween(0n, secured.value.upTo === 'slice' ? slice : whole, weight, pledge);
  }
  let offers: readonly Offer[] = NONE;
  if (slicing) {
    const weight: Weight = {
      class: 'property',
      pct: slicing.value.weight,
      source: slicing,
      reason: 'Secured by property',
    };
    offers = offersBetween(0n, slice, rules.adjust?.(weight, item, scope, pledge.protection) ?? weight, pledge);
  }
  const isCommercial = pledge.protection.type === 'commercial_property';
  const ceiling = (isCommercial && rules.property.commercialCeiling) || rules.property.ceiling;
  if (!ceiling || ceiling.value >= item.weightPct) return offers;
  return offers.concat(
    offersBetween(slice, whole, weightOf('property', ceiling, "Within the property's value"), pledge),
  );
}

/** Where only a wholly secured claim counts: the whole item, else its drawn amount, else nothing. */
export function wholeClaimsOnly(offers: readonly Offer[], item: Item): Offer[] {
  const cover = sumOf(offers, (offer) => (offer.kind === 'property' ? offer.amount : 0n));
  let left = cover >= item.total ? item.total : cover >= item.drawn ? item.drawn : 0n;
  return offers.flatMap((offer) => {
    if (offer.kind !== 'property') return [offer];
    const amount = lesser(offer.amount, left);
    left -= amount;
    return amount > 0n ? [{ ...offer, amount }] : [];
  });
}

function producesIncome({ protection }: Pledge): boolean {
  return protection.income_producing === true && !protection.property_waiver && isProperty(protection);
}

/** The properties behind income-producing loans, weighted as one by exposure-to-value. */
export interface IncomeProperty {
  readonly pledge: Pledge;
  readonly weight: Weight;
  /** The gross loans that they secure, and how much of those the liens cover. */
  readonly owed: Money;
  readonly covered: Money;
}

function bandWeight(
  debt: Money,
  value: Money,
  bands: readonly (readonly [Percent, Percent])[],
): { pct: Percent; isLowest: boolean } {
  const at = bands.findIndex(([upTo], index) => index === bands.length - 1 || debt <= percentOf(value, upTo));
  return { pct: bands[at]?.[1] ?? 0, isLowest: at === 0 };
}

/** `usable` says whether a property meets the minimum requirements; one that does not adds no value. */
export function incomePropertyOf(
  pledges: readonly Pledge[],
  owed: Money,
  usable: (pledge: Pledge) => boolean,
  rules: IncomePropertyRules,
  law: Law,
): IncomeProperty | undefined {
  const pledge = pledges.find(producesIncome);
  if (!pledge) return undefined;
  const properties = pledges.filter((each) => isProperty(each.protection) && usable(each));
  const sum = (field: 'prior_charges' | 'equal_charges' | 'lien_amount'): Money =>
    sumOf(properties, ({ protection }) => amountOf(protection[field], protection, law));
  const value = sumOf(properties, ({ protection, value: market }) =>
    protection.lending_value === undefined
      ? market
      : lesser(market, amountOf(protection.lending_value, protection, law)),
  );
  const senior = sum('prior_charges');
  const debt = owed + senior + sum('equal_charges');
  const table = properties.some(({ protection }) => protection.type === 'commercial_property')
    ? rules.commercial
    : rules.residential;
  const { pct, isLowest } = bandWeight(debt, value, table.value);
  const base: Weight = {
    class: 'property',
    pct,
    source: table,
    reason: 'Income-producing property, by exposure-to-value',
    inputs: () => ({ exposure: formatMoney(debt), property_value: formatMoney(value) }),
  };
  const junior = Math.min((pct * rules.juniorLien.value) / 100, rules.uncovered.value);
  const isLimited = properties.every(({ protection }) => protection.lien_amount !== undefined);
  return {
    pledge,
    weight: senior > 0n && !isLowest ? derived(base, junior, rules.juniorLien, 'A junior lien') : base,
    owed,
    covered: value === 0n ? 0n : isLimited ? lesser(sum('lien_amount'), owed) : owed,
  };
}

/** It takes nothing from the pledge, since each loan has its share of the liens. */
export function incomeOffer({ pledge, weight, owed, covered }: IncomeProperty, item: Item, scope: Scope): Offer {
  const adjusted = scope.law.rules.adjust?.(weight, item, scope, pledge.protection) ?? weight;
  const amount = covered === owed ? item.total : shareOf(item.total + item.provision, covered, owed);
  return propertyOffer(pledge, adjusted, amount, 0n, covered);
}

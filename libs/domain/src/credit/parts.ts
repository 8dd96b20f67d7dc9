import { lesser, percentOf, roundedPercentOf, roundToCent, shareOf, type Money, type Percent } from '../values/money';
import { appended } from '../values/short-list';
import type { Offer } from './protection/rules';
import type { Conversion } from './rules';
import { supportFor, type Support, type Supports } from './support';
import type { Item } from './value/item';
import { NONE, type Weight } from './weights/weight';

/** So much of an item, covered by one offer. */
export interface Take {
  readonly offer: Offer;
  readonly amount: Money;
}

/** A piece of an item with one conversion factor and one weight. Its exposure value and RWA are rounded to the cent. */
export interface Part {
  readonly weight: Weight;
  readonly amount: Money;
  readonly conversion: Conversion | undefined;
  readonly offer: Offer | undefined;
  readonly support: Support | undefined;
  readonly exposureValue: Money;
  readonly rwa: Money;
  /** It bears no credit requirement: it is in the trading book, or deducted from own funds. */
  readonly outside?: true;
  /** Of the collateral that takes the part off the exposure, before its haircuts and mismatch. */
  readonly marketValue?: Money;
}

export function rwaOf(part: Part): Money {
  return part.rwa;
}

function weighted(amount: Money, pct: Percent, support: Support | undefined): Money {
  if (!support) return roundedPercentOf(amount, pct);
  return roundToCent(shareOf(percentOf(amount, pct), support.numerator, support.denominator));
}

export function partOf(weight: Weight, amount: Money, conversion?: Conversion, offer?: Offer, support?: Support): Part {
  const exact = offer?.removes ? 0n : conversion ? percentOf(amount, conversion.value) : amount;
  const exposureValue = roundToCent(exact);
  const rwa = weight.pct === 100 && !support ? exposureValue : weighted(exact, weight.pct, support);
  return { weight, amount, conversion, offer, support, exposureValue, rwa };
}

/** What each supporting factor takes off a part's RWA, the SME factor first. */
export function reliefOf({ weight, amount, conversion, support, rwa }: Part): { sme: Money; infrastructure: Money } {
  if (!support) return { sme: 0n, infrastructure: 0n };
  const exact = conversion ? percentOf(amount, conversion.value) : amount;
  const afterSme = support.name === 'sme' ? rwa : weighted(exact, weight.pct, support.after);
  return { sme: weighted(exact, weight.pct, undefined) - afterSme, infrastructure: afterSme - rwa };
}

interface Slot {
  left: Money;
  readonly conversion: Conversion | undefined;
}

/** The item's amounts, the highest conversion factor first. */
function slotsOf({ drawn, offBalance, undrawn, conversion, undrawnConversion }: Item): Slot[] {
  const first: Slot = { left: conversion ? offBalance - undrawn : drawn, conversion };
  if (!undrawnConversion) return [first];
  const second: Slot = { left: undrawn, conversion: undrawnConversion };
  return conversion && conversion.value < undrawnConversion.value ? [second, first] : [first, second];
}

/** Lays the takes over the item in their order, and weights what is left by `rest`. There is always at least one part. */
export function partsOf(item: Item, takes: readonly Take[], rest: Weight, supports: Supports): readonly Part[] {
  const support = supportFor(rest, item, supports, undefined);
  if (takes.length === 0 && !item.undrawnConversion)
    return [partOf(rest, item.total, item.conversion, undefined, support)];
  const slots = slotsOf(item);
  let parts: readonly Part[] = NONE;
  for (const take of takes) {
    const { offer } = take;
    // Collateral that comes off the exposure leaves the part in the borrower's class.
    const weight = offer.removes ? { ...offer.weight, class: rest.class } : offer.weight;
    let left = take.amount;
    for (const slot of slots) {
      const amount = lesser(left, slot.left);
      if (amount === 0n) continue;
      const part = partOf(weight, amount, slot.conversion, offer, supportFor(weight, item, supports, offer));
      const isValued = offer.removes && offer.worth > 0n;
      parts = appended(
        parts,
        isValued ? Object.assign(part, { marketValue: shareOf(offer.pledge.left, amount, offer.worth) }) : part,
      );
      slot.left -= amount;
      left -= amount;
    }
  }
  for (const { left, conversion } of slots)
    if (left > 0n) parts = appended(parts, partOf(rest, left, conversion, undefined, support));
  return parts.length > 0 ? parts : [partOf(rest, 0n, item.conversion)];
}

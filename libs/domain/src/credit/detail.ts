import { basisOf, type Basis } from '../law/citation';
import { formatMoney, sumOf } from '../values/money';
import { byId } from '../values/order';
import { stepOfGrade } from './grades';
import { rwaOf, type Part } from './parts';
import type { Unused } from './protection/allocate';
import type { Offer } from './protection/rules';
import type { Scope } from './scope';
import type { ExposureDetail, PartDetail, Standing } from './shapes';
import type { Item } from './value/item';
import { classOfParty } from './weights/claims';
import { objectionTo, takesDomesticRatings } from './weights/ratings';
import type { Weight } from './weights/weight';

/** The steps to a weight, earliest first. */
function weightBasis(last: Weight): Basis[] {
  const steps: Basis[] = [];
  for (let weight: Weight | undefined = last; weight; weight = weight.after) {
    const ratings = weight.ratings
      ?.toSorted(byId)
      .map((rating) => `${rating.agency} ${rating.grade} (step ${stepOfGrade(rating)})`);
    steps.unshift(
      basisOf(weight.source, weight.reason, {
        ...(ratings && { ratings: ratings.join(', ') }),
        ...weight.inputs?.(),
        weight_pct: String(weight.pct),
      }),
    );
  }
  return steps;
}

function offerBasis(offer: Offer): Basis[] {
  const { id, type, provider_id } = offer.pledge.protection;
  const inputs = {
    protection_id: id,
    type,
    ...(provider_id !== undefined && { provider_id }),
    value: formatMoney(offer.pledge.value),
  };
  return [basisOf(offer.weight.source, `Covered by ${id}`, inputs), ...(offer.valuation?.() ?? [])];
}

export function partDetail(part: Part, before: readonly Basis[], after: readonly Basis[] = []): PartDetail {
  const { weight, conversion, offer, support } = part;
  return {
    class: weight.class,
    amount: formatMoney(part.amount),
    ccf_pct: String(conversion?.value ?? 100),
    weight_pct: String(weight.pct),
    exposure_value: formatMoney(part.exposureValue),
    rwa: formatMoney(part.rwa),
    basis: [
      ...before,
      ...(conversion
        ? [
            basisOf(conversion, 'Off balance, converted after any protection', {
              category: conversion.risk,
              ccf_pct: String(conversion.value),
            }),
          ]
        : []),
      ...(offer ? offerBasis(offer) : []),
      ...weightBasis(weight),
      ...(support?.basis() ?? []),
      ...after,
    ],
  };
}

export function totalsOf(parts: readonly Part[]): Pick<ExposureDetail, 'exposure_value' | 'rwa'> {
  return {
    exposure_value: formatMoney(sumOf(parts, (part) => part.exposureValue)),
    rwa: formatMoney(sumOf(parts, rwaOf)),
  };
}

function valueBasis(item: Item, { law }: Scope): Basis[] {
  const { amount, undrawn, provision, currency } = item.exposure;
  const inputs = {
    amount: formatMoney(amount),
    ...(undrawn !== undefined && { undrawn: formatMoney(undrawn) }),
    ...(provision !== undefined && { provision: formatMoney(provision) }),
    ...(item.currency !== law.context.institution.currency && {
      currency: currency ?? '',
      converted: formatMoney(item.gross),
    }),
  };
  return [
    basisOf(law.rules.exposureValue, 'The amount, net of provisions', inputs),
    ...(item.valuation ? [item.valuation()] : []),
  ];
}

/** Each rating of the item or its debtor that is set aside, and the rule that chooses among the others. */
function ratingBasis(item: Item, { law }: Scope): Basis[] {
  const rules = law.rules.ratings;
  if (!rules) return [];
  const name = item.exposure.type === 'fund_unit' ? 'fund' : classOfParty(item.party);
  const steps = [...item.ratings, ...item.party.ratings].sort(byId).flatMap((rating) => {
    const objection =
      objectionTo(rating, name, law) ??
      (rating.domestic_currency && !takesDomesticRatings(item, law) ? rules.domesticOnly : undefined);
    return objection
      ? [
          basisOf(objection, `${rating.agency} ${rating.grade} is not used. ${objection.value}`, {
            rating_id: rating.id,
          }),
        ]
      : [];
  });
  const used = item.weight.ratings ?? item.weight.after?.ratings ?? [];
  return used.length > 1
    ? [...steps, basisOf(rules.several, 'Of several ratings, the second-best weight counts')]
    : steps;
}

/** Why an item that could have been retail is not. */
function retailBasis(item: Item, standing: Standing, { law }: Scope): Basis[] {
  const rules = law.rules.retail;
  if (!rules || standing.retail || !item.couldBeRetail || !item.mortgageable || item.defaulted) return [];
  if (standing.failed === 'granularity' && rules.granularity)
    return [
      basisOf(rules.granularity, 'Fails the retail test: its group owes too large a share of the retail pool', {
        limit_pct: String(rules.granularity.value),
      }),
    ];
  return [
    basisOf(rules.limitEuros, 'Fails the retail test: its group owes more than the limit', {
      limit: formatMoney(law.euros(rules.limitEuros.value)),
    }),
  ];
}

/** Each protection that left the figure as it was, with the reason. */
function unusedBasis(item: Item, parts: readonly Part[], refused: readonly Unused[], scope: Scope): Basis[] {
  const settled = new Set([
    ...parts.map((part) => part.offer?.pledge.protection),
    ...refused.map(([protection]) => protection),
  ]);
  const { noBenefit } = scope.law.rules.protection;
  const idle = item.covers
    .filter(({ protection }) => !settled.has(protection))
    .map(({ protection }): Unused => [protection, noBenefit]);
  return [...refused, ...idle].map(([{ id }, refusal]) =>
    basisOf(refusal, `${id} is not used. ${refusal.value}`, { protection_id: id }),
  );
}

export function exposureDetail(
  item: Item,
  parts: readonly Part[],
  refused: readonly Unused[],
  standing: Standing,
  scope: Scope,
): ExposureDetail {
  const { id, counterparty_id } = item.exposure;
  const value = valueBasis(item, scope);
  const unprotected = [...value, ...retailBasis(item, standing, scope), ...ratingBasis(item, scope)];
  const unused = unusedBasis(item, parts, refused, scope);
  return {
    id,
    kind: 'exposure',
    ...(counterparty_id !== undefined && { counterparty_id }),
    ...totalsOf(parts),
    parts: parts.map((part, at) =>
      partDetail(part, part.offer ? value : unprotected, at === parts.length - 1 ? unused : []),
    ),
  };
}

import type { Citation, Cited } from '../../law/citation';
import type { Exposure } from '../../records/credit';
import type { Percent } from '../../values/money';
import { addTo } from '../../values/tally';
import { HOME_COUNTRY } from '../countries';
import type { Party } from '../directory';
import { INTRAGROUP_COUNT, ONE } from '../measures';
import type { ItemRule } from '../rules';
import { namedParty, noteGap, type Scope } from '../scope';
import { isFinancing } from '../value/item';
import { classOfParty, hasCode, isInMemberState, onGovernment, weighClaim } from './claims';
import { isPoolEligible } from './cover-pool';
import { weighFund } from './funds';
import { usableRatings, weightOnScale } from './ratings';
import { claimOn, derived, lowerOf, NONE, tidy, weightOf, type Claim, type Weight } from './weight';

export const UNNAMED: Party = { id: '', record: undefined, ratings: NONE };

/** Cash, gold and the other assets that are no claim on anyone. */
export const ownAsset: ItemRule = ({ exposure, nature }, { law }) => {
  if (nature === 'loan') return undefined;
  const weight = law.rules.ownAssets[exposure.type];
  return weight && weightOf('other', weight, 'An asset that is weighted by its type');
};

export function intragroup(rule: Cited<Percent>): ItemRule {
  return (item, scope) => {
    const { record } = item.party;
    if (!record?.intragroup || item.subordinated || record.country !== HOME_COUNTRY) return undefined;
    if (record.type !== 'institution' && record.type !== 'financial_institution') return undefined;
    item.intragroup = true;
    addTo(scope.measures, INTRAGROUP_COUNT, ONE);
    return weightOf(classOfParty(item.party), rule, "A senior claim within the institution's own group");
  };
}

/** A trade with a central counterparty. */
export function clearedTrade(rule: Cited<Percent>): ItemRule {
  return ({ party, exposure }) =>
    party.record?.central_counterparty && (exposure.type === 'derivative' || isFinancing(exposure))
      ? weightOf('institution', rule, 'A trade with a central counterparty')
      : undefined;
}

export function requiredReserve(source: Citation): ItemRule {
  return (item, scope) => {
    if (
      !item.exposure.required_reserve ||
      classOfParty(item.party) !== 'institution' ||
      !isInMemberState(item.party, scope)
    )
      return undefined;
    const bank = scope.law.rules.claims.central_government(onGovernment(item), scope);
    return lowerOf(
      weighClaim(item, scope),
      derived(bank, bank.pct, source, 'A required reserve is weighted as the central bank', 'institution'),
    );
  };
}

/** `insolvency` makes every claim on an insolvent party high risk. */
export function highRisk(rule: Cited<Percent>, { insolvency }: { readonly insolvency: boolean }): ItemRule {
  return ({ party, exposure }) => {
    if (insolvency && party.record?.insolvent)
      return weightOf('high_risk', rule, 'The debtor is in bankruptcy or compulsory settlement');
    return exposure.high_risk ? weightOf('high_risk', rule, 'Marked as high risk') : undefined;
  };
}

/** The issuer of the asset behind a forward purchase or a repo. */
export function assetIssuer({ id, issuer_id }: Exposure, scope: Scope): Party {
  return issuer_id === undefined ? UNNAMED : namedParty(issuer_id, 'issuer_id', id, scope);
}

export function assetTypeOf({ asset_type, issuer_id }: Exposure): NonNullable<Exposure['asset_type']> {
  return asset_type ?? (issuer_id === undefined ? 'other' : 'debt_security');
}

function weighAsset(claim: Claim, exposure: Exposure, scope: Scope): Weight {
  const { rules } = scope.law;
  const type = assetTypeOf(exposure);
  const issuer = assetIssuer(exposure, scope);
  if (type === 'debt_security')
    return weighClaim(
      {
        ...claimOn(issuer, claim.currency, { maturity_date: exposure.asset_maturity_date }),
        ratings: claim.ratings,
        subordinated: claim.subordinated,
      },
      scope,
    );
  if (type === 'gold') return weightOf('other', rules.ownAssets.gold ?? rules.otherAsset, 'Gold');
  return type === 'other'
    ? weightOf('other', rules.otherAsset, 'Another asset')
    : rules.holding({ instrument: 'equity' }, issuer, scope);
}

export function forwardPurchase(source: Citation): ItemRule {
  return (item, scope) => {
    if (item.exposure.type !== 'forward_purchase') return undefined;
    const asset = weighAsset(item, item.exposure, scope);
    return derived(asset, asset.pct, source, 'Weighted as the asset, not as the counterparty');
  };
}

/** The unpaid part of subscribed shares is a forward purchase of equity. That of a named body has a weight of its own. */
export function unpaidCapital(named: Cited<{ readonly codes: readonly string[]; readonly weight: Percent }>): ItemRule {
  return ({ exposure }, scope) => {
    if (exposure.type !== 'forward_purchase' || exposure.asset_type !== 'equity') return undefined;
    if (!hasCode(assetIssuer(exposure, scope), named.value.codes)) return undefined;
    return {
      class: 'development_bank',
      pct: named.value.weight,
      source: named,
      reason: 'Unpaid capital of a body that the law names',
    };
  };
}

/** Sold nth-to-default protection: the weights of all the names but the n - 1 lightest, added up. */
export const basket: ItemRule = (item, scope) => {
  const { exposure } = item;
  const cap = scope.law.rules.basketCap;
  if (exposure.type !== 'credit_protection_sold' || !cap) return undefined;
  const names = scope.directory.basketOf(exposure);
  const nth = exposure.nth_default ?? 1;
  if (names.length === 0 && exposure.nth_default === undefined) return undefined;
  if (names.length < nth) {
    noteGap(
      scope,
      'basket_incomplete',
      exposure.id,
      `${exposure.id} pays on default number ${nth}, but its basket has ${names.length} names, so it takes the highest weight. List them all in basket_names.`,
    );
    return weightOf('other', cap, 'A basket whose names are not known');
  }
  if (item.ratings.length > 0)
    noteGap(
      scope,
      'rated_basket',
      exposure.id,
      `${exposure.id} is a rated basket, which may fall under the securitisation rules. Those are not modelled, so it is weighted as unrated.`,
    );
  item.underlying = names.map(({ id, issuer_id }) => {
    const weight = weighClaim(claimOn(namedParty(issuer_id, 'issuer_id', id, scope), item.currency), scope);
    return { partyId: issuer_id, sharePct: 100, class: weight.class, weightPct: weight.pct };
  });
  const counted = item.underlying
    .map((name) => name.weightPct)
    .sort((a, b) => a - b)
    .slice(nth - 1);
  return {
    class: 'other',
    pct: Math.min(tidy(counted.reduce((sum, pct) => sum + pct, 0)), cap.value),
    source: cap,
    reason: "The sum of the basket's weights, without the n - 1 lowest",
    inputs: () => ({ nth_default: String(nth), weights_pct: counted.join(' + ') }),
  };
};

/** Covered bonds from before this day need no eligible pool. */
export function coveredBond(grandfathered: Cited<string>): ItemRule {
  return (item, scope) => {
    const { exposure, party } = item;
    if (exposure.type !== 'covered_bond' || party.record?.type !== 'institution') return undefined;
    if (item.subordinated || !scope.law.countries.isInEea(party.record.country)) return undefined;
    const isOld = exposure.start_date !== undefined && exposure.start_date < grandfathered.value;
    const { coverPool = NONE, coveredBond: weigh } = scope.law.rules;
    const isEligible = isOld || (!exposure.cover_pool_ineligible && isPoolEligible(exposure, coverPool, scope));
    return isEligible ? weigh?.(item, scope) : undefined;
  };
}

export const fundUnit: ItemRule = (item, scope) => {
  const { funds } = scope.law.rules;
  if (item.exposure.type !== 'fund_unit' || !funds) return undefined;
  const { weight, underlying } = weighFund(item, funds, scope);
  item.underlying = underlying;
  return weight;
};

/** The weight that a claim's own short-term rating gives it. */
export function byShortTermRating(claim: Claim, { law }: Scope): Weight | undefined {
  const rules = law.rules.shortTerm;
  if (claim.ratings.length === 0 || !rules) return undefined;
  const name = classOfParty(claim.party);
  if (name !== 'institution' && name !== 'corporate') return undefined;
  return weightOnScale(
    'short_term',
    rules.scale,
    usableRatings(claim.ratings, name, 'short', law),
    "The claim's short-term rating",
  );
}

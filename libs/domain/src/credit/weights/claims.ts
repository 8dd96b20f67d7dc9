import type { Cited } from '../../law/citation';
import type { Counterparty } from '../../records/credit';
import type { Percent } from '../../values/money';
import type { Party } from '../directory';
import type { ClaimRule, Correspondence, PartyClass, Scale } from '../rules';
import type { Scope } from '../scope';
import { byRatings, isInDomesticCurrency, sovereignWeight } from './ratings';
import { corresponding, derived, lowerOf, NONE, weightOf, type Claim, type Weight } from './weight';

const CLASS_OF_TYPE: Readonly<Record<Counterparty['type'], PartyClass>> = {
  central_government: 'central_government',
  central_bank: 'central_government',
  regional_government: 'regional_government',
  public_sector: 'public_sector',
  development_bank: 'development_bank',
  international_organisation: 'international_organisation',
  institution: 'institution',
  financial_institution: 'corporate',
  insurer: 'corporate',
  corporate: 'corporate',
  individual: 'corporate',
  fund: 'corporate',
};

/** An unknown party is a corporate. */
export function classOfParty({ record }: Party): PartyClass {
  if (!record) return 'corporate';
  return record.treated_as === 'institution' ? 'institution' : CLASS_OF_TYPE[record.type];
}

export function weighClaim(claim: Claim, scope: Scope): Weight {
  return scope.law.rules.claims[classOfParty(claim.party)](claim, scope);
}

export function hasCode({ record }: Party, codes: readonly string[]): boolean {
  return record?.code !== undefined && codes.includes(record.code.toUpperCase());
}

export function isInMemberState({ record }: Party, { law }: Scope): boolean {
  return record !== undefined && law.countries.isMemberState(record.country);
}

/** Denominated and funded in the debtor's own currency. */
export function isDomesticClaim(claim: Claim, { law }: Scope): boolean {
  return claim.fundedAlike && isInDomesticCurrency(claim, law);
}

/** The weight of an unrated debtor, from that of its country's government. */
export function fromSovereign(name: PartyClass, table: Correspondence, { party }: Claim, scope: Scope): Weight {
  const country = party.record?.country;
  const sovereign = sovereignWeight(country ?? '', scope);
  return {
    class: name,
    pct: corresponding(table, sovereign),
    source: table,
    bySovereignRating: scope.directory.sovereignRatings(country ?? '').length > 0,
    reason: "Unrated, so weighted from its government's weight",
    inputs: () => ({ country: country ?? 'unknown', sovereign_weight_pct: String(sovereign) }),
  };
}

export function ratedOrFromSovereign(name: PartyClass, scale: Scale, unrated: Correspondence): ClaimRule {
  return (claim, scope) => byRatings(claim, name, scale, fromSovereign(name, unrated, claim, scope), scope);
}

export function ratedOrFixed(name: PartyClass | 'fund', scale: Scale, unrated: Cited<Percent>): ClaimRule {
  const weight = weightOf(name, unrated, 'Unrated');
  return (claim, scope) => byRatings(claim, name, scale, weight, scope);
}

/** A body that the law names weighs `named`; any other follows `otherwise`. */
export function namedOr(
  name: PartyClass,
  named: Cited<readonly string[]>,
  pct: Percent,
  otherwise: ClaimRule,
): ClaimRule {
  const weight: Weight = { class: name, pct, source: named, reason: 'A body that the law names' };
  return (claim, scope) => (hasCode(claim.party, named.value) ? weight : otherwise(claim, scope));
}

/** The same claim, as if it were on the debtor's government. */
export function onGovernment(claim: Claim): Claim {
  return { ...claim, party: { ...claim.party, ratings: NONE }, ratings: NONE, otherIssues: NONE };
}

export interface SovereignRules {
  readonly byRating: ClaimRule;
  readonly ownCurrency: Cited<Percent>;
  /** The share of its weight that a member state's debt in another member state's currency bears. */
  readonly memberCurrency: Cited<Percent> | undefined;
  /** Lets a third country's own weight for its domestic debt apply. */
  readonly thirdCountry: Cited<string> | undefined;
}

export function sovereignRule({ byRating, ownCurrency, memberCurrency, thirdCountry }: SovereignRules): ClaimRule {
  const domestic = weightOf('central_government', ownCurrency, 'A member state in its own currency');
  return (claim, scope) => {
    const isMember = isInMemberState(claim.party, scope);
    const isDomestic = isDomesticClaim(claim, scope);
    if (isMember && isDomestic) return domestic;
    const rated = byRating(claim, scope);
    if (isMember && memberCurrency && claim.fundedAlike && scope.law.countries.isMemberCurrency(claim.currency))
      return lowerOf(
        rated,
        derived(
          rated,
          (rated.pct * memberCurrency.value) / 100,
          memberCurrency,
          "A member state in another member state's currency",
        ),
      );
    const home = claim.party.record?.domestic_weight_pct;
    return isDomestic && thirdCountry && home !== undefined
      ? lowerOf(rated, derived(rated, home, thirdCountry, thirdCountry.value))
      : rated;
  };
}

/** Whether the law counts the party's debt as a central government's. */
export function isSovereignLike(party: Party, { law }: Scope): boolean {
  const name = classOfParty(party);
  if (name === 'development_bank' || name === 'international_organisation')
    return hasCode(party, law.rules.zeroWeightCodes);
  return name === 'central_government' || party.record?.treated_as === 'central_government';
}

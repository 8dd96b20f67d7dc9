import type { Cited } from '../../law/citation';
import type { Rating } from '../../records/credit';
import type { Percent } from '../../values/money';
import type { Party } from '../directory';
import { stepOfGrade, UNRATED } from '../grades';
import type { PartyClass, RatingRules, Scale } from '../rules';
import type { Law, Scope } from '../scope';
import type { ExposureClass } from '../workings';
import { derived, lowerOf, NONE, type Claim, type Weight } from './weight';

export type RatedClass = PartyClass | 'fund';

const NOMINATION_FIELDS = {
  central_government: 'agencies_central_government',
  international_organisation: 'agencies_central_government',
  regional_government: 'agencies_regional_government',
  public_sector: 'agencies_public_sector',
  development_bank: 'agencies_development_bank',
  institution: 'agencies_institution',
  corporate: 'agencies_corporate',
  fund: 'agencies_fund',
} as const;

function isNominated({ agency }: Rating, name: RatedClass, law: Law): boolean {
  if (agency === 'oecd' && name !== 'central_government') return false;
  const nominated = law.context.institution[NOMINATION_FIELDS[name]];
  if (nominated === undefined) return true;
  return agency === 'step' ? nominated !== 'none' : nominated.includes(agency);
}

/** Why a rating does not count for a class, if it does not. */
export function objectionTo(rating: Rating, name: RatedClass, law: Law): Cited<string> | undefined {
  const rules = law.rules.ratings;
  if (!isNominated(rating, name, law)) return rules?.notNominated;
  if (rating.end_date !== undefined && rating.end_date < law.context.reportingDate) return rules?.lapsed;
  return rating.partial ? rules?.partial : rules?.objection(rating);
}

/** The ratings on one scale that count for a class. */
export function usableRatings(
  ratings: readonly Rating[],
  name: RatedClass,
  term: Rating['term'],
  law: Law,
): readonly Rating[] {
  if (ratings.length === 0 || !law.rules.ratings) return NONE;
  return ratings.filter((rating) => rating.term === term && stepOfGrade(rating) && !objectionTo(rating, name, law));
}

/** The second-best step, or the only one. An agency has one voice, its worst. Every table rises, so this gives the second-best weight. */
export function stepAmong(ratings: readonly Rating[]): number {
  if (ratings.length <= 1) return (ratings[0] && stepOfGrade(ratings[0])) ?? UNRATED;
  const voices = new Map<unknown, number>();
  for (const rating of ratings) {
    const voice = rating.agency === 'step' ? rating : rating.agency;
    voices.set(voice, Math.max(voices.get(voice) ?? UNRATED, stepOfGrade(rating) ?? UNRATED));
  }
  const steps = [...voices.values()].sort((a, b) => a - b);
  return steps[1] ?? steps[0] ?? UNRATED;
}

export function weightOnScale(
  name: ExposureClass,
  scale: Scale,
  ratings: readonly Rating[],
  reason: string,
): Weight | undefined {
  const pct = ratings.length === 0 ? undefined : scale.value[stepAmong(ratings) - 1];
  return pct === undefined ? undefined : { class: name, pct, source: scale, reason, ratings };
}

/** The weight of a country's government by its ratings alone, whatever the currency. */
export function sovereignWeight(country: string, { law, directory }: Scope): Percent {
  const all = directory.sovereignRatings(country);
  let pct = law.sovereignWeights.get(all);
  if (pct === undefined) {
    const ratings = usableRatings(all, 'central_government', 'long', law).filter((rating) => !rating.domestic_currency);
    const rules = law.rules.ratings;
    pct = rules?.sovereign.value[stepAmong(ratings) - 1] ?? rules?.unratedSovereign.value ?? 0;
    law.sovereignWeights.set(all, pct);
  }
  return pct;
}

/** A party's long-term ratings. A government or central bank with none of its own takes its country's. */
export function issuerRatings({ record, ratings }: Party, name: RatedClass, scope: Scope): readonly Rating[] {
  const own = usableRatings(ratings, name, 'long', scope.law);
  if (own.length > 0 || name !== 'central_government' || !record) return own;
  return usableRatings(scope.directory.sovereignRatings(record.country), name, 'long', scope.law);
}

export function isInDomesticCurrency({ party, currency }: Pick<Claim, 'party' | 'currency'>, law: Law): boolean {
  return party.record !== undefined && law.countries.isDomesticCurrency(currency, party.record.country);
}

/** The issuer's ratings that hold in the claim's currency. In its own currency, those given for it come first. */
export function ratingsFor(claim: Claim, name: RatedClass, scope: Scope): readonly Rating[] {
  const ratings = issuerRatings(claim.party, name, scope);
  if (!ratings.some((rating) => rating.domestic_currency)) return ratings;
  if (!takesDomesticRatings(claim, scope.law)) return ratings.filter((rating) => !rating.domestic_currency);
  const agencies = ratings.filter((rating) => rating.domestic_currency).map((rating) => rating.agency);
  return ratings.filter((rating) => rating.domestic_currency || !agencies.includes(rating.agency));
}

export function takesDomesticRatings(claim: Claim, law: Law): boolean {
  return claim.exposure?.development_bank_loan === true || isInDomesticCurrency(claim, law);
}

/** A rating of the same or a lower rank may lower the weight; one of a higher rank can only raise it. */
function byOtherRatings(
  claim: Claim,
  name: RatedClass,
  scale: Scale,
  unrated: Weight,
  rules: RatingRules,
  scope: Scope,
): Weight {
  const ofIssuer = weightOnScale(name, scale, ratingsFor(claim, name, scope), "The debtor's rating");
  if (claim.otherIssues.length === 0 && !claim.subordinated) return ofIssuer ?? unrated;
  let raised = ofIssuer && ofIssuer.pct > unrated.pct ? ofIssuer : unrated;
  let lowest = claim.subordinated ? undefined : ofIssuer;
  for (const issue of claim.otherIssues) {
    if (issue.inDomesticCurrency && !takesDomesticRatings(claim, scope.law)) continue;
    const rated = weightOnScale(name, scale, issue.ratings, "The rating of another of the debtor's issues");
    if (!rated) continue;
    const weight = derived(rated, rated.pct, rules.otherIssues, 'That rating applies to an unrated claim of this rank');
    const sameRank = issue.subordinated === claim.subordinated;
    if (weight.pct > raised.pct && (sameRank ? rules.equalRankRaises : claim.subordinated)) raised = weight;
    if (sameRank || issue.subordinated) lowest = lowerOf(lowest ?? weight, weight);
  }
  if (rules.equalRankRaises && raised !== unrated) return raised;
  if (raised === unrated && ofIssuer && claim.subordinated && !lowest)
    return derived(unrated, unrated.pct, rules.otherIssues, "The debtor's rating does not help a subordinated claim");
  return lowest && lowest.pct <= raised.pct ? lowest : raised;
}

/** The claim's own rating, else the debtor's or that of its other issues, else the weight of an unrated claim. */
export function byRatings(claim: Claim, name: RatedClass, scale: Scale, unrated: Weight, scope: Scope): Weight {
  const rules = scope.law.rules.ratings;
  if (!rules) return unrated;
  const own = weightOnScale(
    name,
    scale,
    usableRatings(claim.ratings, name, 'long', scope.law),
    "The claim's own rating",
  );
  if (own) return derived(own, own.pct, rules.ownIssue, "An issue's own rating comes before its issuer's");
  return byOtherRatings(claim, name, scale, unrated, rules, scope);
}

import type { Percent } from '../../values/money';
import { stepOfGrade } from '../grades';
import type { ItemRule } from '../rules';
import type { Scope } from '../scope';
import type { Item } from '../value/item';
import { classOfParty, weighClaim } from './claims';
import { defaultedWeight } from './default';
import { isInDomesticCurrency, stepAmong, usableRatings } from './ratings';
import { byShortTermRating } from './special';
import { derived, type RatedIssue, type Weight } from './weight';

/** Their ratings speak of a pool, a fund or another issuer, not of the debtor. */
const RATED_APART: readonly string[] = [
  'covered_bond',
  'fund_unit',
  'forward_purchase',
  'credit_protection_sold',
  'repo',
  'securities_lent',
];

function ratesTheDebtor({ ratings, exposure }: Item): boolean {
  return ratings.some(stepOfGrade) && !RATED_APART.includes(exposure.type);
}

/** The debtor's rated issues, one for each step, rank and currency, so that the list stays short. */
function ratedIssuesOf(rated: readonly Item[], { law }: Scope): RatedIssue[] {
  const issues = new Map<string, RatedIssue>();
  for (const item of rated) {
    const ratings = usableRatings(item.ratings, classOfParty(item.party), 'long', law);
    const issue = { ratings, subordinated: item.subordinated, inDomesticCurrency: isInDomesticCurrency(item, law) };
    const key = `${stepAmong(ratings)} ${issue.subordinated} ${issue.inDomesticCurrency}`;
    if (ratings.length > 0 && !issues.has(key)) issues.set(key, issue);
  }
  return [...issues.values()];
}

/** A poor short-term rating of one item spreads to the debtor's unrated ones. */
function afterSpread(weight: Weight, item: Item, worstShortTerm: Percent, scope: Scope): Weight {
  const rules = scope.law.rules.shortTerm;
  if (!rules || worstShortTerm < rules.spreadsToShort.value.from) return weight;
  if (usableRatings(item.ratings, classOfParty(item.party), 'long', scope.law).length > 0) return weight;
  const { spreadsToAll, spreadsToShort } = rules;
  if (worstShortTerm >= spreadsToAll.value && weight.pct < spreadsToAll.value)
    return derived(
      weight,
      spreadsToAll.value,
      spreadsToAll,
      "The short-term rating of another of the debtor's items spreads to all unrated ones",
    );
  return rules.isShort(item, scope) && weight.pct < spreadsToShort.value.floor
    ? derived(
        weight,
        spreadsToShort.value.floor,
        spreadsToShort,
        "The short-term rating of another of the debtor's items spreads to unrated short ones",
      )
    : weight;
}

function firstMatch(rules: readonly ItemRule[], item: Item, scope: Scope): Weight | undefined {
  for (const rule of rules) {
    const weight = rule(item, scope);
    if (weight) return weight;
  }
  return undefined;
}

function weighUnprotected(item: Item, asRetail: Weight | undefined, worstShortTerm: Percent, scope: Scope): Weight {
  const { rules } = scope.law;
  const settled = firstMatch(rules.beforeDefault, item, scope);
  if (settled) return settled;
  if (item.defaulted && rules.default) {
    item.mortgageable = true;
    return defaultedWeight(item, 0n, rules.default);
  }
  const special = firstMatch(rules.afterDefault, item, scope);
  item.mortgageable = special === undefined;
  const weight = special ?? afterSpread(asRetail ?? weighClaim(item, scope), item, worstShortTerm, scope);
  return rules.adjust ? rules.adjust(weight, item, scope) : weight;
}

/** Gives each of one obligor's items its class and its weight before any protection. */
export function classify(items: readonly Item[], passesRetailTests: boolean, scope: Scope): void {
  const { rules } = scope.law;
  let worstShortTerm = 0;
  if (items.some(ratesTheDebtor)) {
    const rated = items.filter(ratesTheDebtor);
    const issues = ratedIssuesOf(rated, scope);
    for (const item of items) item.otherIssues = issues;
    for (const item of rated) worstShortTerm = Math.max(worstShortTerm, byShortTermRating(item, scope)?.pct ?? 0);
  }
  const asRetail = items.map((item) => {
    const weight = item.couldBeRetail ? rules.retail?.weigh(item, passesRetailTests, scope) : undefined;
    item.retail = weight !== undefined;
    return weight;
  });
  rules.default?.mark(items, scope);
  items.forEach((item, at) => (item.weight = weighUnprotected(item, asRetail[at], worstShortTerm, scope)));
}

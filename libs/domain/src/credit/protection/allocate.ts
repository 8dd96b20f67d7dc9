import type { Protection } from '../../records/credit';
import { atLeastZero, lesser, shareOf, sumOf, type Money } from '../../values/money';
import { groupBy } from '../../values/order';
import { appended, inOrder } from '../../values/short-list';
import { partsOf, rwaOf, type Part, type Take } from '../parts';
import type { Scope } from '../scope';
import { effectivePct, type Supports } from '../support';
import { isFinancing, type Item } from '../value/item';
import { defaultedWeight } from '../weights/default';
import { NONE, weightOf, type Weight } from '../weights/weight';
import type { Cover } from '../workings';
import { addExposureHaircut } from './collateral';
import { coverOfOffer, coverOfProperty, inOrderOfUse, withSharedCovers } from './covers';
import { flawOf, pledgesOf } from './pledges';
import { ALWAYS_TRIED, copyOf, poolOf, visitPool, type Pool } from './pool';
import {
  incomeOffer,
  incomePropertyOf,
  isProperty,
  propertyOffers,
  wholeClaimsOnly,
  type IncomeProperty,
} from './property';
import { isRefusal, type Offer, type Pledge, type Refusal } from './rules';

/** A protection that did nothing for an item, and why. */
export type Unused = readonly [Protection, Refusal];

export type PartsListener = (item: Item, parts: readonly Part[], unused: readonly Unused[]) => void;

interface Sharing {
  /** One ledger for the weights, and one for the covers, which go to an item even where they lower nothing. */
  readonly pool: Pool;
  readonly coverPool: Pool;
}

/** One item's search for protection. */
interface Search {
  readonly item: Item;
  readonly base: Weight;
  readonly supports: Supports;
  readonly takesProperty: boolean;
  offers: readonly Offer[];
  unused: readonly Unused[];
}

function lowers(offer: Offer, { item, base, supports }: Search): boolean {
  return effectivePct(offer.weight, item, supports, offer) < effectivePct(base, item, supports, undefined);
}

/** Adds what a pledge offers. Returns the offer of anything but property, whether or not it lowers the weight. */
function consider(pledge: Pledge, search: Search, scope: Scope): Offer | undefined {
  const { item } = search;
  const rules = scope.law.rules.protection;
  const flaw = flawOf(pledge, scope);
  if (!flaw && isProperty(pledge.protection)) {
    if (search.takesProperty)
      for (const offer of propertyOffers(pledge, item, scope)) search.offers = appended(search.offers, offer);
    return undefined;
  }
  const outcome = flaw ?? rules.recognise(pledge, item, scope);
  if (isRefusal(outcome)) {
    search.unused = appended<Unused>(search.unused, [pledge.protection, outcome]);
    return undefined;
  }
  search.offers = appended(search.offers, outcome);
  return outcome;
}

function considerPool(pool: Pool, search: Search, scope: Scope): void {
  const { item, base } = search;
  let tried = 0;
  let found = 0n;
  visitPool(pool, item, (pledge, rank) => {
    if (tried >= ALWAYS_TRIED && (found >= item.total || rank >= base.pct)) return 'stop';
    const before = search.offers.length;
    consider(pledge, search, scope);
    const { offers } = search;
    for (const offer of offers.slice(before)) if (lowers(offer.alternative ?? offer, search)) found += offer.amount;
    // Items come heaviest first, so a property with nothing for this one has nothing for a later one.
    if (offers.length === before && isProperty(pledge.protection) && search.takesProperty && !item.defaulted)
      return 'spent';
    tried += 1;
    return 'live';
  });
}

function lowestWeightFirst(a: Offer, b: Offer): number {
  return a.weight.pct - b.weight.pct;
}

/** Nothing is spent on a part that converts at 0 %. */
function takesOf(offers: readonly Offer[], search: Search): readonly Take[] {
  const { item } = search;
  let left = item.total;
  if (item.undrawnConversion?.value === 0) left -= item.undrawn;
  if (item.conversion?.value === 0) left -= item.offBalance - item.undrawn;
  let takes: readonly Take[] = NONE;
  for (const offer of inOrder(offers, lowestWeightFirst)) {
    const amount = lesser(offer.amount, left);
    if (amount <= 0n || !lowers(offer, search)) continue;
    takes = appended(takes, { offer, amount });
    left -= amount;
  }
  return takes;
}

interface Plan {
  readonly takes: readonly Take[];
  readonly parts: readonly Part[];
}

function protectedPartOf(takes: readonly Take[]): Money {
  return sumOf(takes, ({ offer, amount }) => (offer.kind === 'property' ? 0n : amount));
}

function planOf(offers: readonly Offer[], search: Search, scope: Scope): Plan {
  const { item, base, supports } = search;
  const takes = takesOf(offers, search);
  const rules = scope.law.rules.default;
  const rest = rules && base.class === 'past_due' ? defaultedWeight(item, protectedPartOf(takes), rules) : base;
  return { takes, parts: partsOf(item, takes, rest, supports) };
}

/** Settles on the better of the two ways to use the offers, and takes what it uses from their pledges. */
function settle(search: Search, scope: Scope): readonly Part[] {
  const { item } = search;
  const offers = scope.law.rules.property.wholeOnly ? wholeClaimsOnly(search.offers, item) : search.offers;
  let plan = planOf(offers, search, scope);
  if (offers.some((offer) => offer.alternative)) {
    const other = planOf(
      offers.map((offer) => offer.alternative ?? offer),
      search,
      scope,
    );
    if (sumOf(other.parts, rwaOf) <= sumOf(plan.parts, rwaOf)) plan = other;
  }
  for (const { offer, amount } of plan.takes) {
    const { pledge, worth, kind } = offer;
    if (worth === 0n) continue;
    pledge.left = atLeastZero(
      pledge.left - (kind === 'property' || worth === pledge.left ? amount : shareOf(pledge.left, amount, worth)),
    );
  }
  return plan.parts;
}

function grossOf(item: Item): Money {
  return item.total + item.provision;
}

function incomeOf(pledges: readonly Pledge[], items: readonly Item[], scope: Scope): IncomeProperty | undefined {
  const rules = scope.law.rules.property.incomeProducing;
  if (!rules || !pledges.some((pledge) => pledge.protection.income_producing)) return undefined;
  const owed = sumOf(items, (item) => (item.mortgageable ? grossOf(item) : 0n));
  return incomePropertyOf(pledges, owed, (pledge) => !flawOf(pledge, scope), rules, scope.law);
}

function searchOf(item: Item, income: IncomeProperty | undefined, supports: Supports, scope: Scope): Search {
  const uncovered = scope.law.rules.property.incomeProducing?.uncovered;
  if (!income || !uncovered || !item.mortgageable || item.defaulted)
    return {
      item,
      base: item.weight,
      supports,
      takesProperty: item.mortgageable && !income,
      offers: NONE,
      unused: NONE,
    };
  const base = weightOf('property', uncovered, 'Depends on the income of a property, beyond any eligible lien');
  return { item, base, supports, takesProperty: false, offers: [incomeOffer(income, item, scope)], unused: NONE };
}

function sharingOf(pledges: readonly Pledge[], sample: Item, scope: Scope): Sharing {
  const pool = poolOf(pledges, sample, scope);
  return { pool, coverPool: copyOf(pool) };
}

/** Under the comprehensive method, the repos of one master agreement share their collateral. */
function masterAgreementsOf(items: readonly Item[], scope: Scope): Map<Item, Sharing> | undefined {
  const isNetted = ({ exposure }: Item): boolean => exposure.netting_set !== undefined && isFinancing(exposure);
  if (!scope.law.rules.protection.haircuts || !items.some(isNetted)) return undefined;
  const agreements = new Map<Item, Sharing>();
  for (const set of groupBy(items.filter(isNetted), (item) => item.exposure.netting_set).values()) {
    const pledges = pledgesOf(
      set.flatMap((item) => scope.directory.protectionsOf(item.exposure)),
      scope,
    );
    let sharing: Sharing | undefined;
    for (const item of set) agreements.set(item, (sharing ??= sharingOf(pledges, item, scope)));
  }
  return agreements;
}

function protect(search: Search, own: readonly Pledge[], sharings: readonly Sharing[], scope: Scope): readonly Part[] {
  const { item } = search;
  let covers: readonly Cover[] = NONE;
  for (const pledge of own) {
    const offer = consider(pledge, search, scope);
    if (offer) covers = appended(covers, coverOfOffer(offer));
    else if (isProperty(pledge.protection) && !flawOf(pledge, scope))
      covers = appended(covers, coverOfProperty(pledge, item, scope));
  }
  for (const { pool, coverPool } of sharings) {
    considerPool(pool, search, scope);
    covers = withSharedCovers(covers, coverPool, item, scope);
  }
  item.covers = inOrderOfUse(covers);
  return settle(search, scope);
}

/** Splits each of one obligor's items into its parts. What is shared goes to the heaviest item first, ties by id. */
export function allocate(
  items: readonly Item[],
  sharedProtections: readonly Protection[],
  supports: Supports,
  scope: Scope,
  onParts: PartsListener,
): void {
  const { haircuts } = scope.law.rules.protection;
  if (haircuts)
    for (const item of items) if (item.nature === 'securities_lent') addExposureHaircut(item, haircuts, scope);
  const [sample] = items;
  const shared = sharedProtections.length > 0 ? pledgesOf(sharedProtections, scope) : NONE;
  const byBorrower = sample && shared.length > 0 ? [sharingOf(shared, sample, scope)] : NONE;
  const sharedIncome = incomeOf(shared, items, scope);
  const agreements = masterAgreementsOf(items, scope);
  for (const item of shared.length > 0 || agreements ? inOrder(items, (a, b) => b.weightPct - a.weightPct) : items) {
    const agreement = agreements?.get(item);
    const protections = agreement ? NONE : scope.directory.protectionsOf(item.exposure);
    const sharings = agreement ? [agreement, ...byBorrower] : item.isWeighted ? byBorrower : NONE;
    if (protections.length === 0 && sharings.length === 0) {
      onParts(item, partsOf(item, NONE, item.weight, supports), NONE);
      continue;
    }
    const own = pledgesOf(protections, scope);
    const search = searchOf(item, incomeOf(own, [item], scope) ?? sharedIncome, supports, scope);
    onParts(item, protect(search, own, sharings, scope), search.unused);
  }
}

import { convert } from '../book/context';
import type { Protection } from '../records/credit';
import { formatExact, lesser, percentOf, sumOf, type Money } from '../values/money';
import { addTo, type Tally } from '../values/tally';
import type { Obligor } from './directory';
import { flawOf, pledgesOf } from './protection/pledges';
import { reachOf } from './protection/property';
import type { RetailRules } from './rules';
import type { Law, Scope } from './scope';
import type { Standing } from './shapes';
import { couldBeRetail, isOnBalance, natureOf } from './value/item';
import { itemsOf } from './value/items';

/** The names in a footprint. All are gross: before provisions and protection, with off-balance items at nominal. */
const OWED = 'owed';
const HOME_SECURED = 'home_secured';
/** What homes cover beyond the part that the retail test leaves out. The SME factor leaves it out too. */
const HOME_REST = 'home_rest';
const TOTAL = 'total';
const CANDIDATE = 'candidate';
const SME = 'sme';

type HomeCover = Record<RetailRules['homeExclusion'], Money>;

/** Adds what the homes among these protections cover of an amount. */
function addHomeCover(cover: HomeCover, protections: readonly Protection[], amount: Money, scope: Scope): void {
  if (!protections.some(({ type }) => type === 'residential_property')) return;
  let [slice, value] = [0n, 0n];
  for (const pledge of pledgesOf(protections, scope)) {
    if (pledge.protection.type !== 'residential_property' || flawOf(pledge, scope)) continue;
    const reach = reachOf(pledge, scope);
    slice += reach.slice;
    value += reach.whole;
  }
  cover.slice += lesser(slice, amount);
  cover.value += lesser(value, amount);
}

function heldIn({ holdings }: Obligor, { context }: Law): Money {
  return sumOf(holdings, ({ holding }) => convert(holding.amount, holding.currency, context) ?? 0n);
}

export function footprintOf(obligor: Obligor, scope: Scope): Tally {
  const { context, rules } = scope.law;
  const { party } = obligor;
  const footprint: Tally = {};
  if (!rules.retail) return footprint;
  let [owed, total, candidate] = [0n, 0n, 0n];
  const homes: HomeCover = { slice: 0n, value: 0n };
  let hasDerivatives = false;
  for (const exposure of obligor.exposures) {
    const nature = natureOf(exposure);
    hasDerivatives ||= nature === 'derivative';
    if (nature === 'derivative' || nature === 'own_asset') continue;
    const { amount, undrawn, currency } = exposure;
    const gross = (amount > 0n && convert(amount, currency, context)) || 0n;
    const whole = undrawn && undrawn > 0n ? gross + (convert(undrawn, currency, context) ?? 0n) : gross;
    total += whole;
    if (couldBeRetail(party, nature)) candidate += whole;
    if (!isOnBalance(nature)) continue;
    owed += gross;
    addHomeCover(homes, scope.directory.protectionsOf(exposure), gross, scope);
  }
  if (hasDerivatives)
    for (const { nature, drawn, provision, couldBeRetail: isCandidate } of itemsOf(obligor, scope)) {
      if (nature === 'derivative') total += drawn + provision;
      if (nature === 'derivative' && isCandidate) candidate += drawn + provision;
    }
  addHomeCover(homes, obligor.sharedProtections, owed, scope);
  const homeSecured = lesser(owed, homes[rules.retail.homeExclusion]);
  const held = rules.retail.countsHoldings ? heldIn(obligor, scope.law) : 0n;
  addTo(footprint, OWED, owed - homeSecured + held + (party.record?.owed_to_affiliates ?? 0n));
  if (rules.support) addTo(footprint, HOME_SECURED, homeSecured);
  if (rules.support) addTo(footprint, HOME_REST, lesser(owed, homes.value) - homeSecured);
  if (rules.support && party.record?.sme) addTo(footprint, SME, total);
  if (rules.retail.granularity) addTo(footprint, TOTAL, total + held);
  if (rules.retail.granularity) addTo(footprint, CANDIDATE, candidate);
  return footprint;
}

function isWithinLimit(group: Readonly<Tally>, law: Law): boolean {
  const rules = law.rules.retail;
  return rules !== undefined && (group[OWED] ?? 0n) <= law.euros(rules.limitEuros.value);
}

export function poolShareOf(group: Readonly<Tally>, law: Law): Money {
  return isWithinLimit(group, law) ? (group[CANDIDATE] ?? 0n) : 0n;
}

export function granularAmountOf(group: Readonly<Tally>, law: Law): Money {
  return poolShareOf(group, law) > 0n ? (group[TOTAL] ?? 0n) : 0n;
}

export function granularityLineOf(pool: Money, law: Law): Money | undefined {
  const test = law.rules.retail?.granularity;
  return test && percentOf(pool, test.value);
}

const RETAIL: Standing = { retail: true };
const OVER_LIMIT: Standing = { retail: false, failed: 'limit' };
const NOT_GRANULAR: Standing = { retail: false, failed: 'granularity' };

/** Above its threshold the SME factor follows the amount owed, so only there does the standing hold an amount. */
function smeStanding(group: Readonly<Tally>, law: Law): Standing | undefined {
  const rule = law.rules.support?.sme.value;
  if (!rule || !group[SME]) return undefined;
  const isBlended = rule.factorAbove !== undefined;
  const unsecured = (group[OWED] ?? 0n) - (group[HOME_REST] ?? 0n);
  const owed = unsecured || (rule.countsHomesAlone ? (group[HOME_SECURED] ?? 0n) : 0n);
  if (owed <= law.euros(rule.upToEuros)) return { sme: true };
  return isBlended ? { sme: true, sme_owed: formatExact(owed) } : undefined;
}

export function standingOf(group: Readonly<Tally>, line: Money | undefined, law: Law): Standing {
  const isGranular = line === undefined || granularAmountOf(group, law) <= line;
  const retail = isWithinLimit(group, law) ? (isGranular ? RETAIL : NOT_GRANULAR) : OVER_LIMIT;
  const sme = smeStanding(group, law);
  return sme ? { ...retail, ...sme } : retail;
}

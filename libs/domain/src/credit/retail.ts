import { convert } from '../book/context';
import type { Protection } from '../records/credit';
import { formatExact, lesser, percentOf, plus, sumOf, type Money } from '../values/money';
import type { Tally } from '../values/tally';
import type { Obligor } from './directory';
import { flawOf, pledgesOf } from './protection/pledges';
import { reachOf } from './protection/property';
import type { RetailRules } from './rules';
import type { Law, Scope } from './scope';
import type { Standing } from './shapes';
import { couldBeRetail, isOnBalance, natureOf } from './value/item';
import { itemsOf } from './value/items';

/** All are gross: before provisions and protection, with off-balance items at nominal. */
interface Footprint {
  readonly owed?: Money;
  readonly home_secured?: Money;
  /** What homes cover beyond the part that the retail test leaves out. The SME factor leaves it out too. */
  readonly home_rest?: Money;
  readonly sme?: Money;
  readonly total?: Money;
  readonly candidate?: Money;
}

type HomeCover = Record<RetailRules['homeExclusion'], Money>;

/** Adds what the homes among these protections cover of an amount. */
function addHomeCover(cover: HomeCover, protections: readonly Protection[], amount: Money, scope: Scope): void {
  if (!protections.some(({ type }) => type === 'residential_property')) return;
  let [slice, value] = [0n, 0n];
  for (const pledge of pledgesOf(protections, scope)) {
    if (pledge.protection.type !== 'residential_property' || flawOf(pledge, scope)) continue;
    const reach = reachOf(pledge, scope);
    slice = plus(slice, reach.slice);
    value = plus(value, reach.whole);
  }
  cover.slice = plus(cover.slice, lesser(slice, amount));
  cover.value = plus(cover.value, lesser(value, amount));
}

function heldIn({ holdings }: Obligor, { context }: Law): Money {
  return sumOf(holdings, ({ holding }) => convert(holding.amount, holding.currency, context) ?? 0n);
}

export function footprintOf(obligor: Obligor, scope: Scope): Tally {
  const { context, rules } = scope.law;
  const { party } = obligor;
  if (!rules.retail) return {};
  const { granularity, homeExclusion, countsHoldings } = rules.retail;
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
    total = plus(total, whole);
    if (granularity && couldBeRetail(party, nature)) candidate = plus(candidate, whole);
    if (!isOnBalance(nature)) continue;
    owed = plus(owed, gross);
    addHomeCover(homes, scope.directory.protectionsOf(exposure), gross, scope);
  }
  if (hasDerivatives)
    for (const { nature, drawn, provision, couldBeRetail: isCandidate } of itemsOf(obligor, scope)) {
      if (nature === 'derivative') total += drawn + provision;
      if (nature === 'derivative' && isCandidate) candidate += drawn + provision;
    }
  addHomeCover(homes, obligor.sharedProtections, owed, scope);
  const homeSecured = lesser(owed, homes[homeExclusion]);
  const held = countsHoldings ? heldIn(obligor, scope.law) : 0n;
  return {
    owed: owed - homeSecured + held + (party.record?.owed_to_affiliates ?? 0n),
    home_secured: rules.support ? homeSecured : 0n,
    home_rest: rules.support ? lesser(owed, homes.value) - homeSecured : 0n,
    sme: rules.support && party.record?.sme ? total : 0n,
    total: granularity ? total + held : 0n,
    candidate: granularity ? candidate : 0n,
  } satisfies Footprint;
}

function isWithinLimit(group: Footprint, law: Law): boolean {
  const rules = law.rules.retail;
  return rules !== undefined && (group.owed ?? 0n) <= law.euros(rules.limitEuros.value);
}

export function poolShareOf(group: Footprint, law: Law): Money {
  return isWithinLimit(group, law) ? (group.candidate ?? 0n) : 0n;
}

export function granularAmountOf(group: Footprint, law: Law): Money {
  return poolShareOf(group, law) > 0n ? (group.total ?? 0n) : 0n;
}

export function granularityLineOf(pool: Money, law: Law): Money | undefined {
  const test = law.rules.retail?.granularity;
  return test && percentOf(pool, test.value);
}

const RETAIL: Standing = { retail: true };
const OVER_LIMIT: Standing = { retail: false, failed: 'limit' };
const NOT_GRANULAR: Standing = { retail: false, failed: 'granularity' };

/** Above its threshold the SME factor follows the amount owed, so only there does the standing hold an amount. */
function smeStanding(group: Footprint, law: Law): Standing | undefined {
  const rule = law.rules.support?.sme.value;
  if (!rule || !group.sme) return undefined;
  const isBlended = rule.factorAbove !== undefined;
  const unsecured = (group.owed ?? 0n) - (group.home_rest ?? 0n);
  const owed = unsecured || (rule.countsHomesAlone ? (group.home_secured ?? 0n) : 0n);
  if (owed <= law.euros(rule.upToEuros)) return { sme: true };
  return isBlended ? { sme: true, sme_owed: formatExact(owed) } : undefined;
}

export function standingOf(group: Footprint, line: Money | undefined, law: Law): Standing {
  const isGranular = line === undefined || granularAmountOf(group, law) <= line;
  const retail = isWithinLimit(group, law) ? (isGranular ? RETAIL : NOT_GRANULAR) : OVER_LIMIT;
  const sme = smeStanding(group, law);
  return sme ? Object.assign({}, retail, sme) : retail;
}

import { basisOf, type Basis, type Citation } from '../../law/citation';
import type { Permission } from '../../records/general';
import { formatMoney, lesser, type Money } from '../../values/money';
import type { Tally } from '../../values/tally';
import { amountAt, netOf, tradingNetOf } from '../amounts';
import { PUBLIC_TYPES } from '../rules';
import type { GroupPosition } from '../shapes';
import type { Ceiling } from './ceiling';
import { partOf, type Yardstick } from './yardstick';

export interface Limit {
  readonly limit: Money;
  readonly basis: Basis;
}

export interface LegalCeilings {
  /** To be above one of these is a breach. The whole group's comes first. */
  readonly firm: readonly [Ceiling, ...Ceiling[]];
  /** Those on both books together, which trading positions may exceed. Empty for a group that has none. */
  readonly overall: readonly Ceiling[];
}

export function generalLimit(capital: Money, { rules }: Yardstick): Limit {
  const { limitPct } = rules;
  const basis = basisOf(limitPct, `The limit is ${limitPct.value} % of capital`, { capital: formatMoney(capital) });
  return { limit: partOf(capital, limitPct.value), basis };
}

export function institutionLimit(capital: Money, yardstick: Yardstick): Limit {
  const general = generalLimit(capital, yardstick);
  const { institutionAmount: amount, context, rules } = yardstick;
  if (amount === undefined || amount <= general.limit) return general;
  const { euros, cap } = rules.institutions;
  const capPct = context.institution.institution_limit_pct;
  const capBase = cap.value === 'eligible' ? yardstick.eligibleCapital : capital;
  const capped = partOf(capBase, capPct);
  if (capped >= amount) {
    const step = 'With an institution in the group, the limit is the fixed amount, which is the higher';
    return { limit: amount, basis: basisOf(euros, step, { amount_eur: formatMoney(euros.value) }) };
  }
  const step = `The fixed amount for institutions is capped at ${capPct} % of capital`;
  return higherOf(general, { limit: capped, basis: basisOf(cap, step, { capital: formatMoney(capBase) }) });
}

export function gsiiLimit(capital: Money, { rules: { gsiiLimitPct }, context }: Yardstick): Limit | undefined {
  if (!gsiiLimitPct || !context.institution.is_gsii) return undefined;
  const step = `Between G-SIIs the limit is ${gsiiLimitPct.value} % of capital`;
  return {
    limit: partOf(capital, gsiiLimitPct.value),
    basis: basisOf(gsiiLimitPct, step, { capital: formatMoney(capital) }),
  };
}

function higherOf(limit: Limit, other: Limit | undefined): Limit {
  return other && other.limit > limit.limit ? other : limit;
}

export function hasInstitution({ members }: GroupPosition): boolean {
  return members.some(({ type }) => type === 'institution');
}

/** The limit that a permission sets for a group, or why it sets none. Undefined for one that is about no limit. */
export function permittedLimit(
  { id, type, amount }: Permission,
  group: GroupPosition,
  { rules, capital, institutionAmount }: Yardstick,
): Limit | string | undefined {
  const permitted = (limit: Money, source: Citation): Limit => ({
    limit,
    basis: basisOf(source, 'A permission sets the limit', { permission: id }),
  });
  const unknown = 'the rules in force on this date do not provide for it';
  if (type === 'institution_limit_excess') {
    if (!hasInstitution(group)) return 'the group has no institution in it';
    if (institutionAmount === undefined) return 'there is no rate for the euro';
    return permitted(lesser(amount ?? institutionAmount, institutionAmount), rules.institutions.permission);
  }
  if (type === 'time_to_comply') {
    if (!rules.timeToComply) return unknown;
    return amount === undefined ? 'it gives no amount' : permitted(amount, rules.timeToComply);
  }
  if (type !== 'public_debt_limit') return undefined;
  if (!rules.publicDebtLimitPct) return unknown;
  const isPublic = group.members.some((member) => PUBLIC_TYPES.some((each) => each === member.type));
  if (!isPublic) return 'the group has no government, central bank or public body in it';
  const most = partOf(capital, rules.publicDebtLimitPct.value);
  return permitted(lesser(amount ?? most, most), rules.publicDebtLimitPct);
}

type Measure = (tally: Readonly<Tally>) => Money;

const othersNet: Measure = (tally) => netOf(tally) - amountAt(tally, 'institution');
const bankingNet: Measure = (tally) => netOf(tally) - tradingNetOf(tally);
const othersBankingNet: Measure = (tally) =>
  othersNet(tally) - tradingNetOf(tally) + amountAt(tally, 'trading.institution');

function limitsAt(
  capital: Money,
  group: GroupPosition,
  permissions: readonly Permission[],
  yardstick: Yardstick,
): { whole: Limit; others: Limit | undefined } {
  const withInstitution = hasInstitution(group);
  const betweenGsiis = amountAt(group.tally, 'gsii') > 0n ? gsiiLimit(capital, yardstick) : undefined;
  let others = generalLimit(capital, yardstick);
  let whole = betweenGsiis ?? (withInstitution ? institutionLimit(capital, yardstick) : others);
  for (const permission of permissions) {
    const permitted = permittedLimit(permission, group, yardstick);
    if (typeof permitted !== 'object') continue;
    if (permission.type === 'institution_limit_excess') {
      if (!betweenGsiis) whole = higherOf(whole, permitted);
    } else [whole, others] = [higherOf(whole, permitted), higherOf(others, permitted)];
  }
  return { whole, others: others.limit < whole.limit ? others : undefined };
}

/** `permissions` are those that name a member of the group. */
export function legalCeilingsOf(
  group: GroupPosition,
  permissions: readonly Permission[],
  yardstick: Yardstick,
): LegalCeilings {
  const ceilingsAt = (capital: Money, bankingOnly: boolean): [Ceiling, ...Ceiling[]] => {
    const { whole, others } = limitsAt(capital, group, permissions, yardstick);
    const [suffix, words] = bankingOnly ? ['_banking_book', 'The banking-book exposure'] : ['', 'The exposure'];
    const first = { ...whole, type: `large_exposure${suffix}`, words, usedBy: bankingOnly ? bankingNet : netOf };
    if (!others) return [first];
    const step = 'The members that are not institutions together keep to the general limit';
    const basis = { ...others.basis, step };
    const usedBy = bankingOnly ? othersBankingNet : othersNet;
    return [
      first,
      { ...others, basis, type: `non_institutions${suffix}`, words: `${words}, institutions apart,`, usedBy },
    ];
  };
  return tradingNetOf(group.tally) > 0n
    ? { firm: ceilingsAt(yardstick.capital, true), overall: ceilingsAt(yardstick.tradingCapital, false) }
    : { firm: ceilingsAt(yardstick.capital, false), overall: [] };
}

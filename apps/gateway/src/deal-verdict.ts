import type { WhatIf } from '@kapital/contracts';
import {
  conditionKey,
  conditionsOnlyIn,
  money,
  noticesOnlyIn,
  type Condition,
  type Money,
  type Notice,
  type Result,
} from '@kapital/domain';

const isBreach = ({ severity }: Condition): boolean => severity === 'critical';

/** By how much each legal limit on a group is exceeded. Its alert states only the largest of these. */
function excessesOf({ large_exposures }: Result, groupId: string): Map<string, Money> {
  const limits = large_exposures?.groups.find(({ id }) => id === groupId)?.limits ?? [];
  return new Map(limits.map(({ type, used, limit }) => [type, money(used) - money(limit)]));
}

function exceedsAnyLimitMore(groupId: string, before: Result, after: Result): boolean {
  const old = excessesOf(before, groupId);
  return [...excessesOf(after, groupId)].some(([type, excess]) => excess > 0n && excess > (old.get(type) ?? 0n));
}

/** Where a breach states no excess, any change in its figures counts. */
function isDeeper(is: Condition, was: Condition): boolean {
  if (is.excess !== undefined && was.excess !== undefined) return money(is.excess) > money(was.excess);
  return is.amount !== was.amount || is.limit !== was.limit;
}

function deepenedBreaches(before: Result, after: Result): Condition[] {
  const old = new Map(before.alerts.map((condition) => [conditionKey(condition), condition]));
  return after.alerts.filter(isBreach).filter((breach) => {
    const was = old.get(conditionKey(breach));
    if (!was) return false;
    if (!isBreach(was) || isDeeper(breach, was)) return true;
    return breach.type === 'large_exposure_breach' && exceedsAnyLimitMore(breach.subject, before, after);
  });
}

/** A new gap may be among the notices that are only counted. */
function addsGap(before: Result, after: Result): boolean {
  const gapCodes = new Set(after.notices.filter(({ gap }) => gap).map(({ code }) => code));
  return noticesOnlyIn(after.notices, before.notices).some(
    ({ gap, code, subject }) => gap ?? (subject === '*' && gapCodes.has(code)),
  );
}

/** What supposed records do to the limits. A breach that they leave as it was, or lessen, is not theirs. */
export function judgeDeal(before: Result, after: Result, notices: readonly Notice[]): WhatIf {
  const would_open = conditionsOnlyIn(after.alerts, before.alerts);
  const would_deepen = deepenedBreaches(before, after);
  const verdictOf = (): WhatIf['verdict'] => {
    if (would_open.some(isBreach) || would_deepen.length > 0) return 'breach';
    if (addsGap(before, after) || notices.some(({ code }) => code === 'outdated_version')) return 'not_judged';
    return would_open.some(({ severity }) => severity === 'warning') ? 'warning' : 'clear';
  };
  const would_resolve = conditionsOnlyIn(before.alerts, after.alerts);
  return { verdict: verdictOf(), before, after, would_open, would_deepen, would_resolve, notices };
}

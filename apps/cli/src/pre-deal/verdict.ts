import { conditionKey, money, type Condition, type Notice, type Result } from '@kapital/domain';

/** What supposed records do to the limits. A breach that they leave as it was, or lessen, is not theirs. */
export interface Verdict {
  readonly opened: readonly Condition[];
  readonly deepened: readonly Condition[];
  readonly standing: readonly Condition[];
  /** The notices that only the supposed book has. */
  readonly notices: readonly Notice[];
}

const breachesOf = ({ alerts }: Result): Condition[] => alerts.filter(({ severity }) => severity === 'critical');
const noticeKeyOf = ({ code, subject, message }: Notice): string => JSON.stringify([code, subject, message]);

/** Where a breach states no excess, any change in its figures counts. */
function isDeeper(after: Condition, before: Condition): boolean {
  if (after.excess !== undefined && before.excess !== undefined) return money(after.excess) > money(before.excess);
  return after.amount !== before.amount || after.limit !== before.limit;
}

export function verdictOn(before: Result, after: Result): Verdict {
  const old = new Map(breachesOf(before).map((breach) => [conditionKey(breach), breach]));
  const breaches: Record<'opened' | 'deepened' | 'standing', Condition[]> = { opened: [], deepened: [], standing: [] };
  for (const breach of breachesOf(after)) {
    const was = old.get(conditionKey(breach));
    if (was) breaches[isDeeper(breach, was) ? 'deepened' : 'standing'].push(breach);
    else breaches.opened.push(breach);
  }
  const known = new Set(before.notices.map(noticeKeyOf));
  return { ...breaches, notices: after.notices.filter((notice) => !known.has(noticeKeyOf(notice))) };
}

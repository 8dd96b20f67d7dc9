import type { Cause, ConditionChange } from '@kapital/contracts';
import { conditionKey, type Condition } from '@kapital/domain';
import { chunksOf } from './stage';

const CONDITIONS_PER_EVENT_MAX = 200;

/** What began, changed and ended between two lists of conditions, in pieces that each fit an event. */
export function conditionChanges(
  before: readonly Condition[],
  after: readonly Condition[],
  causeOf: (condition: Condition) => Cause | undefined,
): ConditionChange[][] {
  const old = new Map(before.map((condition) => [conditionKey(condition), JSON.stringify(condition)]));
  const current = new Map(after.map((condition) => [conditionKey(condition), condition]));
  const changes = [
    ...[...current]
      .filter(([key, condition]) => old.get(key) !== JSON.stringify(condition))
      .map(([, condition]) => ({ condition, holds: true })),
    ...before
      .filter((condition) => !current.has(conditionKey(condition)))
      .map((condition) => ({ condition, holds: false })),
  ];
  return chunksOf(
    changes.map((change) => ({ ...change, cause: causeOf(change.condition) })),
    CONDITIONS_PER_EVENT_MAX,
  );
}

import type { DeliveryFailure } from '../channels/failure';

export interface RetryPolicy {
  readonly firstMs: number;
  readonly longestMs: number;
  readonly attemptsMax: number;
}

export interface RetryPlan {
  /** Undefined when it is given up. */
  readonly retryInMs?: number;
  /** How long the subscription's other messages wait, so that a backlog does not hammer a failing target. */
  readonly restMs: number;
}

const REST_MAX_MS = 1000;
/** Keeps the messages that failed together from all coming back together. */
const JITTER = 0.2;

/** `failures` includes this one; `chance` is from 0 to 1. */
export function planRetry(
  failures: number,
  advice: DeliveryFailure['advice'],
  policy: RetryPolicy,
  chance: number,
): RetryPlan {
  const askedMs = Math.min(advice.retryAfterMs ?? 0, policy.longestMs);
  const restMs = Math.max(askedMs, Math.min(policy.firstMs, REST_MAX_MS));
  if (advice.permanent || failures >= policy.attemptsMax) return { restMs };
  const backoffMs = Math.min(policy.longestMs, policy.firstMs * 2 ** (failures - 1));
  return { restMs, retryInMs: Math.max(askedMs, backoffMs * (1 - JITTER * chance)) };
}

import { planRetry } from './retry';

const policy = { firstMs: 5000, longestMs: 60_000, attemptsMax: 2000 };

test('the wait doubles up to the longest, and the last attempt gives up', () => {
  const waits = [1, 2, 3, 4, 5, 1999, 2000].map((failures) => planRetry(failures, {}, policy, 0).retryInMs);
  expect(waits).toEqual([5000, 10_000, 20_000, 40_000, 60_000, 60_000, undefined]);
});

test('chance shortens a wait by a fifth at most', () => {
  expect(planRetry(1, {}, policy, 1).retryInMs).toBe(4000);
});

test('Retry-After holds the whole subscription, but not beyond the longest wait', () => {
  expect(planRetry(1, { retryAfterMs: 30_000 }, policy, 1)).toEqual({ retryInMs: 30_000, restMs: 30_000 });
  expect(planRetry(1, { retryAfterMs: Infinity }, policy, 1)).toEqual({ retryInMs: 60_000, restMs: 60_000 });
});

test('a permanent failure is not tried again', () => {
  expect(planRetry(1, { permanent: true }, policy, 0).retryInMs).toBeUndefined();
});

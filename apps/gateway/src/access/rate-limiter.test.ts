import { RateLimiter } from './rate-limiter';

test('a name gets five seconds of requests at once, then its rate, whatever the others take', () => {
  let nowMs = 0;
  const limiter = new RateLimiter(10, () => nowMs);
  const taken = (name: string) => Array.from({ length: 100 }, () => limiter.take(name)).filter(Boolean).length;
  expect([taken('a'), taken('a'), taken('b')]).toEqual([50, 0, 50]);
  expect([limiter.hasRoom('a'), limiter.hasRoom('c')]).toEqual([false, true]);
  nowMs += 300;
  expect(taken('a')).toBe(3);
  nowMs += 4900;
  expect(taken('a')).toBe(49);
  nowMs += 60_000;
  expect(taken('a')).toBe(50);
});

import { isCorrelationId } from './envelope';

test('a correlation id is one short word', () => {
  const fit = ['night-run.17', 'inbound:3:41', 'a'.repeat(100)];
  const unfit = ['', 'a'.repeat(101), 'two words', 'line\n', ['list'], undefined];
  expect([...fit, ...unfit].filter(isCorrelationId)).toEqual(fit);
});

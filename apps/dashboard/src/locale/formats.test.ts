import { amount, change, day, percent, rate, readAmount } from './formats';
import { LANGUAGE } from './language';

describe.each([
  ['en', '12,345,678,901,234,567.89', '−1,234.50', '+0.01', '8.50\u00a0%', '37.5\u00a0%', '30 Jun 2012'],
  ['sl', '12.345.678.901.234.567,89', '−1.234,50', '+0,01', '8,50\u00a0%', '37,5\u00a0%', '30. 6. 2012'],
] as const)('in %s', (language, ...expected) => {
  test('figures and dates take its own format, and keep cents that a float would lose', () => {
    LANGUAGE.set(language);
    expect([
      amount('12345678901234567.89'),
      amount('-1234.50'),
      change('0.01'),
      percent('8.5'),
      rate('37.5'),
      day('2012-06-30'),
    ]).toEqual(expected);
  });
});

test.each([
  ['en', '1,250,000.5', '1250000.50'],
  ['en', ' 1 250 000 ', '1250000.00'],
  ['en', '1.250', undefined],
  ['en', '12,50', undefined],
  ['en', '0,500', undefined],
  ['en', '-5', undefined],
  ['en', '', undefined],
  ['sl', '1.250.000,5', '1250000.50'],
  ['sl', '1.250', '1250.00'],
  ['sl', '1,250', undefined],
  ['sl', '12.50', undefined],
] as const)('in %s, the typed amount %j is %j', (language, typed, plain) => {
  LANGUAGE.set(language);
  expect(readAmount(typed)).toBe(plain);
});

import fc from 'fast-check';
import { addMonths, daysBetween, isIsoDate } from './calendar';
import {
  Exact,
  formatExact,
  formatMoney,
  fromCents,
  money,
  percentOf,
  ratio,
  roundedPercentOf,
  roundToCent,
  shareOf,
  showMoney,
} from './money';
import { compareIds } from './order';

const SEEDED = { seed: 1, numRuns: 500 };
const decimal = (places: number, most: bigint) =>
  fc.bigInt(-most, most).map((digits) => new Exact(digits.toString()).div(10 ** places).toFixed());
const amount = decimal(12, 10n ** 27n);
const plain = (value: Exact, places: number) => value.toDecimalPlaces(places).plus(0).toFixed();

describe('Money against decimal.js', () => {
  test('it reads and writes an amount unchanged, and rounds cents half away from zero', () => {
    fc.assert(
      fc.property(amount, (text) => {
        expect(formatExact(money(text))).toBe(text);
        expect(new Exact(formatMoney(money(text))).toFixed()).toBe(plain(new Exact(text), 2));
      }),
      SEEDED,
    );
    expect(['0.005', '-0.005', '0.004999999999', '-0.001', '100'].map((text) => formatMoney(money(text)))).toEqual([
      '0.01',
      '-0.01',
      '0.00',
      '0.00',
      '100.00',
    ]);
  });

  test('a percentage and a rate are each applied with one rounding', () => {
    const rate = decimal(6, 10n ** 10n).filter((text) => Number(text) > 0);
    fc.assert(
      fc.property(amount, decimal(8, 125n * 10n ** 9n), rate, (text, percent, quote) => {
        expect(formatExact(percentOf(money(text), Number(percent)))).toBe(
          plain(new Exact(text).times(percent).div(100), 12),
        );
        const { numerator, denominator } = ratio(quote);
        expect(formatExact(shareOf(money(text), denominator, numerator))).toBe(plain(new Exact(text).div(quote), 12));
      }),
      SEEDED,
    );
  });

  test('small and large amounts round alike, on both sides of 64 bits and at each half', () => {
    const near = (edge: bigint) => fc.bigInt(edge - 200n, edge + 200n);
    const units = fc.oneof(
      fc.bigInt(-(2n ** 65n), 2n ** 65n),
      fc.bigInt(-2000n, 10n ** 10n).map((halfCents) => halfCents * 5n * 10n ** 9n),
      ...[0n, 2n ** 61n, 2n ** 63n].map(near),
    );
    fc.assert(
      fc.property(units, fc.integer({ min: -5, max: 300 }), (value, percent) => {
        const exact = new Exact(formatExact(value));
        expect(formatExact(roundToCent(value))).toBe(plain(exact, 2));
        expect(formatExact(percentOf(value, percent))).toBe(plain(exact.times(percent).div(100), 12));
        expect(formatExact(roundedPercentOf(value, percent))).toBe(plain(exact.times(percent).div(100), 2));
      }),
      { seed: 1, numRuns: 2000 },
    );
    expect([1, 230_584_300, 2 ** 31, 999_999_999_999_999].map((cents) => formatExact(fromCents(cents)))).toEqual([
      '0.01',
      '2305843',
      '21474836.48',
      '9999999999999.99',
    ]);
  });
});

test("legal periods are calendar months, clipped to the month's end", () => {
  expect([
    addMonths('2011-11-30', 3),
    addMonths('2012-02-29', 12),
    addMonths('2012-03-31', -4),
    addMonths('9999-12-31', 60),
  ]).toEqual(['2012-02-29', '2013-02-28', '2011-11-30', '9999-12-31']);
  expect(daysBetween('2012-01-01', '2013-01-01')).toBe(366);
  expect(['2000-02-29', '2100-02-29', '2012-13-01'].map(isIsoDate)).toEqual([true, false, false]);
});

test('ids are ordered by code point, as their UTF-8 bytes are', () => {
  const id = fc.string({ unit: fc.constantFrom('a', 'b', 'Č', '\uFF21', '\u{1F3E6}', '\u{1F3E7}'), maxLength: 3 });
  fc.assert(
    fc.property(id, id, (a, b) => Math.sign(compareIds(a, b)) === Buffer.compare(Buffer.from(a), Buffer.from(b))),
    SEEDED,
  );
});

test.each([
  ['999.994', '999.99'],
  ['999.995', '1,000.00'],
  ['-123456.7', '-123,456.70'],
  ['1234567', '1,234,567.00'],
])('a sentence states %s as %s', (amount, shown) => {
  expect(showMoney(money(amount))).toBe(shown);
});

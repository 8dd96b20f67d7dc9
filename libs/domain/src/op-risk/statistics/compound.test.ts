import { expectNear } from '../../../test/op-risk-books';
import { expectedLoss, yearlyLoss } from './compound';
import { lognormal, pareto, retained } from './severity';

const poisson = (frequency: number, severity = lognormal(0, 2).cappedMean) => ({ frequency, contagion: 0, severity });
const usual = lognormal(10, 1).cappedMean;

// Unless a row says otherwise, the reference is a Panjer recursion in NumPy, on SciPy's distribution functions.
describe('the 99.9 % quantile of a year', () => {
  test.each([
    ['Poisson(100), LN(0, 2): Shevchenko (2010)', [poisson(100)], 5853.1],
    ['Poisson(10), LN(0, 2)', [poisson(10)], 1779.157],
    ['Poisson(0.1), LN(0, 2)', [poisson(0.1)], 105.3628],
    ['Poisson(0.002), LN(15, 1)', [poisson(0.002, lognormal(15, 1).cappedMean)], 3_268_086],
    ['negative binomial', [{ frequency: 20, contagion: 1 / 4, severity: lognormal(9, 1.5).cappedMean }], 3_566_040],
    ['a Pareto tail', [poisson(8, pareto(0.6, 2e4, 1e4).cappedMean)], 7_794_210],
    ['a truncated lognormal', [poisson(12, lognormal(8, 2, 1e4).cappedMean)], 11_352_005],
    ['two sources', [poisson(5, usual), poisson(0.1, lognormal(13, 1.2).cappedMean)], 7_505_782],
    ['a layer paid in full', [poisson(5, retained(usual, [{ from: 2e5, to: 3e5, share: 1 }]))], 896_549],
    ['40 % of a layer', [poisson(5, retained(usual, [{ from: 2e5, to: 3e5, share: 0.4 }]))], 963_260],
  ])('%s', (_, sources, expected) => {
    expectNear(yearlyLoss(sources, 0.999)?.quantile(0.999), expected);
  });

  test('100,000 events a year agree with the Cornish-Fisher expansion', () => {
    expectNear(yearlyLoss([poisson(1e5, lognormal(0, 1).cappedMean)], 0.999)?.quantile(0.999), 167_546, 1e-3);
  });

  test('losses of one size give the Poisson quantile', () => {
    expectNear(yearlyLoss([poisson(3, lognormal(Math.log(500), 0).cappedMean)], 0.999)?.quantile(0.999), 5000, 1e-3);
  });

  test('is zero where a year without an event is likelier than 99.9 %', () => {
    expect(yearlyLoss([poisson(0.001)], 0.999)?.quantile(0.999)).toBe(0);
    expect(yearlyLoss([poisson(0.001001)], 0.999)?.quantile(0.999)).toBeGreaterThan(0);
  });

  test.each([0.002, 1, 1000].flatMap((frequency) => [0, 0.5, 4, 10].map((sigma) => [frequency, sigma])))(
    'is found, and is no less than the largest single loss, at frequency %d and sigma %d',
    (frequency, sigma) => {
      const severity = lognormal(12, sigma);
      const largest = severity.tailPoint(-Math.log(0.999) / frequency);
      const quantile = yearlyLoss([poisson(frequency, severity.cappedMean)], 0.999)?.quantile(0.999);
      expect(quantile).toBeGreaterThan(largest * 0.999);
      if (sigma === 10) expectNear(quantile, largest, 0.01);
    },
  );
});

test('the expected loss is frequency times mean', () => {
  expectNear(expectedLoss([poisson(100)]), 100 * Math.exp(2), 1e-12);
  expectNear(expectedLoss([poisson(8, pareto(0.6, 2e4, 1e4).cappedMean)]), 8 * (1e4 + 2e4 / 0.4), 1e-12);
});

test('overlapping layers do not pay twice', () => {
  const fixed = lognormal(Math.log(1000), 0).cappedMean;
  const layers = [
    { from: 100, to: 500, share: 1 },
    { from: 300, to: 700, share: 0.5 },
  ];
  expectNear(retained(fixed, layers)(Infinity), 1000 - 400 - 100, 1e-9);
});

import { expectNear, SIXTY_LOSSES } from '../../../test/op-risk-books';
import { fitFrequency } from './fit-frequency';
import { fitSeverity } from './fit-severity';
import { lognormal } from './severity';

const losses = SIXTY_LOSSES.map(({ gross_loss }) => Number(gross_loss));

// The references are SciPy's: Nelder-Mead on its densities, kstest and chisquare.
describe('severity', () => {
  test.each([
    ['lognormal', { mu: 9.292764, sigma: 1.754127 }, -716.808858, 0.0687473, 0.944434],
    ['pareto', { shape: 0.820305, scale: 25_572.625 }, -718.174946, 0.0784095, 1.21386],
  ] as const)('%s above a threshold', (family, parameters, logLikelihood, ks, ad) => {
    const { fit, atBound } = fitSeverity(family, losses, 1e4);
    for (const [name, value] of Object.entries(parameters)) expectNear(fit.parameters[name], value, 1e-5);
    expectNear(fit.log_likelihood, logLikelihood, 1e-8);
    expectNear(fit.kolmogorov_smirnov, ks);
    expectNear(fit.anderson_darling, ad);
    expect(atBound).toBe(false);
  });

  test('with no threshold the fit is the mean and deviation of the logarithms', () => {
    const { mu, sigma } = fitSeverity('lognormal', losses, 0).parameters;
    expectNear(mu, 10.6403079, 1e-8);
    expectNear(sigma, 1.07238856, 1e-8);
  });

  test('the test accepts a lognormal sample and rejects two clusters', () => {
    const even = Array.from({ length: 100 }, (_, at) => lognormal(9, 2, 1e4).tailPoint(1 - (at + 0.5) / 100));
    const clusters = Array.from({ length: 100 }, (_, at) => (at < 50 ? 2e4 : 5e6) + at);
    expect(fitSeverity('lognormal', even, 1e4).fit.p_value).toBeGreaterThan(0.9);
    expect(fitSeverity('lognormal', clusters, 1e4).fit.p_value).toBe(1 / 200);
  });

  test('a tail with no finite mean is flagged', () => {
    const wild = Array.from({ length: 50 }, (_, at) => 1e4 * Math.exp((at / 25) ** 4));
    expect(fitSeverity('lognormal', wild, 1e4).atBound).toBe(true);
    expect(fitSeverity('pareto', wild, 1e4).atBound).toBe(true);
  });
});

describe('frequency', () => {
  test.each([
    [[10, 14, 9, 12, 15], 0.7051363],
    [[10, 14, 9, 15], 0.5385438],
  ])('steady counts %j are Poisson', (counts, p) => {
    const { fit, contagion } = fitFrequency(12, counts);
    expectNear(fit.p_value!, p, 1e-6);
    expect([fit.family, contagion]).toEqual(['poisson', 0]);
  });

  test('scattered counts are negative binomial, with their variance', () => {
    const { fit, contagion } = fitFrequency(12, [2, 30, 5, 20, 3]);
    expect(fit.family).toBe('negative_binomial');
    expectNear(fit.p_value!, 1.754854e-10);
    expectNear(12 + contagion * 144, 618 / 4, 1e-12);
  });

  test('one year cannot be tested', () => {
    expect(fitFrequency(7, [7]).fit).toEqual({ family: 'poisson', mean: 7, dispersion: null, p_value: null });
  });
});

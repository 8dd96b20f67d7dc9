import type { SeverityFit } from '../advanced/shapes';
import { normalDensity, normalTail } from './normal';
import { lognormal, pareto, type Severity } from './severity';
import { mean, total } from './sums';

export interface Estimate {
  readonly severity: Severity;
  readonly parameters: SeverityFit['parameters'];
  readonly logLikelihood: number;
  /** The data ask for a heavier tail than the family is allowed. */
  readonly atBound: boolean;
}

export interface TestedEstimate extends Estimate {
  readonly fit: SeverityFit;
}

type Estimator = (losses: readonly number[], threshold: number) => Estimate;

export const SIGMA_MAX = 10;
/** The threshold lies at most so many sigmas above mu. Beyond that the likelihood is flat and mu runs off. */
const THRESHOLD_SCORE_MAX = 6;
/** From a shape of 1 the mean is infinite. */
const SHAPE_MAX = 0.95;
const SEARCH_STEPS = 50;
const RESAMPLES = 199;
/** The statistic's distribution hardly depends on the sample size beyond this. */
const RESAMPLE_SIZE_MAX = 200;
const PROBABILITY_MIN = 1e-12;

/** The peak of a function that rises and then falls, by golden section. */
function peakOf(valueAt: (x: number) => number, from: number, to: number): number {
  const golden = (Math.sqrt(5) - 1) / 2;
  let [far, near] = [from, to];
  let best = far + golden * (near - far);
  let highest = valueAt(best);
  for (let step = 0; step < SEARCH_STEPS; step += 1) {
    const tried = near + golden * (far - near);
    const value = valueAt(tried);
    if (value > highest) [near, best, highest] = [best, tried, value];
    else [far, near] = [near, tried];
  }
  return best;
}

/** Maximum likelihood, allowing for the losses below the threshold that were never collected. */
const estimateLognormal: Estimator = (losses, threshold) => {
  const logs = losses.map(Math.log);
  const centre = mean(logs, (log) => log);
  const variance = mean(logs, (log) => (log - centre) ** 2);
  const floor = Math.log(threshold);
  const perLoss = (mu: number, sigma: number): number =>
    Math.log(normalDensity(0) / sigma / normalTail((floor - mu) / sigma)) -
    (variance + (centre - mu) ** 2) / (2 * sigma * sigma) -
    centre;
  let [mu, sigma, score] = [centre, Math.sqrt(variance), -Infinity];
  if (threshold > 0) {
    // Given the threshold's score, the best sigma solves a quadratic.
    const lead = centre - floor;
    const sigmaAt = (z: number): number =>
      Math.min(SIGMA_MAX, (z * lead + Math.sqrt((z * lead) ** 2 + 4 * (variance + lead * lead))) / 2);
    score = peakOf((z) => perLoss(floor - z * sigmaAt(z), sigmaAt(z)), -lead / sigma - 1, THRESHOLD_SCORE_MAX);
    sigma = sigmaAt(score);
    mu = floor - score * sigma;
  }
  const atBound = score > THRESHOLD_SCORE_MAX - 0.01 || sigma >= SIGMA_MAX;
  return {
    severity: lognormal(mu, sigma, threshold),
    parameters: { mu, sigma },
    logLikelihood: losses.length * perLoss(mu, sigma),
    atBound,
  };
};

/** Maximum likelihood. Given shape / scale, the best shape has a closed form. */
const estimatePareto: Estimator = (losses, threshold) => {
  const typical = mean(losses, (loss) => loss - threshold);
  const at = (logRatio: number): { shape: number; scale: number; perLoss: number } => {
    const ratio = Math.exp(logRatio) / typical;
    const free = mean(losses, (loss) => Math.log1p(ratio * (loss - threshold)));
    const shape = Math.min(free, SHAPE_MAX);
    return { shape, scale: shape / ratio, perLoss: -Math.log(shape / ratio) - (1 + 1 / shape) * free };
  };
  const { shape, scale, perLoss } = at(peakOf((logRatio) => at(logRatio).perLoss, -7, 16));
  return {
    severity: pareto(shape, scale, threshold),
    parameters: { shape, scale },
    logLikelihood: losses.length * perLoss,
    atBound: shape === SHAPE_MAX,
  };
};

const ESTIMATORS: Readonly<Record<SeverityFit['family'], Estimator>> = {
  lognormal: estimateLognormal,
  pareto: estimatePareto,
};

/** Kolmogorov-Smirnov and Anderson-Darling, of losses in rising order. */
function distances(losses: readonly number[], severity: Severity): { ks: number; ad: number } {
  const size = losses.length;
  const tails = losses.map((loss) => Math.min(1 - PROBABILITY_MIN, Math.max(PROBABILITY_MIN, severity.tail(loss))));
  return {
    ks: tails.reduce((most, tail, at) => Math.max(most, (at + 1) / size - (1 - tail), 1 - tail - at / size), 0),
    ad:
      -size -
      total(tails, (tail, at) => (2 * at + 1) * Math.log1p(-tail) + (2 * (size - at) - 1) * Math.log(tail)) / size,
  };
}

/** The Park-Miller generator from a fixed seed, so that a p-value repeats. */
function uniforms(): () => number {
  const modulus = 2 ** 31 - 1;
  let state = 20_061_206;
  return () => (state = (state * 48_271) % modulus) / modulus;
}

/**
 * Fits a family to losses in rising order, not all alike. The printed tables of the statistic do not hold for fitted
 * parameters, so its p-value comes from refitting samples drawn from the fit.
 */
export function fitSeverity(
  family: SeverityFit['family'],
  losses: readonly number[],
  threshold: number,
): TestedEstimate {
  const estimator = ESTIMATORS[family];
  const estimate = estimator(losses, threshold);
  const { ks, ad } = distances(losses, estimate.severity);
  const draw = uniforms();
  let asFar = 0;
  for (let round = 0; round < RESAMPLES; round += 1) {
    const sample = Array.from({ length: Math.min(losses.length, RESAMPLE_SIZE_MAX) }, () =>
      estimate.severity.tailPoint(draw()),
    ).sort((a, b) => a - b);
    if (distances(sample, estimator(sample, threshold).severity).ad >= ad) asFar += 1;
  }
  const { parameters, logLikelihood } = estimate;
  const p_value = (asFar + 1) / (RESAMPLES + 1);
  return {
    ...estimate,
    fit: { family, parameters, log_likelihood: logLikelihood, kolmogorov_smirnov: ks, anderson_darling: ad, p_value },
  };
}

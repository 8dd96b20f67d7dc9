import type { FrequencyFit } from '../advanced/shapes';
import { normalDensity, normalTail } from './normal';
import { mean, total } from './sums';

/** A test speaks against a distribution at this p-value or below. */
export const SIGNIFICANCE = 0.05;

/** P(chi-square > statistic), by the recurrence in the degrees of freedom. */
function chiSquareTail(statistic: number, degrees: number): number {
  const odd = degrees % 2 === 1;
  const root = Math.sqrt(statistic);
  let tail = odd ? 2 * normalTail(root) : 0;
  let term = odd ? 2 * root * normalDensity(root) : Math.exp(-statistic / 2);
  for (let reached = odd ? 1 : 0; reached < degrees; reached += 2) {
    tail += term;
    term *= statistic / (reached + 2);
  }
  return Math.min(1, tail);
}

/** Poisson, unless the counts of the whole years vary too much for it: then negative binomial, by moments. */
export function fitFrequency(perYear: number, counts: readonly number[]): { fit: FrequencyFit; contagion: number } {
  const average = mean(counts, (count) => count);
  if (counts.length < 2 || average === 0) {
    return { fit: { family: 'poisson', mean: perYear, dispersion: null, p_value: null }, contagion: 0 };
  }
  const statistic = total(counts, (count) => (count - average) ** 2) / average;
  const dispersion = statistic / (counts.length - 1);
  const p_value = chiSquareTail(statistic, counts.length - 1);
  const rejected = p_value <= SIGNIFICANCE && dispersion > 1;
  return {
    fit: { family: rejected ? 'negative_binomial' : 'poisson', mean: perYear, dispersion, p_value },
    contagion: rejected ? (dispersion - 1) / average : 0,
  };
}

import { normalTail, normalTailPoint } from './normal';

/** The size of one loss, as E[min(loss, cap)]. That function fixes the distribution, and at Infinity gives its mean. */
export type CappedMean = (cap: number) => number;

export interface Severity {
  readonly cappedMean: CappedMean;
  /** P(loss > amount). */
  tail(amount: number): number;
  /** The amount that is exceeded with this probability. */
  tailPoint(probability: number): number;
}

/** A share of the slice of each loss between two amounts, which someone else pays. */
export interface Layer {
  readonly from: number;
  readonly to: number;
  readonly share: number;
}

/** Stands in for a sigma of zero, which is a loss of fixed size. */
const SIGMA_MIN = 1e-9;

/** A lognormal loss, given that it is at least `threshold`. */
export function lognormal(mu: number, givenSigma: number, threshold = 0): Severity {
  const sigma = Math.max(givenSigma, SIGMA_MIN);
  const scoreOf = (amount: number): number => (Math.log(amount) - mu) / sigma;
  const start = scoreOf(threshold);
  const kept = normalTail(start);
  const wholeMean = Math.exp(mu + (sigma * sigma) / 2);
  // Taking the difference on the side where both terms are small keeps its digits.
  const side = start > sigma ? 1 : -1;
  const atStart = normalTail(side * (start - sigma));
  return {
    cappedMean: (cap) => {
      if (cap <= threshold) return cap;
      const score = scoreOf(cap);
      const below = wholeMean * side * (atStart - normalTail(side * (score - sigma)));
      return (below + (cap === Infinity ? 0 : cap * normalTail(score))) / kept;
    },
    tail: (amount) => (amount <= threshold ? 1 : normalTail(scoreOf(amount)) / kept),
    tailPoint: (probability) => Math.exp(mu + sigma * normalTailPoint(probability * kept)),
  };
}

/** `threshold` plus a generalised Pareto excess, with a shape between 0 and 1. */
export function pareto(shape: number, scale: number, threshold = 0): Severity {
  const logTail = (amount: number): number => -Math.log1p((shape * (amount - threshold)) / scale) / shape;
  return {
    cappedMean: (cap) =>
      cap <= threshold ? cap : threshold - (scale / (1 - shape)) * Math.expm1((1 - shape) * logTail(cap)),
    tail: (amount) => (amount <= threshold ? 1 : Math.exp(logTail(amount))),
    tailPoint: (probability) => threshold + (scale / shape) * Math.expm1(-shape * Math.log(probability)),
  };
}

export function scaled(cappedMean: CappedMean, factor: number): CappedMean {
  return factor === 1 ? cappedMean : (cap) => factor * cappedMean(cap / factor);
}

/** What is left of a loss once the layers have paid. Where layers overlap, only the largest share pays. */
export function retained(gross: CappedMean, layers: readonly Layer[]): CappedMean {
  const edges = [...new Set([0, ...layers.flatMap(({ from, to }) => [from, to])])].sort((a, b) => a - b);
  let netAtStart = 0;
  let meanAtStart = 0;
  const slices = edges.map((from, index) => {
    const to = edges[index + 1] ?? Infinity;
    const kept =
      1 -
      layers.reduce((most, layer) => (layer.from <= from && from < layer.to ? Math.max(most, layer.share) : most), 0);
    const slice = { from, kept, netAtStart, meanAtStart, grossAtStart: gross(from) };
    netAtStart += kept * (to - from);
    meanAtStart += kept * (gross(to) - slice.grossAtStart);
    return slice;
  });
  return (cap) => {
    const slice = slices.findLast((each) => each.netAtStart <= cap && each.kept > 0);
    if (!slice) return 0;
    return (
      slice.meanAtStart + slice.kept * (gross(slice.from + (cap - slice.netAtStart) / slice.kept) - slice.grossAtStart)
    );
  };
}

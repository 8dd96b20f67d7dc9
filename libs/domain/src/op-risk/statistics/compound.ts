import FFT from 'fft.js';
import type { CappedMean } from './severity';
import { total } from './sums';

/** A stream of losses, independent of the other streams in its cell. */
export interface Source {
  /** Events a year. */
  readonly frequency: number;
  /** The variance of the yearly count is frequency + contagion × frequency². Zero is Poisson, more is negative binomial. */
  readonly contagion: number;
  readonly severity: CappedMean;
}

/** The distribution of a year's total loss, on a grid from zero to `span`. */
export interface YearlyLoss {
  readonly span: number;
  /** Infinity where it lies beyond the trustworthy part of the grid. */
  quantile(probability: number): number;
}

const POINTS_MIN = 2 ** 15;
const POINTS_MAX = 2 ** 18;
const POINTS_PER_EVENT = 32;
/** Mass beyond the grid wraps round to its start; tilting damps it by e^-20. */
const TILT = 20;
/** Undoing the tilt magnifies rounding errors, so the far end of the grid is not read. */
const TRUSTED_SHARE = 0.625;
const ATTEMPTS_MAX = 24;

const transforms = new Map<number, FFT>();

function transformOf(points: number): FFT {
  const known = transforms.get(points) ?? new FFT(points);
  transforms.set(points, known);
  return known;
}

/** The severity on the grid, less a unit mass at zero, tilted. Each loss is split between two points so that its mean is kept. */
function discretised(severity: CappedMean, points: number, step: number): Float64Array {
  const complex = new Float64Array(2 * points);
  let meanBefore = 0;
  let tailBefore = 0;
  for (let at = 0; at < points; at += 1) {
    const mean = severity((at + 1) * step);
    const tail = (mean - meanBefore) / step;
    complex[2 * at] = (tailBefore - tail) * Math.exp((-TILT * at) / points);
    meanBefore = mean;
    tailBefore = tail;
  }
  return complex;
}

/** Adds the logarithm of the count's generating function, taken at the severity's transform. */
function addCount(logs: Float64Array, spectrum: Float64Array, { frequency, contagion }: Source): void {
  for (let at = 0; at < logs.length; at += 2) {
    let real = frequency * (spectrum[at] ?? 0);
    let imaginary = frequency * (spectrum[at + 1] ?? 0);
    if (contagion > 0) {
      const [x, y] = [1 - contagion * real, -contagion * imaginary];
      real = -Math.log(Math.hypot(x, y)) / contagion;
      imaginary = -Math.atan2(y, x) / contagion;
    }
    logs[at] = (logs[at] ?? 0) + real;
    logs[at + 1] = (logs[at + 1] ?? 0) + imaginary;
  }
}

function cumulative(sources: readonly Source[], points: number, step: number): Float64Array {
  const fft = transformOf(points);
  const logs = new Float64Array(2 * points);
  const work = new Float64Array(2 * points);
  for (const source of sources) {
    fft.transform(work, discretised(source.severity, points, step));
    addCount(logs, work, source);
  }
  for (let at = 0; at < logs.length; at += 2) {
    const [size, angle] = [Math.exp(logs[at] ?? 0), logs[at + 1] ?? 0];
    logs[at] = size * Math.cos(angle);
    logs[at + 1] = size * Math.sin(angle);
  }
  fft.inverseTransform(work, logs);
  let sum = 0;
  return new Float64Array(points * TRUSTED_SHARE).map(
    (_, at) => (sum += (work[2 * at] ?? 0) * Math.exp((TILT * at) / points)),
  );
}

function chanceOfNoEvent(sources: readonly Source[]): number {
  return Math.exp(
    -total(sources, ({ frequency, contagion }) =>
      contagion > 0 ? Math.log1p(contagion * frequency) / contagion : frequency,
    ),
  );
}

export function expectedLoss(sources: readonly Source[], cap = Infinity): number {
  return total(sources, ({ frequency, severity }) => frequency * severity(cap));
}

export function yearlyLossOn(sources: readonly Source[], span: number): YearlyLoss {
  if (span === 0) return { span, quantile: () => 0 };
  const wanted = POINTS_PER_EVENT * total(sources, ({ frequency }) => frequency);
  const points = Math.min(POINTS_MAX, Math.max(POINTS_MIN, 2 ** Math.ceil(Math.log2(wanted))));
  const step = span / points;
  const below = cumulative(sources, points, step);
  const none = chanceOfNoEvent(sources);
  const quantile = (probability: number): number => {
    if (probability <= none) return 0;
    const at = below.findIndex((reached) => reached >= probability);
    if (at < 0) return Infinity;
    // A point's mass is spread over half a step to either side.
    const before = below[at - 1] ?? none;
    return Math.max(0, at - 0.5 + (probability - before) / ((below[at] ?? 1) - before)) * step;
  };
  return { span, quantile };
}

/** One loss as rare as the quantile, on top of an ordinary year. */
function firstGuess(sources: readonly Source[], probability: number): number {
  let amount = 1e-6;
  while ((expectedLoss(sources, 2 * amount) - expectedLoss(sources, amount)) / amount > 1 - probability) amount *= 2;
  return amount + expectedLoss(sources, amount);
}

/** The distribution on a grid fitted to its quantile at `probability`. Undefined where the figures overflow. */
export function yearlyLoss(sources: readonly Source[], probability: number): YearlyLoss | undefined {
  if (probability <= chanceOfNoEvent(sources)) return yearlyLossOn(sources, 0);
  let span = 3 * firstGuess(sources, probability);
  for (let attempt = 0; attempt < ATTEMPTS_MAX && Number.isFinite(span); attempt += 1) {
    const loss = yearlyLossOn(sources, span);
    const quantile = loss.quantile(probability);
    if (quantile === Infinity) span *= 3;
    else if (quantile < span / 8) span = Math.max(2 * quantile, span / 1000);
    else return loss;
  }
  return undefined;
}

import type { Verification } from '@kapital/contracts';
import type { ExposureDetail, Result } from '@kapital/domain';
import { unpackedValues, type Packed } from './chunks';
import { calculateInDetail } from './freeze';
import { bookOf, hashOf } from './inputs';

type Difference = Verification['differences'][number];

const DIFFERENCES_LISTED_MAX = 100;
const FIGURE = /^-?\d+(\.\d+)?$/;
/** Wording and workings may improve from one version to the next without a figure changing. */
const WORDING: ReadonlySet<string> = new Set(['basis', 'notices', 'alerts']);

/** Each figure by its path. An entry of a list goes by its id, where it has one. */
function figuresOf(value: unknown, path = '', figures = new Map<string, string>()): Map<string, string> {
  if (typeof value === 'string' && FIGURE.test(value)) figures.set(path, value);
  if (Array.isArray(value)) {
    value.forEach((entry: { id?: string } | null, at) => figuresOf(entry, `${path}[${entry?.id ?? at}]`, figures));
  } else if (typeof value === 'object' && value !== null) {
    for (const [name, part] of Object.entries(value))
      if (!WORDING.has(name)) figuresOf(part, path === '' ? name : `${path}.${name}`, figures);
  }
  return figures;
}

/** The closed figures that now come out otherwise. A figure that only the newer version has is no difference. */
export function differencesOf(closed: Result, now: Result): Difference[] {
  const figures = figuresOf(now);
  return [...figuresOf(closed)]
    .filter(([path, figure]) => figures.get(path) !== figure)
    .map(([path, figure]) => ({ path, closed: figure, now: figures.get(path) ?? null }));
}

const pathOf = ({ kind, id }: ExposureDetail): string => `${kind}s[${id}]`;
const partsOf = ({ parts }: ExposureDetail): string =>
  parts.map((part) => `${part.class} ${part.exposure_value} at ${part.weight_pct} % = ${part.rwa}`).join('; ');

export interface Reproduction {
  readonly inputs: readonly Packed[];
  readonly exposures: readonly Packed[];
  readonly input_hash: string;
  readonly result: Result;
}

export function reproduce(closed: Reproduction): Pick<Verification, 'inputs_intact' | 'reproduced' | 'differences'> {
  const stored = new Map<string, string>();
  for (const detail of unpackedValues<ExposureDetail>(closed.exposures)) stored.set(pathOf(detail), partsOf(detail));
  const inDetail: Difference[] = [];
  const note = (path: string, was: string | null, now: string | null): void => {
    if (was !== now && inDetail.length < DIFFERENCES_LISTED_MAX) inDetail.push({ path, closed: was, now });
  };
  const result = calculateInDetail(bookOf(closed.inputs), (detail) => {
    const path = pathOf(detail);
    note(path, stored.get(path) ?? null, partsOf(detail));
    stored.delete(path);
  });
  for (const [path, parts] of stored) note(path, parts, null);

  const differences = [...differencesOf(closed.result, result), ...inDetail].slice(0, DIFFERENCES_LISTED_MAX);
  const inputs_intact = hashOf(closed.inputs) === closed.input_hash;
  return { inputs_intact, reproduced: inputs_intact && differences.length === 0, differences };
}

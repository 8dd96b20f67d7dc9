import type { IsoDate } from '../values/calendar';
import type { ActId } from './acts';

export interface Citation {
  readonly act: ActId;
  /** As a lawyer writes it: `Art. 18(2)(a)`, `Annex II(2)(b)`, `point 8.1`. */
  readonly article: string;
}

/** A legal parameter with its source. */
export interface Cited<T> extends Citation {
  readonly value: T;
}

/** A parameter through time, oldest first. The first entry also stands for any earlier date. */
export type Dated<T> = readonly [DatedEntry<T>, ...DatedEntry<T>[]];

export interface DatedEntry<T> extends Cited<T> {
  readonly from: IsoDate;
}

/** One step in how a figure came about: what was done, to which inputs, under which article. */
export interface Basis extends Citation {
  readonly step: string;
  readonly inputs?: Readonly<Record<string, string>>;
}

/** `const art = citing('crr')` gives `art('Art. 123', 75)`. */
export function citing(act: ActId): <const T>(article: string, value: T) => Cited<T> {
  return (article, value) => ({ act, article, value });
}

export function since<T>(from: IsoDate, parameter: Cited<T>): DatedEntry<T> {
  return { from, ...parameter };
}

export function asOf<T>(series: Dated<T>, date: IsoDate): Cited<T> {
  return series.findLast((entry) => entry.from <= date) ?? series[0];
}

export function basisOf({ act, article }: Citation, step: string, inputs?: Readonly<Record<string, string>>): Basis {
  return inputs ? { step, act, article, inputs } : { step, act, article };
}

export function formatCitation({ act, article }: Citation): string {
  return `${act} ${article}`;
}

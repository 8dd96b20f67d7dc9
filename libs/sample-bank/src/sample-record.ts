import type { IsoDate, KindName } from '@kapital/domain';

/** A record as a source system would send it. */
export type SampleRecord = { readonly kind: KindName; readonly id: string } & Readonly<
  Record<string, string | number | boolean | undefined>
>;

export interface SampleOptions {
  readonly id: string;
  /** Roughly how many; capital and income grow with it. */
  readonly exposures: number;
  readonly seed: number;
  readonly reportingDate: IsoDate;
}

export const RATES = { USD: '1.1642', CHF: '0.9318', GBP: '0.8731' } as const;

export function amountOf(cents: number): string {
  const digits = String(Math.round(cents)).padStart(3, '0');
  return `${digits.slice(0, -2)}.${digits.slice(-2)}`;
}

/** Ordinary shares and reserves together, in cents. */
export function coreCapitalOf({ exposures }: SampleOptions): number {
  return Math.max(exposures, 1000) * 1_150_000;
}

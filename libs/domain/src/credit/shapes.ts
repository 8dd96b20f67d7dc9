import type { Condition } from '../findings/condition';
import type { Notice } from '../findings/notice';
import type { Basis } from '../law/citation';
import type { Money, Percent } from '../values/money';
import type { Tally, WireTally } from '../values/tally';
import type { ItemWorking } from './workings';

/**
 * What an obligor's assessment needs to know about its group and the whole retail pool, as plain JSON. The live service
 * reassesses a group's members only when this changes, so it holds verdicts and no running totals.
 */
export type Standing = Readonly<Record<string, string | boolean>>;

/** The exposures of one class and weight. Amounts are sums of parts that were each rounded to the cent. */
export interface Slice {
  readonly class: string;
  readonly weightPct: Percent;
  readonly exposureValue: Money;
  readonly rwa: Money;
}

export interface PartDetail {
  readonly class: string;
  readonly amount: string;
  readonly ccf_pct: string;
  readonly weight_pct: string;
  readonly exposure_value: string;
  readonly rwa: string;
  readonly basis: readonly Basis[];
}

export interface ExposureDetail {
  readonly id: string;
  readonly kind: 'exposure' | 'holding';
  readonly counterparty_id?: string;
  readonly exposure_value: string;
  readonly rwa: string;
  readonly parts: readonly PartDetail[];
}

/** Of every item, of none, or of those with one id. */
export type DetailWanted = boolean | { readonly id: string };

export interface ObligorAssessment {
  readonly slices: readonly Slice[];
  /** Further sums that adequacy needs, such as the leverage exposure. */
  readonly measures: Tally;
  /** Only about this obligor's own records, each once. */
  readonly notices: readonly Notice[];
  /** Filled only when detail is asked for. */
  readonly details: readonly ExposureDetail[];
  /** One for each valued exposure and each holding. Held in memory only, never serialised. */
  readonly workings: readonly ItemWorking[];
}

export interface ClassTotal {
  readonly id: string;
  readonly exposure_value: string;
  readonly rwa: string;
  readonly weights: readonly { readonly weight_pct: string; readonly exposure_value: string; readonly rwa: string }[];
}

export interface CreditRiskSection {
  readonly exposure_value: string;
  readonly rwa: string;
  readonly requirement: string;
  readonly classes: readonly ClassTotal[];
  readonly basis: readonly Basis[];
}

/** The whole book's credit risk as plain JSON. */
export interface CreditOutcome {
  readonly section: CreditRiskSection | null;
  readonly measures: WireTally;
  readonly conditions?: readonly Condition[];
  readonly notices: readonly Notice[];
}

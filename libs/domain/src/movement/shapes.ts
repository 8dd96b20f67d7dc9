import type { Notice } from '../findings/notice';

/** In the order in which the opening book is turned into the closing one. */
export const CREDIT_CAUSES = [
  'repayments',
  'other_data',
  'ratings',
  'arrears',
  'exchange_rates',
  'protection',
  'ageing',
  'rules',
  'new_business',
] as const;

export const MOVEMENT_CAUSES = [...CREDIT_CAUSES, 'recalculation', 'operational_risk', 'other_risks'] as const;

export type CreditCause = (typeof CREDIT_CAUSES)[number];
export type MovementCause = (typeof MOVEMENT_CAUSES)[number];

export interface RwaChange {
  readonly from: string;
  readonly to: string;
  readonly change: string;
}

/** A borrower, or an asset that has none. */
export interface Mover {
  readonly id: string;
  readonly kind: 'counterparty' | 'exposure';
  readonly name: string | null;
  readonly rwa: string;
}

export interface CauseEffect {
  readonly id: MovementCause;
  readonly label: string;
  /** Signed. */
  readonly rwa: string;
  /** The exposure classes that it moved. For a cause within credit risk they add up to `rwa`. */
  readonly classes: readonly { readonly id: string; readonly rwa: string }[];
  /** The few that it moved most, largest first. */
  readonly movers: readonly Mover[];
}

export interface Movement {
  readonly credit_rwa: RwaChange;
  /** Null unless both results have an adequacy section. */
  readonly total_rwa: RwaChange | null;
  /** They add up to the change in `total_rwa`, or in `credit_rwa` where that is null. */
  readonly causes: readonly CauseEffect[];
  readonly notices: readonly Notice[];
}

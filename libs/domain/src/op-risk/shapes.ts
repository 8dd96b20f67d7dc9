import type { Condition } from '../findings/condition';
import type { Notice } from '../findings/notice';
import type { Basis } from '../law/citation';
import type { Book } from '../records/kinds';
import type { BusinessLine, OP_RISK_KINDS } from '../records/op-risk';
import type { AdvancedModel } from './advanced/shapes';

export type * from './advanced/shapes';

export type OpRiskBook = Pick<Book, keyof typeof OP_RISK_KINDS | 'figure'>;

export type OpRiskMethod = 'basic' | 'standardised' | 'advanced' | 'business_indicator';

export interface OpRiskLine {
  readonly id: BusinessLine | 'unassigned';
  readonly indicator: string;
  /** Null, like `requirement`, outside the standardised approach. */
  readonly rate_pct: number | null;
  readonly requirement: string | null;
  /** Set where the alternative indicator is used. */
  readonly loans_and_advances?: string;
}

export interface OpRiskYear {
  readonly year: number;
  readonly approach: OpRiskMethod;
  readonly indicator: string;
  /** What the year puts into the average. Null for a year that is left out, or where years are not charged singly. */
  readonly requirement: string | null;
  readonly lines: readonly OpRiskLine[];
}

export interface BusinessIndicator {
  readonly indicator: string;
  /** ILDC, SC and FC, and the `net_income` that could not be split among them. */
  readonly interest_component: string;
  readonly services_component: string;
  readonly financial_component: string;
  readonly unsplit: string;
  readonly buckets: readonly { readonly amount: string; readonly rate_pct: number; readonly requirement: string }[];
}

export interface AnnualOpRiskLoss {
  readonly year: number;
  readonly threshold: string;
  readonly events: number;
  readonly net_loss: string;
}

export interface OpRiskSection {
  /** The approach applied, which a notice explains where it is not the one asked for. */
  readonly approach: OpRiskMethod | 'combined' | 'deferred';
  readonly requirement: string;
  /** They add up to `requirement`. Only the combined approach has more than one. */
  readonly parts: readonly { readonly approach: OpRiskMethod; readonly requirement: string }[];
  /** The three years of each part, oldest first. */
  readonly years: readonly OpRiskYear[];
  readonly advanced?: AdvancedModel;
  readonly business_indicator?: BusinessIndicator;
  readonly annual_losses?: readonly AnnualOpRiskLoss[];
  readonly basis: readonly Basis[];
}

/** Plain JSON. */
export interface OpRiskOutcome {
  readonly section: OpRiskSection | null;
  readonly conditions: readonly Condition[];
  readonly notices: readonly Notice[];
}

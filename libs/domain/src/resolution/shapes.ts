import type { Notice } from '../findings/notice';
import type { Basis, Citation, Cited } from '../law/citation';
import type { Book } from '../records/kinds';
import type { RESOLUTION_KINDS } from '../records/resolution';
import type { Money } from '../values/money';

export type ResolutionBook = Pick<Book, keyof typeof RESOLUTION_KINDS | 'figure'>;

export interface FeeShare {
  readonly id: string;
  readonly name: string | null;
  readonly months: number;
  readonly fixed: string;
  readonly variable: string;
  /** The shares of the payers that it succeeds. */
  readonly taken_over: string;
  /** What it is billed: nothing for a payer that has ceased. */
  readonly total: string;
  /** The payer itself, its successor, or null where its share is spread over the others. */
  readonly billed_to: string | null;
}

export interface FeeStatement {
  readonly year: number;
  readonly actual_costs: string;
  /** The payers' totals add up to it. */
  readonly total: string;
  /** The institution's own bill, if it is among the payers. */
  readonly own_share: string | null;
  readonly payers: readonly FeeShare[];
}

export interface ResolutionSection {
  /** Null for a bank, like `ex_post`. */
  readonly ex_ante: string | null;
  readonly ex_post: string | null;
  readonly fee: FeeStatement | null;
  readonly basis: readonly Basis[];
}

/** Plain JSON. */
export interface ResolutionOutcome {
  readonly section: ResolutionSection | null;
  readonly notices: readonly Notice[];
}

export interface ContributionRules {
  readonly flatEuros: Cited<Money>;
  readonly otherAmount: Citation;
  readonly partYear: Citation;
  readonly proportion: Citation;
  readonly capMultiple: Cited<number>;
}

export interface FeeRules {
  readonly costs: Citation;
  readonly parts: Citation;
  readonly fullMonths: Citation;
  readonly succession: Citation;
  readonly statement: Citation;
}

export interface ResolutionRules {
  readonly contributions?: ContributionRules;
  readonly fee?: FeeRules;
}

/** Where the steps and findings of one assessment are collected. */
export interface Trail {
  readonly basis: Basis[];
  readonly notices: Notice[];
}

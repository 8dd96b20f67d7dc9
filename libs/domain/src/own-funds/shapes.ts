import type { CreditOutcome } from '../credit/shapes';
import type { Condition } from '../findings/condition';
import type { Notice } from '../findings/notice';
import type { Basis } from '../law/citation';
import type { OpRiskOutcome } from '../op-risk/shapes';
import type { CAPITAL_KINDS, Holding } from '../records/capital';
import type { Book } from '../records/kinds';
import type { Money, Percent } from '../values/money';
import type { CapitalSections } from './sections';

/** `counterparty` need hold only the issuers of the holdings. */
export type CapitalBook = Pick<Book, keyof typeof CAPITAL_KINDS | 'figure' | 'counterparty'>;

/** What own funds did with one holding. The parts are in the institution's currency and add up to the holding. */
export interface HoldingTreatment {
  readonly holding: Holding;
  readonly parts: readonly HoldingPart[];
}

export interface HoldingPart {
  readonly amount: Money;
  /** A deducted part weighs nothing and is no large exposure. */
  readonly deducted: boolean;
  /** The name of the own-funds line that deducts it. */
  readonly line?: string;
  /** Set where the own-funds rules fix the weight (250 %, 1,250 %); otherwise credit risk weighs the part. */
  readonly weightPct?: Percent;
  readonly basis: readonly Basis[];
}

/** The capital that limits are measured against, as plain JSON with exact amounts. */
export interface LimitBase {
  readonly capital: string;
  /** Tier 3, which may be added for the trading book (large-exposures-2010 Art. 4(c)). */
  readonly tradingSupplement: string;
  readonly tier1: string;
  /** Tier 1 and the Tier 2 that Art. 4(1)(71) admits, under crr and crr3, whichever the base is. */
  readonly eligibleCapital?: string;
  readonly basis: readonly Basis[];
}

export interface Requirements {
  readonly credit: CreditOutcome;
  readonly opRisk: OpRiskOutcome;
  /** The requirement for trading-book excesses over the large-exposure limits. `limitBase` must not depend on it. */
  readonly tradingExcess: Money;
}

/** Plain JSON. */
export interface CapitalOutcome {
  readonly sections: CapitalSections;
  /** Null when the book has no capital items. */
  readonly limitBase: LimitBase | null;
  readonly conditions: readonly Condition[];
  readonly notices: readonly Notice[];
}

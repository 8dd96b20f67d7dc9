import type { Basis } from '../law/citation';
import type { CapitalItemType } from '../records/capital';
import type { IsoDate } from '../values/calendar';

/** In the order of a statement. `total` holds what comes off own funds as a whole (si-1999). */
export const CAPITAL_TIERS = ['cet1', 'at1', 'tier1', 'tier2', 'tier3', 'total'] as const;
export type CapitalTier = (typeof CAPITAL_TIERS)[number];

/** A `transfer` leaves one tier and enters another; a `limit` leaves own funds. */
export type OwnFundsLineKind = 'item' | 'filter' | 'deduction' | 'limit' | 'transfer';

/** One step of the waterfall. The signed amounts of a tier's lines add up to that tier, to the cent. */
export interface OwnFundsLine {
  /** `tier.name`, where the name of an item's line is its type. */
  readonly id: string;
  readonly tier: CapitalTier;
  readonly kind: OwnFundsLineKind;
  /** The line would not be there once the law is fully phased in. */
  readonly transitional: boolean;
  readonly label: string;
  readonly amount: string;
  readonly basis: readonly Basis[];
}

export interface RunOffPoint {
  readonly date: IsoDate;
  readonly counted: string;
}

export interface OwnFundsItem {
  readonly id: string;
  readonly type: CapitalItemType;
  /** Null for want of an exchange rate. */
  readonly amount: string | null;
  /** Its signed effect on own funds, before the limits on whole tiers. */
  readonly counted: string;
  readonly left_out: string;
  /** Why anything is left out. */
  readonly reason: string | null;
  readonly lines: readonly { readonly id: string; readonly amount: string }[];
  /** What a dated instrument will count for on each later anniversary of its end. */
  readonly run_off: readonly RunOffPoint[];
  readonly basis: readonly Basis[];
}

/** A figure that the calculation passed through, such as a threshold. */
export interface Memorandum {
  readonly id: string;
  readonly label: string;
  readonly amount: string;
  readonly basis: readonly Basis[];
}

export interface OwnFundsSection {
  readonly tier1: string;
  readonly tier2: string;
  readonly tier3: string;
  readonly total: string;
  readonly deductions: string;
  readonly cet1: string | null;
  readonly at1: string | null;
  readonly lines: readonly OwnFundsLine[];
  readonly items: readonly OwnFundsItem[];
  /** All dated instruments together, on the reporting date and its anniversaries. */
  readonly run_off: readonly RunOffPoint[];
  readonly memoranda: readonly Memorandum[];
}

/** All the equity held in one non-financial company. */
export interface QualifyingHoldingEntry {
  /** The company. */
  readonly id: string;
  readonly name: string;
  readonly holding_ids: readonly string[];
  readonly share_pct: string;
  readonly amount: string;
  readonly exempt: string;
  readonly counted: string;
  readonly capital_pct: string | null;
  /** Above the limit for one company. */
  readonly excess: string;
  readonly basis: readonly Basis[];
}

export interface QualifyingHoldingsSection {
  readonly capital: string;
  readonly excess: string;
  readonly treatment: 'deducted' | 'weighted';
  readonly waived: string;
  readonly total: string;
  readonly individual_limit: string;
  readonly individual_excess: string;
  readonly aggregate_limit: string;
  readonly aggregate_excess: string;
  readonly holdings: readonly QualifyingHoldingEntry[];
  readonly basis: readonly Basis[];
}

export interface RiskEntry {
  readonly id: string;
  readonly label: string;
  readonly requirement: string;
  readonly rwa: string;
  readonly source: 'computed' | 'supplied' | 'missing';
  /** The rows of its working, where it has any. */
  readonly workings: readonly Memorandum[];
  readonly basis: readonly Basis[];
}

export interface RatioEntry {
  readonly id: 'cet1' | 'tier1' | 'total';
  readonly label: string;
  readonly capital: string;
  readonly ratio_pct: string | null;
  readonly minimum_pct: string;
  readonly pillar2_pct: string;
  readonly buffer_pct: string;
  /** The sum of the three. */
  readonly required_pct: string;
  readonly required: string;
  readonly headroom: string;
  readonly status: 'met' | 'in_buffer' | 'breach';
  readonly basis: readonly Basis[];
}

export interface BuffersEntry {
  readonly rates: readonly { readonly id: string; readonly rate_pct: string; readonly amount: string }[];
  readonly combined_pct: string;
  readonly combined: string;
  /** The CET1 that no minimum or Pillar 2 requirement needs. */
  readonly available: string;
  readonly headroom: string;
  /** The share of profit that may still be paid out; null while the buffer is met. */
  readonly distribution_factor: string | null;
  readonly guidance: string;
  readonly basis: readonly Basis[];
}

export interface AdequacySection {
  readonly requirement: string;
  readonly initial_capital: string;
  readonly minimum: string;
  readonly surplus: string;
  readonly total_rwa: string;
  readonly ratio_pct: string | null;
  readonly tier1_ratio_pct: string | null;
  readonly cet1_ratio_pct: string | null;
  readonly risks: readonly RiskEntry[];
  readonly ratios: readonly RatioEntry[];
  readonly buffers: BuffersEntry | null;
  readonly basis: readonly Basis[];
}

export interface FxRiskSection {
  readonly position: string;
  readonly requirement: string;
  readonly long: string;
  readonly short: string;
  /** Net positions, in the institution's currency. */
  readonly currencies: readonly { readonly id: string; readonly position: string }[];
  readonly basis: readonly Basis[];
}

export interface LeverageSection {
  readonly tier1: string;
  readonly exposure: string;
  readonly ratio_pct: string | null;
  /** The mean of the quarter's three monthly ratios, where the first two are supplied. */
  readonly quarter_mean_pct: string | null;
  /** Null while no minimum binds. */
  readonly minimum_pct: string | null;
  readonly headroom: string | null;
  readonly basis: readonly Basis[];
}

export interface LiquidityEntry {
  readonly id: string;
  readonly type: 'trade_finance' | 'deposit';
  readonly amount: string;
  /** The part that the rule covers. */
  readonly qualifying: string;
  readonly outflow: string;
  readonly basis: readonly Basis[];
}

export interface LiquiditySection {
  readonly trade_finance: string;
  readonly trade_finance_outflow: string;
  readonly operational_deposits: string;
  readonly operational_deposit_outflow: string;
  readonly other_deposits: string;
  readonly items: readonly LiquidityEntry[];
}

/** Spread into the result as they are. */
export interface CapitalSections {
  readonly fx_risk: FxRiskSection | null;
  readonly own_funds: OwnFundsSection | null;
  readonly qualifying_holdings: QualifyingHoldingsSection | null;
  readonly adequacy: AdequacySection | null;
  readonly leverage: LeverageSection | null;
  readonly liquidity: LiquiditySection | null;
}

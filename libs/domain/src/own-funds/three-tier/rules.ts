import type { Citation, Cited } from '../../law/citation';
import type { Money, Percent } from '../../values/money';
import type { InitialCapitalRule } from '../adequacy/initial-capital';
import type { RiskRules } from '../adequacy/risks';
import type { Exemption } from '../holdings/exemptions';
import type { QualifyingRules } from '../holdings/qualifying';
import type { CountedItems } from '../items/count';
import type { ItemRules } from '../items/rule';
import type { Ledger } from '../statement/ledger';
import type { Tier2Limits } from '../statement/tier2-limits';
import type { Workpaper } from '../workpaper';

export type Role =
  | 'ordinary'
  | 'preference'
  | 'convertible'
  | 'hybrid'
  | 'incentive'
  | 'upper'
  | 'lower'
  | 'irb_excess'
  /** Deducted half from Tier 1 and half from Tier 2, in all three capital figures. */
  | 'shared'
  /** The same, but for adequacy only. */
  | 'shared_for_adequacy'
  | 'tier3'
  | 'valuation';

/** Posts Tier 1 within its limits and moves the excess of hybrids to Tier 2. Returns how much of that is lower Tier 2. */
export type Tier1Limits = (paper: Workpaper, ledger: Ledger, items: CountedItems<Role>) => Money;

export interface FinancialHoldingRules {
  /** Equity is deducted above this share of the company. */
  readonly significantShare: Cited<Percent>;
  readonly significantInstruments: Citation;
  readonly smallThreshold: Cited<Percent>;
  /** Equity in an insurer is deducted at this share, or above. */
  readonly participationShare: Cited<Percent>;
  readonly insurerInstruments: Citation;
  readonly restructuring: Exemption;
}

export interface Tier3Rules {
  /** Of free Tier 1. */
  readonly limit: Cited<Percent>;
  /** Of free Tier 1, for Tier 2 and Tier 3 together, once the supervisor has had notice. */
  readonly extendedLimit: Cited<Percent>;
  readonly marketRiskOnly: Citation;
  /** Below this share of the requirements, every payment on the debt must be notified. */
  readonly notifyBelow: Cited<Percent>;
  /** Moves the valuation adjustments that Tier 3 cannot bear to the other tiers. */
  readonly valuationOverflow?: Citation;
}

export interface ThreeTierRules {
  readonly supervisor: string;
  readonly items: ItemRules<Role>;
  readonly tier1: Tier1Limits;
  readonly tier2: Tier2Limits;
  readonly irbExcess: Cited<Percent>;
  readonly holdings: FinancialHoldingRules;
  readonly qualifying: QualifyingRules;
  readonly qualifyingExcess: Citation;
  /** The share of each deduction that Tier 1 bears. */
  readonly tier1Share: Cited<Percent>;
  readonly tier3: Tier3Rules;
  /** The share of the requirements that Tier 1 without hybrids must cover. */
  readonly coreCover?: Cited<Percent>;
  readonly risks: RiskRules;
  readonly initialCapital: InitialCapitalRule;
  readonly minimum: Citation;
  readonly largeExposureCapital: Citation;
}

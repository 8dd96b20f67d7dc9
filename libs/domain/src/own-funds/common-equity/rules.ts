import type { Citation, Cited } from '../../law/citation';
import type { CapitalItem, CapitalItemType } from '../../records/capital';
import type { Percent, Ratio } from '../../values/money';
import type { InitialCapitalRule } from '../adequacy/initial-capital';
import type { RiskRules } from '../adequacy/risks';
import type { Exemption } from '../holdings/exemptions';
import type { QualifyingRules } from '../holdings/qualifying';
import type { ItemRules } from '../items/rule';
import type { LiquidityRules } from '../liquidity/outflows';

export const TIERS = ['cet1', 'at1', 'tier2'] as const;
export type Tier = (typeof TIERS)[number];
export type PerTier<T> = Readonly<Record<Tier, T>>;

export type Role = 'plain' | 'grandfathered' | 'temporary_tax' | 'general_provisions' | 'irb_excess';

export interface HoldingRules {
  /** An investment is significant above this share of the company. */
  readonly significantShare: Cited<Percent>;
  readonly exemptions: readonly Exemption[];
  readonly reciprocal: PerTier<Citation>;
  readonly smallThreshold: Cited<Percent>;
  readonly small: PerTier<Citation>;
  readonly significant: Omit<PerTier<Citation>, 'cet1'>;
  /** The share of a deduction that its own tier bears so far. */
  readonly phasedIn: PerTier<Cited<Percent>>;
  /** The share of the rest that Tier 1 bears; Tier 2 bears the other. */
  readonly residual: PerTier<Cited<Percent>>;
}

export interface ThresholdRules {
  readonly each: Cited<Percent>;
  /** Of CET1 `before` or `after` deducting both items in full. */
  readonly together: Cited<{ readonly pct: Percent; readonly base: 'before' | 'after' }>;
  readonly weight: Cited<Percent>;
  readonly taxPhasedIn: (item: CapitalItem) => Cited<Percent>;
}

/** What banks and payment institutions share. */
export interface CommonEquityRules {
  readonly items: ItemRules<Role>;
  readonly grandfathering: Cited<Percent>;
  readonly grandfatheringOverflow: Citation;
  readonly holdings: HoldingRules;
  readonly thresholds: ThresholdRules;
  readonly generalProvisions: Cited<Percent>;
  readonly irbExcess: Cited<Percent>;
  readonly tier2Overflow: Citation;
  readonly at1Overflow: Citation;
}

export interface RatioRules {
  readonly minimum: Readonly<Record<'cet1' | 'tier1' | 'total', Cited<Percent>>>;
  readonly pillar2: Cited<{ readonly cet1SharePct: Percent; readonly tier1SharePct: Percent }>;
  readonly conservationBuffer: Cited<Percent>;
  readonly combinedBuffer: Citation;
  /** By quartile of the combined buffer, lowest first. */
  readonly distributionFactors: Cited<readonly string[]>;
  readonly conservationPlan: Citation;
  readonly guidance: Citation;
}

export interface LeverageRules {
  /** How the ratio is taken, and whether the mean of a quarter's months is an alternative to its last day. */
  readonly measure: Cited<'day' | 'day_or_mean'>;
  readonly exposure: Citation;
  readonly minimum: Cited<Percent | null>;
}

export interface InstitutionRules extends CommonEquityRules {
  /** The most Tier 2 in eligible capital, as a fraction of Tier 1. */
  readonly eligibleTier2: Cited<Ratio>;
  readonly limitBase: Cited<'eligible' | 'tier1'>;
  readonly qualifying: QualifyingRules;
  /** The weights of what remains undeducted of these assets. */
  readonly assetWeights: Partial<Record<CapitalItemType, Cited<Percent>>>;
  readonly risks: RiskRules;
  readonly initialCapital: InitialCapitalRule;
  readonly ratios: RatioRules;
  readonly leverage: LeverageRules;
  readonly liquidity: LiquidityRules;
}

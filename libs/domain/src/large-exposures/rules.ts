import type { OffBalanceRisk } from '../credit';
import type { Citation, Cited } from '../law/citation';
import type { Counterparty } from '../records/credit';
import type { DeclaredExemption, LimitPermissionType, SettlementType } from '../records/limits';
import type { IsoDate } from '../values/calendar';
import type { Money, Percent } from '../values/money';

export type ExemptionName =
  | 'sovereign'
  | 'international'
  | 'public_sector'
  | 'regional_government'
  | 'regional_government_20'
  | 'public_guarantee'
  | 'regional_guarantee'
  | 'intragroup'
  | 'deposit'
  | 'certificate_of_deposit'
  | 'covered_bond'
  | 'required_reserve'
  | 'low_risk_item'
  | 'legacy_institution'
  | DeclaredExemption;

export const PUBLIC_TYPES: readonly Counterparty['type'][] = [
  'central_government',
  'central_bank',
  'regional_government',
  'public_sector',
];

export interface ExemptionRule {
  readonly sharePct: Percent;
  /** The exemption is the supervisor's to give, and holds only while this permission does. */
  readonly permission?: LimitPermissionType;
  /** The only sorts of party whose debts it can exempt. */
  readonly owedBy?: readonly Counterparty['type'][];
}

export interface PropertyRule {
  readonly valuePct: Percent;
  readonly lendingValuePct?: Percent;
  readonly mustBeBuilt?: true;
  readonly mustBeLet?: true;
}

/** A table row that holds up to and including its bound. The last row has none. */
export interface Band {
  readonly upTo?: number;
  readonly pct: Percent;
}

/** What counts as an exposure to whom, and what comes off it. */
export interface MeasureRules {
  readonly exposure: Citation;
  readonly provisions: Citation;
  /** Whether a holding that is deducted from Tier 2 is left out too. */
  readonly deducted: Cited<{ readonly fromTier2: boolean }>;
  /** The working days after its start for which an item is left out. */
  readonly settlementDays: Cited<Readonly<Record<SettlementType, number>>>;
  readonly shortPositions: Cited<{ readonly bySeniority: boolean }>;
  /** The share that is left out, by working day. */
  readonly underwriting: Cited<readonly Band[]>;
  readonly derivativeIssuers: Citation | undefined;
  readonly schemes: Cited<{ readonly granularPct: Percent }>;
  /** Schemes that were entered by this day need no look-through. */
  readonly oldSchemes: Cited<IsoDate> | undefined;
  readonly exemptions: Readonly<Partial<Record<ExemptionName, Cited<ExemptionRule>>>>;
  /** The exempt share of required reserves by their weight, where the law grades it. */
  readonly reserveShares: Cited<ReadonlyMap<Percent, Percent>> | undefined;
  /** The weight at which a regional government can be exempted by permission. */
  readonly regionalWeightPct: Cited<Percent> | undefined;
  readonly lowRiskFacility: Cited<{ readonly risk: OffBalanceRisk; readonly termMonthsMax?: number }>;
  /** The last day on which a claim on an institution can have arisen and keep its older treatment. */
  readonly legacyInstitutions: Cited<IsoDate> | undefined;
  readonly residential: Cited<PropertyRule>;
  readonly commercial: Cited<PropertyRule>;
  /** Where it is mandatory, all that protection takes off a client goes to the provider. */
  readonly substitution: Cited<{ readonly mandatory: boolean }>;
  readonly adjustedValue: Citation;
  readonly stressedValue: Citation | undefined;
}

/** The specific-risk and counterparty charges on which the requirement for an excess is built. */
export interface SpecificRiskRules {
  readonly equityPct: Cited<Percent>;
  readonly counterpartyPct: Cited<Percent>;
  /** By the issuer's weight. A qualifying item goes by its residual months. */
  readonly debt: Cited<{
    readonly qualifyingWeightMax: Percent;
    readonly qualifying: readonly Band[];
    readonly other: readonly Band[];
  }>;
}

export interface TradingRules {
  readonly bankingBook: Citation;
  readonly youngDaysMax: Cited<number>;
  readonly youngLimitPct: Cited<Percent>;
  readonly agedLimitPct: Cited<Percent>;
  readonly youngFactorPct: Cited<Percent>;
  /** By the excess as a share of capital. */
  readonly agedFactors: Cited<readonly Band[]>;
  readonly duty: Cited<string>;
  readonly specificRisk: SpecificRiskRules;
}

export interface InstitutionLimitRule {
  readonly euros: Cited<Money>;
  /** The capital of which `institution_limit_pct` caps that amount. */
  readonly cap: Cited<'capital' | 'eligible'>;
  readonly permission: Citation;
}

export interface LimitRules {
  readonly measure: MeasureRules;
  readonly largePct: Cited<Percent>;
  readonly largeDuty: Cited<string>;
  /** From here on a client's connections must be examined. */
  readonly examinePct: Cited<Percent> | undefined;
  /** From here on a group is reported even though it is not large. */
  readonly reportedEuros: Cited<Money> | undefined;
  readonly shadowBanking: Citation | undefined;
  readonly limitPct: Cited<Percent>;
  readonly institutions: InstitutionLimitRule;
  readonly gsiiLimitPct: Cited<Percent> | undefined;
  readonly timeToComply: Citation | undefined;
  readonly publicDebtLimitPct: Cited<Percent> | undefined;
  readonly breachDuty: Cited<string>;
  readonly trading: TradingRules;
  /** Applies the same rules to a group as a whole. */
  readonly consolidated?: Citation;
}

export function bandOf(bands: readonly Band[], holds: (upTo: number) => boolean): Percent {
  return bands.find(({ upTo }) => upTo === undefined || holds(upTo))?.pct ?? 0;
}

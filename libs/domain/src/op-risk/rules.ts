import type { Citation, Cited } from '../law/citation';
import type { BusinessLine, Income } from '../records/op-risk';
import type { Money, Percent } from '../values/money';

export type IncomeItem = Income['item'];
export type ItemSigns = Readonly<Partial<Record<IncomeItem, 1 | -1>>>;

export interface YearWindow {
  readonly count: number;
  /** Whether a year counts on its own last day. */
  readonly fromYearEnd: boolean;
}

export interface IndicatorRules {
  readonly items: Cited<ItemSigns>;
  /** Items that count as one net figure, and only where that is a gain. */
  readonly netGains: ItemSigns;
  readonly exclusions: readonly Cited<readonly IncomeItem[]>[];
}

export interface StandardisedRules {
  readonly average: Citation;
  readonly byLine: Citation;
  readonly rates: Cited<Readonly<Record<BusinessLine, Percent>>>;
  readonly unassignedRate: Cited<Percent>;
  readonly tradingRelief?: Cited<{ readonly shareMin: Percent; readonly rate: Percent } | null>;
  readonly alternative?: {
    readonly indicator: Cited<{ readonly lines: readonly BusinessLine[]; readonly ofLoans: Percent }>;
    readonly incomeShareMin: Cited<Percent>;
    readonly permission: Citation;
  };
}

export interface InsuranceRules {
  readonly insurerStepMax: Cited<number>;
  readonly term: Cited<{ readonly years: number; readonly residualDaysIgnored: number; readonly fullDays: number }>;
  readonly noticeDaysMin: Cited<number>;
  readonly noExclusions: Citation;
  readonly thirdParty: Citation;
  readonly haircuts: Citation;
  readonly otherTransfer: Citation;
  readonly cap: Cited<Percent>;
}

export interface AdvancedRules {
  readonly inForce: Cited<boolean>;
  readonly permission: Citation;
  readonly model: Citation;
  readonly confidence: Cited<Percent>;
  readonly elements: Citation;
  readonly correlations: Citation;
  readonly history: Cited<{ readonly years: number; readonly yearsAtFirst: number }>;
  readonly otherLine: Cited<boolean>;
  readonly creditRelated: Citation;
  readonly threshold: Citation;
  readonly externalData: Citation;
  readonly scenarios: Citation;
  readonly controlFactors: Citation;
  readonly insurance: InsuranceRules;
}

/** The law that offers a choice of approaches. */
export interface ApproachRules {
  readonly window: Cited<YearWindow>;
  readonly indicator: IndicatorRules;
  readonly fallback: Citation;
  readonly reverting: Citation;
  readonly basic: { readonly rate: Cited<Percent>; readonly positiveYears: Citation };
  readonly standardised: StandardisedRules;
  readonly advanced: AdvancedRules;
  readonly combined: { readonly sum: Citation; readonly withAdvanced: Citation; readonly withoutAdvanced: Citation };
  readonly transition?: { readonly deferral: Cited<boolean>; readonly reduction: Cited<boolean> };
}

export interface AnnualLossRules {
  readonly indicatorMinEuros: Cited<Money>;
  readonly waiverMaxEuros: Money;
  readonly years: Cited<number>;
  readonly thresholdsEuros: Cited<readonly Money[]>;
}

export interface BusinessIndicatorRules {
  readonly onlyApproach: Citation;
  readonly window: Cited<YearWindow>;
  readonly buckets: Cited<readonly { readonly aboveEuros: Money; readonly rate: Percent }[]>;
  readonly sum: Citation;
  readonly interestCap: Cited<Percent>;
  readonly services: Citation;
  readonly financial: Citation;
  readonly exclusions: readonly Cited<readonly IncomeItem[]>[];
  readonly annualLoss: AnnualLossRules;
}

export type OpRiskRules =
  | { readonly approaches: ApproachRules }
  | { readonly businessIndicator: BusinessIndicatorRules }
  | { readonly none: string };

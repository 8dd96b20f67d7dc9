import type { Citation, Cited } from '../../law/citation';
import type { Institution } from '../../records/general';
import type { Income } from '../../records/op-risk';
import type { Percent, Ratio } from '../../values/money';
import type { InitialCapitalRule } from '../adequacy/initial-capital';
import type { CommonEquityRules } from '../common-equity/rules';

export type Services = NonNullable<Institution['payment_services']>;

/** A rate on the part of an amount from the slice before up to `upToEuros`. The last slice has no top. */
export interface Slice {
  readonly upToEuros?: string;
  readonly pct: Percent;
}

export interface MethodRules {
  /** The services for which no method applies. */
  readonly exempt: Cited<readonly Services[]>;
  readonly overheads: Cited<Percent>;
  readonly volume: Cited<{ readonly months: number; readonly slices: readonly Slice[] }>;
  /** The sign with which each income item enters the indicator. */
  readonly indicator: Cited<Partial<Record<Income['item'], 1 | -1>>>;
  readonly indicatorFloor: Cited<{ readonly years: number; readonly pct: Percent }>;
  readonly indicatorSlices: Cited<readonly Slice[]>;
  readonly remittanceFactor: Cited<string>;
  readonly scaling: Citation;
  readonly adjustmentMax: Cited<Percent>;
}

export interface PaymentRules extends CommonEquityRules {
  /** The least share of Tier 1 that must be CET1. */
  readonly cet1Share: Cited<Percent>;
  readonly tier2Limit: Cited<Ratio>;
  readonly methods: MethodRules;
  /** Method D, for an issuer of electronic money. */
  readonly eMoney?: Cited<Percent>;
  readonly initialCapital: (services: Services) => InitialCapitalRule;
  readonly minimum: Citation;
}

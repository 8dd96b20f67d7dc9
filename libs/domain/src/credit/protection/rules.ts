import type { Basis, Citation, Cited } from '../../law/citation';
import type { Protection } from '../../records/credit';
import type { Money, Percent } from '../../values/money';
import type { Party } from '../directory';
import type { Correspondence } from '../rules';
import type { Scope } from '../scope';
import type { Item } from '../value/item';
import type { Weight } from '../weights/weight';
import type { CoverKind } from '../workings';

/** A protection in the institution's currency, and how much of it no item has taken yet. */
export interface Pledge {
  readonly protection: Protection;
  readonly currency: string;
  readonly value: Money;
  left: Money;
}

/** What a protection needs to know of the item that it stands behind. */
export type Secured = Pick<Item, 'party' | 'exposure' | 'currency' | 'term' | 'total' | 'nature'>;

/** What one pledge can do for one item. */
export interface Offer {
  readonly pledge: Pledge;
  readonly kind: CoverKind;
  /** The weight of a direct claim on the provider, and the weight that the covered part takes. */
  readonly provider: Weight;
  readonly weight: Weight;
  /** The covered part leaves the exposure value altogether. */
  readonly removes: boolean;
  /** The most that it covers of this item. */
  readonly amount: Money;
  /** What all that is left of the pledge would cover of a large enough item. */
  readonly worth: Money;
  readonly mismatched: boolean;
  /** Another way to use the same pledge, taken where it gives less RWA. */
  readonly alternative?: Offer;
  readonly valuation?: () => Basis[];
}

/** Why a protection is not recognised. */
export type Refusal = Cited<string>;

export function isRefusal(outcome: object): outcome is Refusal {
  return 'article' in outcome;
}

export interface ProtectionRules {
  /** For every protection but property. */
  recognise(pledge: Pledge, item: Secured, scope: Scope): Offer | Refusal;
  readonly notEligible: Refusal;
  readonly expired: Refusal;
  readonly noBenefit: Refusal;
  /** Set where collateral lowers the exposure value, which then bears a haircut of its own. */
  readonly haircuts: HaircutRules | undefined;
}

/** For the liquidation periods of 20, 10 and 5 business days. */
export type Haircut = readonly [Percent, Percent, Percent];

export interface HaircutTables {
  /** The last year of each maturity band but the longest. */
  readonly bandYears: readonly number[];
  /** By step, then by band. A step that is not listed is not eligible. */
  readonly sovereignDebt: readonly (readonly Haircut[])[];
  readonly otherDebt: readonly (readonly Haircut[])[];
  readonly mainIndexEquity: Haircut;
  readonly otherEquity: Haircut;
  readonly gold: Haircut;
  readonly currency: Haircut;
}

export interface HaircutRules {
  readonly tables: Cited<HaircutTables>;
  readonly adjusted: Citation;
  readonly exposureHaircut: Citation;
  readonly zeroHaircut: Citation;
  readonly revaluation: Citation;
}

export interface MismatchRules {
  readonly formula: Cited<{ readonly floorYears: number; readonly capYears: number }>;
  readonly residualMonthsMin: Cited<number>;
  readonly originalMonthsMin: Cited<number>;
}

export interface GuaranteeRules {
  readonly substitution: Citation;
  readonly partialCover: Citation;
  /** An off-balance item is converted after its guarantee. */
  readonly conversionAfter: Citation;
  isEligible(provider: Party, scope: Scope): boolean;
  readonly ineligible: Refusal;
  readonly counterGuarantee: Citation;
  readonly currencyHaircut: Cited<Percent>;
  /** The share that counts of a credit derivative which leaves out restructuring. */
  readonly withoutRestructuring: Cited<Percent>;
  /** Undefined where a life policy is a guarantee by its insurer. */
  readonly lifePolicy: Correspondence | undefined;
}

export interface CollateralRules {
  readonly ineligible: Refusal;
  readonly ownGroup: Refusal;
  /** The worst step of a short-term rating that is eligible, and the step that an unrated bank's security takes. */
  readonly shortTermStepMax: Cited<number>;
  readonly unratedBankStep: Cited<number>;
  /** Whether a fund that also holds ineligible assets counts in part. */
  readonly mixedFunds: Cited<boolean>;
  readonly floor: Cited<Percent>;
  readonly sameCurrency: Cited<{ readonly weight: Percent; readonly sovereignDiscount: Percent }>;
  readonly marginedRepo: Cited<{ readonly core: Percent; readonly other: Percent }>;
  readonly marginedDerivative: Cited<{ readonly cash: Percent; readonly sovereign: Percent }>;
  readonly mismatched: Refusal;
  /** The worst weight at which an insurer or financial institution is a core market participant. */
  readonly coreParticipant: Cited<Percent>;
}

/** The mitigation rules that the directive of 2006 laid down and the CRR carries on. */
export interface MitigationRules {
  readonly guarantees: GuaranteeRules;
  readonly collateral: CollateralRules;
  readonly haircuts: HaircutRules;
  readonly mismatch: MismatchRules;
  readonly notEligible: Refusal;
  readonly expired: Refusal;
  readonly noBenefit: Refusal;
}

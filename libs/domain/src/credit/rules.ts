import type { Citation, Cited } from '../law/citation';
import type { Holding } from '../records/capital';
import type { Counterparty, Exposure, Protection, Rating } from '../records/credit';
import type { Money, Percent } from '../values/money';
import type { Party } from './directory';
import type { ProtectionRules } from './protection/rules';
import type { Scope } from './scope';
import type { DerivativeRules } from './value/derivatives';
import type { Item } from './value/item';
import type { PoolCondition } from './weights/cover-pool';
import type { Claim, Weight } from './weights/weight';
import type { ExposureClass, OffBalanceRisk } from './workings';

/** A weight for each of the six credit quality steps. */
export type Scale = Cited<readonly [Percent, Percent, Percent, Percent, Percent, Percent]>;

/** Pairs of one weight and the weight that follows from it, in rising order. */
export type Correspondence = Cited<readonly (readonly [Percent, Percent])[]>;

export type PartyClass = Extract<
  ExposureClass,
  | 'central_government'
  | 'regional_government'
  | 'public_sector'
  | 'development_bank'
  | 'international_organisation'
  | 'institution'
  | 'corporate'
>;

export type ClaimRule = (claim: Claim, scope: Scope) => Weight;

/** A rule that settles an item's weight, or passes. */
export type ItemRule = (item: Item, scope: Scope) => Weight | undefined;

export interface RatingRules {
  /** The table that turns a country's rating into the weight from which its unrated debtors' weights follow. */
  readonly sovereign: Scale;
  readonly unratedSovereign: Cited<Percent>;
  readonly ownIssue: Citation;
  readonly otherIssues: Citation;
  /** Whether a poor rating of another issue of the same rank raises the weight. */
  readonly equalRankRaises: boolean;
  readonly several: Citation;
  /** Why a rating may be set aside. */
  readonly notNominated: Cited<string>;
  readonly lapsed: Cited<string>;
  readonly partial: Cited<string>;
  readonly domesticOnly: Cited<string>;
  /** Any further reason that this law has. */
  objection(rating: Rating): Cited<string> | undefined;
}

export interface ShortTermRules {
  readonly scale: Scale;
  /** A short-term rated item at this weight passes it to all the debtor's unrated items. */
  readonly spreadsToAll: Cited<Percent>;
  /** One at `from` or more puts a floor under the unrated short ones. */
  readonly spreadsToShort: Cited<{ readonly from: Percent; readonly floor: Percent }>;
  isShort(claim: Claim, scope: Scope): boolean;
}

export interface RetailRules {
  readonly limitEuros: Cited<Money>;
  readonly granularity: Cited<Percent> | undefined;
  /** How much of a home comes off the amount owed: its preferential slice, or all of its value. */
  readonly homeExclusion: 'slice' | 'value';
  /** Set where the tests go by asset items and not by what is owed, so that holdings count too. */
  readonly countsHoldings?: true;
  /** For an item that could be retail. `passes` says that its group meets both tests. */
  weigh(item: Item, passes: boolean, scope: Scope): Weight | undefined;
}

export interface DefaultRules {
  /** Sets `defaulted` on those of one obligor's items that are. */
  mark(items: readonly Item[], scope: Scope): void;
  readonly definition: Citation;
  readonly weight: Cited<Percent>;
  readonly provisioned: Cited<{ readonly fromPct: Percent; readonly weight: Percent }>;
  /** The weight of the part that property covers, which reaches to its preferential slice or to its value. */
  readonly secured: Cited<{ readonly weight: Percent; readonly upTo: 'slice' | 'value' }>;
  /** Whether a property can give that weight to the item, where the law does not let every one. */
  secures?(property: Protection, item: Item): boolean;
}

export interface Slicing {
  readonly weight: Percent;
  readonly ofMarketValue: Percent;
  readonly ofLendingValue: Percent;
}

/** Weights by exposure-to-value: each holds up to and including its percentage. */
export type ValueBands = Cited<readonly (readonly [Percent, Percent])[]>;

export interface IncomePropertyRules {
  readonly residential: ValueBands;
  readonly commercial: ValueBands;
  readonly juniorLien: Cited<Percent>;
  readonly uncovered: Cited<Percent>;
}

export interface PropertyRules {
  /** Undefined where the property earns no preferential weight. */
  slicing(property: Protection, scope: Pick<Scope, 'law'>): Cited<Slicing> | undefined;
  /** The most that the rest weighs, up to the property's value. */
  readonly ceiling: Cited<Percent> | undefined;
  /** The same for commercial property, where that has an article of its own. */
  readonly commercialCeiling?: Cited<Percent>;
  /** Property counts only where it secures a whole claim. */
  readonly wholeOnly: boolean;
  readonly incomeProducing: IncomePropertyRules | undefined;
}

export interface FundRules {
  /** The weight without a look inside. */
  readonly opaque: ClaimRule;
  readonly lookThrough: Citation;
  readonly mandate: Citation;
  /** The share of a third party's weight that counts. */
  readonly thirdParty: Cited<Percent>;
  /** The weight of a part that nothing is known of, and of a fund within the fund. */
  readonly unknown: Cited<Percent>;
}

export interface SupportRules {
  readonly sme: Cited<{
    readonly factor: Percent;
    readonly upToEuros: Money;
    /** Undefined where a group that owes more gets no factor at all. */
    readonly factorAbove: Percent | undefined;
    /** A group whose every loan is secured by homes is measured by those loans. */
    readonly countsHomesAlone: boolean;
  }>;
  readonly infrastructure: Cited<Percent> | undefined;
}

export interface Conversion extends Cited<Percent> {
  readonly risk: OffBalanceRisk;
}

export interface ConversionRules {
  /** For the amount of an off-balance type other than a commitment. */
  contingent(exposure: Exposure): Conversion;
  /** For a commitment, and for `undrawn`. */
  commitment(exposure: Exposure): Conversion;
  readonly stated: Readonly<Record<NonNullable<Exposure['risk_category']>, Conversion>>;
}

export interface LeverageRules {
  readonly conversionFloor: Cited<Percent>;
  /** Whether provisions come off an off-balance item, after its conversion. */
  readonly provisionsCount: boolean;
  readonly excludesIntragroup: Citation | undefined;
}

/** The fields that some rule set has no use for, by kind. */
export interface UnusedFields {
  readonly counterparty: readonly (keyof Counterparty)[];
  readonly exposure: readonly (keyof Exposure)[];
  readonly protection: readonly (keyof Protection)[];
}

/** One rule set's credit law on one date. A part that is undefined does not exist in that law. */
export interface CreditRules {
  readonly requirement: Cited<Percent>;
  readonly exposureValue: Citation;
  /** Takes the trading book out of credit risk. */
  readonly tradingBook: Citation | undefined;
  readonly conversion: ConversionRules;
  readonly derivatives: DerivativeRules;
  readonly ratings: RatingRules | undefined;
  readonly claims: Readonly<Record<PartyClass, ClaimRule>>;
  /** The bodies that weigh nothing, by their code. */
  readonly zeroWeightCodes: readonly string[];
  readonly ownAssets: Readonly<Partial<Record<Exposure['type'], Cited<Percent>>>>;
  readonly otherAsset: Cited<Percent>;
  /** Tried in order, before default. The first that answers settles the class, and property no longer counts. */
  readonly beforeDefault: readonly ItemRule[];
  readonly default: DefaultRules | undefined;
  /** Tried in the same way after default, and before property, retail and the counterparty's own class. */
  readonly afterDefault: readonly ItemRule[];
  /** Has the last word on a performing item's weight, and on that of each part that property secures. */
  adjust?(weight: Weight, item: Item, scope: Scope, property?: Protection): Weight;
  readonly shortTerm: ShortTermRules | undefined;
  readonly retail: RetailRules | undefined;
  readonly property: PropertyRules;
  readonly coveredBond: ClaimRule | undefined;
  /** Absent where a pool's eligibility is only supplied. */
  readonly coverPool?: readonly Cited<PoolCondition>[];
  readonly funds: FundRules | undefined;
  /** The most that a basket of sold protection weighs. */
  readonly basketCap: Cited<Percent> | undefined;
  /** The weight of a leased asset's residual value. */
  residualValue(exposure: Exposure, scope: Scope): Weight;
  /** `inDefault` says that one of the issuer's exposures is. */
  holding(
    holding: Pick<Holding, 'instrument'> & Partial<Holding>,
    issuer: Party,
    scope: Scope,
    inDefault?: boolean,
  ): Weight;
  /** The weight of a deducted holding, and whether it still has an exposure value. */
  readonly deducted: Cited<{ readonly isExposure: boolean }>;
  readonly support: SupportRules | undefined;
  readonly protection: ProtectionRules;
  readonly leverage: LeverageRules | undefined;
  /** Whether the intragroup 0 % needs a permission. */
  readonly intragroupPermission: Citation | undefined;
  /** The products that have a weight of their own; undefined where all have. */
  readonly products: readonly Exposure['product'][] | undefined;
  readonly unused: UnusedFields;
}

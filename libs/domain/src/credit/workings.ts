import type { HoldingTreatment } from '../own-funds/shapes';
import type { Exposure, Protection } from '../records/credit';
import type { Money, Percent } from '../values/money';
import type { Part } from './parts';

/** In the order in which results list them. */
export const EXPOSURE_CLASSES = [
  'central_government',
  'regional_government',
  'public_sector',
  'development_bank',
  'international_organisation',
  'institution',
  'corporate',
  'retail',
  'property',
  'past_due',
  'high_risk',
  'covered_bond',
  'short_term',
  'fund',
  'subordinated',
  'equity',
  'other',
] as const;

export type ExposureClass = (typeof EXPOSURE_CLASSES)[number];

/**
 * The risk category of an off-balance item, in the CRR's words. `medium_low` is the 20 % category (si-2007's "low") and
 * `low` the cancellable one (si-2007's "very low"). `commitment` is crr3's bucket 3.
 */
export type OffBalanceRisk = 'full' | 'medium' | 'commitment' | 'medium_low' | 'low';

/**
 * - `guarantee`: a guarantee or credit derivative, cash held at another bank, and before 2010-12-31 a life policy.
 * - `cash`: a deposit with the institution itself, or one that is netted.
 * - `collateral`: securities, fund units and gold.
 */
export type CoverKind = 'guarantee' | 'cash' | 'collateral' | 'life_policy' | 'property';

/** One eligible protection as it stands behind one item. The covers of a shared protection never add up to more than it. */
export interface Cover {
  readonly protection: Protection;
  readonly kind: CoverKind;
  /** The protection's provider, or the counter-guarantor where its weight is the one that counts. */
  readonly providerId: string | undefined;
  /** The class and weight of a direct claim on the provider or of the security itself, with no floor. */
  readonly providerClass: ExposureClass;
  readonly providerWeightPct: Percent;
  /** This item's share of the market or nominal value, before any haircut. For property, before prior charges too. */
  readonly marketValue: Money;
  /**
   * What it can cover, after haircuts and mismatch, and at most the item. Under the simple method collateral has no
   * haircut. For property it is the slice that earns the preferential weight, and zero where none does.
   */
  readonly value: Money;
  /** It ends before the item does. */
  readonly mismatched: boolean;
}

/** A name behind a fund unit or a basket. */
export interface UnderlyingName {
  /** Undefined where the record names no issuer. */
  readonly partyId: string | undefined;
  readonly sharePct: Percent;
  readonly class: ExposureClass;
  readonly weightPct: Percent;
}

/** What credit risk found out about one item, for the subjects that build on it. Amounts are in the institution's currency. */
export interface ItemWorking {
  /** Exactly one of the two is set. An exposure with no exchange rate has no working. */
  readonly exposure: Exposure | undefined;
  readonly holding: HoldingTreatment | undefined;
  /** On balance and net of provisions; a derivative's exposure value; the part of a holding that is not deducted. */
  readonly drawn: Money;
  /** The nominal off balance, `undrawn` included, net of provisions. */
  readonly offBalance: Money;
  /** Of the off-balance amount; for an off-balance type with `undrawn` as well, of its `amount`. */
  readonly offBalanceRisk: OffBalanceRisk | undefined;
  readonly ccfPct: Percent;
  /** The part of `offBalance` that comes from `undrawn`, and its category. */
  readonly undrawn: Money;
  readonly undrawnRisk: OffBalanceRisk | undefined;
  /** In the trading book of an institution that computes market risk. Only its counterparty risk is weighted. */
  readonly trading: boolean;
  /** With no protection at all. */
  readonly class: ExposureClass;
  readonly weightPct: Percent;
  /** The 0 % for a claim within the institution's own group applies. */
  readonly intragroup: boolean;
  /** Its obligor and product pass the retail tests, whichever class it ends in. */
  readonly retail: boolean;
  /** Past due under si-2007; in default under crr and crr3. */
  readonly defaulted: boolean;
  /** The provision that has been taken off `drawn` and `offBalance`. */
  readonly provision: Money;
  /** In the order in which credit risk takes them, whether or not they lower RWA. Together they may exceed the item. */
  readonly covers: readonly Cover[];
  /** The known investments of a fund, or the names of a basket. */
  readonly underlying: readonly UnderlyingName[];
  /** How it is weighted. A lease's residual value comes last. */
  readonly parts: readonly Part[];
}

/** The class and weight of a senior, unsecured, long-term loan to a party that is not retail. */
export interface PartyWeight {
  readonly class: ExposureClass;
  readonly weightPct: Percent;
}

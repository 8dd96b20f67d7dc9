import type { Context } from '../../book/context';
import { HOME_COUNTRY } from '../../credit/countries';
import { providerOf } from '../../credit/protection/guarantees';
import { isOfBorrowersGroup } from '../../credit/protection/instruments';
import { endsBefore } from '../../credit/protection/mismatch';
import { isHeldElsewhere } from '../../credit/protection/mitigation';
import {
  isRefusal,
  type Pledge,
  type ProtectionRules,
  type Refusal,
  type Secured,
} from '../../credit/protection/rules';
import type { ClaimRule, ConversionRules, CreditRules, PartyClass } from '../../credit/rules';
import type { Scope } from '../../credit/scope';
import { originalTermWithin } from '../../credit/terms';
import { conversionOf } from '../../credit/value/conversion';
import { markToMarket, originalExposure } from '../../credit/value/derivatives';
import { classOfParty, hasCode, namedOr, weighClaim } from '../../credit/weights/claims';
import { ownAsset } from '../../credit/weights/special';
import { claimOn, derived, weightOf, type Weight } from '../../credit/weights/weight';
import { citing } from '../../law/citation';
import { lesser } from '../../values/money';
import { CRR3_ONLY, ORIGINAL_EXPOSURE } from '../credit-tables';

const point = citing('capital-adequacy-1999');

const NO_RISK = point('point 7', 0);
const LOW_RISK = point('point 7', 20);
const FULL_RISK = point('point 7', 100);
const SHORT_TERM_MONTHS = point('point 7', 12);
const COMMUNITIES = point('point 7', ['EU', 'EC']);
const DEVELOPMENT_BANKS = point('Annex 2', [
  'EIB',
  'IBRD',
  'IFC',
  'IADB',
  'IDB',
  'ADB',
  'AFDB',
  'CEB',
  'NIB',
  'CDB',
  'EBRD',
  'EIF',
  'IIC',
]);

const anyOther =
  (name: PartyClass): ClaimRule =>
  () =>
    weightOf(name, FULL_RISK, 'Any other claim');

const government: ClaimRule = (claim, scope) => {
  const { country = '', prime } = claim.party.record ?? {};
  const isListed =
    country === HOME_COUNTRY || scope.law.countries.isInEea(country) || prime || hasCode(claim.party, ['ECB']);
  return isListed
    ? weightOf('central_government', NO_RISK, 'Slovenia, an EEA state or a comparable OECD state')
    : anyOther('central_government')(claim, scope);
};

const bank: ClaimRule = ({ party, subordinated, term }) => {
  if (subordinated) return weightOf('institution', FULL_RISK, 'A claim with the features of capital');
  if (party.record?.type !== 'institution') return weightOf('institution', FULL_RISK, 'Any other claim');
  if (party.record.country === HOME_COUNTRY || party.record.prime)
    return weightOf('institution', LOW_RISK, 'A domestic or first-class bank');
  return originalTermWithin(term, SHORT_TERM_MONTHS.value)
    ? weightOf('institution', LOW_RISK, 'A short claim on another bank')
    : weightOf('institution', FULL_RISK, 'A long claim on another bank');
};

const FULL = conversionOf('full', point('point 8.1', 100));
const MEDIUM = conversionOf('medium', point('point 8.1', 50));
const LOW = conversionOf('medium_low', point('point 8.1', 20));
const VERY_LOW = conversionOf('low', point('point 8.1', 0));

const CONVERSION: ConversionRules = {
  stated: { full: FULL, medium: MEDIUM, medium_low: LOW },
  commitment: (exposure) =>
    exposure.cancellable ? (originalTermWithin(exposure, SHORT_TERM_MONTHS.value) ? VERY_LOW : MEDIUM) : FULL,
  contingent({ type, cancellable }) {
    if (type === 'trade_letter_of_credit') return cancellable ? VERY_LOW : LOW;
    if (type === 'letter_of_credit') return cancellable ? VERY_LOW : MEDIUM;
    return type === 'performance_guarantee' ? MEDIUM : FULL;
  },
};

/** Annex 1 groups precious metals and commodities with equities, so they take that column. */
const CURRENT_EXPOSURE = markToMarket({
  bandYears: [1, 5],
  addOns: point('point 9.3', {
    interest_rate: [0.05, 0.5, 1.5],
    fx: [1, 5, 7.5],
    gold: [1, 5, 7.5],
    other: [6, 8, 10],
  }),
  resetFloor: undefined,
  netting: undefined,
});
const BY_ORIGINAL_TERM = point('point 9.3', ORIGINAL_EXPOSURE);
const ORIGINAL_MATURITY = originalExposure(BY_ORIGINAL_TERM, BY_ORIGINAL_TERM, CURRENT_EXPOSURE);

const NOT_LISTED = point('point 7', 'The decision lists no such protection');
const DEPOSIT_TOO_SHORT = point('point 7', 'The deposit ends before the claim');
const SECURED = point('point 8.2', null);

/** A guarantee or security of a bank that is neither domestic nor first-class helps a short claim only. */
function providerWeight(pledge: Pledge, item: Secured, scope: Scope): Weight | Refusal {
  const { protection } = pledge;
  const { type } = protection;
  const isElsewhere = isHeldElsewhere(protection, scope.law.context);
  if (type === 'cash' && !isElsewhere)
    return endsBefore(protection, item.term)
      ? DEPOSIT_TOO_SHORT
      : weightOf('other', NO_RISK, 'A deposit with the bank itself');
  const isSecurity = type === 'debt_security';
  if (isSecurity ? isOfBorrowersGroup(pledge, item, scope) : type !== 'guarantee' && !isElsewhere) return NOT_LISTED;
  const party = providerOf(protection, scope);
  const name = classOfParty(party);
  if (party.id === item.party.id || party.record?.insolvent || (name === 'international_organisation' && !isSecurity))
    return NOT_LISTED;
  const weight = weighClaim(claimOn(party, pledge.currency, item.term), scope);
  if (!protection.conditional || isSecurity || name === 'institution') return weight;
  const isRepublic = party.record?.type === 'central_government' && party.record.country === HOME_COUNTRY;
  return isRepublic ? weightOf(name, LOW_RISK, 'Another guarantee of the Republic of Slovenia') : NOT_LISTED;
}

const PROTECTION: ProtectionRules = {
  notEligible: point('point 7', 'It does not meet the conditions'),
  expired: point('point 7', 'It has ended'),
  noBenefit: point('point 7', 'It gives no lower weight, or is property that does not secure the whole claim'),
  haircuts: undefined,
  recognise(pledge, item, scope) {
    const provider = providerWeight(pledge, item, scope);
    if (isRefusal(provider)) return provider;
    const { type } = pledge.protection;
    const source = item.nature === 'commitment' || item.nature === 'contingent' ? SECURED : provider.source;
    return {
      pledge,
      kind: type === 'debt_security' ? 'collateral' : provider.class === 'other' ? 'cash' : 'guarantee',
      provider,
      weight: derived(provider, provider.pct, source, 'The secured part takes that weight'),
      removes: false,
      amount: lesser(pledge.left, item.total),
      worth: pledge.left,
      mismatched: endsBefore(pledge.protection, item.term),
    };
  },
};

const WHOLLY_SECURED = point('point 7', { weight: 50, ofMarketValue: 100, ofLendingValue: 100 });

export function si1999CreditRules({ institution }: Context): CreditRules {
  return {
    requirement: point('point 13', 8),
    exposureValue: point('point 6', null),
    tradingBook: undefined,
    conversion: CONVERSION,
    derivatives: {
      method: institution.derivative_method === 'original_maturity' ? ORIGINAL_MATURITY : CURRENT_EXPOSURE,
      recognisesNetting: false,
      supplied: point('point 10', null),
      clearedAtZero: undefined,
      businessLimit: undefined,
    },
    ratings: undefined,
    claims: {
      central_government: government,
      regional_government: anyOther('regional_government'),
      public_sector: anyOther('public_sector'),
      development_bank: namedOr('development_bank', DEVELOPMENT_BANKS, LOW_RISK.value, anyOther('development_bank')),
      international_organisation: namedOr(
        'international_organisation',
        COMMUNITIES,
        NO_RISK.value,
        anyOther('international_organisation'),
      ),
      institution: bank,
      corporate: anyOther('corporate'),
    },
    zeroWeightCodes: COMMUNITIES.value,
    ownAssets: {
      cash: NO_RISK,
      gold: NO_RISK,
      cash_in_transit: LOW_RISK,
      cash_in_collection: LOW_RISK,
      fixed_asset: FULL_RISK,
      other_asset: FULL_RISK,
      fund_unit: FULL_RISK,
    },
    otherAsset: FULL_RISK,
    beforeDefault: [ownAsset],
    default: undefined,
    afterDefault: [],
    shortTerm: undefined,
    retail: undefined,
    property: { slicing: () => WHOLLY_SECURED, ceiling: undefined, wholeOnly: true, incomeProducing: undefined },
    coveredBond: undefined,
    funds: undefined,
    basketCap: undefined,
    residualValue: () => weightOf('other', FULL_RISK, "A leased asset's residual value"),
    holding: () => weightOf('equity', FULL_RISK, 'Shares and other investments with the features of capital'),
    deducted: point('point 7', { isExposure: true }),
    support: undefined,
    protection: PROTECTION,
    leverage: undefined,
    intragroupPermission: undefined,
    products: [],
    unused: {
      counterparty: [
        ...CRR3_ONLY.counterparty,
        'sme',
        'owed_to_affiliates',
        'insolvent',
        'treated_as',
        'home_method',
        'domestic_weight_pct',
        'intragroup',
        'central_counterparty',
        'fund_weight_pct',
      ],
      exposure: [
        ...CRR3_ONLY.exposure,
        'days_past_due',
        'high_risk',
        'unlikely_to_pay',
        'infrastructure',
        'trade_finance',
        'netting_set',
        'margin_threshold',
        'nth_default',
        'floating_floating',
        'principal_exchanges',
        'reset_date',
      ],
      protection: ['counter_guarantor_id', 'revaluation_days', 'income_producing'],
    },
  };
}

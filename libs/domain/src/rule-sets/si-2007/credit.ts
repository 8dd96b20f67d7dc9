import type { Context } from '../../book/context';
import { HOME_COUNTRY } from '../../credit/countries';
import { protectionRulesOf } from '../../credit/protection/mitigation';
import type { CreditRules, DefaultRules, FundRules, PropertyRules, RetailRules } from '../../credit/rules';
import { byOriginalTerm, conversionOf } from '../../credit/value/conversion';
import { markToMarket, originalExposure, type DerivativeRules } from '../../credit/value/derivatives';
import { classOfParty, ratedOrFixed, weighClaim } from '../../credit/weights/claims';
import { pastDueByItem } from '../../credit/weights/default';
import {
  basket,
  byShortTermRating,
  coveredBond,
  forwardPurchase,
  fundUnit,
  highRisk,
  intragroup,
  ownAsset,
  requiredReserve,
  unpaidCapital,
} from '../../credit/weights/special';
import { claimOn, derived, weightOf } from '../../credit/weights/weight';
import { citing } from '../../law/citation';
import { formatMoney, money, percentOf } from '../../values/money';
import { ADD_ONS, CRR3_ONLY, ORIGINAL_EXPOSURE, ORIGINAL_EXPOSURE_NETTED } from '../credit-tables';
import { coverPoolConditionsOn } from './cover-pool';
import { mitigationRulesOf } from './credit-protection';
import {
  claimRulesOn,
  coveredBondWeight,
  OTHER_EXPOSURE,
  SHORT_TERM,
  ratingRules,
  ZERO_WEIGHT_CODES,
} from './credit-weights';

const art = citing('credit-risk-2006');
const directive = citing('directive-2006-48');

const CONVERSION = byOriginalTerm({
  cancellable: conversionOf('low', art('Annex II(1)(a)', 0)),
  short: conversionOf('medium_low', art('Annex II(2)(b)', 20)),
  shortMonths: 12,
  long: conversionOf('medium', art('Annex II(3)(d)', 50)),
  types: {
    trade_letter_of_credit: conversionOf('medium_low', art('Annex II(2)(a)', 20)),
    letter_of_credit: conversionOf('medium', art('Annex II(3)(a)', 50)),
    performance_guarantee: conversionOf('medium', art('Annex II(3)(b)', 50)),
    financial_guarantee: conversionOf('full', art('Annex II(4)(a)', 100)),
    credit_protection_sold: conversionOf('full', art('Annex II(4)(b)', 100)),
    forward_purchase: conversionOf('full', art('Annex II(4)(f)', 100)),
  },
  stated: {
    full: conversionOf('full', art('Art. 3(1)(a)', 100)),
    medium: conversionOf('medium', art('Art. 3(1)(b)', 50)),
    medium_low: conversionOf('medium_low', art('Art. 3(1)(c)', 20)),
  },
});

const MARK_TO_MARKET = markToMarket({
  bandYears: [1, 5],
  addOns: directive('Annex III Part 3', ADD_ONS),
  resetFloor: 0.5,
  netting: directive('Annex III Part 7(c)', 40),
});
const ORIGINAL_MATURITY = originalExposure(
  directive('Annex III Part 4', ORIGINAL_EXPOSURE),
  directive('Annex III Part 7(c)', ORIGINAL_EXPOSURE_NETTED),
  MARK_TO_MARKET,
  directive('Annex III Part 2 point 1', null),
);

function derivativeRules({ institution }: Context): DerivativeRules {
  return {
    method: institution.derivative_method === 'original_maturity' ? ORIGINAL_MATURITY : MARK_TO_MARKET,
    recognisesNetting: true,
    supplied: art('Art. 3(3)', null),
    clearedAtZero: art('Art. 3(6)', null),
    businessLimit: undefined,
  };
}

const RETAIL_WEIGHT = weightOf('retail', art('Art. 22', 75), 'Retail');
const RETAIL: RetailRules = {
  limitEuros: art('Art. 4(2)(b)', money('1000000')),
  granularity: art('Art. 4(2)(d)', 0.2),
  homeExclusion: 'value',
  countsHoldings: true,
  weigh: (_item, passes) => (passes ? RETAIL_WEIGHT : undefined),
};

const WELL_PROVISIONED = art('Art. 5(7)', { from: 150, provisionPct: 20, weight: 100 });

const adjust: CreditRules['adjust'] = (weight, item) => {
  const { from, provisionPct, weight: pct } = WELL_PROVISIONED.value;
  if (weight.pct !== from || item.provision === 0n || weight.class === 'other') return weight;
  const gross = item.total + item.provision;
  if (item.provision < percentOf(gross, provisionPct)) return weight;
  return {
    ...derived(weight, pct, WELL_PROVISIONED, 'Performing, and well provided for'),
    inputs: () => ({ provision: formatMoney(item.provision), gross: formatMoney(gross) }),
  };
};

const HOME = art('Art. 23(2)', {
  weight: 35,
  ...art('Art. 24(1)(d)', { ofMarketValue: 50, ofLendingValue: 60 }).value,
});
const COMMERCIAL = art('Art. 25(4)', { weight: 50, ofMarketValue: 50, ofLendingValue: 60 });

const PROPERTY: PropertyRules = {
  // Art. 24(2), 25(5) and 26(2): only another member state can waive the income test, and it must allow the 50 %.
  slicing({ type, country = HOME_COUNTRY, income_producing, property_waiver }, { law }) {
    const isAbroad = country !== HOME_COUNTRY;
    const isWaived = property_waiver === true && isAbroad && law.countries.isMemberState(country);
    if (income_producing && !isWaived) return undefined;
    if (type === 'residential_property') return HOME;
    return isAbroad && !isWaived ? undefined : COMMERCIAL;
  },
  ceiling: art('Art. 23(1)', 100),
  commercialCeiling: art('Art. 25(1)', 100),
  wholeOnly: false,
  incomeProducing: undefined,
};

const PAST_DUE: DefaultRules = {
  mark: pastDueByItem(art('Art. 2(2)', { days: 90, euros: money('100') })),
  definition: art('Art. 2(2)', null),
  weight: art('Art. 27(a)', 150),
  provisioned: art('Art. 27(b)', { fromPct: 20, weight: 100 }),
  secured: art('Art. 28', { weight: 100, upTo: 'value' }),
};

const UNRATED_FUND = art('Art. 32(2)', 100);
const FUNDS: FundRules = {
  opaque: ratedOrFixed('fund', art('Art. 32(1)', [20, 50, 100, 100, 150, 150]), UNRATED_FUND),
  lookThrough: art('Art. 33(2)', null),
  mandate: art('Art. 33(3)', null),
  thirdParty: art('Art. 33(4)', 100),
  unknown: UNRATED_FUND,
};

const HIGH_RISK = art('Art. 29', 150);
const BANK_CAPITAL = art('Art. 19', 100);
const EQUITY = art('Art. 34(5)', 100);

const holding: CreditRules['holding'] = ({ instrument, high_risk, currency }, issuer, scope) => {
  if (high_risk || issuer.record?.insolvent) return weightOf('high_risk', HIGH_RISK, 'A high-risk holding');
  if (classOfParty(issuer) === 'institution') return weightOf('institution', BANK_CAPITAL, "An institution's capital");
  const least = weightOf('other', EQUITY, "A company's capital");
  if (instrument === 'equity') return least;
  const debt = weighClaim(
    { ...claimOn(issuer, currency ?? scope.law.context.institution.currency), subordinated: true },
    scope,
  );
  return debt.pct > least.pct ? debt : least;
};

const TANGIBLE = art('Art. 34(1)', 100);

export function si2007CreditRules(context: Context): CreditRules {
  const { lawDate } = context;
  return {
    requirement: art('Art. 1(3)', 8),
    exposureValue: art('Art. 3(1)', null),
    tradingBook: art('Art. 4(1)', null),
    conversion: CONVERSION,
    derivatives: derivativeRules(context),
    ratings: ratingRules(context.institution),
    claims: claimRulesOn(lawDate),
    zeroWeightCodes: ZERO_WEIGHT_CODES,
    ownAssets: {
      fixed_asset: TANGIBLE,
      cash: art('Art. 34(3)', 0),
      cash_in_transit: art('Art. 34(3)', 20),
      cash_in_collection: art('Art. 34(3)', 20),
      gold: art('Art. 34(6)', 0),
      other_asset: OTHER_EXPOSURE,
    },
    otherAsset: OTHER_EXPOSURE,
    beforeDefault: [
      ownAsset,
      unpaidCapital(art('Art. 16(2)', { codes: ['EIF'], weight: 20 })),
      forwardPurchase(art('Art. 34(7)', null)),
      basket,
      highRisk(HIGH_RISK, { insolvency: true }),
      intragroup(art('Art. 5(8)', 0)),
    ],
    default: PAST_DUE,
    afterDefault: [
      requiredReserve(art('Art. 20', null)),
      coveredBond(art('Art. 45', '2007-12-31')),
      fundUnit,
      byShortTermRating,
    ],
    adjust,
    shortTerm: SHORT_TERM,
    retail: RETAIL,
    property: PROPERTY,
    coveredBond: coveredBondWeight,
    coverPool: coverPoolConditionsOn(lawDate),
    funds: FUNDS,
    basketCap: art('Art. 34(8)(b)', 1250),
    residualValue: () => weightOf('other', OTHER_EXPOSURE, "A leased asset's residual value"),
    holding,
    deducted: art('Art. 34(4)', { isExposure: true }),
    support: undefined,
    protection: protectionRulesOf(mitigationRulesOf(context), context),
    leverage: undefined,
    intragroupPermission: undefined,
    products: [],
    unused: {
      counterparty: [...CRR3_ONLY.counterparty, 'prime', 'domestic_weight_pct'],
      exposure: [...CRR3_ONLY.exposure, 'unlikely_to_pay', 'infrastructure', 'trade_finance', 'margin_threshold'],
      protection: ['conditional'],
    },
  };
}

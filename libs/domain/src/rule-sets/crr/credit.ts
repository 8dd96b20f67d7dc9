import type { Context } from '../../book/context';
import { HOME_COUNTRY } from '../../credit/countries';
import { protectionRulesOf } from '../../credit/protection/mitigation';
import type {
  CreditRules,
  DefaultRules,
  LeverageRules,
  PropertyRules,
  RetailRules,
  SupportRules,
} from '../../credit/rules';
import { originalTermWithin } from '../../credit/terms';
import { byOriginalTerm, conversionOf } from '../../credit/value/conversion';
import type { Item } from '../../credit/value/item';
import { classOfParty, weighClaim } from '../../credit/weights/claims';
import { defaultByObligor } from '../../credit/weights/default';
import {
  basket,
  byShortTermRating,
  clearedTrade,
  coveredBond,
  forwardPurchase,
  fundUnit,
  highRisk,
  intragroup,
  ownAsset,
  requiredReserve,
  unpaidCapital,
} from '../../credit/weights/special';
import { claimOn, tidy, weightOf, type Weight } from '../../credit/weights/weight';
import { asOf, citing, since, type Cited, type Dated } from '../../law/citation';
import { daysBetween, type IsoDate } from '../../values/calendar';
import { money, type Percent } from '../../values/money';
import { COVERED_BOND_WEIGHTS, CRR3_ONLY } from '../credit-tables';
import { CRR2, derivativeRules } from './credit-derivatives';
import { FUNDS_2014, FUNDS_2021 } from './credit-funds';
import { CRR_MITIGATION } from './credit-protection';
import { ratingRules, SHORT_TERM } from './credit-ratings';
import { claimRulesOn, coveredBondRule, CRR_CLASSES, OTHER_EXPOSURE, zeroWeightCodesOn } from './credit-weights';

const art = citing('crr');
const option = citing('crr-options-2014');

/** Regulation (EU) 2020/873 brought the payroll weight and both supporting factors forward to this day. */
const QUICK_FIX: IsoDate = '2020-06-27';

const CONVERSION = byOriginalTerm({
  cancellable: conversionOf('low', art('Annex I(4)(a)', 0)),
  short: conversionOf('medium_low', art('Annex I(3)(b)', 20)),
  shortMonths: 12,
  long: conversionOf('medium', art('Annex I(2)(b)', 50)),
  types: {
    financial_guarantee: conversionOf('full', art('Annex I(1)(a)', 100)),
    credit_protection_sold: conversionOf('full', art('Annex I(1)(b)', 100)),
    forward_purchase: conversionOf('full', art('Annex I(1)(g)', 100)),
    letter_of_credit: conversionOf('medium', art('Annex I(2)(a)', 50)),
    trade_letter_of_credit: conversionOf('medium_low', art('Annex I(3)(a)', 20)),
    performance_guarantee: conversionOf('medium_low', art('Annex I(3)(a)', 20)),
  },
  stated: {
    full: conversionOf('full', art('Art. 111(1)(a)', 100)),
    medium: conversionOf('medium', art('Art. 111(1)(b)', 50)),
    medium_low: conversionOf('medium_low', art('Art. 111(1)(c)', 20)),
  },
});

export type PayrollRule = Cited<{ readonly weight: Percent; readonly monthsMax: number }>;

/** The product vouches for the conditions, unless its own dates show too long a term. */
export function payrollWeight({ exposure, party }: Item, rule: PayrollRule): Weight | undefined {
  if (exposure.product !== 'payroll_loan' || party.record?.type !== 'individual') return undefined;
  const isDated = exposure.start_date !== undefined && exposure.maturity_date !== undefined;
  if (isDated && !originalTermWithin(exposure, rule.value.monthsMax)) return undefined;
  return {
    class: 'retail',
    pct: rule.value.weight,
    source: rule,
    reason: 'A loan repaid straight from a salary or pension',
  };
}

const RETAIL_WEIGHT = weightOf('retail', art('Art. 123', 75), 'Retail');
const PAYROLL: PayrollRule = art('Art. 123', { weight: 35, monthsMax: 120 });
const GRANULARITY = citing('internal-policy')('granularity_test', 0.2);

function retailRules({ lawDate, institution }: Context): RetailRules {
  return {
    limitEuros: art('Art. 123(c)', money('1000000')),
    granularity: institution.granularity_test ? GRANULARITY : undefined,
    homeExclusion: 'slice',
    weigh: (item, passes) =>
      passes ? ((lawDate >= QUICK_FIX ? payrollWeight(item, PAYROLL) : undefined) ?? RETAIL_WEIGHT) : undefined,
  };
}

const HOME_IN_SLOVENIA = option('Art. 5(2)', { weight: 35, ofMarketValue: 60, ofLendingValue: 60 });
const HOME_ABROAD = art('Art. 125(2)(d)', { weight: 35, ofMarketValue: 80, ofLendingValue: 80 });
const COMMERCIAL = art('Art. 126(2)(d)', { weight: 50, ofMarketValue: 50, ofLendingValue: 60 });

const PROPERTY: PropertyRules = {
  slicing({ type, country = HOME_COUNTRY, income_producing, property_waiver }) {
    if (income_producing && !property_waiver) return undefined;
    if (type === 'commercial_property') return COMMERCIAL;
    return country === HOME_COUNTRY ? HOME_IN_SLOVENIA : HOME_ABROAD;
  },
  ceiling: art('Art. 124(1)', 100),
  wholeOnly: false,
  incomeProducing: undefined,
};

export const DEFAULT: DefaultRules = {
  mark: defaultByObligor(
    option('Art. 5(3)', 90),
    option('Art. 5(4)', { ofDrawn: 2, orEuros: money('50000'), atLeastEuros: money('200') }),
  ),
  definition: art('Art. 178(1)', null),
  weight: art('Art. 127(1)(a)', 150),
  provisioned: art('Art. 127(1)(b)', { fromPct: 20, weight: 100 }),
  secured: art('Art. 127(3)', { weight: 100, upTo: 'slice' }),
};

export const HIGH_RISK = art('Art. 128(1)', 150);
export const EQUITY = art('Art. 133(2)', 100);

const holding: CreditRules['holding'] = ({ instrument, high_risk, currency }, issuer, scope, inDefault) => {
  if (high_risk) return weightOf('high_risk', HIGH_RISK, 'A high-risk holding');
  if (instrument !== 'subordinated' || classOfParty(issuer) === 'institution')
    return weightOf('equity', EQUITY, "Equity, or an institution's capital instrument");
  if (inDefault || issuer.record?.insolvent) return weightOf('past_due', DEFAULT.weight, 'The issuer is in default');
  return weighClaim(
    { ...claimOn(issuer, currency ?? scope.law.context.institution.currency), subordinated: true },
    scope,
  );
};

const RESIDUAL_VALUE = art('Art. 134(7)', 100);
const DAYS_IN_YEAR = 365;

const residualValue: CreditRules['residualValue'] = ({ maturity_date }, { law }) => {
  const days = maturity_date === undefined ? 0 : daysBetween(law.context.reportingDate, maturity_date);
  const years = Math.max(1, Math.round(days / DAYS_IN_YEAR));
  const reason = "A leased asset's residual value, over the years left";
  return {
    class: 'other',
    pct: tidy(RESIDUAL_VALUE.value / years),
    source: RESIDUAL_VALUE,
    reason,
    inputs: () => ({ years: String(years) }),
  };
};

export const SME_2020 = { factor: 76.19, upToEuros: money('2500000'), factorAbove: 85, countsHomesAlone: false };
const SME: Dated<SupportRules['sme']['value']> = [
  since(
    '2014-01-01',
    art('Art. 501(1)', { factor: 76.19, upToEuros: money('1500000'), factorAbove: undefined, countsHomesAlone: false }),
  ),
  since(QUICK_FIX, art('Art. 501(1)', SME_2020)),
];
export const INFRASTRUCTURE = art('Art. 501a(1)', 75);

const LEVERAGE_2014: LeverageRules = {
  conversionFloor: art('Art. 429(10)', 10),
  provisionsCount: false,
  excludesIntragroup: undefined,
};
const LEVERAGE_2021: LeverageRules = {
  conversionFloor: art('Art. 429f(3)', 10),
  provisionsCount: true,
  excludesIntragroup: art('Art. 429a(1)(c)', null),
};

const INTRAGROUP = art('Art. 113(6)', 0);

/** The items that keep their weight even when the counterparty is in default. */
export const WHATEVER_THE_DEBTOR = [
  ownAsset,
  unpaidCapital(art('Art. 117(3)', { codes: ['EIF'], weight: 20 })),
  forwardPurchase(art('Art. 134(5)', null)),
  basket,
];
export const WITHIN_GROUP_OR_CLEARED = [intragroup(INTRAGROUP), clearedTrade(art('Art. 306(1)(a)', 2))];
export const REQUIRED_RESERVE = requiredReserve(art('Art. 119(4)', null));
export const COVERED_BOND = coveredBond(art('Art. 129(6)', '2007-12-31'));

export function crrCreditRules(context: Context): CreditRules {
  const { lawDate } = context;
  const [isCrr2, isQuickFix] = [lawDate >= CRR2, lawDate >= QUICK_FIX];
  return {
    requirement: art('Art. 92(1)(c)', 8),
    exposureValue: art('Art. 111(1)', null),
    tradingBook: art('Art. 92(3)', null),
    conversion: CONVERSION,
    derivatives: derivativeRules(context),
    ratings: ratingRules(context.institution),
    claims: claimRulesOn(lawDate, CRR_CLASSES),
    zeroWeightCodes: zeroWeightCodesOn(lawDate),
    ownAssets: {
      fixed_asset: art('Art. 134(1)', 100),
      cash: art('Art. 134(3)', 0),
      cash_in_transit: art('Art. 134(3)', 20),
      cash_in_collection: art('Art. 134(3)', 20),
      gold: art('Art. 134(4)', 0),
      other_asset: art('Art. 134(2)', 100),
    },
    otherAsset: OTHER_EXPOSURE,
    beforeDefault: [...WHATEVER_THE_DEBTOR, ...(isCrr2 ? [fundUnit] : []), highRisk(HIGH_RISK, { insolvency: false })],
    default: DEFAULT,
    afterDefault: [...WITHIN_GROUP_OR_CLEARED, REQUIRED_RESERVE, COVERED_BOND, fundUnit, byShortTermRating],
    shortTerm: SHORT_TERM,
    retail: retailRules(context),
    property: PROPERTY,
    coveredBond: coveredBondRule(art('Art. 129(5)', COVERED_BOND_WEIGHTS)),
    funds: isCrr2 ? FUNDS_2021 : FUNDS_2014,
    basketCap: art('Art. 134(6)', 1250),
    residualValue,
    holding,
    deducted: art('Art. 113(1)', { isExposure: false }),
    support: { sme: asOf(SME, lawDate), infrastructure: isQuickFix ? INFRASTRUCTURE : undefined },
    protection: protectionRulesOf(CRR_MITIGATION, context),
    leverage: isCrr2 ? LEVERAGE_2021 : LEVERAGE_2014,
    intragroupPermission: INTRAGROUP,
    products: isQuickFix ? ['payroll_loan'] : [],
    unused: {
      counterparty: [...CRR3_ONLY.counterparty, 'prime'],
      exposure: [
        ...CRR3_ONLY.exposure,
        ...(isQuickFix ? [] : (['infrastructure'] as const)),
        ...(isCrr2
          ? (['floating_floating', 'principal_exchanges', 'reset_date'] as const)
          : (['margin_threshold'] as const)),
      ],
      protection: ['conditional'],
    },
  };
}

import { permissionFor, type Context } from '../../book/context';
import { eligibleProviders } from '../../credit/protection/guarantees';
import { protectionRulesOf } from '../../credit/protection/mitigation';
import type { MitigationRules } from '../../credit/protection/rules';
import type {
  Conversion,
  ConversionRules,
  CreditRules,
  DefaultRules,
  PropertyRules,
  RetailRules,
} from '../../credit/rules';
import type { Law } from '../../credit/scope';
import { conversionOf } from '../../credit/value/conversion';
import type { Item } from '../../credit/value/item';
import { isInDomesticCurrency } from '../../credit/weights/ratings';
import { byShortTermRating, fundUnit } from '../../credit/weights/special';
import { derived, weightOf } from '../../credit/weights/weight';
import { asOf, citing, since, type Dated } from '../../law/citation';
import type { Exposure } from '../../records/credit';
import type { IsoDate } from '../../values/calendar';
import { money, type Percent } from '../../values/money';
import { HAIRCUT, haircutRows, HAIRCUTS_2006 } from '../credit-tables';
import {
  COVERED_BOND,
  crrCreditRules,
  DEFAULT as CRR_DEFAULT,
  INFRASTRUCTURE,
  payrollWeight,
  REQUIRED_RESERVE,
  SME_2020,
  WHATEVER_THE_DEBTOR,
  WITHIN_GROUP_OR_CLEARED,
  type PayrollRule,
} from '../crr/credit';
import { CRR_MITIGATION, PROVIDERS } from '../crr/credit-protection';
import { SHORT_TERM } from '../crr/credit-ratings';
import { claimRulesOn, coveredBondRule } from '../crr/credit-weights';
import {
  CRR3_CLASSES,
  holding,
  isDevelopment,
  isShortBankClaim,
  landDevelopment,
  specialisedLending,
  subordinatedDebt,
} from './credit-weights';

const art = citing('crr');

const BUCKET_1 = conversionOf('full', art('Art. 111(2)(a)', 100));
const BUCKET_2 = conversionOf('medium', art('Art. 111(2)(b)', 50));
const BUCKET_3 = conversionOf('commitment', art('Art. 111(2)(c)', 40));
const BUCKET_4 = conversionOf('medium_low', art('Art. 111(2)(d)', 20));
const COMMITMENT_TO_TRADE_ITEM = conversionOf('medium_low', art('Art. 111(3)', 20));
/** The 10 % of bucket 5, times the factor of each year. */
const BUCKET_5: Dated<Percent> = [
  since('2025-01-01', art('Art. 495d(1)(a)', 0)),
  since('2030-01-01', art('Art. 495d(1)(b)', 2.5)),
  since('2031-01-01', art('Art. 495d(1)(c)', 5)),
  since('2032-01-01', art('Art. 495d(1)(d)', 7.5)),
  since('2033-01-01', art('Art. 111(2)(e)', 10)),
];

function bucketOf({ type, trade_finance }: Exposure): Conversion {
  if (type === 'trade_letter_of_credit') return BUCKET_4;
  if (type === 'performance_guarantee') return trade_finance ? BUCKET_4 : BUCKET_2;
  return type === 'letter_of_credit' ? BUCKET_2 : BUCKET_1;
}

function conversionOn(date: IsoDate): ConversionRules {
  const cancellable = conversionOf('low', asOf(BUCKET_5, date));
  return {
    stated: { full: BUCKET_1, medium: BUCKET_2, medium_low: BUCKET_4 },
    contingent: bucketOf,
    commitment: (exposure) =>
      exposure.cancellable ? cancellable : bucketOf(exposure) === BUCKET_4 ? COMMITMENT_TO_TRADE_ITEM : BUCKET_3,
  };
}

const RETAIL = weightOf('retail', art('Art. 123(3)', 75), 'Retail');
const TRANSACTOR = weightOf('retail', art('Art. 123(3)', 45), 'A transactor');
const OTHER_PERSON = weightOf('retail', art('Art. 123(4)', 100), 'A natural person who fails the retail tests');
const PAYROLL: PayrollRule = art('Art. 123(5)', { weight: 35, monthsMax: 120 });

const weighRetail: RetailRules['weigh'] = (item, passes) => {
  if (!passes) return item.party.record?.type === 'individual' ? OTHER_PERSON : undefined;
  return item.exposure.product === 'transactor' ? TRANSACTOR : (payrollWeight(item, PAYROLL) ?? RETAIL);
};

const MISMATCH = art('Art. 123a(1)', { multiplierPct: 150, cap: 150 });
const ERM_II: Dated<readonly string[]> = [
  since('2025-01-01', art('Art. 123a(3)', ['BGN', 'DKK'])),
  since('2026-01-01', art('Art. 123a(3)', ['DKK'])),
];

/** With no income currency on record, that of the borrower's country stands in. */
function earnsIn(currency: string, { party }: Item, law: Law): boolean {
  const income = party.record?.income_currency;
  return income === undefined ? isInDomesticCurrency({ party, currency }, law) : income === currency;
}

function earnsInPeggedCurrency(item: Item, law: Law): boolean {
  const pegged = asOf(ERM_II, law.context.lawDate).value;
  return item.currency === 'EUR'
    ? pegged.some((currency) => earnsIn(currency, item, law))
    : pegged.includes(item.currency) && earnsIn('EUR', item, law);
}

function hasCurrencyMismatch(item: Item, law: Law): boolean {
  if (item.party.record?.type !== 'individual' || item.exposure.hedged) return false;
  return !earnsIn(item.currency, item, law) && !earnsInPeggedCurrency(item, law);
}

const adjust: CreditRules['adjust'] = (weight, item, { law }, property) => {
  const isCovered = property ? property.type === 'residential_property' : weight.class === 'retail';
  if (!isCovered || !hasCurrencyMismatch(item, law)) return weight;
  const { multiplierPct, cap } = MISMATCH.value;
  return derived(
    weight,
    Math.min((weight.pct * multiplierPct) / 100, cap),
    MISMATCH,
    "Not in the currency of the borrower's income, and not hedged",
  );
};

const HOME = art('Art. 125(1)', { weight: 20, ofMarketValue: 55, ofLendingValue: 55 });
const COMMERCIAL = art('Art. 126(1)', { weight: 60, ofMarketValue: 55, ofLendingValue: 55 });

const PROPERTY: PropertyRules = {
  slicing: ({ type, income_producing, property_waiver }) =>
    income_producing && !property_waiver ? undefined : type === 'residential_property' ? HOME : COMMERCIAL,
  ceiling: undefined,
  wholeOnly: false,
  incomeProducing: {
    residential: art('Art. 125(2)', [
      [50, 30],
      [60, 35],
      [80, 45],
      [90, 60],
      [100, 75],
      [Infinity, 105],
    ]),
    commercial: art('Art. 126(2)', [
      [60, 70],
      [80, 90],
      [Infinity, 110],
    ]),
    juniorLien: art('Art. 124(6)', 125),
    uncovered: art('Art. 124(1)(b)', 150),
  },
};

/** The words "fully and completely" are gone, and Art. 124(2) makes all within the lien an exposure secured by property. */
const DEFAULT: DefaultRules = {
  ...CRR_DEFAULT,
  secured: art('Art. 127(3)', { weight: 100, upTo: 'value' }),
  secures: ({ income_producing, property_waiver }, { exposure }) =>
    (!income_producing || property_waiver === true) && !isDevelopment(exposure),
};

const MITIGATION: MitigationRules = {
  ...CRR_MITIGATION,
  guarantees: {
    ...CRR_MITIGATION.guarantees,
    isEligible: eligibleProviders({ ...PROVIDERS, insurers: art('Art. 201(1)(fa)', true).value }),
    lifePolicy: art('Art. 232(3)', [
      [20, 20],
      [50, 35],
      [75, 52.5],
      [100, 70],
      [150, 150],
    ]),
  },
  haircuts: {
    ...CRR_MITIGATION.haircuts,
    tables: art('Art. 224(1)', {
      bandYears: [1, 3, 5, 10],
      sovereignDebt: haircutRows([0.5, 2, 2, 4, 4], [1, 3, 3, 6, 6], [1, 3, 3, 6, 6], [15, 15, 15, 15, 15]),
      otherDebt: haircutRows([1, 3, 4, 6, 12], [2, 4, 6, 12, 20], [2, 4, 6, 12, 20]),
      mainIndexEquity: HAIRCUT[20],
      otherEquity: HAIRCUT[30],
      gold: HAIRCUT[20],
      currency: HAIRCUTS_2006.currency,
    }),
  },
};

const GOVERNMENT_SUPPORT = art('Art. 138(g)', 'It assumes government support');
const GOVERNMENT_SUPPORT_UNTIL = art('Art. 495e', '2029-12-31');

/** The CRR as it stood at the end of 2024, with what Regulation (EU) 2024/1623 changed. */
export function crr3CreditRules(context: Context): CreditRules {
  const { lawDate } = context;
  const crr = crrCreditRules(context);
  const { ratings, retail } = crr;
  const allowsSupport =
    lawDate <= GOVERNMENT_SUPPORT_UNTIL.value && permissionFor('government_support_ratings', context) !== undefined;
  return {
    ...crr,
    tradingBook: art('Art. 92(4)', null),
    conversion: conversionOn(lawDate),
    ratings: ratings && {
      ...ratings,
      objection: (rating) =>
        rating.government_support && !allowsSupport ? GOVERNMENT_SUPPORT : ratings.objection(rating),
    },
    claims: claimRulesOn(lawDate, CRR3_CLASSES),
    ownAssets: { ...crr.ownAssets, cash_in_transit: art('Art. 134(3)', 0) },
    beforeDefault: [...WHATEVER_THE_DEBTOR, fundUnit],
    default: DEFAULT,
    afterDefault: [
      subordinatedDebt,
      ...WITHIN_GROUP_OR_CLEARED,
      REQUIRED_RESERVE,
      COVERED_BOND,
      landDevelopment,
      specialisedLending,
      byShortTermRating,
    ],
    adjust,
    shortTerm: { ...SHORT_TERM, isShort: isShortBankClaim },
    retail: retail && {
      ...retail,
      limitEuros: art('Art. 123(1)(b)', money('1000000')),
      homeExclusion: 'value',
      weigh: weighRetail,
    },
    property: PROPERTY,
    coveredBond: coveredBondRule(
      art('Art. 129(5)', [
        [20, 10],
        [30, 15],
        [40, 20],
        [50, 25],
        [75, 35],
        [100, 50],
        [150, 100],
      ]),
    ),
    holding,
    support: { sme: art('Art. 501(1)', { ...SME_2020, countsHomesAlone: true }), infrastructure: INFRASTRUCTURE },
    protection: protectionRulesOf(MITIGATION, context),
    products: undefined,
    unused: {
      counterparty: ['prime'],
      exposure: ['high_risk', 'floating_floating', 'principal_exchanges', 'reset_date'],
      protection: ['conditional'],
    },
  };
}

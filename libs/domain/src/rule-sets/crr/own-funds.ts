import type { Context } from '../../book/context';
import { asOf, citing, since, type Dated } from '../../law/citation';
import type { InitialCapitalRule } from '../../own-funds/adequacy/initial-capital';
import type {
  CommonEquityRules,
  InstitutionRules,
  LeverageRules,
  RatioRules,
  ThresholdRules,
} from '../../own-funds/common-equity/rules';
import {
  ancillaryToBanking,
  exemptWhen,
  forClients,
  forResale,
  waivedBySupervisor,
  whileUnderwriting,
  type Exemption,
} from '../../own-funds/holdings/exemptions';
import type { QualifyingRules } from '../../own-funds/holdings/qualifying';
import type { InstitutionType } from '../../records/general';
import type { IsoDate } from '../../values/calendar';
import type { Percent, Ratio } from '../../values/money';
import { crrItems } from './own-funds-items';
import { deferredTaxPhasedIn, phaseInOn, type PhaseIn } from './own-funds-phase-in';

const art = citing('crr');
const option = citing('crr-options-2014');
const crd = citing('crd');

const COMBINED_THRESHOLD: Dated<ThresholdRules['together']['value']> = [
  since('2014-01-01', art('Art. 470(2)', { pct: 15, base: 'before' })),
  since('2018-01-01', art('Art. 48(2)', { pct: 17.65, base: 'after' })),
];
const ELIGIBLE_TIER2: Dated<Ratio> = [
  since('2014-01-01', option('Art. 9(a)', { numerator: 1n, denominator: 1n })),
  since('2015-01-01', option('Art. 9(b)', { numerator: 3n, denominator: 4n })),
  since('2016-01-01', option('Art. 9(c)', { numerator: 1n, denominator: 2n })),
  since('2017-01-01', art('Art. 4(1)(71)', { numerator: 1n, denominator: 3n })),
];
const LIMIT_BASE: Dated<InstitutionRules['limitBase']['value']> = [
  since('2014-01-01', art('Art. 395(1)', 'eligible')),
  since('2021-06-28', art('Art. 395(1)', 'tier1')),
];
const CET1_MINIMUM: Dated<Percent> = [
  since('2014-01-01', option('Art. 4(1)', 4)),
  since('2015-01-01', art('Art. 92(1)(a)', 4.5)),
];
const TIER1_MINIMUM: Dated<Percent> = [
  since('2014-01-01', option('Art. 4(1)', 5.5)),
  since('2015-01-01', art('Art. 92(1)(b)', 6)),
];
const TOTAL_MINIMUM = art('Art. 92(1)(c)', 8);
const CONSERVATION_BUFFER: Dated<Percent> = [
  since('2014-01-01', crd('Art. 160(1)', 0)),
  since('2016-01-01', crd('Art. 160(2)', 0.625)),
  since('2017-01-01', crd('Art. 160(3)', 1.25)),
  since('2018-01-01', crd('Art. 160(4)', 1.875)),
  since('2019-01-01', crd('Art. 129(1)', 2.5)),
];
const LEVERAGE_MEASURE: Dated<LeverageRules['measure']['value']> = [
  since('2014-01-01', option('Art. 11', 'day_or_mean')),
  since('2018-01-01', art('Art. 429(2)', 'day')),
];
const LEVERAGE_MINIMUM: Dated<Percent | null> = [
  since('2014-01-01', art('Art. 429(1)', null)),
  since('2021-06-28', art('Art. 92(1)(d)', 3)),
];

/** CRR3 makes ancillary undertakings financial sector entities, which their counterparty type must then say. */
const ANCILLARY: Dated<readonly Exemption[]> = [
  since('2014-01-01', art('Art. 89(1)(b)', [ancillaryToBanking(art('Art. 89(1)(b)', null))])),
  since('2025-01-01', art('Art. 89(1)', [])),
];

const BANK_INITIAL_CAPITAL = art('Art. 93(1)', '5000000');
const INITIAL_CAPITAL: Partial<Record<InstitutionType, InitialCapitalRule>> = {
  savings_bank: crd('Art. 12(4)', '1000000'),
  brokerage: art('Art. 93(1)', 'stated'),
};

/** Part Two, Title I. */
export function commonEquityRules({ lawDate, reportingDate }: Context, phase: PhaseIn): CommonEquityRules {
  return {
    items: { table: crrItems(phase, lawDate, reportingDate), closedList: art('Art. 72', null) },
    grandfathering: phase.grandfathering,
    grandfatheringOverflow: art('Art. 487', null),
    holdings: {
      significantShare: art('Art. 43', 10),
      exemptions: [whileUnderwriting(art('Art. 46(2)', 5)), waivedBySupervisor(art('Art. 79', null))],
      reciprocal: { cet1: art('Art. 36(1)(g)', null), at1: art('Art. 56(b)', null), tier2: art('Art. 66(b)', null) },
      smallThreshold: art('Art. 46(1)', 10),
      small: { cet1: art('Art. 46', null), at1: art('Art. 60', null), tier2: art('Art. 70', null) },
      significant: { at1: art('Art. 56(d)', null), tier2: art('Art. 66(d)', null) },
      phasedIn: { cet1: phase.cet1Deductions, at1: phase.at1Deductions, tier2: phase.tier2Deductions },
      residual: { cet1: art('Art. 472(10)-(11)', 50), at1: art('Art. 475(4)', 50), tier2: art('Art. 477(4)', 50) },
    },
    thresholds: {
      each: art('Art. 48(1)', 10),
      together: asOf(COMBINED_THRESHOLD, lawDate),
      weight: art('Art. 48(4)', 250),
      taxPhasedIn: ({ issue_date }) => deferredTaxPhasedIn(phase, issue_date),
    },
    generalProvisions: art('Art. 62(c)', 1.25),
    irbExcess: art('Art. 62(d)', 0.6),
    tier2Overflow: art('Art. 56(e)', null),
    at1Overflow: art('Art. 36(1)(j)', null),
  };
}

function qualifyingRules(lawDate: IsoDate): QualifyingRules {
  return {
    capital: asOf(ELIGIBLE_TIER2, lawDate),
    share: art('Art. 4(1)(36)', 10),
    individualLimit: art('Art. 89(1)', 15),
    aggregateLimit: art('Art. 89(2)', 60),
    exemptions: [
      ...asOf(ANCILLARY, lawDate).value,
      exemptWhen(
        art('Art. 91(1)(a)', null),
        'held for a time, to rescue the company',
        ({ purpose }) => purpose === 'restructuring',
      ),
      forClients(art('Art. 91(1)(c)', null)),
      forResale(art('Art. 91(2)', null)),
      whileUnderwriting(art('Art. 91(1)(b)', 5)),
    ],
    consolidated: art('Art. 11(1)', null),
    excess: option('Art. 8', 1250),
  };
}

function ratioRules(lawDate: IsoDate): RatioRules {
  return {
    minimum: { cet1: asOf(CET1_MINIMUM, lawDate), tier1: asOf(TIER1_MINIMUM, lawDate), total: TOTAL_MINIMUM },
    pillar2: crd('Art. 104a(4)', { cet1SharePct: 56.25, tier1SharePct: 75 }),
    conservationBuffer: asOf(CONSERVATION_BUFFER, lawDate),
    combinedBuffer: crd('Art. 128', null),
    distributionFactors: crd('Art. 141', ['0', '0.2', '0.4', '0.6']),
    conservationPlan: crd('Art. 142(1)', null),
    guidance: crd('Art. 104b', null),
  };
}

/** Serves crr and crr3: on own funds the later text differs only by dates. */
export function crrOwnFunds(context: Context): InstitutionRules {
  const { lawDate, institution } = context;
  return {
    ...commonEquityRules(context, phaseInOn(lawDate)),
    eligibleTier2: asOf(ELIGIBLE_TIER2, lawDate),
    limitBase: asOf(LIMIT_BASE, lawDate),
    qualifying: qualifyingRules(lawDate),
    assetWeights: {
      deferred_tax_assets: art('Art. 472(5)', 0),
      pension_fund_assets: art('Art. 113(5)', 100),
      software_assets: art('Art. 113(5)', 100),
    },
    risks: {
      ratio: TOTAL_MINIMUM,
      sum: art('Art. 92(3)', null),
      supplied: [
        'irb_rwa',
        'securitisation_rwa',
        'counterparty_risk_requirement',
        'settlement_risk_requirement',
        'market_risk_requirement',
        'cva_requirement',
      ],
      settlementWaiver: option('Art. 7', null),
    },
    initialCapital: INITIAL_CAPITAL[institution.type] ?? BANK_INITIAL_CAPITAL,
    ratios: ratioRules(lawDate),
    leverage: {
      measure: asOf(LEVERAGE_MEASURE, lawDate),
      exposure: art('Art. 429(4)', null),
      minimum: asOf(LEVERAGE_MINIMUM, lawDate),
    },
    liquidity: {
      tradeFinanceOutflow: option('Art. 10(1)', 5),
      operationalTest: option('Art. 10(2)', 30),
      operationalOutflow: art('Art. 422(3)', 25),
    },
  };
}

import {
  PUBLIC_TYPES,
  type ExemptionRule,
  type LimitRules,
  type MeasureRules,
  type TradingRules,
} from '../../large-exposures/rules';
import { asOf, citing, since, type Cited, type Dated } from '../../law/citation';
import type { IsoDate } from '../../values/calendar';
import { money, type Money, type Percent } from '../../values/money';
import { TRADING as DIRECTIVE_TRADING, UNDERWRITING } from '../si-2007/large-exposures';

const art = citing('crr');
const options = citing('crr-options-2014');

/** From this day Part Four applies as Regulation (EU) 2019/876 amended it. */
const CRR2: IsoDate = '2021-06-28';

const WHOLE: ExemptionRule = { sharePct: 100 };
/** The options decision of 2014 grants nothing under Art. 400(2), so each of those exemptions needs a permission. */
const DECLARED: ExemptionRule = { sharePct: 100, permission: 'exempt_declared_items' };

const INSTITUTION_EUROS: Dated<Money> = [
  since('2014-01-01', art('Art. 395(1)', money('150000000'))),
  since('2015-03-21', options('Art. 11.a', money('100000000'))),
];

/** Zero where no higher limit can be allowed. */
const PUBLIC_DEBT_LIMIT_PCT: Dated<Percent> = [
  since('2014-01-01', art('Art. 493(4)', 0)),
  since('2018-01-01', art('Art. 493(4)', 100)),
  since('2019-01-01', art('Art. 493(4)', 75)),
  since('2020-01-01', art('Art. 493(4)', 50)),
  since('2020-06-27', art('Art. 500a(2)', 100)),
  since('2024-01-01', art('Art. 500a(2)', 75)),
  // Regulation (EU) 2024/1623 put each step back by two years when it entered into force.
  since('2024-07-09', art('Art. 500a(2)', 100)),
];

const LEGACY_PUBLIC_DEBT_FROM: IsoDate = '2018-01-01';

const EXEMPTIONS: MeasureRules['exemptions'] = {
  sovereign: art('Art. 400(1)(a)', WHOLE),
  public_sector: art('Art. 400(1)(a)', WHOLE),
  international: art('Art. 400(1)(b)', WHOLE),
  public_guarantee: art('Art. 400(1)(c)', WHOLE),
  regional_government: art('Art. 400(1)(e)', WHOLE),
  regional_guarantee: art('Art. 400(1)(e)', WHOLE),
  intragroup: art('Art. 400(1)(f)', WHOLE),
  deposit: art('Art. 400(1)(g)', WHOLE),
  certificate_of_deposit: art('Art. 400(1)(h)', WHOLE),
  drawdown_within_limit: art('Art. 400(1)(i)', WHOLE),
  central_counterparty: art('Art. 400(1)(j)', WHOLE),
  deposit_guarantee_scheme: art('Art. 400(1)(k)', WHOLE),
  covered_bond: art('Art. 400(2)(a)', { sharePct: 100, permission: 'exempt_covered_bonds' }),
  regional_government_20: art('Art. 400(2)(b)', { sharePct: 100, permission: 'exempt_regional_governments' }),
  group_undertaking: art('Art. 400(2)(c)', DECLARED),
  network: art('Art. 400(2)(d)', { ...DECLARED, owedBy: ['institution'] }),
  promotional_loan: art('Art. 400(2)(e)', { ...DECLARED, owedBy: ['institution'] }),
  overnight: art('Art. 400(2)(f)', { ...DECLARED, owedBy: ['institution'] }),
  required_reserve: art('Art. 400(2)(g)', { sharePct: 100, permission: 'exempt_required_reserves' }),
  statutory_liquidity: art('Art. 400(2)(h)', { ...DECLARED, owedBy: ['central_government'] }),
  low_risk_item: art('Art. 400(2)(i)', { sharePct: 50, permission: 'exempt_low_risk_items' }),
  mutual_guarantee: art('Art. 400(2)(i)', { ...DECLARED, sharePct: 80 }),
  mortgage_registration: art('Art. 400(2)(j)', DECLARED),
  recognised_exchange: art('Art. 400(2)(k)', DECLARED),
};

const CRR2_EXEMPTIONS: MeasureRules['exemptions'] = {
  client_clearing: art('Art. 400(1)(l)', WHOLE),
  resolution_group: art('Art. 400(1)(m)', WHOLE),
  minimum_value_commitment: art('Art. 400(1)(n)', WHOLE),
  residential_loan_guarantee: art('Art. 400(2)(k)', DECLARED),
  export_credit_guarantee: art('Art. 400(2)(l)', DECLARED),
  recognised_exchange: art('Art. 493(3)(k)', DECLARED),
};

function measureRules(date: IsoDate): MeasureRules {
  const amended = date >= CRR2;
  return {
    exposure: art('Art. 389', null),
    provisions: art('Art. 389', null),
    deducted: art('Art. 390(6)(e)', { fromTier2: !amended }),
    settlementDays: art('Art. 390(6)', { fx: 2, securities: 5, client_activity: 1, intraday: 0 }),
    shortPositions: art('Art. 390(3)', { bySeniority: amended }),
    // The amended Art. 390(3) no longer names underwriting, but still takes net positions from the chapter of Art. 345.
    underwriting: art('Art. 345(1)', UNDERWRITING.value),
    derivativeIssuers: amended ? art('Art. 390(5)', null) : undefined,
    schemes: art('Art. 390(7)', { granularPct: 5 }),
    oldSchemes: undefined,
    exemptions: {
      ...EXEMPTIONS,
      ...(date >= LEGACY_PUBLIC_DEBT_FROM && {
        legacy_public_debt: art('Art. 493(7)', { ...WHOLE, owedBy: PUBLIC_TYPES }),
      }),
      ...(amended && CRR2_EXEMPTIONS),
    },
    reserveShares: undefined,
    regionalWeightPct: art('Art. 400(2)(b)', 20),
    lowRiskFacility: art('Art. 400(2)(i)', { risk: 'medium_low' }),
    legacyInstitutions: undefined,
    residential: art('Art. 402(1)', { valuePct: 50, lendingValuePct: 60 }),
    commercial: art('Art. 402(2)', { valuePct: 50, lendingValuePct: 60, mustBeBuilt: true }),
    substitution: art('Art. 403(1)', { mandatory: amended }),
    adjustedValue: art('Art. 401(1)', null),
    stressedValue: amended ? undefined : art('Art. 401(3)', null),
  };
}

/** The Regulation took its two tables over from Directive 2006/49 unchanged. */
const TRADING: TradingRules = {
  bankingBook: art('Art. 395(5)(a)', null),
  youngDaysMax: art('Art. 395(5)(c)', 10),
  youngLimitPct: art('Art. 395(5)(c)', 500),
  agedLimitPct: art('Art. 395(5)(d)', 600),
  youngFactorPct: art('Art. 397(2)', 200),
  agedFactors: art('Art. 397(3)', DIRECTIVE_TRADING.agedFactors.value),
  duty: art('Art. 395(5)', 'Report the excess and the client to the competent authority without delay'),
  specificRisk: {
    equityPct: art('Art. 342', 8),
    counterpartyPct: art('Art. 397(1)', 8),
    debt: art('Art. 336(1)', DIRECTIVE_TRADING.specificRisk.debt.value),
  },
};

export function publicDebtLimitAt(series: Dated<Percent>, date: IsoDate): Cited<Percent> | undefined {
  const limit = asOf(series, date);
  return limit.value > 0 ? limit : undefined;
}

export function crrLimitRules(date: IsoDate): LimitRules {
  const amended = date >= CRR2;
  return {
    measure: measureRules(date),
    consolidated: art('Art. 11(1)', null),
    largePct: art('Art. 392', 10),
    largeDuty: art('Art. 394(1)', 'Include it in the large-exposures report to the competent authority'),
    examinePct: undefined,
    reportedEuros: amended ? art('Art. 394(1)', money('300000000')) : undefined,
    shadowBanking: undefined,
    limitPct: art('Art. 395(1)', 25),
    institutions: {
      euros: asOf(INSTITUTION_EUROS, date),
      // The second subparagraph still says "eligible capital" after the first has moved to Tier 1.
      cap: art('Art. 395(1)', 'eligible'),
      permission: art('Art. 396(1)', null),
    },
    gsiiLimitPct: amended ? art('Art. 395(1)', 15) : undefined,
    timeToComply: art('Art. 396(1)', null),
    publicDebtLimitPct: publicDebtLimitAt(PUBLIC_DEBT_LIMIT_PCT, date),
    breachDuty: art('Art. 396(1)', 'Report the value of the exposure to the competent authority without delay'),
    trading: TRADING,
  };
}

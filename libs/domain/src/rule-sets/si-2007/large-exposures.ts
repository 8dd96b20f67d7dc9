import type { ExemptionRule, LimitRules, MeasureRules, TradingRules } from '../../large-exposures/rules';
import { asOf, citing, since, type Dated } from '../../law/citation';
import type { IsoDate } from '../../values/calendar';
import { money } from '../../values/money';

const art = citing('large-exposures-2010');
const directive = citing('directive-2006-49');

export const IN_FORCE = art('Art. 21', '2010-12-31');

const WHOLE: ExemptionRule = { sharePct: 100 };

const LEGACY_INSTITUTIONS_KEPT: Dated<boolean> = [
  since('2010-12-31', art('Art. 20(2)', true)),
  since('2013-01-01', art('Art. 20(2)', false)),
];

const EXEMPTIONS: MeasureRules['exemptions'] = {
  sovereign: art('Art. 14(1)(a)', WHOLE),
  international: art('Art. 14(1)(b)', WHOLE),
  public_guarantee: art('Art. 14(1)(c)', WHOLE),
  public_sector: art('Art. 14(1)(d)', WHOLE),
  regional_government: art('Art. 14(1)(e)', WHOLE),
  regional_guarantee: art('Art. 14(1)(e)', WHOLE),
  intragroup: art('Art. 14(1)(f)', WHOLE),
  deposit: art('Art. 14(1)(g)', WHOLE),
  certificate_of_deposit: art('Art. 14(1)(h)', WHOLE),
  covered_bond: art('Art. 14(1)(i)', WHOLE),
  required_reserve: art('Art. 14(1)(j)', WHOLE),
  drawdown_within_limit: art('Art. 14(1)(k)', WHOLE),
  low_risk_item: art('Art. 14(1)(l)', { sharePct: 50 }),
  promotional_loan: art('Art. 14(3)', { sharePct: 100, owedBy: ['institution'] }),
  legacy_institution: art('Art. 20(2)', { sharePct: 100, owedBy: ['institution'] }),
};

/** The factors are those of Directive 2006/49 Annex I(41), which the market-risk decision transposes. */
export const UNDERWRITING: MeasureRules['underwriting'] = art('Art. 6(2)(b)', [
  { upTo: 0, pct: 100 },
  { upTo: 1, pct: 90 },
  { upTo: 3, pct: 75 },
  { upTo: 4, pct: 50 },
  { upTo: 5, pct: 25 },
  { pct: 0 },
]);

function measureRules(date: IsoDate): MeasureRules {
  return {
    exposure: art('Art. 5(1)', null),
    provisions: art('Art. 5(2)', null),
    deducted: art('Art. 5(3)', { fromTier2: true }),
    settlementDays: art('Art. 5(4)', { fx: 2, securities: 5, client_activity: 1, intraday: 0 }),
    shortPositions: art('Art. 6(2)(a)', { bySeniority: false }),
    underwriting: UNDERWRITING,
    derivativeIssuers: undefined,
    schemes: art('Art. 8(5)', { granularPct: 5 }),
    oldSchemes: art('Art. 20(3)', '2010-01-31'),
    exemptions: EXEMPTIONS,
    reserveShares: art('Art. 14(1)(j)', new Map<number, number>().set(20, 80).set(50, 50)),
    regionalWeightPct: undefined,
    lowRiskFacility: art('Art. 14(1)(l)', { risk: 'medium_low' }),
    legacyInstitutions: asOf(LEGACY_INSTITUTIONS_KEPT, date).value ? art('Art. 20(2)', '2009-12-31') : undefined,
    residential: art('Art. 14(2)(a)', { valuePct: 50 }),
    commercial: art('Art. 14(2)(b)', { valuePct: 50, mustBeBuilt: true, mustBeLet: true }),
    substitution: art('Art. 15', { mandatory: false }),
    adjustedValue: art('Art. 16(1)', null),
    stressedValue: art('Art. 16(3)(a)', null),
  };
}

/** The market-risk decision is not held, so its tables are those of the directive that it transposes. */
export const TRADING: TradingRules = {
  bankingBook: art('Art. 12(1)(a)', null),
  youngDaysMax: art('Art. 12(1)(c)', 10),
  youngLimitPct: art('Art. 12(1)(c)', 500),
  agedLimitPct: art('Art. 12(1)(d)', 600),
  youngFactorPct: directive('Annex VI(2)', 200),
  agedFactors: directive('Annex VI(3)', [
    { upTo: 40, pct: 200 },
    { upTo: 60, pct: 300 },
    { upTo: 80, pct: 400 },
    { upTo: 100, pct: 500 },
    { upTo: 250, pct: 600 },
    { pct: 900 },
  ]),
  duty: art('Art. 19(2)', 'Report the excess, the client and its duration to Banka Slovenije each quarter'),
  specificRisk: {
    equityPct: directive('Annex I(34)', 8),
    counterpartyPct: directive('Annex II', 8),
    debt: directive('Annex I(14)', {
      qualifyingWeightMax: 50,
      qualifying: [{ upTo: 6, pct: 0.25 }, { upTo: 24, pct: 1 }, { pct: 1.6 }],
      other: [{ upTo: 100, pct: 8 }, { pct: 12 }],
    }),
  },
};

export function si2007LimitRules(date: IsoDate): LimitRules | undefined {
  if (date < IN_FORCE.value) return undefined;
  return {
    measure: measureRules(date),
    largePct: art('Art. 7', 10),
    largeDuty: art('Art. 19(1)', 'Include it in the quarterly report to Banka Slovenije'),
    examinePct: art('Art. 8(6)', 2),
    reportedEuros: undefined,
    shadowBanking: undefined,
    limitPct: art('Art. 9(1)', 25),
    institutions: {
      euros: art('Art. 9(2)', money('100000000')),
      cap: art('Art. 9(3)', 'capital'),
      permission: art('Art. 10(1)', null),
    },
    gsiiLimitPct: undefined,
    timeToComply: undefined,
    publicDebtLimitPct: undefined,
    breachDuty: art(
      'Art. 11',
      'The limit must hold at all times. If a merger or another cause beyond control broke it, notify Banka Slovenije at once, with the measures to be taken and their deadlines',
    ),
    trading: TRADING,
    consolidated: art('Art. 17(2)', null),
  };
}

import { asOf, citing, since, type Dated } from '../../law/citation';
import type { AdvancedRules, ApproachRules } from '../../op-risk/rules';
import type { IsoDate } from '../../values/calendar';
import type { Percent } from '../../values/money';

const art = citing('op-risk-2006');

const ADVANCED_IN_FORCE: Dated<boolean> = [
  since('2007-01-01', art('Art. 34', false)),
  since('2008-01-01', art('Art. 34', true)),
];

/** The line "Drugo" came with the amendment in Uradni list RS 85/10. */
const OTHER_LINE: Dated<boolean> = [
  since('2007-01-01', art('Art. 18(2)', false)),
  since('2010-12-31', art('Art. 18(2)', true)),
];

const TRADING_RELIEF: Dated<{ readonly shareMin: Percent; readonly rate: Percent } | null> = [
  since('2007-01-01', art('Art. 31', { shareMin: 50, rate: 15 })),
  since('2013-01-01', art('Art. 31', null)),
];

const DEFERRAL: Dated<boolean> = [
  since('2007-01-01', art('Art. 32(1)', true)),
  since('2008-01-01', art('Art. 32(1)', false)),
];
const REDUCTION: Dated<boolean> = [
  since('2007-01-01', art('Art. 33(1)', true)),
  since('2008-01-01', art('Art. 33(1)', false)),
];

const advanced = (date: IsoDate): AdvancedRules => ({
  inForce: asOf(ADVANCED_IN_FORCE, date),
  permission: art('Art. 3(3)', null),
  model: art('Art. 15', null),
  confidence: art('Art. 17(1)', 99.9),
  elements: art('Art. 17(2)', null),
  correlations: art('Art. 17(4)', null),
  history: art('Art. 18(1)', { years: 5, yearsAtFirst: 3 }),
  otherLine: asOf(OTHER_LINE, date),
  creditRelated: art('Art. 18(3)', null),
  threshold: art('Art. 18(4)', null),
  externalData: art('Art. 19', null),
  scenarios: art('Art. 20', null),
  controlFactors: art('Art. 21', null),
  insurance: {
    insurerStepMax: art('Art. 22(2)', 3),
    term: art('Art. 22(3)(a)', { years: 1, residualDaysIgnored: 90, fullDays: 365 }),
    noticeDaysMin: art('Art. 22(3)(b)', 90),
    noExclusions: art('Art. 22(3)(c)', null),
    thirdParty: art('Art. 22(3)(e)', null),
    haircuts: art('Art. 22(3)(g)', null),
    otherTransfer: art('Art. 22(4)', null),
    cap: art('Art. 23', 20),
  },
});

export const si2007OpRisk = (date: IsoDate): ApproachRules => ({
  fallback: art('Art. 3(2)', null),
  reverting: art('Art. 4', null),
  basic: { rate: art('Art. 5', 15), positiveYears: art('Art. 6(3)', null) },
  window: art('Art. 6(2)', { count: 3, fromYearEnd: false }),
  indicator: {
    items: art('Art. 7', {
      interest_income: 1,
      interest_expense: -1,
      dividend_income: 1,
      fee_income: 1,
      fee_expense: -1,
      trading_result: 1,
      net_income: 1,
    }),
    netGains: { other_operating_income: 1, other_operating_expense: -1 },
    exclusions: [
      art('Art. 7(f)', ['banking_book_result']),
      art('Art. 8', ['extraordinary_income', 'insurance_income']),
      art('Art. 9', ['outsourcing_fee_expense']),
    ],
  },
  standardised: {
    average: art('Art. 11(1)', null),
    rates: art('Art. 11(4)', {
      corporate_finance: 18,
      trading_and_sales: 18,
      retail_brokerage: 12,
      commercial_banking: 15,
      retail_banking: 12,
      payment_and_settlement: 18,
      agency_services: 15,
      asset_management: 12,
    }),
    byLine: art('Art. 12', null),
    unassignedRate: art('Art. 13(c)', 18),
    tradingRelief: asOf(TRADING_RELIEF, date),
  },
  advanced: advanced(date),
  combined: { sum: art('Art. 26(1)', null), withAdvanced: art('Art. 27', null), withoutAdvanced: art('Art. 29', null) },
  transition: { deferral: asOf(DEFERRAL, date), reduction: asOf(REDUCTION, date) },
});

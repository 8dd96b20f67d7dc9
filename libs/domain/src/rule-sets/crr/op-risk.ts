import { citing } from '../../law/citation';
import type { AdvancedRules, ApproachRules } from '../../op-risk/rules';

const art = citing('crr');

const ADVANCED: AdvancedRules = {
  inForce: art('Art. 312(2)', true),
  permission: art('Art. 312(2)', null),
  model: art('Art. 322(1)', null),
  confidence: art('Art. 322(2)(a)', 99.9),
  elements: art('Art. 322(2)(b)', null),
  correlations: art('Art. 322(2)(d)', null),
  history: art('Art. 322(3)(a)', { years: 5, yearsAtFirst: 3 }),
  otherLine: art('Art. 322(3)(b)', true),
  creditRelated: art('Art. 322(3)(b)', null),
  threshold: art('Art. 322(3)(c)', null),
  externalData: art('Art. 322(4)', null),
  scenarios: art('Art. 322(5)', null),
  controlFactors: art('Art. 322(6)', null),
  insurance: {
    otherTransfer: art('Art. 323(1)', null),
    insurerStepMax: art('Art. 323(2)', 3),
    term: art('Art. 323(3)(a)', { years: 1, residualDaysIgnored: 90, fullDays: 365 }),
    noticeDaysMin: art('Art. 323(3)(b)', 90),
    noExclusions: art('Art. 323(3)(c)', null),
    thirdParty: art('Art. 323(3)(e)', null),
    haircuts: art('Art. 323(4)', null),
    cap: art('Art. 323(5)', 20),
  },
};

export const CRR_OP_RISK: ApproachRules = {
  fallback: art('Art. 312', null),
  reverting: art('Art. 313', null),
  combined: {
    sum: art('Art. 314(1)', null),
    withAdvanced: art('Art. 314(2)', null),
    withoutAdvanced: art('Art. 314(4)', null),
  },
  window: art('Art. 315(1)', { count: 3, fromYearEnd: true }),
  basic: { rate: art('Art. 315(1)', 15), positiveYears: art('Art. 315(4)', null) },
  indicator: {
    items: art('Art. 316(1)', {
      interest_income: 1,
      interest_expense: -1,
      dividend_income: 1,
      fee_income: 1,
      fee_expense: -1,
      trading_result: 1,
      other_operating_income: 1,
      net_income: 1,
    }),
    netGains: {},
    exclusions: [
      art('Art. 316(1)(a)', ['other_operating_expense', 'outsourcing_fee_expense']),
      art('Art. 316(1)(b)', ['banking_book_result', 'extraordinary_income', 'insurance_income']),
    ],
  },
  standardised: {
    byLine: art('Art. 317(1)', null),
    average: art('Art. 317(2)', null),
    rates: art('Art. 317(4)', {
      corporate_finance: 18,
      trading_and_sales: 18,
      retail_brokerage: 12,
      commercial_banking: 15,
      retail_banking: 12,
      payment_and_settlement: 18,
      agency_services: 15,
      asset_management: 12,
    }),
    unassignedRate: art('Art. 318(2)(c)', 18),
    alternative: {
      permission: art('Art. 312(1)', null),
      indicator: art('Art. 319(1)', { lines: ['retail_banking', 'commercial_banking'], ofLoans: 3.5 }),
      incomeShareMin: art('Art. 319(2)(a)', 90),
    },
  },
  advanced: ADVANCED,
};

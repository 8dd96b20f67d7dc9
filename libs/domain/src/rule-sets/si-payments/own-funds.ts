import type { Context } from '../../book/context';
import { citing } from '../../law/citation';
import type { InitialCapitalRule } from '../../own-funds/adequacy/initial-capital';
import type { Role } from '../../own-funds/common-equity/rules';
import type { ItemTable } from '../../own-funds/items/rule';
import type { MethodRules, PaymentRules, Services } from '../../own-funds/payments/rules';
import type { CapitalItemType } from '../../records/capital';
import type { InstitutionType } from '../../records/general';
import { commonEquityRules } from '../crr/own-funds';
import { FULLY_PHASED_IN } from '../crr/own-funds-phase-in';

const art = citing('own-funds-payments-2018');
const psd2 = citing('psd2');
const eMoney = citing('e-money-directive');

/** The items and deductions of the CRR that the decision's lists pass over. */
const NOT_TAKEN_OVER = [
  art('Art. 5(1)', [
    'general_risk_provisions',
    'minority_interests',
    'consolidation_reserves',
    'transitional_adjustment',
    'unbooked_impairments',
    'irb_shortfall',
    'irb_equity_expected_loss',
    'securitisation_positions',
    'free_deliveries',
    'non_performing_shortfall',
    'minimum_value_shortfall',
  ]),
  art('Art. 6(1)', ['subsidiary_tier1_instruments']),
  art('Art. 7(1)', ['subsidiary_tier2_instruments', 'general_credit_adjustments', 'irb_excess_provisions']),
].flatMap(({ value }): readonly CapitalItemType[] => value);

const METHODS: MethodRules = {
  exempt: psd2('Art. 9(1)', ['initiation', 'account_information']),
  overheads: psd2('Art. 9(1)', 10),
  volume: psd2('Art. 9(1)', {
    months: 12,
    slices: [
      { upToEuros: '5000000', pct: 4 },
      { upToEuros: '10000000', pct: 2.5 },
      { upToEuros: '100000000', pct: 1 },
      { upToEuros: '250000000', pct: 0.5 },
      { pct: 0.25 },
    ],
  }),
  indicator: psd2('Art. 9(1)', {
    interest_income: 1,
    interest_expense: -1,
    fee_income: 1,
    other_operating_income: 1,
    net_income: 1,
  }),
  indicatorFloor: psd2('Art. 9(1)', { years: 3, pct: 80 }),
  indicatorSlices: psd2('Art. 9(1)', [
    { upToEuros: '2500000', pct: 10 },
    { upToEuros: '5000000', pct: 8 },
    { upToEuros: '25000000', pct: 6 },
    { upToEuros: '50000000', pct: 3 },
    { pct: 1.5 },
  ]),
  scaling: psd2('Art. 9(2)', null),
  remittanceFactor: psd2('Art. 9(2)(a)', '0.5'),
  adjustmentMax: psd2('Art. 9(3)', 20),
};

const INITIAL_CAPITAL: Readonly<Record<Services, InitialCapitalRule>> = {
  remittance: psd2('Art. 7(a)', '20000'),
  initiation: psd2('Art. 7(b)', '50000'),
  full: psd2('Art. 7(c)', '125000'),
  account_information: psd2('Art. 7', '0'),
};

const BY_TYPE: Partial<Record<InstitutionType, Partial<PaymentRules>>> = {
  e_money_institution: {
    eMoney: eMoney('Art. 5(3)', 2),
    methods: { ...METHODS, adjustmentMax: eMoney('Art. 5(5)', 20) },
    initialCapital: () => eMoney('Art. 4', '350000'),
    minimum: eMoney('Art. 5(1)', null),
  },
  clearing_company: { initialCapital: () => psd2('Art. 8(1)', 'stated') },
};

/** The CRR's transitional options are for credit institutions, so none applies here. */
export function paymentOwnFunds(context: Context): PaymentRules {
  const crr = commonEquityRules(context, FULLY_PHASED_IN);
  const taken = Object.entries(crr.items.table).filter(([type]) => !NOT_TAKEN_OVER.some((each) => each === type));
  return {
    ...crr,
    items: { table: Object.fromEntries(taken) as ItemTable<Role>, closedList: art('Art. 3', null) },
    cet1Share: art('Art. 4(1)1', 75),
    tier2Limit: art('Art. 4(1)2', { numerator: 1n, denominator: 3n }),
    methods: METHODS,
    initialCapital: (services) => INITIAL_CAPITAL[services],
    minimum: psd2('Art. 8(1)', null),
    ...BY_TYPE[context.institution.type],
  };
}

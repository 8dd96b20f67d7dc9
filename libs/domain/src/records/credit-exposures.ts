import { defineKind, ID, type FieldFault, type RecordOf } from './field';
import { checkLimitFields, LIMIT_EXPOSURE_FIELDS } from './limits';

const OWN_ASSET_TYPES: readonly string[] = [
  'cash',
  'cash_in_transit',
  'cash_in_collection',
  'gold',
  'fixed_asset',
  'other_asset',
];

interface Typed {
  readonly type: string;
  readonly counterparty_id?: string;
  readonly issuer_id?: string;
  readonly asset_type?: string;
  readonly residual_value?: bigint;
  readonly exposure_value?: bigint;
  readonly nth_default?: number;
}

function onlyFor(type: string, field: string): FieldFault {
  return { field, message: `is only for type ${type}; correct the type, or leave it empty` };
}

function typeFault(record: Typed): FieldFault | undefined {
  const { type } = record;
  if (record.counterparty_id === undefined && !OWN_ASSET_TYPES.includes(type))
    return {
      field: 'counterparty_id',
      message: `is needed for a ${type}; only ${OWN_ASSET_TYPES.join(', ')} have none`,
    };
  if (
    type === 'forward_purchase' &&
    record.issuer_id === undefined &&
    (record.asset_type ?? 'debt_security') === 'debt_security'
  )
    return {
      field: 'issuer_id',
      message:
        'is needed, since a forward purchase is weighted as its asset; give it, or an asset_type other than debt',
    };
  if (record.residual_value && type !== 'lease') return onlyFor('lease', 'residual_value');
  if (record.exposure_value !== undefined && type !== 'derivative') return onlyFor('derivative', 'exposure_value');
  if (record.nth_default !== undefined && type !== 'credit_protection_sold')
    return onlyFor('credit_protection_sold', 'nth_default');
  return undefined;
}

export const exposure = defineKind({
  file: 'exposures',
  doc: 'An asset or an off-balance item.',
  fields: {
    id: ID,
    counterparty_id: { type: 'id', refers: 'counterparty', doc: 'The borrower.' },
    type: {
      type: 'choice',
      values: [
        'loan',
        'deposit',
        'lease',
        'bond',
        'covered_bond',
        'fund_unit',
        'cash',
        'cash_in_transit',
        'gold',
        'fixed_asset',
        'other_asset',
        'commitment',
        'financial_guarantee',
        'performance_guarantee',
        'trade_letter_of_credit',
        'letter_of_credit',
        'derivative',
        'cash_in_collection',
        'reverse_repo',
        'repo',
        'securities_lent',
        'margin_loan',
        'forward_purchase',
        'credit_protection_sold',
      ],
      required: true,
      doc: 'What sort of item it is.',
    },
    currency: { type: 'currency', doc: "By default the institution's." },
    amount: {
      type: 'money',
      required: true,
      signed: true,
      doc: 'Gross; the nominal off balance; the notional of a derivative; the market value of securities sold or lent.',
    },
    undrawn: { type: 'money', signed: true, doc: 'A further commitment, with the same dates.' },
    provision: { type: 'money', doc: 'Impairments and provisions.' },
    start_date: { type: 'date', doc: 'When it began.' },
    maturity_date: { type: 'date', doc: 'When it ends; absent means open-ended.' },
    days_past_due: { type: 'integer', doc: 'Days in arrears.' },
    past_due_amount: { type: 'money', doc: 'The amount in arrears; by default the whole amount.' },
    subordinated: { type: 'boolean', doc: 'Ranks below senior claims.' },
    cancellable: { type: 'boolean', doc: 'The commitment can be cancelled at any time without notice.' },
    book: { type: 'choice', values: ['banking', 'trading'], default: 'banking', doc: 'The book that holds it.' },
    market_value: { type: 'money', signed: true, doc: 'The replacement cost of a derivative.' },
    underlying: {
      type: 'choice',
      values: [
        'interest_rate',
        'fx',
        'gold',
        'equity',
        'precious_metal',
        'commodity',
        'electricity',
        'credit',
        'other',
      ],
      doc: 'What a derivative is written on.',
    },
    high_risk: { type: 'boolean', doc: 'Venture capital, speculative property finance or the like (si-2007, crr).' },
    unlikely_to_pay: { type: 'boolean', doc: 'In default whatever its arrears (crr, crr3).' },
    risk_category: {
      type: 'choice',
      values: ['full', 'medium', 'medium_low'],
      doc: 'Converts an off-balance item at 100, 50 or 20 %, where its type does not fit the annex.',
    },
    trade_finance: { type: 'boolean', doc: 'Arises from the movement of goods across borders (crr, crr3).' },
    required_reserve: {
      type: 'boolean',
      doc: 'A minimum reserve, held with a central bank or, safe from its bankruptcy, through another bank.',
    },
    development_bank_loan: {
      type: 'boolean',
      doc: "A share in a listed development bank's loan, so that domestic-currency ratings apply.",
    },
    cover_pool_ineligible: {
      type: 'boolean',
      doc: "A covered bond's pool or disclosure falls short of the law's conditions.",
    },
    product: {
      type: 'choice',
      values: [
        'payroll_loan',
        'transactor',
        'object_finance',
        'commodity_finance',
        'project_pre_operational',
        'project_operational',
        'project_high_quality',
        'land_development',
        'presold_housing_development',
      ],
      doc: 'A kind of lending with a weight of its own, whose conditions it meets (crr3; payroll loans also crr).',
    },
    infrastructure: { type: 'boolean', doc: 'Meets the conditions of the infrastructure factor (crr, crr3).' },
    hedged: { type: 'boolean', doc: 'The borrower has hedged 90 % of each instalment against its currency (crr3).' },
    residual_value: { type: 'money', doc: "A leased asset's residual value, on top of the lease payments in amount." },
    issuer_id: {
      type: 'id',
      refers: 'counterparty',
      doc: 'The issuer of the asset that is bought forward, sold under a repo or lent.',
    },
    asset_type: {
      type: 'choice',
      values: ['debt_security', 'main_index_equity', 'equity', 'gold', 'other'],
      doc: 'What that asset is; by default a debt security if it has an issuer.',
    },
    asset_maturity_date: { type: 'date', doc: 'When that asset matures.' },
    nth_default: {
      type: 'integer',
      positive: true,
      doc: 'Which default in its basket makes sold protection pay; by default the first.',
    },
    netting_set: {
      type: 'text',
      doc: "Names a recognised netting agreement over the counterparty's derivatives, or over its repos.",
    },
    daily_margined: {
      type: 'boolean',
      doc: 'A derivative or repo that is marked to market and margined each day, on standard terms.',
    },
    margin_threshold: {
      type: 'money',
      doc: "A margined derivative's threshold plus minimum transfer amount (from 2021-06-28).",
    },
    exposure_value: { type: 'money', doc: "A derivative's exposure value as worked out elsewhere, by SA-CCR for one." },
    floating_floating: { type: 'boolean', doc: 'A single-currency swap of two floating rates.' },
    principal_exchanges: {
      type: 'integer',
      positive: true,
      doc: 'The exchanges of principal that a derivative has left; by default one.',
    },
    reset_date: { type: 'date', doc: 'When a derivative is next settled and reset to a value of zero.' },
    ...LIMIT_EXPOSURE_FIELDS,
  },
  check: (record) => typeFault(record) ?? checkLimitFields(record),
});

export const basketName = defineKind({
  file: 'basket_names',
  doc: 'One name in a basket on which the institution has sold nth-to-default protection.',
  fields: {
    id: ID,
    exposure_id: { type: 'id', refers: 'exposure', required: true, doc: 'The protection sold.' },
    issuer_id: { type: 'id', refers: 'counterparty', required: true, doc: 'The reference entity.' },
  },
});

export type Exposure = RecordOf<typeof exposure.fields>;
export type BasketName = RecordOf<typeof basketName.fields>;

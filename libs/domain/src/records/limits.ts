import { defineKind, exactlyOneOf, ID, type FieldFault, type RecordOf } from './field';

export const LIMIT_SETTINGS = {
  institution_limit_pct: {
    type: 'percent',
    default: 100,
    max: 100,
    doc: "The share of capital that the institution's own policy allows toward another institution.",
  },
  limit_substitution: {
    type: 'boolean',
    default: true,
    doc: 'For large exposures, a protected part moves to its guarantor or issuer. From 2021-06-28 it always does.',
  },
  is_gsii: { type: 'boolean', doc: 'The institution has been a G-SII for twelve months or more.' },
} as const;

export const LIMIT_PERMISSIONS = [
  'institution_limit_excess',
  'time_to_comply',
  'public_debt_limit',
  'exempt_covered_bonds',
  'exempt_regional_governments',
  'exempt_required_reserves',
  'exempt_low_risk_items',
  'exempt_declared_items',
] as const;

export const LIMIT_COUNTERPARTY_FIELDS = {
  gsii: { type: 'boolean', doc: 'Has been a G-SII or a non-EU G-SII for twelve months or more.' },
  shadow_bank: { type: 'boolean', doc: 'Carries out banking activities outside the regulated framework.' },
} as const;

/** The fields that an exposure and a holding share. */
export const LIMIT_HOLDING_FIELDS = {
  short_amount: { type: 'money', doc: 'Trading book: the short position in the same instrument.' },
  specific_risk_pct: {
    type: 'percent',
    max: 100,
    doc: 'Trading book: its specific-risk or counterparty charge, where the one derived from its weight does not fit.',
  },
  underwriting_date: { type: 'date', doc: 'Trading book: working day zero of an underwriting commitment.' },
  underwriting_placed: { type: 'money', doc: 'The part of an underwriting that third parties have formally taken.' },
  limit_exemption: {
    type: 'choice',
    values: [
      'drawdown_within_limit',
      'promotional_loan',
      'central_counterparty',
      'deposit_guarantee_scheme',
      'client_clearing',
      'resolution_group',
      'minimum_value_commitment',
      'legacy_public_debt',
      'group_undertaking',
      'network',
      'overnight',
      'statutory_liquidity',
      'mutual_guarantee',
      'mortgage_registration',
      'recognised_exchange',
      'residential_loan_guarantee',
      'export_credit_guarantee',
    ],
    doc: 'An exemption from the large-exposure limits that rests on facts which no other field shows.',
  },
} as const;

export const LIMIT_EXPOSURE_FIELDS = {
  ...LIMIT_HOLDING_FIELDS,
  settlement: {
    type: 'choice',
    values: ['fx', 'securities', 'client_activity', 'intraday'],
    doc: 'It arose on start_date in ordinary settlement or payment services, and for a few days is no large exposure.',
  },
  legacy_exempt_pct: {
    type: 'percent',
    max: 100,
    doc: 'The share of a claim on an institution from before 2010 that the large-exposures decision of 2006 exempted.',
  },
  largest_underlying_pct: {
    type: 'percent',
    max: 100,
    doc: "The most that any one unknown name can be of a fund's assets.",
  },
  look_through_only: { type: 'boolean', doc: "A fund's structure adds no risk to that of its assets." },
  underlying_issuer_id: {
    type: 'id',
    refers: 'counterparty',
    doc: 'The issuer of the debt or equity that a derivative is written on.',
  },
  underlying_exposure: { type: 'money', doc: "What the derivative would lose on that issuer's default." },
} as const;

export const LIMIT_PROTECTION_FIELDS = {
  stressed_value: { type: 'money', doc: 'What a stress test shows that financial collateral would realise.' },
  deposit_form: {
    type: 'choice',
    values: ['group_deposit', 'certificate_of_deposit'],
    doc: 'The cash is a deposit with a parent or subsidiary bank, or a certificate of the institution or such a bank.',
  },
  unfinished: { type: 'boolean', doc: 'The commercial property is not fully built.' },
  unlet: { type: 'boolean', doc: 'The commercial property is not let at an adequate rent.' },
} as const;

type LimitFields = RecordOf<typeof LIMIT_EXPOSURE_FIELDS> & { readonly book: string; readonly start_date?: string };

/** The cross-field rules of the fields above, for an exposure or a holding. */
export function checkLimitFields(record: LimitFields): FieldFault | undefined {
  if (record.settlement !== undefined && record.start_date === undefined)
    return { field: 'start_date', message: 'is needed to count the days of a settlement; give the day of payment' };
  if (record.underwriting_placed !== undefined && record.underwriting_date === undefined)
    return { field: 'underwriting_date', message: 'is needed with underwriting_placed; give working day zero' };
  if ((record.underlying_issuer_id === undefined) !== (record.underlying_exposure === undefined))
    return { field: 'underlying_exposure', message: 'goes with underlying_issuer_id; give both or neither' };
  if (record.book === 'trading') return undefined;
  const message = 'is for the trading book only; set book to trading, or leave it empty';
  if (record.short_amount) return { field: 'short_amount', message };
  return record.underwriting_date === undefined ? undefined : { field: 'underwriting_date', message };
}

const internalLimit = defineKind({
  file: 'internal_limits',
  doc: "A limit of the institution's own: on one client's group, on one country, or, naming neither, on every group.",
  fields: {
    id: ID,
    counterparty_id: { type: 'id', refers: 'counterparty', doc: 'Any member of the group that it limits.' },
    country: { type: 'country', doc: 'The country whose parties it limits, all together.' },
    amount: { type: 'money', doc: "The limit, in the institution's currency." },
    capital_pct: { type: 'percent', doc: 'The limit, as a share of the capital for large exposures.' },
    measure: {
      type: 'choice',
      values: ['net', 'gross'],
      default: 'net',
      doc: 'Whether it is held against the exposure after exemptions and protection, or before them.',
    },
    warning_pct: {
      type: 'percent',
      max: 100,
      positive: true,
      doc: "A warning opens at this share of it; by default the institution's.",
    },
  },
  check: (record) =>
    record.counterparty_id !== undefined && record.country !== undefined
      ? { field: 'country', message: 'give counterparty_id or country, not both; two limits need two records' }
      : exactlyOneOf(record, ['amount', 'capital_pct']),
});

const tradingExcess = defineKind({
  file: 'trading_excesses',
  doc: 'The day since which trading-book positions have kept a group above its large-exposure limit.',
  fields: {
    id: ID,
    counterparty_id: { type: 'id', refers: 'counterparty', required: true, doc: 'Any member of the group.' },
    start_date: { type: 'date', required: true, doc: 'The day on which the excess arose.' },
    end_date: { type: 'date', doc: 'Its last day, once it has ended. It is then only reported, on form IZP-trg.' },
    amount: { type: 'money', doc: "The most that an ended excess came to, in the institution's currency." },
  },
  check: ({ start_date, end_date, amount }) => {
    if (end_date === undefined) return undefined;
    if (end_date < start_date)
      return { field: 'end_date', message: `is before start_date ${start_date}; correct one of them` };
    return amount === undefined ? { field: 'amount', message: 'is needed with end_date; give the excess' } : undefined;
  },
});

export const LIMIT_KINDS = { internal_limit: internalLimit, trading_excess: tradingExcess };

export type LimitedRecord = RecordOf<typeof LIMIT_HOLDING_FIELDS> & { readonly currency?: string };
export type InternalLimit = RecordOf<typeof internalLimit.fields>;
export type TradingExcessRecord = RecordOf<typeof tradingExcess.fields>;
export type LimitPermissionType = (typeof LIMIT_PERMISSIONS)[number];
export type DeclaredExemption = (typeof LIMIT_HOLDING_FIELDS.limit_exemption.values)[number];
export type SettlementType = (typeof LIMIT_EXPOSURE_FIELDS.settlement.values)[number];

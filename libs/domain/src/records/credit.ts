import { defineKind, exactlyOneOf, ID, type RecordOf } from './field';

export const CREDIT_SETTINGS = {
  collateral_method: {
    type: 'choice',
    values: ['simple', 'comprehensive'],
    default: 'simple',
    doc: 'How financial collateral is recognised.',
  },
  derivative_method: {
    type: 'choice',
    values: ['current_exposure', 'original_maturity'],
    default: 'current_exposure',
    doc: 'How derivatives are valued.',
  },
} as const;

export const CREDIT_PERMISSIONS = [] as const;

const counterparty = defineKind({
  file: 'counterparties',
  doc: 'A borrower, guarantor, issuer or any other party.',
  fields: {
    id: ID,
    name: { type: 'text', doc: 'The name that reports show.' },
    type: {
      type: 'choice',
      values: [
        'central_government',
        'central_bank',
        'regional_government',
        'public_sector',
        'development_bank',
        'international_organisation',
        'institution',
        'financial_institution',
        'insurer',
        'corporate',
        'individual',
        'fund',
      ],
      required: true,
      doc: 'What sort of body it is.',
    },
    country: { type: 'country', default: 'SI', doc: 'Where it is established, as an ISO 3166 two-letter code.' },
    code: { type: 'text', doc: 'A body that the law names: ECB, EIB, EBRD, IBRD, IMF, BIS, EU and so on.' },
    sme: { type: 'boolean', doc: 'A small or medium-sized enterprise.' },
    insolvent: { type: 'boolean', doc: 'In bankruptcy or compulsory settlement.' },
    prime: { type: 'boolean', doc: 'A first-class bank (si-1999).' },
    grade: { type: 'choice', values: ['A', 'B', 'C'], doc: 'The grade of an unrated bank (crr3).' },
    income_currency: { type: 'currency', doc: 'The currency of its income (crr3).' },
  },
});

const rating = defineKind({
  file: 'ratings',
  doc: 'An external rating of a counterparty, an exposure or a security held as collateral.',
  fields: {
    id: ID,
    counterparty_id: { type: 'id', refers: 'counterparty', doc: 'The rated counterparty.' },
    exposure_id: { type: 'id', refers: 'exposure', doc: 'The rated exposure.' },
    protection_id: { type: 'id', refers: 'protection', doc: 'The rated collateral.' },
    agency: {
      type: 'choice',
      values: ['sp', 'moodys', 'fitch', 'oecd', 'step'],
      required: true,
      doc: 'Who gave it; `step` gives a credit quality step directly.',
    },
    grade: { type: 'text', required: true, doc: "On the agency's scale: AA-, Baa1, A-1, 3." },
    term: { type: 'choice', values: ['long', 'short'], default: 'long', doc: 'Which of the scales it is on.' },
  },
  check: (record) => exactlyOneOf(record, ['counterparty_id', 'exposure_id', 'protection_id']),
});

const link = defineKind({
  file: 'links',
  doc: 'A tie that makes two counterparties one risk.',
  fields: {
    id: ID,
    from_id: { type: 'id', refers: 'counterparty', required: true, doc: 'The controlling or supporting party.' },
    to_id: { type: 'id', refers: 'counterparty', required: true, doc: 'The other party.' },
    type: {
      type: 'choice',
      values: ['control', 'economic', 'funding', 'management', 'family'],
      required: true,
      doc: 'The sort of tie.',
    },
    rebutted: { type: 'boolean', doc: 'The institution has shown that the two are not one risk.' },
  },
});

const exposure = defineKind({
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
      ],
      required: true,
      doc: 'What sort of item it is.',
    },
    currency: { type: 'currency', doc: "By default the institution's." },
    amount: {
      type: 'money',
      required: true,
      signed: true,
      doc: 'Gross; the nominal off balance; the notional of a derivative.',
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
      values: ['interest_rate', 'fx', 'gold', 'equity', 'precious_metal', 'commodity'],
      doc: 'What a derivative is written on.',
    },
  },
});

const protection = defineKind({
  file: 'protections',
  doc: 'A guarantee or collateral.',
  fields: {
    id: ID,
    exposure_id: { type: 'id', refers: 'exposure', doc: 'The exposure that it protects.' },
    counterparty_id: { type: 'id', refers: 'counterparty', doc: 'The borrower whose exposures all share it.' },
    type: {
      type: 'choice',
      values: [
        'guarantee',
        'credit_derivative',
        'cash',
        'debt_security',
        'equity',
        'gold',
        'fund_unit',
        'life_policy',
        'residential_property',
        'commercial_property',
      ],
      required: true,
      doc: 'What sort of protection it is.',
    },
    provider_id: {
      type: 'id',
      refers: 'counterparty',
      doc: 'The guarantor, issuer or insurer, or the other bank that holds the cash.',
    },
    currency: { type: 'currency', doc: "By default the institution's." },
    value: { type: 'money', required: true, doc: 'The amount guaranteed, or the market or surrender value.' },
    lending_value: { type: 'money', doc: 'The mortgage lending value of a property.' },
    prior_charges: { type: 'money', doc: "Charges on a property that rank before the institution's." },
    start_date: { type: 'date', doc: 'When it began.' },
    maturity_date: { type: 'date', doc: 'When it ends; absent means open-ended.' },
    main_index: { type: 'boolean', doc: 'The equity is in a main index.' },
    eligible: { type: 'boolean', default: true, doc: 'The legal minimum requirements are met.' },
  },
  check: (record) => exactlyOneOf(record, ['exposure_id', 'counterparty_id']),
});

/**
 * A record of these kinds belongs to one obligor, through the first of `protection_id`, `exposure_id` and
 * `counterparty_id` that it has. The live service finds what to load and what to recompute from that and from `refers`.
 */
export const OBLIGOR_KINDS = { counterparty, rating, exposure, protection };

/** Those of them that others read too, when they hang directly on a counterparty: a guarantor's ratings, say. */
export const PARTY_KINDS = ['counterparty', 'rating'] as const;

export const CREDIT_KINDS = { ...OBLIGOR_KINDS, link };

export type Counterparty = RecordOf<typeof counterparty.fields>;
export type Rating = RecordOf<typeof rating.fields>;
export type Link = RecordOf<typeof link.fields>;
export type Exposure = RecordOf<typeof exposure.fields>;
export type Protection = RecordOf<typeof protection.fields>;

import { gradeFault } from '../credit/grades';
import { defineKind, exactlyOneOf, ID, type RecordOf } from './field';
import { LIMIT_COUNTERPARTY_FIELDS } from './limits';

const TREATABLE: Readonly<Record<'central_government' | 'regional_government' | 'institution', readonly string[]>> = {
  central_government: ['regional_government', 'public_sector'],
  regional_government: ['public_sector'],
  institution: ['financial_institution'],
};

export const counterparty = defineKind({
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
    country: { type: 'country', default: 'SI', doc: 'Where it is established.' },
    code: {
      type: 'text',
      doc: 'The short name of an organisation with a weight of its own in law, such as EIB or IMF.',
    },
    sme: { type: 'boolean', doc: 'A small or medium-sized enterprise.' },
    insolvent: { type: 'boolean', doc: 'In bankruptcy or compulsory settlement.' },
    prime: {
      type: 'boolean',
      doc: 'A first-class bank, or an OECD state that is comparable to those of the EEA (si-1999).',
    },
    grade: { type: 'choice', values: ['A', 'B', 'C'], doc: 'The grade of an unrated bank (crr3).' },
    income_currency: { type: 'currency', doc: "The currency of its income; by default its country's (crr3)." },
    treated_as: {
      type: 'choice',
      values: ['central_government', 'regional_government', 'institution'],
      doc: 'What its supervisor lists it as: a regional or public body as its government, a financial institution as a bank.',
    },
    home_method: {
      type: 'choice',
      values: ['ratings', 'sovereign', 'sovereign_and_short_term'],
      doc: "How a foreign public body's own supervisor weights it, where that is milder than 100 %.",
    },
    domestic_weight_pct: {
      type: 'percent',
      max: 150,
      doc: "The weight that an equivalent third country gives its government's own-currency debt (crr, crr3).",
    },
    owed_to_affiliates: {
      type: 'money',
      doc: "What it owes the institution's parent and subsidiaries, less home loans, in the institution's currency. It counts in the retail and SME tests.",
    },
    intragroup: {
      type: 'boolean',
      doc: "A financial member of the institution's own group or protection scheme that meets the conditions for 0 %.",
    },
    central_counterparty: { type: 'boolean', doc: 'A qualifying central counterparty, fully margined each day.' },
    well_capitalised: { type: 'boolean', doc: 'A grade A bank with CET1 of 14 % and leverage of 5 % or more (crr3).' },
    listed: { type: 'boolean', doc: 'Its shares are listed (crr3).' },
    strategic_holding: {
      type: 'boolean',
      doc: 'The institution had held its shares, with significant influence, for six years on 2021-10-27 (crr3).',
    },
    fund_weight_pct: { type: 'percent', max: 1250, doc: "A fund's weight as its depositary or manager worked it out." },
    fund_leverage_pct: {
      type: 'percent',
      positive: true,
      doc: "The most that a fund's mandate lets its assets be of its net value; by default 100.",
    },
    ...LIMIT_COUNTERPARTY_FIELDS,
  },
  check: ({ type, treated_as, fund_leverage_pct }) => {
    if (fund_leverage_pct !== undefined && fund_leverage_pct < 100)
      return { field: 'fund_leverage_pct', message: 'is assets over net value, so it is 100 or more' };
    if (treated_as === undefined || TREATABLE[treated_as].includes(type)) return undefined;
    return {
      field: 'treated_as',
      message: `${treated_as} is only for type ${TREATABLE[treated_as].join(' or ')}; correct the type, or leave it empty`,
    };
  },
});

export const rating = defineKind({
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
    grade: {
      type: 'text',
      required: true,
      doc: "On the agency's scale: AA-, Baa1, A-1, 3. NR, WR and WD mean unrated.",
    },
    term: { type: 'choice', values: ['long', 'short'], default: 'long', doc: 'Which of the scales it is on.' },
    unsolicited: { type: 'boolean', doc: 'The rated party did not ask for it.' },
    domestic_currency: { type: 'boolean', doc: "It holds only for debt in the debtor's own currency." },
    partial: { type: 'boolean', doc: 'It does not cover both principal and interest, and so is not used.' },
    government_support: {
      type: 'boolean',
      doc: 'It assumes that a government would rescue a bank which no government owns (crr3).',
    },
    end_date: { type: 'date', doc: 'The last day on which it is valid.' },
  },
  check: (record) => exactlyOneOf(record, ['counterparty_id', 'exposure_id', 'protection_id']) ?? gradeFault(record),
});

export const link = defineKind({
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

export const fundHolding = defineKind({
  file: 'fund_holdings',
  doc: "One of a fund's investments, or one limit of its mandate.",
  fields: {
    id: ID,
    counterparty_id: { type: 'id', refers: 'counterparty', required: true, doc: 'The fund.' },
    basis: {
      type: 'choice',
      values: ['actual', 'mandate'],
      default: 'actual',
      doc: 'Whether the fund holds this, or only may.',
    },
    type: {
      type: 'choice',
      values: ['debt_security', 'covered_bond', 'deposit', 'equity', 'cash', 'gold', 'fund_unit', 'other'],
      default: 'debt_security',
      doc: 'What sort of asset it is.',
    },
    issuer_id: { type: 'id', refers: 'counterparty', doc: 'The issuer; for a mandate, the weakest that it allows.' },
    share_pct: {
      type: 'percent',
      required: true,
      signed: true,
      doc: "Its share of the fund's net value, negative for a liability; for a mandate, the most allowed.",
    },
    currency: { type: 'currency', doc: "By default the institution's." },
    maturity_date: { type: 'date', doc: 'When it ends; absent means open-ended.' },
    main_index: { type: 'boolean', doc: 'The equity is in a main index.' },
    weight_pct: { type: 'percent', max: 1250, doc: 'Its risk weight, where that is worked out elsewhere.' },
  },
  check: ({ basis, type, issuer_id, weight_pct, share_pct }) => {
    if (basis === 'mandate' && share_pct < 0)
      return { field: 'share_pct', message: 'is the most that the mandate allows, so it cannot be negative' };
    const isDebt = type === 'debt_security' || type === 'covered_bond' || type === 'deposit';
    return isDebt && issuer_id === undefined && weight_pct === undefined
      ? { field: 'issuer_id', message: `is needed to weight a ${type}; give it, or give weight_pct` }
      : undefined;
  },
});

export type Counterparty = RecordOf<typeof counterparty.fields>;
export type Rating = RecordOf<typeof rating.fields>;
export type Link = RecordOf<typeof link.fields>;
export type FundHolding = RecordOf<typeof fundHolding.fields>;

import { REPORTING_SETTINGS } from '../deadlines/settings';
import { CONSOLIDATION_SETTINGS } from './consolidation';
import { defineKind, ID, type RecordOf } from './field';
import { CREDIT_PERMISSIONS, CREDIT_SETTINGS } from './credit';
import { CAPITAL_PERMISSIONS, CAPITAL_SETTINGS } from './capital';
import { LIMIT_PERMISSIONS, LIMIT_SETTINGS } from './limits';
import { OP_RISK_PERMISSIONS, OP_RISK_SETTINGS } from './op-risk';

export const INSTITUTION_TYPES = [
  'bank',
  'savings_bank',
  'brokerage',
  'payment_institution',
  'e_money_institution',
  'clearing_company',
  'eu_branch',
] as const;
export const RULE_SET_IDS = ['si-1999', 'si-2007', 'crr', 'crr3', 'si-payments', 'si-resolution'] as const;

export type InstitutionType = (typeof INSTITUTION_TYPES)[number];
export type RuleSetId = (typeof RULE_SET_IDS)[number];

const institution = defineKind({
  file: 'institution',
  doc: 'The reporting institution, its date and its choices among methods.',
  fields: {
    id: ID,
    name: { type: 'text', doc: 'The name that reports show.' },
    type: { type: 'choice', values: INSTITUTION_TYPES, required: true, doc: 'With the date, picks the rule set.' },
    reporting_date: { type: 'date', required: true, doc: 'The day as at which every figure is computed.' },
    currency: { type: 'currency', default: 'EUR', doc: 'The currency of the results.' },
    rule_set: { type: 'choice', values: RULE_SET_IDS, doc: 'Overrides the rule set that the date and type pick.' },
    trading_book: { type: 'boolean', doc: 'The institution computes a market-risk requirement for its trading book.' },
    warning_pct: {
      type: 'percent',
      default: 90,
      max: 100,
      positive: true,
      doc: 'A warning opens at this share of a limit.',
    },
    ...CREDIT_SETTINGS,
    ...OP_RISK_SETTINGS,
    ...CAPITAL_SETTINGS,
    ...LIMIT_SETTINGS,
    ...REPORTING_SETTINGS,
    ...CONSOLIDATION_SETTINGS,
  },
});

const fxRate = defineKind({
  file: 'fx_rates',
  doc: 'An exchange rate on the reporting date.',
  fields: {
    id: { type: 'currency', required: true, doc: 'The currency.' },
    rate: {
      type: 'decimal',
      required: true,
      positive: true,
      doc: "How much of this currency one unit of the institution's buys, as in the ECB's reference rates.",
    },
  },
});

const figure = defineKind({
  file: 'figures',
  doc: 'A figure worked out elsewhere, which Kapital takes as supplied.',
  fields: {
    id: { ...ID, doc: 'The name of the figure.' },
    amount: { type: 'money', required: true, signed: true, doc: "In the institution's currency." },
  },
});

const permission = defineKind({
  file: 'permissions',
  doc: "A supervisor's permission, or a notice given to it, that lifts a limit or allows an approach.",
  fields: {
    id: ID,
    type: {
      type: 'choice',
      values: [...CREDIT_PERMISSIONS, ...OP_RISK_PERMISSIONS, ...CAPITAL_PERMISSIONS, ...LIMIT_PERMISSIONS],
      required: true,
      doc: 'What it allows.',
    },
    start_date: { type: 'date', doc: 'Its first day.' },
    end_date: { type: 'date', doc: 'Its last day.' },
    counterparty_id: { type: 'id', refers: 'counterparty', doc: 'The client that it concerns, if any.' },
    amount: { type: 'money', doc: "The most that it allows, in the institution's currency." },
    share_pct: { type: 'percent', max: 100, doc: 'The share that it exempts; by default all that the law allows.' },
    reference: { type: 'text', doc: "The supervisor's reference." },
  },
  check: ({ start_date, end_date }) =>
    start_date && end_date && end_date < start_date
      ? { field: 'end_date', message: `is before start_date ${start_date}; correct one of them` }
      : undefined,
});

/** The kinds that every service reads. */
export const GENERAL_KINDS = { institution, fx_rate: fxRate, figure, permission };

export type Institution = RecordOf<typeof institution.fields>;
export type Permission = RecordOf<typeof permission.fields>;

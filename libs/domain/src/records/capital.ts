import { defineKind, ID, type RecordOf } from './field';

export const CAPITAL_SETTINGS = {
  initial_capital: { type: 'money', doc: 'The initial capital that applies, where the law does not fix it by type.' },
  payment_method: { type: 'choice', values: ['A', 'B', 'C'], doc: 'The method for payment services.' },
  payment_scaling_factor: { type: 'decimal', default: '1', positive: true, doc: 'The factor k of methods B and C.' },
} as const;

export const CAPITAL_PERMISSIONS = ['tier3_extended_limit'] as const;

const capitalItem = defineKind({
  file: 'capital_items',
  doc: 'An item of own funds, or a deduction from them.',
  fields: {
    id: ID,
    type: {
      type: 'choice',
      values: [
        'ordinary_shares',
        'share_premium',
        'noncumulative_preference_shares',
        'reserves',
        'retained_earnings',
        'interim_profit',
        'interim_loss',
        'general_risk_provisions',
        'own_shares',
        'intangible_assets',
        'deferred_tax_assets',
        'afs_equity_revaluation',
        'property_revaluation',
        'investment_property_gains',
        'tier1_hybrid',
        'convertible_hybrid',
        'incentive_hybrid',
        'tier2_hybrid',
        'cumulative_preference_shares',
        'fixed_cumulative_preference_shares',
        'subordinated_debt',
        'short_subordinated_debt',
      ],
      required: true,
      doc: 'What sort of item it is.',
    },
    currency: { type: 'currency', doc: "By default the institution's." },
    amount: { type: 'money', required: true, signed: true, doc: 'A deduction is a positive number.' },
    issue_date: { type: 'date', doc: 'When it was issued, or arose.' },
    maturity_date: { type: 'date', doc: 'When it is repaid.' },
    call_date: { type: 'date', doc: 'When the issuer may first repay it.' },
    step_up_pct: { type: 'percent', doc: 'The rise in its rate after the call date, in points.' },
    approved: { type: 'boolean', default: true, doc: 'It has the permission or audit that the law asks for.' },
  },
});

const holding = defineKind({
  file: 'holdings',
  doc: "A stake in another company's capital.",
  fields: {
    id: ID,
    counterparty_id: { type: 'id', refers: 'counterparty', required: true, doc: 'The company.' },
    instrument: {
      type: 'choice',
      values: ['equity', 'hybrid', 'subordinated'],
      default: 'equity',
      doc: 'What is held.',
    },
    currency: { type: 'currency', doc: "By default the institution's." },
    amount: { type: 'money', required: true, doc: 'The carrying amount.' },
    share_pct: { type: 'percent', max: 100, doc: "The share of the company's capital." },
    purpose: {
      type: 'choice',
      values: ['investment', 'restructuring', 'underwriting', 'client', 'resale'],
      default: 'investment',
      doc: 'Why it is held.',
    },
    acquired_date: { type: 'date', doc: 'When it was acquired.' },
    book: { type: 'choice', values: ['banking', 'trading'], default: 'banking', doc: 'The book that holds it.' },
    high_risk: { type: 'boolean', doc: 'Venture capital, private equity or the like.' },
  },
});

const fxPosition = defineKind({
  file: 'fx_positions',
  doc: 'An open position in a foreign currency (si-1999).',
  fields: {
    id: ID,
    currency: { type: 'currency', required: true, doc: 'The currency.' },
    amount: { type: 'money', required: true, signed: true, doc: 'Long is positive, short is negative.' },
  },
});

export const CAPITAL_KINDS = { capital_item: capitalItem, holding, fx_position: fxPosition };

export type CapitalItem = RecordOf<typeof capitalItem.fields>;
export type Holding = RecordOf<typeof holding.fields>;
export type FxPosition = RecordOf<typeof fxPosition.fields>;

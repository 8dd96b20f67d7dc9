import { defineKind, ID, type RecordOf } from './field';

export const OP_RISK_SETTINGS = {
  op_risk_approach: {
    type: 'choice',
    values: ['basic', 'standardised', 'advanced', 'combined'],
    default: 'basic',
    doc: 'The approach to operational risk.',
  },
} as const;

export const OP_RISK_PERMISSIONS = [] as const;

export const BUSINESS_LINES = [
  'corporate_finance',
  'trading_and_sales',
  'retail_brokerage',
  'commercial_banking',
  'retail_banking',
  'payment_and_settlement',
  'agency_services',
  'asset_management',
] as const;

const income = defineKind({
  file: 'income',
  doc: "An item of a year's income statement.",
  fields: {
    id: ID,
    year: { type: 'integer', required: true, doc: 'The financial year.' },
    business_line: { type: 'choice', values: BUSINESS_LINES, doc: 'The line that earned it.' },
    item: {
      type: 'choice',
      values: [
        'interest_income',
        'interest_expense',
        'dividend_income',
        'fee_income',
        'fee_expense',
        'outsourcing_fee_expense',
        'trading_result',
        'banking_book_result',
        'other_operating_income',
        'other_operating_expense',
        'extraordinary_income',
        'insurance_income',
        'net_income',
        'interest_earning_assets',
      ],
      required: true,
      doc: 'The line of the income statement.',
    },
    currency: { type: 'currency', doc: "By default the institution's." },
    amount: { type: 'money', required: true, signed: true, doc: 'An expense is a positive number.' },
  },
});

export const OP_RISK_KINDS = { income };

export type Income = RecordOf<typeof income.fields>;

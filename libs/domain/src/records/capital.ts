import { capitalItem } from './capital-item';
import { defineKind, ID, type RecordOf } from './field';
import { checkLimitFields, LIMIT_HOLDING_FIELDS } from './limits';

export { CAPITAL_ITEM_LABELS, CAPITAL_ITEM_TYPES, type CapitalItem, type CapitalItemType } from './capital-item';

export const CAPITAL_SETTINGS = {
  initial_capital: { type: 'money', doc: 'The initial capital that applies, where the law does not fix it by type.' },
  payment_method: { type: 'choice', values: ['A', 'B', 'C'], doc: 'The method for payment services.' },
  payment_scaling_factor: { type: 'decimal', default: '1', positive: true, doc: 'The factor k of methods B and C.' },
  payment_services: {
    type: 'choice',
    values: ['full', 'remittance', 'initiation', 'account_information'],
    doc: 'What a payment institution provides: any of services 1 to 5 (the default), or only the one named.',
  },
  payment_adjustment_pct: {
    type: 'percent',
    signed: true,
    max: 20,
    doc: "The supervisor's change to a payment or e-money requirement, from -20 to 20.",
  },
  pillar2_pct: { type: 'percent', max: 100, doc: 'The Pillar 2 requirement, as a share of total RWA.' },
  pillar2_cet1_share_pct: { type: 'percent', max: 100, doc: 'How much of it must be CET1; by default 56.25.' },
  pillar2_tier1_share_pct: { type: 'percent', max: 100, doc: 'How much of it must be Tier 1; by default 75.' },
  pillar2_guidance_pct: { type: 'percent', max: 100, doc: 'Pillar 2 guidance: CET1 expected above the buffers.' },
  pillar2_leverage_pct: { type: 'percent', max: 100, doc: 'The Pillar 2 addition to the minimum leverage ratio.' },
  conservation_buffer_pct: {
    type: 'percent',
    max: 100,
    doc: "The conservation buffer; by default the law's rate on the date.",
  },
  countercyclical_buffer_pct: { type: 'percent', max: 100, doc: "The institution's own countercyclical buffer rate." },
  systemic_risk_buffer_pct: { type: 'percent', max: 100, doc: 'The systemic risk buffer, as a share of total RWA.' },
  systemic_institution_buffer_pct: { type: 'percent', max: 100, doc: 'The higher of the G-SII and O-SII buffers.' },
} as const;

export const CAPITAL_PERMISSIONS = [
  'tier3_extended_limit',
  'tier2_limit_waiver',
  'hybrid_limit_waiver',
  'qualifying_holding_waiver',
  'holding_deduction_waiver',
  'settlement_system_failure',
] as const;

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
    share_pct: {
      type: 'percent',
      max: 100,
      doc: "The share of the company's capital. A company's equity holdings add up.",
    },
    indirect_share_pct: { type: 'percent', max: 100, doc: 'A further share that is held through others.' },
    significant_influence: {
      type: 'boolean',
      doc: 'It gives significant influence or close links, whatever the share.',
    },
    purpose: {
      type: 'choice',
      values: ['investment', 'restructuring', 'underwriting', 'client', 'resale'],
      default: 'investment',
      doc: 'Why it is held.',
    },
    acquired_date: { type: 'date', doc: 'When it was acquired.' },
    book: { type: 'choice', values: ['banking', 'trading'], default: 'banking', doc: 'The book that holds it.' },
    high_risk: { type: 'boolean', doc: 'Venture capital, private equity or the like.' },
    reciprocal: { type: 'boolean', doc: 'A cross holding that the supervisor finds to inflate own funds (crr).' },
    ancillary: {
      type: 'boolean',
      doc: "The company's business is ancillary to banking, so it is no qualifying holding.",
    },
    illiquid: { type: 'boolean', doc: 'Shares in a stock exchange or clearing house (si-1999).' },
    excess_amount: {
      type: 'money',
      doc: "The part above the Banking Act's limits on non-financial holdings (si-1999).",
    },
    ...LIMIT_HOLDING_FIELDS,
  },
  check: (record) => {
    const { amount, excess_amount = 0n, share_pct = 0, indirect_share_pct = 0 } = record;
    if (excess_amount > amount) return { field: 'excess_amount', message: 'is more than amount; correct one of them' };
    return share_pct + indirect_share_pct > 100
      ? { field: 'indirect_share_pct', message: 'and share_pct add up to more than 100; correct one of them' }
      : checkLimitFields(record);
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

const liquidityItem = defineKind({
  file: 'liquidity_items',
  doc: 'A trade-finance product or a deposit, for the two Slovenian rules on liquidity outflows (crr).',
  fields: {
    id: ID,
    type: { type: 'choice', values: ['trade_finance', 'deposit'], required: true, doc: 'Which rule it falls under.' },
    currency: { type: 'currency', doc: "By default the institution's." },
    amount: { type: 'money', required: true, doc: 'The nominal off balance, or the balance of the deposit.' },
    needed_amount: {
      type: 'money',
      doc: 'The balance that the services need. Without it, none of a deposit is operational.',
    },
    required_for_services: {
      type: 'boolean',
      doc: 'The deposit is a by-product of the services and a condition of them.',
    },
    marketed_separately: { type: 'boolean', doc: 'The bank offers the deposit by itself, to raise funds.' },
    designated_account: { type: 'boolean', doc: 'It is held in a separate account.' },
    below_market_rate: { type: 'boolean', doc: 'It earns less than deposits of a like term.' },
    binding_agreement: { type: 'boolean', doc: 'The services rest on a legally binding agreement.' },
    notice_days: { type: 'integer', doc: 'The notice that ends that agreement.' },
    significant_exit_costs: { type: 'boolean', doc: 'Moving the deposit within 30 days would cost the client dearly.' },
  },
});

export const CAPITAL_KINDS = {
  capital_item: capitalItem,
  holding,
  fx_position: fxPosition,
  liquidity_item: liquidityItem,
};

export type LiquidityItem = RecordOf<typeof liquidityItem.fields>;
export type Holding = RecordOf<typeof holding.fields>;

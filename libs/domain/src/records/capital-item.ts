import { defineKind, ID, type FieldFault, type RecordOf } from './field';

/** Each type of capital item with its name in a statement, in the order in which statements list them. */
export const CAPITAL_ITEM_LABELS = {
  ordinary_shares: 'Ordinary shares',
  share_premium: 'Share premium',
  noncumulative_preference_shares: 'Non-cumulative preference shares',
  reserves: 'Reserves',
  retained_earnings: 'Retained earnings',
  interim_profit: 'Profit of the current year',
  foreseeable_dividends: 'Foreseeable dividends and charges',
  general_risk_provisions: 'Funds for general banking risk',
  minority_interests: 'Minority interests',
  consolidation_reserves: 'Consolidated reserves that are not minority interests',
  afs_equity_revaluation: 'Revaluation of equities',
  afs_debt_revaluation: 'Revaluation of debt securities',
  afs_sovereign_revaluation: 'Revaluation of central-government securities',
  property_revaluation: 'Revaluation of property and equipment',
  other_revaluation: 'Other revaluation reserves',
  cash_flow_hedge_reserve: 'Cash-flow hedge reserve',
  investment_property_gains: 'Gains on investment property',
  own_credit_gains: 'Own-credit gains on liabilities',
  own_credit_derivative_gains: 'Own-credit gains on derivative liabilities',
  securitisation_gains: 'Gains on securitised assets',
  valuation_adjustments: 'Prudent valuation adjustments',
  transitional_adjustment: 'Other transitional adjustments, as supplied',
  own_shares: 'Own shares',
  interim_loss: 'Loss of the current year',
  goodwill: 'Goodwill',
  intangible_assets: 'Intangible assets',
  software_assets: 'Prudently valued software',
  deferred_tax_assets: 'Deferred tax assets, not from temporary differences',
  temporary_deferred_tax_assets: 'Deferred tax assets from temporary differences',
  pension_fund_assets: 'Defined-benefit pension fund assets',
  unbooked_impairments: 'Impairments and provisions not yet booked',
  foreseeable_tax: 'Foreseeable tax charges',
  non_performing_shortfall: 'Insufficient cover of non-performing exposures',
  minimum_value_shortfall: 'Shortfall on minimum value commitments',
  irb_shortfall: 'IRB shortfall of provisions',
  irb_equity_expected_loss: 'IRB expected loss on equities',
  securitisation_positions: 'Securitisation positions that would weigh 1,250 %',
  free_deliveries: 'Free deliveries',
  illiquid_assets: 'Illiquid assets',
  convertible_hybrid: 'Convertible hybrids',
  tier1_hybrid: 'Tier 1 hybrids',
  incentive_hybrid: 'Hybrids that are dated or have an incentive to redeem',
  subsidiary_tier1_instruments: "Subsidiaries' Additional Tier 1",
  own_tier1_hybrids: 'Own Tier 1 hybrids',
  tier2_hybrid: 'Tier 2 hybrids',
  cumulative_preference_shares: 'Cumulative preference shares',
  own_cumulative_preference_shares: 'Own cumulative preference shares',
  subordinated_debt: 'Subordinated debt',
  fixed_cumulative_preference_shares: 'Cumulative preference shares with a fixed return',
  own_tier2_instruments: 'Own subordinated debt and fixed-return preference shares',
  subsidiary_tier2_instruments: "Subsidiaries' Tier 2",
  general_credit_adjustments: 'General credit risk adjustments',
  irb_excess_provisions: 'IRB excess of provisions',
  short_subordinated_debt: 'Short-term subordinated debt',
} as const;

export type CapitalItemType = keyof typeof CAPITAL_ITEM_LABELS;
export const CAPITAL_ITEM_TYPES = Object.keys(CAPITAL_ITEM_LABELS) as readonly CapitalItemType[];

/** Gains that are already inside `retained_earnings` or `interim_profit`. */
export const ITEMS_INSIDE_EARNINGS: readonly CapitalItemType[] = [
  'investment_property_gains',
  'own_credit_gains',
  'own_credit_derivative_gains',
  'securitisation_gains',
];

const SIGNED_TYPES: readonly CapitalItemType[] = [
  'reserves',
  'retained_earnings',
  'minority_interests',
  'afs_equity_revaluation',
  'afs_debt_revaluation',
  'afs_sovereign_revaluation',
  'other_revaluation',
  'cash_flow_hedge_reserve',
  'own_credit_gains',
  'own_credit_derivative_gains',
  'transitional_adjustment',
];

const fields = {
  id: ID,
  type: { type: 'choice', values: CAPITAL_ITEM_TYPES, required: true, doc: 'What sort of item it is.' },
  currency: { type: 'currency', doc: "By default the institution's." },
  amount: {
    type: 'money',
    required: true,
    signed: true,
    doc: 'A deduction is a positive number. Only reserves, earnings, revaluations and own-credit gains may be negative.',
  },
  issue_date: { type: 'date', doc: 'When it was issued, or arose.' },
  maturity_date: { type: 'date', doc: 'When it is repaid. Give each instalment a record of its own.' },
  call_date: { type: 'date', doc: 'When the issuer may first repay it.' },
  step_up_pct: { type: 'percent', doc: 'The rise in its rate after the call date, in points.' },
  approved: {
    type: 'boolean',
    default: true,
    doc: 'Whether it has been audited or approved, where that is a condition of counting it.',
  },
  paid_amount: { type: 'money', doc: 'The part of an instrument that is paid in; by default all of it.' },
  secured: { type: 'boolean', doc: 'The issuer or a related party secures or guarantees the instrument.' },
  holder_can_redeem: { type: 'boolean', doc: 'The holder can demand early repayment.' },
  terms_met: {
    type: 'boolean',
    default: true,
    doc: 'Its other terms (ranking, loss absorption, discretion over payments) meet the conditions of its tier.',
  },
  credit_spread_pct: { type: 'percent', doc: 'The credit spread of a hybrid at issue, in points.' },
  swap_spread_pct: {
    type: 'percent',
    signed: true,
    doc: 'The swap spread between its index before and after the step-up.',
  },
  call_decided: { type: 'boolean', doc: 'The board has decided to repay it on the call date.' },
  redemption_permitted: { type: 'boolean', doc: 'The supervisor has permitted its repayment, so it no longer counts.' },
  grandfathered: { type: 'boolean', doc: "It counted under the earlier law and does not meet today's conditions." },
  grandfathering_base: {
    type: 'money',
    doc: 'What a grandfathered instrument stood at on 31 December 2012; by default its amount (crr).',
  },
  secured_claim: {
    type: 'money',
    doc: 'For own shares taken in pledge: the claim that they secure, net of provisions.',
  },
  deferred_tax_liability: {
    type: 'money',
    doc: 'The liability that may be set against an intangible, pension or deferred tax asset (crr).',
  },
  minority_surplus: {
    type: 'money',
    doc: "Third parties' share of a subsidiary's surplus capital, which `amount` leaves out (crr, 2014 to 2017).",
  },
  immaterial: { type: 'boolean', doc: 'The loss of the current year is not material (crr, 2014 to 2017).' },
} as const;

export type CapitalItem = RecordOf<typeof fields>;

function checkItem(item: CapitalItem): FieldFault | undefined {
  const { type, amount, issue_date, maturity_date, call_date } = item;
  if (amount < 0n && !SIGNED_TYPES.includes(type)) {
    const mend = type === 'interim_profit' ? 'give a loss as interim_loss' : 'give it as a positive number';
    return { field: 'amount', message: `cannot be negative for ${type}; ${mend}` };
  }
  for (const [field, date] of Object.entries({ maturity_date, call_date })) {
    if (date && issue_date && date < issue_date)
      return { field, message: `is before issue_date ${issue_date}; correct one of them` };
  }
  if (item.paid_amount !== undefined && item.paid_amount > amount)
    return { field: 'paid_amount', message: 'is more than amount; correct one of them' };
  if (item.call_decided && !call_date) return { field: 'call_date', message: 'is needed when call_decided is true' };
  return undefined;
}

export const capitalItem = defineKind({
  file: 'capital_items',
  doc: 'An item of own funds, or a deduction from them.',
  fields,
  check: checkItem,
});

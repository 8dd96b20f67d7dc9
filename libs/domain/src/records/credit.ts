import { coverAsset } from './credit-cover-pools';
import { basketName, exposure } from './credit-exposures';
import { counterparty, fundHolding, link, rating } from './credit-parties';
import { protection } from './credit-protections';

export type { CoverAsset } from './credit-cover-pools';
export type { BasketName, Exposure } from './credit-exposures';
export type { Counterparty, FundHolding, Link, Rating } from './credit-parties';
export type { Protection } from './credit-protections';

const AGENCY_SETS = ['sp', 'moodys', 'fitch', 'sp+moodys', 'sp+fitch', 'moodys+fitch', 'sp+moodys+fitch'] as const;
const NOMINATIONS = ['none', ...AGENCY_SETS] as const;
const SOVEREIGN_NOMINATIONS = [...NOMINATIONS, 'oecd', ...AGENCY_SETS.map((set) => `${set}+oecd` as const)] as const;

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
  granularity_test: { type: 'boolean', doc: 'Applies the 0.2 % retail test under crr and crr3, where it is not law.' },
  unsolicited_ratings: {
    type: 'choice',
    values: ['allowed', 'barred'],
    doc: 'Whether the supervisor accepts unsolicited ratings; by default allowed under si-2007 and barred after it.',
  },
  agencies_central_government: {
    type: 'choice',
    values: SOVEREIGN_NOMINATIONS,
    doc: 'The agencies nominated for central governments and central banks; by default all.',
  },
  agencies_regional_government: {
    type: 'choice',
    values: NOMINATIONS,
    doc: 'The agencies nominated for regional and local governments; by default all.',
  },
  agencies_public_sector: {
    type: 'choice',
    values: NOMINATIONS,
    doc: 'The agencies nominated for public bodies; by default all.',
  },
  agencies_development_bank: {
    type: 'choice',
    values: NOMINATIONS,
    doc: 'The agencies nominated for development banks; by default all.',
  },
  agencies_institution: {
    type: 'choice',
    values: NOMINATIONS,
    doc: 'The agencies nominated for institutions; by default all.',
  },
  agencies_corporate: {
    type: 'choice',
    values: NOMINATIONS,
    doc: 'The agencies nominated for companies; by default all.',
  },
  agencies_fund: { type: 'choice', values: NOMINATIONS, doc: 'The agencies nominated for funds; by default all.' },
} as const;

export const CREDIT_PERMISSIONS = ['intragroup_zero_weight', 'government_support_ratings'] as const;

/**
 * A record of these kinds belongs to one obligor, through the first of `protection_id`, `exposure_id` and
 * `counterparty_id` that it has. The live service finds what to load and what to recompute from that and from `refers`.
 */
export const OBLIGOR_KINDS = {
  counterparty,
  rating,
  exposure,
  protection,
  fund_holding: fundHolding,
  basket_name: basketName,
  cover_asset: coverAsset,
};

/** Those of them that others read too, when they hang directly on a counterparty: a guarantor's ratings, say. */
export const PARTY_KINDS = ['counterparty', 'rating', 'fund_holding'] as const;

export const CREDIT_KINDS = { ...OBLIGOR_KINDS, link };

import { asOf, citing, since, type Citation, type Cited, type Dated } from '../../law/citation';
import type { Role, Tier } from '../../own-funds/common-equity/rules';
import { approved, netOfDeferredTax } from '../../own-funds/items/eligibility';
import {
  adds,
  deducts,
  filters,
  posted,
  type ItemRule,
  type ItemTable,
  type Posting,
} from '../../own-funds/items/rule';
import type { IsoDate } from '../../values/calendar';
import type { Percent } from '../../values/money';
import { instrumentsOf } from './own-funds-instruments';
import { deferredTaxPhasedIn, type PhaseIn } from './own-funds-phase-in';

const art = citing('crr');
const option = citing('crr-options-2014');

type Share = Cited<Percent>;

const TRANSITIONAL = { variant: 'transitional' } as const;
const OTHER_COMPREHENSIVE_INCOME = adds('cet1', 'plain', art('Art. 26(1)(d)', 100));

/** The exemption took effect with Delegated Regulation (EU) 2020/2176. */
const SOFTWARE_EXEMPT: Dated<boolean> = [
  since('2014-01-01', art('Art. 36(1)(b)', false)),
  since('2020-12-23', art('Art. 36(1)(b)', true)),
];
const NON_PERFORMING_DEDUCTED: Dated<Percent> = [
  since('2014-01-01', art('Art. 469a', 0)),
  since('2019-04-26', art('Art. 36(1)(m)', 100)),
];
const MINIMUM_VALUE_DEDUCTED: Dated<Percent> = [
  since('2014-01-01', art('Art. 36(1)', 0)),
  since('2021-06-28', art('Art. 36(1)(n)', 100)),
];

const remainder = (share: Share): Share => ({ ...share, value: 100 - share.value });
const counted = (tier: Tier, share: Share): ItemRule<Role> => ({
  postings: [adds(tier, 'plain', share)],
  tests: [approved(share)],
});
const deducted = (tier: Tier, share: Share): ItemRule<Role> => posted(deducts(tier, 'plain', share));

/** A deduction in full, the part not yet phased in given back, and that part taken from the `residual` tiers in equal shares. */
function phased(full: Share, phasedIn: Share, residual?: Cited<readonly Tier[]>): ItemRule<Role> {
  const rest = remainder(phasedIn);
  const elsewhere = residual?.value.map((tier, _, tiers) =>
    deducts(tier, 'plain', { ...residual, value: rest.value / tiers.length }, TRANSITIONAL),
  );
  return posted(
    deducts('cet1', 'plain', full),
    adds('cet1', 'plain', rest, { ...TRANSITIONAL, kind: 'deduction' }),
    ...(elsewhere ?? []),
  );
}

function netOfTax(rule: ItemRule<Role>, citation: Citation): ItemRule<Role> {
  return { ...rule, measure: netOfDeferredTax(citation) };
}

/** Art. 26 and 81-87. */
function equityItems(phase: PhaseIn): ItemTable<Role> {
  const ofSubsidiaries = (tier: Tier, share: Share): ItemRule<Role> =>
    posted(
      adds(tier, 'plain', share),
      adds(tier, 'plain', remainder(phase.minoritySurplusRemoved), { ...TRANSITIONAL, of: 'minority_surplus' }),
    );
  return {
    share_premium: counted('cet1', art('Art. 26(1)(b)', 100)),
    retained_earnings: counted('cet1', art('Art. 26(1)(c)', 100)),
    reserves: counted('cet1', art('Art. 26(1)(e)', 100)),
    general_risk_provisions: counted('cet1', art('Art. 26(1)(f)', 100)),
    interim_profit: counted('cet1', art('Art. 26(2)', 100)),
    foreseeable_dividends: posted(deducts('cet1', 'plain', art('Art. 26(2)(b)', 100), { kind: 'item' })),
    general_credit_adjustments: posted(adds('tier2', 'general_provisions', art('Art. 62(c)', 100))),
    irb_excess_provisions: posted(adds('tier2', 'irb_excess', art('Art. 62(d)', 100))),
    minority_interests: ofSubsidiaries('cet1', art('Art. 84', 100)),
    subsidiary_tier1_instruments: ofSubsidiaries('at1', art('Art. 86', 100)),
    subsidiary_tier2_instruments: ofSubsidiaries('tier2', art('Art. 88', 100)),
    consolidation_reserves: posted(adds('cet1', 'plain', phase.consolidationReserves, TRANSITIONAL)),
    transitional_adjustment: posted(adds('cet1', 'plain', art('Art. 473a', 100), { ...TRANSITIONAL, kind: 'filter' })),
  };
}

/** Art. 32-35, with Art. 467-468. */
function filteredItems(phase: PhaseIn): ItemTable<Role> {
  const gainsFilter = filters('cet1', 'plain', phase.unrealisedGainsRemoved, { ...TRANSITIONAL, side: 'gain' });
  const lossesFilter = filters('cet1', 'plain', remainder(phase.unrealisedLossesIncluded), {
    ...TRANSITIONAL,
    side: 'loss',
  });
  const unrealised = posted(OTHER_COMPREHENSIVE_INCOME, gainsFilter, lossesFilter);
  const sovereign = phase.sovereignRevaluationRemoved;
  const filter = (share: Share): Posting<Role> => filters('cet1', 'plain', share);
  return {
    afs_equity_revaluation: unrealised,
    afs_debt_revaluation: unrealised,
    afs_sovereign_revaluation:
      sovereign.value > 0
        ? posted(OTHER_COMPREHENSIVE_INCOME, filters('cet1', 'plain', sovereign, TRANSITIONAL))
        : unrealised,
    property_revaluation: unrealised,
    other_revaluation: posted(OTHER_COMPREHENSIVE_INCOME),
    investment_property_gains: posted(gainsFilter),
    securitisation_gains: posted(filter(art('Art. 32', 100))),
    cash_flow_hedge_reserve: posted(OTHER_COMPREHENSIVE_INCOME, filter(art('Art. 33(1)(a)', 100))),
    own_credit_gains: posted(filter(art('Art. 33(1)(b)', 100))),
    own_credit_derivative_gains: posted(
      filter(art('Art. 33(1)(c)', 100)),
      adds('cet1', 'plain', remainder(phase.ownCreditDerivativesRemoved), { ...TRANSITIONAL, kind: 'filter' }),
    ),
    valuation_adjustments: posted(filter(art('Art. 34', 100))),
    unbooked_impairments: deducted('cet1', option('Art. 4(14)', 0)),
  };
}

/** Art. 36, 56 and 66, with Art. 469 and 472. */
function deductedItems(phase: PhaseIn, lawDate: IsoDate): ItemTable<Role> {
  const phasedIn = phase.cet1Deductions;
  const intangibles = netOfTax(
    phased(art('Art. 36(1)(b)', 100), phasedIn, art('Art. 472(4)', ['at1'])),
    art('Art. 37(a)', null),
  );
  const software = asOf(SOFTWARE_EXEMPT, lawDate);
  const expectedLoss = phased(art('Art. 36(1)(d)', 100), phasedIn, art('Art. 472(6)', ['at1', 'tier2']));
  const taxOffset = art('Art. 38(3)', null);
  return {
    interim_loss: ({ immaterial }) =>
      phased(art('Art. 36(1)(a)', 100), phasedIn, immaterial ? undefined : art('Art. 472(3)', ['at1'])),
    goodwill: intangibles,
    intangible_assets: intangibles,
    software_assets: software.value ? deducted('cet1', { ...software, value: 0 }) : intangibles,
    deferred_tax_assets: ({ issue_date }) =>
      netOfTax(phased(art('Art. 36(1)(c)', 100), deferredTaxPhasedIn(phase, issue_date)), taxOffset),
    temporary_deferred_tax_assets: netOfTax(
      posted(deducts('cet1', 'temporary_tax', art('Art. 36(1)(c)', 100))),
      taxOffset,
    ),
    irb_shortfall: expectedLoss,
    irb_equity_expected_loss: expectedLoss,
    pension_fund_assets: netOfTax(phased(art('Art. 36(1)(e)', 100), phasedIn), art('Art. 41(1)(a)', null)),
    own_shares: phased(art('Art. 36(1)(f)', 100), phasedIn, art('Art. 472(8)', ['at1'])),
    securitisation_positions: deducted('cet1', art('Art. 36(1)(k)(ii)', 100)),
    free_deliveries: deducted('cet1', art('Art. 36(1)(k)(iii)', 100)),
    foreseeable_tax: deducted('cet1', art('Art. 36(1)(l)', 100)),
    non_performing_shortfall: deducted('cet1', asOf(NON_PERFORMING_DEDUCTED, lawDate)),
    minimum_value_shortfall: deducted('cet1', asOf(MINIMUM_VALUE_DEDUCTED, lawDate)),
    own_tier1_hybrids: deducted('at1', art('Art. 56(a)', 100)),
    own_cumulative_preference_shares: deducted('tier2', art('Art. 66(a)', 100)),
    own_tier2_instruments: deducted('tier2', art('Art. 66(a)', 100)),
  };
}

export function crrItems(phase: PhaseIn, lawDate: IsoDate, reportingDate: IsoDate): ItemTable<Role> {
  return {
    ...instrumentsOf(phase.grandfathering, reportingDate),
    ...equityItems(phase),
    ...filteredItems(phase),
    ...deductedItems(phase, lawDate),
  };
}

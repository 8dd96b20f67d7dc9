import { citing, type Citation, type Cited } from '../../law/citation';
import { inSteps, untilMaturity, type Steps } from '../../own-funds/items/amortisation';
import {
  approved,
  contractTerms,
  noStepUpWithin,
  instrument,
  termAbove,
  unlessGrandfathered,
} from '../../own-funds/items/eligibility';
import {
  adds,
  deducts,
  filters,
  posted,
  type ItemRule,
  type ItemTable,
  type ItemTest,
} from '../../own-funds/items/rule';
import type { Role } from '../../own-funds/three-tier/rules';
import type { Percent } from '../../values/money';

const directive = citing('directive-2006-48');

type Share = Cited<Percent>;

/** The provisions that the banks' and the brokerages' decisions word alike, each under its own number. */
export interface SharedArticles {
  readonly reserves: Share;
  readonly retainedEarnings: Share;
  readonly interimProfit: Share;
  readonly fairValueFilters: Share;
  readonly equityLosses: Share;
  readonly investmentPropertyFilter: Share;
  readonly securitisationGains: Share;
  readonly intangibles: Share;
  readonly interimLoss: Share;
  readonly unbookedImpairments: Share;
  readonly equityGains: Share;
  readonly propertyGains: Share;
  readonly investmentPropertyGains: Share;
  readonly irbExcess: Share;
  readonly tier2Hybrid: Share;
  readonly tier2HybridTests: readonly ItemTest[];
  readonly cumulativeShares: Share;
  readonly cumulativeSharesTests: readonly ItemTest[];
  readonly fixedShares: Share;
  readonly fixedSharesTests: readonly ItemTest[];
  readonly debt: Share;
  readonly debtTermYears: Cited<number>;
  readonly debtStepUpYears: Cited<number>;
  readonly debtSteps: Cited<Steps>;
  readonly debtStepUpMax: Cited<Percent>;
  /** The half that each of Tier 1 and Tier 2 bears. */
  readonly irbShortfall: Share;
  readonly securitisationPositions: Share;
  readonly freeDeliveries: Share;
  readonly shortDebt: Share;
  readonly shortDebtNotice: Citation;
  readonly shortDebtTermYears: Cited<number>;
}

function earnings(share: Share): ItemRule<Role> {
  return { postings: [adds('tier1', 'ordinary', share)], tests: [approved(share)] };
}

function fromBothTiers(role: Role, half: Share): ItemRule<Role> {
  return posted(deducts('tier1', role, half), deducts('tier2', role, half));
}

function tier1Items(law: SharedArticles): ItemTable<Role> {
  const filtered = (share: Share): ItemRule<Role> => posted(filters('tier1', 'ordinary', share));
  const deducted = (share: Share): ItemRule<Role> => posted(deducts('tier1', 'ordinary', share));
  return {
    reserves: earnings(law.reserves),
    retained_earnings: earnings(law.retainedEarnings),
    interim_profit: earnings(law.interimProfit),
    foreseeable_dividends: deducted(law.interimProfit),
    minority_interests: earnings(directive('Art. 65(1)', 100)),
    cash_flow_hedge_reserve: posted(
      adds('tier1', 'ordinary', law.fairValueFilters),
      filters('tier1', 'ordinary', law.fairValueFilters),
    ),
    own_credit_gains: filtered(law.fairValueFilters),
    securitisation_gains: filtered(law.securitisationGains),
    goodwill: deducted(law.intangibles),
    intangible_assets: deducted(law.intangibles),
    software_assets: deducted(law.intangibles),
    interim_loss: deducted(law.interimLoss),
    unbooked_impairments: deducted(law.unbookedImpairments),
  };
}

function supplementaryItems(law: SharedArticles): ItemTable<Role> {
  const debtTerms = [...contractTerms(law.debt), termAbove(law.debtTermYears), noStepUpWithin(law.debtStepUpYears)];
  const shortDebtTerms = [...contractTerms(law.shortDebt), termAbove(law.shortDebtTermYears)];
  return {
    afs_equity_revaluation: posted(
      adds('tier1', 'ordinary', law.equityLosses, { side: 'loss' }),
      adds('tier2', 'upper', law.equityGains, { side: 'gain' }),
    ),
    property_revaluation: posted(adds('tier2', 'upper', law.propertyGains)),
    investment_property_gains: posted(
      filters('tier1', 'ordinary', law.investmentPropertyFilter),
      adds('tier2', 'upper', law.investmentPropertyGains),
    ),
    irb_excess_provisions: posted(adds('tier2', 'irb_excess', law.irbExcess)),
    tier2_hybrid: {
      ...instrument(
        adds('tier2', 'upper', law.tier2Hybrid),
        unlessGrandfathered([...contractTerms(law.tier2Hybrid), ...law.tier2HybridTests]),
      ),
      runOff: untilMaturity(law.tier2Hybrid),
    },
    cumulative_preference_shares: instrument(adds('tier2', 'upper', law.cumulativeShares), [
      ...contractTerms(law.cumulativeShares),
      ...law.cumulativeSharesTests,
    ]),
    own_cumulative_preference_shares: posted(deducts('tier2', 'upper', law.cumulativeShares)),
    subordinated_debt: {
      ...instrument(adds('tier2', 'lower', law.debt), unlessGrandfathered(debtTerms)),
      runOff: inSteps(law.debtSteps, law.debtStepUpMax),
    },
    fixed_cumulative_preference_shares: instrument(adds('tier2', 'lower', law.fixedShares), [
      ...contractTerms(law.fixedShares),
      ...law.fixedSharesTests,
    ]),
    own_tier2_instruments: posted(deducts('tier2', 'lower', law.fixedShares)),
    irb_shortfall: fromBothTiers('shared_for_adequacy', law.irbShortfall),
    irb_equity_expected_loss: fromBothTiers('shared_for_adequacy', law.irbShortfall),
    securitisation_positions: fromBothTiers('shared_for_adequacy', law.securitisationPositions),
    free_deliveries: fromBothTiers('shared', law.freeDeliveries),
    short_subordinated_debt: {
      ...instrument(adds('tier3', 'tier3', law.shortDebt), unlessGrandfathered(shortDebtTerms), law.shortDebtNotice),
      runOff: untilMaturity(law.shortDebt),
    },
  };
}

export function sharedItems(law: SharedArticles): ItemTable<Role> {
  return { ...tier1Items(law), ...supplementaryItems(law) };
}

import { citing, type Cited } from '../../law/citation';
import { inSteps, untilMaturity } from '../../own-funds/items/amortisation';
import {
  approved,
  contractTerms,
  instrument,
  perpetual,
  termAbove,
  unlessGrandfathered,
} from '../../own-funds/items/eligibility';
import { adds, deducts, filters, posted, type ItemRule, type ItemTable } from '../../own-funds/items/rule';
import type { Role, TwoTierRules } from '../../own-funds/two-tier/regime';
import type { Percent } from '../../values/money';

const point = citing('capital-adequacy-1999');

const counted = (share: Cited<Percent>): ItemRule<Role> => ({
  postings: [adds('tier1', 'tier1', share)],
  tests: [approved(share)],
});
const deducted = (share: Cited<Percent>): ItemRule<Role> => posted(deducts('tier1', 'tier1', share));

const shares = instrument(adds('tier1', 'tier1', point('point 3.1(1)', 100)), []);
const intangibles = deducted(point('point 3.2(2)', 100));
const revaluation = adds('tier2', 'upper', point('point 4.1(3)', 45), { side: 'gain' });
const hybrid: ItemRule<Role> = {
  ...instrument(
    adds('tier2', 'upper', point('point 16', 100)),
    unlessGrandfathered([perpetual(point('point 16(1)', null)), ...contractTerms(point('point 15', null))]),
  ),
  runOff: untilMaturity(point('point 25', null)),
};

const ITEMS: ItemTable<Role> = {
  ordinary_shares: shares,
  share_premium: shares,
  noncumulative_preference_shares: shares,
  reserves: counted(point('point 3.1(2)', 100)),
  retained_earnings: counted(point('point 3.1(3)', 100)),
  interim_profit: counted(point('point 3.1(4)', 50)),
  general_risk_provisions: counted(point('point 3.1(5)', 100)),
  investment_property_gains: posted(filters('tier1', 'tier1', point('point 3.1(6)', 100)), revaluation),
  own_shares: deducted(point('point 3.2(1)', 100)),
  goodwill: intangibles,
  intangible_assets: intangibles,
  software_assets: intangibles,
  interim_loss: deducted(point('point 3.2(3)', 100)),
  unbooked_impairments: deducted(point('point 3.2(3)', 100)),
  cumulative_preference_shares: instrument(adds('tier2', 'upper', point('point 4.1(1)', 100)), []),
  fixed_cumulative_preference_shares: instrument(adds('tier2', 'lower', point('point 4.1(1)', 100)), []),
  property_revaluation: posted(revaluation),
  afs_equity_revaluation: posted(revaluation, adds('tier1', 'tier1', point('point 3.2(4)', 100), { side: 'loss' })),
  own_cumulative_preference_shares: posted(deducts('tier2', 'upper', point('point 4.2', 100))),
  own_tier2_instruments: posted(deducts('tier2', 'lower', point('point 4.2', 100))),
  illiquid_assets: posted(deducts('total', 'illiquid', point('point 5(3)', 100))),
  convertible_hybrid: hybrid,
  tier1_hybrid: hybrid,
  incentive_hybrid: hybrid,
  tier2_hybrid: hybrid,
  subordinated_debt: {
    ...instrument(
      adds('tier2', 'lower', point('point 17', 100)),
      unlessGrandfathered([termAbove(point('point 17(4)', 5)), ...contractTerms(point('point 17', null))]),
    ),
    runOff: inSteps(point('point 17(6)', { years: 5, discountPct: 20 })),
  },
};

export const OWN_FUNDS_1999: TwoTierRules = {
  items: { table: ITEMS, closedList: point('point 2', null) },
  tier2: { whole: point('point 2', 100), lower: point('point 2', 50) },
  significantShare: point('point 5(1)', 10),
  smallThreshold: point('point 5(2)', 10),
  illiquid: point('point 5(3)', null),
  minimum: point('point 12', null),
  ratio: point('point 13', 8),
  consolidated: point('point 19', null),
  nonFinancialExcess: point('point 14', null),
  currency: {
    position: point('point 11', null),
    requirement: point('point 13', 8),
    exemptBelow: point('point 13', 2),
    from: point('point 26', '2000-06-30'),
  },
};

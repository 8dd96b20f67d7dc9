import { asOf, basisOf, type Citation, type Cited, type Dated } from '../../law/citation';
import { atLeastZero, lesser, percentOf, shareOf, sumOf, type Money, type Percent } from '../../values/money';
import { entriesIn, totalIn, type CountedItem, type CountedItems } from '../items/count';
import type { ItemRule } from '../items/rule';
import { grossedUp, working } from '../statement/amounts';
import type { Ledger } from '../statement/ledger';
import type { Workpaper } from '../workpaper';
import type { Role, Tier1Limits } from './rules';

export interface BrokerageTier1Rules {
  /** Each limit, as a share of Tier 1, holds its own class of hybrids and those below it. */
  readonly allHybrids: Cited<Percent>;
  readonly nonConvertible: Cited<Percent>;
  readonly withIncentive: Cited<Percent>;
  readonly waiver: Citation;
  readonly excessToTier2: Citation;
  readonly lowerTier2RunOff: NonNullable<ItemRule<Role>['runOff']>;
  /** The share of Tier 1 that grandfathered instruments may make up. */
  readonly grandfathered: Dated<Percent>;
}

type Hybrids = Record<'convertible' | 'hybrid' | 'incentive', Money>;

const WORST_FIRST = ['incentive', 'hybrid', 'convertible'] as const;

function hybridsOf(items: CountedItems<Role>): Hybrids {
  return {
    convertible: totalIn(items, 'convertible'),
    hybrid: totalIn(items, 'hybrid'),
    incentive: totalIn(items, 'incentive'),
  };
}

/** Art. 6(3): the most hybrids that the three nested limits admit beside this core. */
function admitted(core: Money, { convertible, hybrid, incentive }: Hybrids, rules: BrokerageTier1Rules): Money {
  if (core <= 0n) return 0n;
  const bounds = [
    grossedUp(core + convertible + hybrid, rules.withIncentive.value),
    grossedUp(core + convertible, rules.nonConvertible.value),
    grossedUp(core, rules.allHybrids.value),
  ];
  return bounds.reduce(lesser, core + convertible + hybrid + incentive) - core;
}

/** Art. 34(4). The schedule runs on past the rule set's last day, so it is read at the reporting date. */
function withinGrandfathering(
  paper: Workpaper,
  ledger: Ledger,
  core: Money,
  items: CountedItems<Role>,
  rules: BrokerageTier1Rules,
): Hybrids {
  const limit = asOf(rules.grandfathered, paper.context.reportingDate);
  const hybrids = hybridsOf(items);
  if (limit.value === 100) return hybrids;
  const old = hybridsOf(items.filter(({ item }) => item.grandfathered));
  const others = atLeastZero(core + admitted(core, hybridsOf(items.filter(({ item }) => !item.grandfathered)), rules));
  const grandfathered = sumOf(WORST_FIRST, (role) => old[role]);
  let excess = atLeastZero(grandfathered - (grossedUp(others, limit.value) - others));
  const label = `Grandfathered instruments above ${limit.value} % of Tier 1`;
  const basis = working(limit, `${label} are left out`, { grandfathered, other_tier1: others });
  ledger.add('tier1', 'limit', -excess, { name: 'grandfathering_limit', label, basis, transitional: true });
  for (const role of WORST_FIRST) {
    const cut = lesser(excess, old[role]);
    hybrids[role] -= cut;
    excess -= cut;
  }
  return hybrids;
}

/** Art. 26: a dated hybrid meets only the conditions of lower Tier 2, and runs off there. Returns what counts. */
function moveDatedExcess(
  paper: Workpaper,
  ledger: Ledger,
  dated: CountedItems<Role>,
  excess: Money,
  rules: BrokerageTier1Rules,
): Money {
  if (excess === 0n) return 0n;
  const amountOf = (each: CountedItem<Role>): Money => totalIn([each], 'incentive');
  const remaining = sumOf(
    dated,
    (each) => rules.lowerTier2RunOff(each.item)?.remaining(amountOf(each), paper.context.reportingDate) ?? 0n,
  );
  const counted = shareOf(excess, remaining, sumOf(dated, amountOf));
  const basis = basisOf(
    rules.excessToTier2,
    'The excess of dated hybrids moves to lower Tier 2, and runs off like subordinated debt',
  );
  ledger.transfer('tier1', 'tier2', excess, {
    name: 'dated_hybrid_excess',
    label: 'Dated hybrids above their limits',
    basis,
  });
  ledger.add('tier2', 'limit', counted - excess, {
    name: 'dated_hybrid_run_off',
    label: 'Run-off of dated hybrids',
    basis,
  });
  return counted;
}

export function brokerageTier1(rules: BrokerageTier1Rules): Tier1Limits {
  return (paper, ledger, items) => {
    const core = ledger.post(entriesIn(items, 'ordinary'));
    ledger.post(entriesIn(items, ...WORST_FIRST));
    const hybrids = withinGrandfathering(paper, ledger, core, items, rules);
    const within = admitted(core, hybrids, rules);
    const above = sumOf(WORST_FIRST, (role) => hybrids[role]) - within;
    const waived = paper.waived('hybrid_limit_waiver', above);

    // Dated hybrids fill their own limit first, since an undated excess is worth more in Tier 2.
    const dated = items.filter((each) => each.item.maturity_date && totalIn([each], 'incentive') > 0n);
    const datedRoom = lesser(within, percentOf(atLeastZero(core + within), rules.withIncentive.value)) + waived;
    const datedExcess = atLeastZero(lesser(totalIn(dated, 'incentive'), hybrids.incentive) - datedRoom);
    const caption = {
      name: 'hybrid_excess',
      label: 'Hybrids above their limits',
      basis: working(rules.excessToTier2, 'The excess over the three nested limits moves to upper Tier 2', {
        core,
        ...hybrids,
        admitted: within,
      }),
    };
    ledger.transfer('tier1', 'tier2', above - datedExcess, caption);
    const label = 'Hybrids that a permission keeps in Tier 1';
    ledger.transfer('tier2', 'tier1', waived, {
      name: 'hybrid_limit_waiver',
      label,
      basis: basisOf(rules.waiver, label),
    });
    return moveDatedExcess(paper, ledger, dated, datedExcess, rules);
  };
}

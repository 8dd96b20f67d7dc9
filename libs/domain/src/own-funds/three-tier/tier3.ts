import { basisOf } from '../../law/citation';
import { atLeastZero, greater, lesser, percentOf, type Money } from '../../values/money';
import { requirementOf, type Risk } from '../adequacy/risks';
import { entriesIn, type CountedItems } from '../items/count';
import { working } from '../statement/amounts';
import type { Ledger } from '../statement/ledger';
import type { Workpaper } from '../workpaper';
import type { Role, Tier3Rules } from './rules';

const COVERED_BY_TIER3: readonly string[] = ['market', 'trading_excess'];

export interface Tier3 {
  readonly freeTier1: Money;
  /** The valuation adjustments that Tier 3 could not bear. */
  readonly uncovered: Money;
  /** Tier 3 as far as the supplied market-risk requirement alone can use it. */
  readonly forMarketRisk: Money;
}

/** The ledger must hold Tier 1 and Tier 2 after their deductions. */
export function postTier3(
  paper: Workpaper,
  ledger: Ledger,
  items: CountedItems<Role>,
  risks: readonly Risk[],
  rules: Tier3Rules,
): Tier3 {
  const market = requirementOf(risks.filter(({ id }) => COVERED_BY_TIER3.includes(id)));
  const tier2 = ledger.total('tier2');
  const freeTier1 = atLeastZero(ledger.total('tier1') - atLeastZero(requirementOf(risks) - market - tier2));
  const debt = ledger.post(entriesIn(items, 'tier3'));
  const ordinary = percentOf(freeTier1, rules.limit.value);
  const extended = paper.permission('tier3_extended_limit')
    ? percentOf(freeTier1, rules.extendedLimit.value) - tier2
    : 0n;
  const [rule, what] = extended > ordinary ? [rules.extendedLimit, 'Tier 2 and Tier 3'] : [rules.limit, 'Tier 3'];
  const label = `${what} above ${rule.value} % of free Tier 1`;
  ledger.add('tier3', 'limit', -atLeastZero(debt - greater(ordinary, extended)), {
    name: 'limit',
    label,
    basis: working(rule, `${label} is left out`, { debt, free_tier1: freeTier1, tier2 }),
  });

  ledger.post(entriesIn(items, 'valuation'));
  const uncovered = atLeastZero(-ledger.total('tier3'));
  if (rules.valuationOverflow) {
    const step = 'Valuation adjustments that Tier 3 cannot bear';
    ledger.add('tier3', 'deduction', uncovered, {
      name: 'valuation_overflow',
      label: step,
      basis: basisOf(rules.valuationOverflow, step),
    });
  }
  const available = ledger.total('tier3');
  ledger.add('tier3', 'limit', -atLeastZero(available - market), {
    name: 'unused',
    label: 'Tier 3 above the market-risk requirement',
    basis: working(rules.marketRiskOnly, 'Tier 3 covers market risk only', { available, market_risk: market }),
  });
  return {
    freeTier1,
    uncovered,
    forMarketRisk: lesser(available, requirementOf(risks.filter(({ id }) => id === 'market'))),
  };
}

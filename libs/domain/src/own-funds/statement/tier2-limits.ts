import { basisOf, type Citation, type Cited } from '../../law/citation';
import { atLeastZero, percentOf, type Money, type Percent } from '../../values/money';
import type { Workpaper } from '../workpaper';
import { working } from './amounts';
import type { Ledger } from './ledger';

export interface Tier2Limits {
  /** On subordinated debt and fixed-return preference shares, as a share of Tier 1. */
  readonly lower: Cited<Percent>;
  readonly whole: Cited<Percent>;
  readonly waiver?: Citation;
}

/** Cuts the Tier 2 that the ledger holds, of which `lower` is of the lower quality, to its limits. */
export function limitTier2(paper: Workpaper, ledger: Ledger, lower: Money, limits: Tier2Limits): void {
  const tier1 = ledger.total('tier1');
  const cut = (name: string, what: string, amount: Money, limit: Cited<Percent>): Money => {
    const excess = atLeastZero(amount - percentOf(atLeastZero(tier1), limit.value));
    const label = `${what} above ${limit.value} % of Tier 1`;
    ledger.add('tier2', 'limit', -excess, {
      name,
      label,
      basis: working(limit, `${label} is left out`, { amount, tier1 }),
    });
    return excess;
  };
  const lowerExcess = cut('lower_limit', 'Lower Tier 2', lower, limits.lower);
  const excess = lowerExcess + cut('limit', 'Tier 2', ledger.total('tier2'), limits.whole);
  if (!limits.waiver) return;
  const label = 'Excess that a permission allows';
  ledger.add('tier2', 'limit', paper.waived('tier2_limit_waiver', excess), {
    name: 'limit_waiver',
    label,
    basis: basisOf(limits.waiver, label),
  });
}

/** Leaves out what a kind of provision has above its share of the RWA that it relates to. */
export function limitProvisions(
  ledger: Ledger,
  name: string,
  provisions: Money,
  rwa: Money,
  limit: Cited<Percent>,
): void {
  const label = `Provisions above ${limit.value} % of their risk-weighted amounts`;
  const excess = atLeastZero(provisions - percentOf(rwa, limit.value));
  ledger.add('tier2', 'limit', -excess, {
    name,
    label,
    basis: working(limit, `${label} are left out`, { provisions, rwa }),
  });
}

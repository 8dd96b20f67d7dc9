import { basisOf } from '../../law/citation';
import { atLeastZero, percentOf, sumOf, type Money } from '../../values/money';
import { assessQualifyingHoldings } from '../holdings/qualifying';
import { stakesOf, type Stake } from '../holdings/stakes';
import type { HoldingDeduction } from '../holdings/threshold';
import { countItems, entriesIn, totalIn, type CountedItems } from '../items/count';
import type { QualifyingHoldingsSection } from '../sections';
import { Ledger } from '../statement/ledger';
import { limitProvisions, limitTier2 } from '../statement/tier2-limits';
import type { Workpaper } from '../workpaper';
import { deductFinancialHoldings } from './financial-holdings';
import type { Role, ThreeTierRules } from './rules';

/** Tier 1 and Tier 2 after every deduction that needs no requirement. */
export interface UpperTiers {
  readonly ledger: Ledger;
  readonly items: CountedItems<Role>;
  readonly stakes: readonly Stake[];
  readonly tier1BeforeDeductions: Money;
  readonly deductions: Money;
  /** Without the IRB and securitisation items. */
  readonly capitalForLimits: Money;
  readonly qualifying: QualifyingHoldingsSection | undefined;
}

export function splitDeduction(ledger: Ledger, { amount, ...caption }: HoldingDeduction, rules: ThreeTierRules): void {
  const fromTier1 = percentOf(amount, rules.tier1Share.value);
  ledger.add('tier1', 'deduction', -fromTier1, caption);
  ledger.add('tier2', 'deduction', fromTier1 - amount, caption);
}

export function settleTier2(ledger: Ledger, rules: ThreeTierRules): void {
  ledger.overflow('tier2', 'tier1', basisOf(rules.tier1Share, 'Deductions that Tier 2 cannot bear'));
}

/** Returns Tier 1 and Tier 2 as they would be without the IRB excess, which the limits may not count on. */
function postTiers(paper: Workpaper, ledger: Ledger, items: CountedItems<Role>, rules: ThreeTierRules): Money {
  const datedHybrids = rules.tier1(paper, ledger, items);
  ledger.post(entriesIn(items, 'upper'));
  const lower = datedHybrids + ledger.post(entriesIn(items, 'lower'));
  const withoutIrb = ledger.copy();
  limitTier2(paper, withoutIrb, lower, rules.tier2);
  const provisions = ledger.post(entriesIn(items, 'irb_excess'));
  limitProvisions(ledger, 'irb_limit', provisions, paper.figure('irb_rwa') ?? 0n, rules.irbExcess);
  limitTier2(paper, ledger, lower, rules.tier2);
  return withoutIrb.total('tier1', 'tier2');
}

export function upperTiersOf(paper: Workpaper, rules: ThreeTierRules): UpperTiers {
  const ledger = new Ledger();
  const items = countItems(paper, rules.items);
  const stakes = stakesOf(paper);
  const withoutIrb = postTiers(paper, ledger, items, rules);
  const tier1BeforeDeductions = ledger.total('tier1');
  const before = ledger.total('tier1', 'tier2');

  const holdings = deductFinancialHoldings(paper, stakes, paper.hasCapital ? before : undefined, rules.holdings);
  for (const deduction of holdings) splitDeduction(ledger, deduction, rules);
  ledger.post(entriesIn(items, 'shared_for_adequacy', 'shared'));
  const beforeQualifying = withoutIrb - sumOf(holdings, ({ amount }) => amount) + totalIn(items, 'shared');

  // The holdings are settled before any requirement is known, so here Tier 3 is taken before its limits.
  const uncoveredValuation = atLeastZero(-totalIn(items, 'tier3', 'valuation'));
  const qualifying = paper.hasCapital
    ? assessQualifyingHoldings(paper, stakes, beforeQualifying - uncoveredValuation, rules.qualifying)
    : undefined;
  const excess = qualifying?.charged ?? 0n;
  const label = 'Excess over the limits on qualifying holdings';
  splitDeduction(
    ledger,
    { name: 'qualifying_holdings', label, basis: basisOf(rules.qualifyingExcess, label), amount: excess },
    rules,
  );
  settleTier2(ledger, rules);
  return {
    ledger,
    items,
    stakes,
    tier1BeforeDeductions,
    deductions: before - ledger.total('tier1', 'tier2'),
    capitalForLimits: beforeQualifying - excess,
    qualifying: qualifying?.section,
  };
}

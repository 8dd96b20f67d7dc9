import { basisOf } from '../../law/citation';
import type { Money } from '../../values/money';
import { stakesOf, type Stake } from '../holdings/stakes';
import { countItems, entriesIn, totalIn, type CountedItems } from '../items/count';
import type { Memorandum, OwnFundsSection } from '../sections';
import { Ledger } from '../statement/ledger';
import { ownFundsSection } from '../statement/section';
import { limitProvisions } from '../statement/tier2-limits';
import type { Workpaper } from '../workpaper';
import { deductFinancialHoldings } from './financial-holdings';
import { postGrandfathered } from './grandfathering';
import type { CommonEquityRules, Role } from './rules';
import { applyThresholds, type Thresholds } from './thresholds';

/** Every item and deduction but the general provisions, whose limit needs RWA. A lower tier may still be overdrawn. */
export interface OpenTiers extends Thresholds {
  readonly ledger: Ledger;
  readonly items: CountedItems<Role>;
  readonly stakes: readonly Stake[];
}

export function openTiers(paper: Workpaper, rules: CommonEquityRules): OpenTiers {
  const ledger = new Ledger();
  const items = countItems(paper, rules.items);
  const stakes = stakesOf(paper);
  postGrandfathered(paper, ledger, items, rules);
  ledger.post(entriesIn(items, 'plain'));
  const provisions = ledger.post(entriesIn(items, 'irb_excess'));
  if (provisions > 0n) limitProvisions(ledger, 'irb_limit', provisions, paper.figure('irb_rwa') ?? 0n, rules.irbExcess);
  const significant = deductFinancialHoldings(paper, ledger, stakes, rules.holdings);
  return { ledger, items, stakes, ...applyThresholds(paper, ledger, items, significant, rules) };
}

/** A ledger of the final tiers, given the standardised RWA. */
export function closeTiers(
  { ledger: open, items }: OpenTiers,
  standardisedRwa: Money,
  rules: CommonEquityRules,
): Ledger {
  const ledger = open.copy();
  ledger.post(entriesIn(items, 'general_provisions'));
  limitProvisions(
    ledger,
    'general_provisions_limit',
    totalIn(items, 'general_provisions'),
    standardisedRwa,
    rules.generalProvisions,
  );
  ledger.overflow('tier2', 'at1', basisOf(rules.tier2Overflow, 'Deductions that Tier 2 cannot bear'));
  ledger.overflow('at1', 'cet1', basisOf(rules.at1Overflow, 'Deductions that AT1 cannot bear'));
  return ledger;
}

export function commonEquitySection(
  paper: Workpaper,
  tiers: OpenTiers,
  ledger: Ledger,
  more: readonly Memorandum[] = [],
): OwnFundsSection {
  const deductions = -ledger.sum(({ kind }) => kind === 'deduction');
  return ownFundsSection(paper, {
    ledger,
    items: tiers.items,
    deductions,
    memoranda: [...tiers.memoranda, ...more],
    commonEquity: true,
  });
}

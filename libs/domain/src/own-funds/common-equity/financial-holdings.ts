import { basisOf, type Citation } from '../../law/citation';
import type { Holding } from '../../records/capital';
import { percentOf, type Money } from '../../values/money';
import { notExempt } from '../holdings/exemptions';
import { restOf, type Stake } from '../holdings/stakes';
import { deductAboveThreshold, deductInFull, type HoldingDeduction } from '../holdings/threshold';
import { working } from '../statement/amounts';
import type { Entry, Ledger } from '../statement/ledger';
import type { Workpaper } from '../workpaper';
import { TIERS, type HoldingRules, type Tier } from './rules';

/** A holding comes off the tier that it would count in, had the institution issued it. */
const CORRESPONDING_TIER: Readonly<Record<Holding['instrument'], Tier>> = {
  equity: 'cet1',
  hybrid: 'at1',
  subordinated: 'tier2',
};

export function stakesIn(stakes: readonly Stake[], tier: Tier): Stake[] {
  return stakes.filter(({ holding }) => CORRESPONDING_TIER[holding.instrument] === tier);
}

/** The thresholds are measured with every filter and deduction in full, also in a phase-in year. */
export function withFullDeductions(ledger: Ledger, tier: Tier): Money {
  const phasing = ({ transitional, kind }: Entry): boolean =>
    Boolean(transitional) && (kind === 'deduction' || kind === 'filter');
  return ledger.sum((entry) => entry.tier === tier && !phasing(entry));
}

/** Posts a deduction in full, then moves the part that is not yet phased in to Tier 1 and Tier 2. */
export function postDeduction(
  ledger: Ledger,
  tier: Tier,
  { amount, ...caption }: HoldingDeduction,
  rules: HoldingRules,
): void {
  const [phasedIn, split] = [rules.phasedIn[tier], rules.residual[tier]];
  const residual = amount - percentOf(amount, phasedIn.value);
  ledger.add(tier, 'deduction', -amount, caption);
  ledger.add(tier, 'deduction', residual, {
    name: `${caption.name}_transitional`,
    label: `${caption.label} (transitional adjustment)`,
    basis: basisOf(phasedIn, `Only ${phasedIn.value} % of the deduction is phased in`),
    transitional: true,
  });
  const rest = {
    name: `${caption.name}_residual`,
    label: `${caption.label} (not yet phased in)`,
    basis: basisOf(split, 'What is not yet phased in is shared between Tier 1 and Tier 2'),
    transitional: true,
  };
  const fromTier1 = percentOf(residual, split.value);
  ledger.add('at1', 'deduction', -fromTier1, rest);
  ledger.add('tier2', 'deduction', fromTier1 - residual, rest);
}

/** Deducts all but the significant holdings of CET1, which it returns for the thresholds of Art. 48. */
export function deductFinancialHoldings(
  paper: Workpaper,
  ledger: Ledger,
  stakes: readonly Stake[],
  rules: HoldingRules,
): Stake[] {
  const financial = notExempt(
    paper,
    stakes.filter(({ company }) => company.sector !== 'non_financial'),
    rules.exemptions,
  );
  const inFull = (from: readonly Stake[], tier: Tier, name: string, label: string, rule: Citation): void =>
    postDeduction(
      ledger,
      tier,
      deductInFull(stakesIn(from, tier), { name, label, basis: basisOf(rule, `${label}: deducted in full`) }),
      rules,
    );

  const reciprocal = financial.filter(({ holding }) => holding.reciprocal);
  for (const tier of TIERS)
    inFull(reciprocal, tier, 'reciprocal_holdings', 'Reciprocal cross holdings', rules.reciprocal[tier]);

  const isSignificant = ({ company }: Stake): boolean =>
    company.sharePct > rules.significantShare.value || company.influence;
  const small = financial.filter((stake) => !isSignificant(stake));
  const before = new Map(TIERS.map((tier) => [tier, restOf(stakesIn(small, tier))]));
  const all = deductAboveThreshold(
    small,
    paper.hasCapital ? withFullDeductions(ledger, 'cet1') : undefined,
    rules.smallThreshold,
  );
  for (const [tier, held] of before) {
    const basis = working(rules.small[tier], "This tier's share of the small holdings above the threshold", {
      held,
      excess: all.amount,
    });
    postDeduction(ledger, tier, { ...all, basis, amount: held - restOf(stakesIn(small, tier)) }, rules);
  }

  const significant = financial.filter(isSignificant);
  for (const tier of ['at1', 'tier2'] as const)
    inFull(significant, tier, 'significant_holdings', 'Significant financial holdings', rules.significant[tier]);
  return stakesIn(significant, 'cet1');
}

import { basisOf } from '../../law/citation';
import { atLeastZero, lesser, percentOf, shareOf, sumOf, type Money } from '../../values/money';
import { deduct, restOf, takeParts, type Stake } from '../holdings/stakes';
import { entriesIn, totalIn, type CountedItems } from '../items/count';
import type { Memorandum } from '../sections';
import { memorandum, working } from '../statement/amounts';
import type { Ledger } from '../statement/ledger';
import type { Workpaper } from '../workpaper';
import { postDeduction, withFullDeductions } from './financial-holdings';
import type { CommonEquityRules, Role, ThresholdRules } from './rules';

export interface Thresholds {
  /** Deferred tax assets from temporary differences: the part that weighs 250 %, and all that is not deducted. */
  readonly exemptTax: Money;
  readonly undeductedTax: Money;
  readonly memoranda: readonly Memorandum[];
}

/** The two limits of Art. 48, from a ledger that holds every other deduction. */
function limitsOf(ledger: Ledger, items: Money, { each, together }: ThresholdRules): { each: Money; together: Money } {
  const before = withFullDeductions(ledger, 'cet1');
  const overflow = lesser(0n, withFullDeductions(ledger, 'at1') + lesser(0n, withFullDeductions(ledger, 'tier2')));
  const base = together.value.base === 'before' ? before : before + overflow - items;
  return {
    each: percentOf(atLeastZero(before), each.value),
    together: percentOf(atLeastZero(base), together.value.pct),
  };
}

/** Each asset's share of the deduction follows the schedule of the year in which it arose. Returns what is not yet deducted. */
function phaseInTax(ledger: Ledger, items: CountedItems<Role>, deducted: Money, rules: ThresholdRules): Money {
  const tax = totalIn(items, 'temporary_tax');
  if (tax === 0n) return 0n;
  return sumOf(items, (each) => {
    const phasedIn = rules.taxPhasedIn(each.item);
    const residual = percentOf(shareOf(deducted, totalIn([each], 'temporary_tax'), tax), 100 - phasedIn.value);
    ledger.add('cet1', 'deduction', residual, {
      name: 'temporary_deferred_tax_assets_transitional',
      label: 'Deferred tax assets from temporary differences (transitional adjustment)',
      basis: basisOf(phasedIn, `Only ${phasedIn.value} % of the deduction is phased in`),
      transitional: true,
    });
    return residual;
  });
}

/** Art. 48: deferred tax from temporary differences and significant holdings of CET1 are deducted only above two thresholds. */
export function applyThresholds(
  paper: Workpaper,
  ledger: Ledger,
  items: CountedItems<Role>,
  significant: readonly Stake[],
  { thresholds: rules, holdings: holdingRules }: CommonEquityRules,
): Thresholds {
  const [tax, holdings] = [-totalIn(items, 'temporary_tax'), restOf(significant)];
  const limits = paper.hasCapital ? limitsOf(ledger, tax + holdings, rules) : { each: holdings, together: holdings };
  const [taxWithin, holdingsWithin] = [lesser(tax, limits.each), lesser(holdings, limits.each)];
  const within = taxWithin + holdingsWithin;
  const above = atLeastZero(within - limits.together);
  const taxAbove = above > 0n ? shareOf(above, taxWithin, within) : 0n;
  const each = working(rules.each, `Not deducted up to ${rules.each.value} % of CET1`, {
    tax,
    holdings,
    threshold: limits.each,
  });
  const together = working(rules.together, `Together at most ${rules.together.value.pct} % of CET1`, {
    within,
    threshold: limits.together,
  });

  ledger.post(entriesIn(items, 'temporary_tax'));
  ledger.add('cet1', 'deduction', taxWithin, {
    name: 'tax_within_threshold',
    label: 'Deferred tax assets within their threshold',
    basis: each,
  });
  ledger.add('cet1', 'deduction', -taxAbove, {
    name: 'combined_threshold_tax',
    label: 'Deferred tax assets above the combined threshold',
    basis: together,
  });
  const exemptTax = taxWithin - taxAbove;
  const notYetDeducted = phaseInTax(ledger, items, tax - exemptTax, rules);

  const deductions = [
    {
      name: 'significant_holdings',
      label: 'Significant financial holdings above their threshold',
      basis: each,
      amount: holdings - holdingsWithin,
    },
    {
      name: 'combined_threshold_holdings',
      label: 'Significant financial holdings above the combined threshold',
      basis: together,
      amount: above - taxAbove,
    },
  ];
  for (const deduction of deductions) {
    deduct(significant, deduction, deduction.amount);
    postDeduction(ledger, 'cet1', deduction, holdingRules);
  }
  const weighted = basisOf(rules.weight, `A significant holding within the thresholds weighs ${rules.weight.value} %`);
  takeParts(significant, holdings, { deducted: false, weightPct: rules.weight.value, basis: [weighted] });

  const memoranda = [
    memorandum(
      'significant_threshold',
      'Threshold for each of deferred tax and significant holdings',
      limits.each,
      rules.each,
    ),
    memorandum('combined_threshold', 'Threshold for the two together', limits.together, rules.together),
  ];
  return { exemptTax, undeductedTax: exemptTax + notYetDeducted, memoranda };
}

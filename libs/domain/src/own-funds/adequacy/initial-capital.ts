import { fromEuros } from '../../book/context';
import { basisOf, type Basis, type Citation } from '../../law/citation';
import { money, showMoney, type Money } from '../../values/money';
import { working } from '../statement/amounts';
import type { Workpaper } from '../workpaper';

export interface InitialCapitalRule extends Citation {
  /** In euros. `stated` where it comes from an act that Kapital does not hold, so the institution must give it. */
  readonly value: string | 'stated';
  /** The institution may state a higher amount, but not a lower one. */
  readonly binding?: true;
}

export interface InitialCapital {
  readonly amount: Money;
  readonly basis: Basis;
}

/** A threshold in euros. For want of a rate, the number is taken as it stands, with a notice. */
export function euroThreshold(paper: Workpaper, euros: string, what: string): Money {
  const amount = fromEuros(money(euros), paper.context);
  if (amount === undefined)
    paper.gap(
      'euro_rate_missing',
      what,
      `The law states ${what} in euros, and the book has no EUR rate. Add it to fx_rates.`,
    );
  return amount ?? money(euros);
}

export function initialCapitalOf(paper: Workpaper, rule: InitialCapitalRule): InitialCapital {
  const { id } = paper.context.institution;
  const stated = paper.setting('initial_capital');
  const asStated = (amount: Money): InitialCapital => ({
    amount,
    basis: working(rule, 'Initial capital, as the institution states it', { amount }),
  });
  if (stated !== undefined && (rule.value === 'stated' || !rule.binding)) return asStated(stated);
  if (rule.value === 'stated') {
    paper.gap(
      'initial_capital_missing',
      id,
      'The initial capital depends on the licence and counts as zero. Set initial_capital.',
    );
    return { amount: 0n, basis: basisOf(rule, 'The initial capital is not stated') };
  }
  const amount = euroThreshold(paper, rule.value, 'the initial capital');
  if (stated !== undefined && stated > amount) return asStated(stated);
  if (stated !== undefined && stated < amount)
    paper.note(
      'initial_capital_raised',
      id,
      `initial_capital is below the ${showMoney(amount)} that the law fixes, which applies instead.`,
    );
  return { amount, basis: basisOf(rule, 'Initial capital', { euros: rule.value }) };
}

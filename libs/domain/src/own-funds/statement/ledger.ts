import type { Basis } from '../../law/citation';
import { formatMoney, sumOf, type Money } from '../../values/money';
import { CAPITAL_TIERS, type CapitalTier, type OwnFundsLine, type OwnFundsLineKind } from '../sections';
import { runningRounder } from './amounts';

export interface Entry {
  readonly tier: CapitalTier;
  readonly name: string;
  readonly label: string;
  readonly kind: OwnFundsLineKind;
  readonly transitional?: boolean;
  readonly amount: Money;
  readonly basis: Basis;
}

/** A line of the statement before it has a tier or an amount. */
export type Caption = Pick<Entry, 'name' | 'label' | 'basis' | 'transitional'>;

export function lineIdOf({ tier, name }: Entry): string {
  return `${tier}.${name}`;
}

/** Own funds as a list of signed, exact entries, in the order of the law. */
export class Ledger {
  constructor(private readonly entries: Entry[] = []) {}

  copy(): Ledger {
    return new Ledger([...this.entries]);
  }

  /** Returns the sum of what it posted. */
  post(entries: readonly Entry[]): Money {
    for (const entry of entries) if (entry.amount !== 0n) this.entries.push(entry);
    return sumOf(entries, (entry) => entry.amount);
  }

  add(tier: CapitalTier, kind: OwnFundsLineKind, amount: Money, caption: Caption): void {
    this.post([{ ...caption, tier, kind, amount }]);
  }

  transfer(from: CapitalTier, to: CapitalTier, amount: Money, caption: Caption): void {
    this.add(from, 'transfer', -amount, caption);
    this.add(to, 'transfer', amount, caption);
  }

  /** Brings a tier that deductions have overdrawn back to zero, at the cost of a higher one. */
  overflow(overdrawn: CapitalTier, into: CapitalTier, basis: Basis): void {
    const balance = this.total(overdrawn);
    const caption = { name: `${overdrawn}_overflow`, label: basis.step, basis };
    if (balance < 0n) this.transfer(into, overdrawn, -balance, caption);
  }

  sum(matches: (entry: Entry) => boolean): Money {
    return sumOf(this.entries, (entry) => (matches(entry) ? entry.amount : 0n));
  }

  total(...tiers: readonly CapitalTier[]): Money {
    return this.sum((entry) => tiers.includes(entry.tier));
  }

  lines(): OwnFundsLine[] {
    const merged = new Map<string, { first: Entry; amount: Money; basis: Map<string, Basis> }>();
    const rank = (entry: Entry): number => CAPITAL_TIERS.indexOf(entry.tier);
    for (const entry of this.entries.toSorted((a, b) => rank(a) - rank(b))) {
      const line = merged.get(lineIdOf(entry)) ?? { first: entry, amount: 0n, basis: new Map<string, Basis>() };
      line.amount += entry.amount;
      line.basis.set(entry.basis.article + entry.basis.step, entry.basis);
      merged.set(lineIdOf(entry), line);
    }
    const round = runningRounder();
    return [...merged].map(([id, { first, amount, basis }]) => ({
      id,
      tier: first.tier,
      kind: first.kind,
      transitional: first.transitional ?? false,
      label: first.label,
      amount: formatMoney(round(amount)),
      basis: [...basis.values()],
    }));
  }
}

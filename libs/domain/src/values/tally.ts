import { formatExact, money, type Money } from './money';

/**
 * Named sums; an absent name is zero. Tallies only add up, so a total can be kept live by taking an obligor's old tally
 * out and putting its new one in, and equals the total computed in one go.
 */
export type Tally = Record<string, Money>;
export type WireTally = Record<string, string>;

export function addTo(tally: Tally, name: string, amount: Money): void {
  if (amount === 0n) return;
  const sum = tally[name];
  tally[name] = sum === undefined ? amount : sum + amount;
}

export function addTally(total: Tally, tally: Readonly<Tally>): void {
  for (const name in tally) addTo(total, name, tally[name] ?? 0n);
}

export function subtractTally(total: Tally, tally: Readonly<Tally>): void {
  for (const name in tally) addTo(total, name, -(tally[name] ?? 0n));
}

/** Leaves out zeros and sorts the names, so that equal tallies have equal JSON. */
export function tallyToWire(tally: Readonly<Tally>): WireTally {
  const wire: WireTally = {};
  for (const name of Object.keys(tally).sort()) {
    const amount = tally[name];
    if (amount) wire[name] = formatExact(amount);
  }
  return wire;
}

export function tallyFromWire(wire: Readonly<WireTally>): Tally {
  const tally: Tally = {};
  for (const name in wire) tally[name] = money(wire[name] ?? '0');
  return tally;
}

import type { Protection } from '../records/credit';
import type { Money, Percent } from '../values/money';
import { addTo, type Tally } from '../values/tally';
import type { ExemptionName } from './rules';

/** The columns by which COREP C 28 and C 29 split an exposure. */
export const INSTRUMENTS = ['debt', 'equity', 'derivative', 'commitment', 'guarantee', 'other_commitment'] as const;
export type Instrument = (typeof INSTRUMENTS)[number];

/** Every name that a position's tally can hold. An ordinary unsecured loan has `direct.debt` alone. */
export type PositionName =
  // These add up to the exposure before provisions.
  | `direct.${Instrument}`
  | `indirect.${Instrument}`
  | 'underlying'
  // These come off it to give `gross`. What moved between two members of one group would otherwise count twice.
  | 'provisions'
  | 'deducted'
  | 'within_group'
  // These come off `gross` to give `net`.
  | `moved.${Instrument}`
  | 'collateral'
  | `property.${'residential' | 'commercial'}`
  | `exempt.${ExemptionName}`
  // The rest only describe. These never entered `direct`:
  | `left_out.${'settlement' | 'short' | 'underwriting' | 'looked_through'}`
  // Of the original or gross amount:
  | 'defaulted'
  | 'gsii'
  | 'shadow_bank'
  | 'trading.gross'
  // Of `net`, the last by its specific-risk charge:
  | 'institution'
  | 'trading.institution'
  | `trading.at.${Percent}`
  // What each type of protection took off, and the amounts whose field the rules in force make no use of:
  | `covered_by.${Protection['type']}`
  | `unused.${string}`;

export const post: (tally: Tally, name: PositionName, amount: Money) => void = addTo;

/** Joins each name only once: a name that is joined anew must be looked up anew, for each of a million loans. */
export function namesUnder<Prefix extends string, Key extends string>(
  prefix: Prefix,
  keys: readonly Key[],
): Readonly<Record<Key, `${Prefix}.${Key}`>> {
  return Object.fromEntries(keys.map((key) => [key, `${prefix}.${key}`])) as Record<Key, `${Prefix}.${Key}`>;
}

export function amountAt(tally: Readonly<Tally>, name: PositionName): Money {
  return tally[name] ?? 0n;
}

/** The amounts whose names start with `prefix`, under the rest of their names. */
export function amountsUnder(tally: Readonly<Tally>, prefix: `${string}.`): [string, Money][] {
  return Object.keys(tally)
    .filter((name) => name.startsWith(prefix) && tally[name] !== 0n)
    .sort()
    .map((name) => [name.slice(prefix.length), tally[name] ?? 0n]);
}

export function sumUnder(tally: Readonly<Tally>, prefix: `${string}.`): Money {
  let sum = 0n;
  for (const name in tally) if (name.startsWith(prefix)) sum += tally[name] ?? 0n;
  return sum;
}

const ADDED: ReadonlySet<string> = new Set<PositionName>([
  ...INSTRUMENTS.flatMap((each) => [`direct.${each}`, `indirect.${each}`] as const),
  'underlying',
]);
const TAKEN_OFF: ReadonlySet<string> = new Set<PositionName>(['provisions', 'deducted', 'within_group']);

/** Net of provisions, before exemptions and protection. No other amount of a group is larger. */
export function grossOf(tally: Readonly<Tally>): Money {
  let gross = 0n;
  for (const name in tally) {
    if (ADDED.has(name)) gross += tally[name] ?? 0n;
    else if (TAKEN_OFF.has(name)) gross -= tally[name] ?? 0n;
  }
  return gross;
}

/** The same for one party or a country, which bears in full what moved to it from within its group. */
export function partyGrossOf(tally: Readonly<Tally>): Money {
  return grossOf(tally) + amountAt(tally, 'within_group');
}

/** After exemptions and protection: what the limits are held against. */
export function netOf(tally: Readonly<Tally>): Money {
  const protection = sumUnder(tally, 'moved.') + amountAt(tally, 'collateral') + sumUnder(tally, 'property.');
  return partyGrossOf(tally) - protection - sumUnder(tally, 'exempt.');
}

export function tradingNetOf(tally: Readonly<Tally>): Money {
  return sumUnder(tally, 'trading.at.');
}

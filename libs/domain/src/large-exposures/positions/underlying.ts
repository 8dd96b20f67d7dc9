import { convert } from '../../book/context';
import type { ItemWorking, UnderlyingName } from '../../credit';
import type { Exposure } from '../../records/credit';
import { atLeastZero, lesser, percentOf, sumOf, UNIT, type Money, type Percent } from '../../values/money';
import { UNKNOWN_CLIENT, type MeasureLaw } from './ledger';
import type { Item } from './trading-book';

/** An exposure to a name behind an item. Where the weight is not known, nothing of it is exempt. */
export interface NameBehind {
  readonly partyId: string;
  readonly amount: Money;
  readonly weightPct: Percent | undefined;
}

/** Percentages are summed as amounts, since floats would drift. */
const WHOLE: Money = 100n * UNIT;
const exactly = (percent: Percent): Money => percentOf(WHOLE, percent);

function isGranular(exposure: Exposure, names: readonly UnderlyingName[], { rules }: MeasureLaw): boolean {
  const { granularPct } = rules.schemes.value;
  const { largest_underlying_pct: largestUnknown } = exposure;
  if (largestUnknown !== undefined)
    return (
      largestUnknown <= granularPct && names.every((name) => name.partyId === undefined || name.sharePct <= granularPct)
    );
  const unlisted = WHOLE - sumOf(names, (name) => exactly(name.sharePct));
  return unlisted <= exactly(granularPct) && names.every((name) => name.sharePct <= granularPct);
}

function knownNames(names: readonly UnderlyingName[], amount: Money): NameBehind[] {
  return names.flatMap(({ partyId, sharePct, weightPct }) =>
    partyId === undefined ? [] : [{ partyId, amount: percentOf(amount, sharePct), weightPct }],
  );
}

function namesBehindFund(
  exposure: Exposure,
  names: readonly UnderlyingName[],
  amount: Money,
  law: MeasureLaw,
): NameBehind[] {
  const lastOldDay = law.rules.oldSchemes?.value;
  if (lastOldDay !== undefined && exposure.start_date !== undefined && exposure.start_date <= lastOldDay) return [];
  const known = knownNames(names, amount);
  const rest = atLeastZero(amount - sumOf(known, (name) => name.amount));
  if (rest === 0n || isGranular(exposure, names, law)) return known;
  return [...known, { partyId: UNKNOWN_CLIENT, amount: rest, weightPct: undefined }];
}

export function hasNamesBehind({ exposure, underlying }: ItemWorking): boolean {
  if (!exposure) return false;
  const { type } = exposure;
  return (
    type === 'fund_unit' ||
    type === 'forward_purchase' ||
    exposure.underlying_issuer_id !== undefined ||
    underlying.length > 0
  );
}

/** The names that an item exposes the institution to, besides its counterparty. */
export function namesBehind({ working, legs: [leg] }: Item, law: MeasureLaw): NameBehind[] {
  const { exposure } = working;
  if (!exposure || !leg) return [];
  // A fund's liabilities offset nothing.
  const underlying = working.underlying.filter((name) => name.sharePct > 0);
  const names =
    exposure.type === 'fund_unit'
      ? namesBehindFund(exposure, underlying, leg.amount, law)
      : knownNames(underlying, leg.amount);
  if (
    exposure.type === 'forward_purchase' &&
    exposure.issuer_id !== undefined &&
    exposure.issuer_id !== exposure.counterparty_id
  )
    names.push({ partyId: exposure.issuer_id, amount: leg.amount, weightPct: working.weightPct });
  const { underlying_issuer_id: issuerId, underlying_exposure: loss } = exposure;
  if (issuerId !== undefined && loss !== undefined && law.rules.derivativeIssuers)
    names.push({
      partyId: issuerId,
      amount: convert(loss, exposure.currency, law.context) ?? 0n,
      weightPct: undefined,
    });
  return names;
}

/** The part of a fund unit that counts toward the names behind it and not toward the fund. */
export function lookedThrough({ working: { exposure }, legs: [leg] }: Item, names: readonly NameBehind[]): Money {
  if (exposure?.type !== 'fund_unit' || !exposure.look_through_only || !leg) return 0n;
  return lesser(
    leg.amount,
    sumOf(names, (name) => name.amount),
  );
}

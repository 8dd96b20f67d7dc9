import type { Basis } from '../../law/citation';
import { atLeastZero, CENT, formatMoney, percentOf, type Money, type Percent } from '../../values/money';
import type { Tally } from '../../values/tally';
import type { LimitUse } from '../shapes';

/** A limit, and the amount of a tally that is held against it. */
export interface Ceiling {
  readonly type: string;
  /** What it limits, as the start of a sentence that goes on "to" a name. */
  readonly words: string;
  readonly limit: Money;
  readonly basis: Basis;
  usedBy(tally: Readonly<Tally>): Money;
}

export interface Load extends Ceiling {
  readonly used: Money;
}

export function loadOf(ceiling: Ceiling, tally: Readonly<Tally>): Load {
  return { ...ceiling, used: ceiling.usedBy(tally) };
}

export const excessOf = ({ used, limit }: Load): Money => atLeastZero(used - limit);
export const roomOf = ({ used, limit }: Load): Money => atLeastZero(limit - used);

export function isNear({ used, limit }: Load, warningPct: Percent): boolean {
  return used > 0n && used >= percentOf(limit, warningPct);
}

/** The load that is furthest above its limit, or else nearest to it. The first wins a tie. */
export function tightestOf(loads: readonly Load[]): Load | undefined {
  let tightest: Load | undefined;
  for (const load of loads) if (!tightest || load.limit - load.used < tightest.limit - tightest.used) tightest = load;
  return tightest;
}

/** Room is rounded down, so that using all of it breaks nothing. */
export function formatRoom(room: Money): string {
  return formatMoney(room - (room % CENT));
}

export function limitUseOf(load: Load, room: Money = roomOf(load)): LimitUse {
  const { type, limit, used, basis } = load;
  return { type, limit: formatMoney(limit), used: formatMoney(used), headroom: formatRoom(room), basis };
}

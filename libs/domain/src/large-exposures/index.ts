import type { Context } from '../book/context';
import type { Obligor, ObligorAssessment, Surroundings } from '../credit';
import type { LimitBase } from '../own-funds/shapes';
import type { Book } from '../records/kinds';
import type { LIMIT_KINDS } from '../records/limits';
import type { Money } from '../values/money';
import type { Tally } from '../values/tally';
import type { Concentrations, GroupPosition, GroupVerdict, Headroom, LargeExposuresOutcome, Position } from './shapes';

export * from './groups';
export * from './shapes';

export type LimitBook = Pick<Book, keyof typeof LIMIT_KINDS | 'figure'>;

/** At most one position for each party. Empty for an asset with no counterparty. */
export type PositionMeasure = (
  obligor: Obligor,
  assessment: ObligorAssessment,
  surroundings: Surroundings,
) => Position[];

export function positionMeasureOf(_context: Context): PositionMeasure {
  return () => [];
}

/** The largest of a group's amounts that any threshold is held against. The same under every rule set. */
export function sizeOf(_tally: Readonly<Tally>): Money {
  return 0n;
}

/** The client of a headroom question. `tally` is the position that one more unit of an unsecured loan to it would add. */
export interface Prospect {
  readonly id: string;
  readonly country: string | undefined;
  readonly group: GroupPosition;
  readonly tally: Readonly<Tally>;
}

export interface LimitJudge {
  /** A group below this size, and named by no limit or permission, can change nothing in `assess`. Above zero; undefined when nothing is judged. */
  readonly watchLine: Money | undefined;
  assess(concentrations: Concentrations): LargeExposuresOutcome;
  verdict(group: GroupPosition, concentrations: Pick<Concentrations, 'groupOf'>): GroupVerdict | undefined;
  headroom(prospect: Prospect, concentrations: Omit<Concentrations, 'groups'>): Headroom;
}

export function limitJudgeOf(_book: LimitBook, _base: LimitBase | null, _context: Context): LimitJudge {
  return {
    watchLine: undefined,
    assess: () => ({ section: null, tradingExcess: '0', conditions: [], notices: [] }),
    verdict: () => undefined,
    headroom: ({ id, group }) => ({ counterparty_id: id, group_id: group.id, headroom: null, limits: [] }),
  };
}

/** The parties that a limit, permission or other record of this subject names. */
export function namedParties(_book: LimitBook, _context: Context): string[] {
  return [];
}

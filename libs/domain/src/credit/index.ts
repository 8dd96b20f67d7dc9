import type { Context } from '../book/context';
import { creditRulesOf } from '../rule-sets/credit';
import type { Money } from '../values/money';
import type { Tally } from '../values/tally';
import type { Directory, Obligor, Party } from './directory';
import { engineOf, idleEngineOf } from './engine';
import { lawOf } from './scope';
import type { CreditOutcome, DetailWanted, ObligorAssessment, Slice, Standing } from './shapes';
import type { PartyWeight } from './workings';

export * from './countries';
export { totalsOf as totalsOfParts } from './detail';
export * from './directory';
export { reliefOf, type Part } from './parts';
export * from './shapes';
export { isFinancing, isOffBalance } from './value/item';
export { classOfParty } from './weights/claims';
export type { Weight } from './weights/weight';
export * from './workings';

/** The credit rules of one context, resolved once. */
export interface CreditEngine {
  /** What the obligor adds to its group's totals for the retail and SME tests. Reads only the obligor's own records. */
  footprint(obligor: Obligor, directory: Directory): Tally;
  /** What a group with this summed footprint adds to the retail pool. */
  poolShare(group: Readonly<Tally>): Money;
  /** The amount that the granularity test holds against the line; zero for a group that the test cannot affect. */
  granularAmount(group: Readonly<Tally>): Money;
  /** The most that a group may owe and be retail; undefined where there is no such test. */
  granularityLine(pool: Money): Money | undefined;
  /** Depends on `line` only through `granularAmount(group) <= line`. */
  standing(group: Readonly<Tally>, line: Money | undefined): Standing;
  /** Whether the party's links join nothing. Only ever true of a central government. */
  joinsNothing(party: Party, directory: Directory): boolean;
  /** `currency` is the loan's; by default the institution's. */
  unsecuredWeight(party: Party, directory: Directory, currency?: string): PartyWeight;
  assess(obligor: Obligor, surroundings: Surroundings, withDetail: DetailWanted): ObligorAssessment;
  /** `slices` holds one entry for each class and weight, in any order. */
  summarise(slices: readonly Slice[], measures: Readonly<Tally>): CreditOutcome;
}

export interface Surroundings {
  readonly directory: Directory;
  readonly standing: Standing;
  groupOf(partyId: string): string;
}

export function creditEngineOf(context: Context): CreditEngine {
  const rules = creditRulesOf(context);
  return rules ? engineOf(lawOf(context, rules)) : idleEngineOf(context);
}

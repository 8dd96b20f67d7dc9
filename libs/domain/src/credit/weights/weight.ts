import type { Citation, Cited } from '../../law/citation';
import type { Exposure, Rating } from '../../records/credit';
import type { Percent } from '../../values/money';
import type { Party } from '../directory';
import type { Correspondence } from '../rules';
import type { Term } from '../terms';
import type { ExposureClass } from '../workings';

/** A risk weight with what it rests on. It is turned into a `Basis` only when detail is asked for. */
export interface Weight {
  readonly class: ExposureClass;
  readonly pct: Percent;
  readonly source: Citation;
  readonly reason: string;
  readonly ratings?: readonly Rating[];
  /** The weight that this one was derived from, or replaced. */
  readonly after?: Weight;
  /** Set where the weight is not that of the provider whom the protection names. */
  readonly partyId?: string;
  /** It follows from the rating of the debtor's government. */
  readonly bySovereignRating?: boolean;
  /** How the inside of a fund was weighed. */
  readonly fundApproach?: 'look_through' | 'mandate';
  /** No supporting factor applies, whatever the class. */
  readonly unsupported?: true;
  readonly inputs?: () => Readonly<Record<string, string>>;
}

/** Another of the debtor's issues that has a long-term rating. */
export interface RatedIssue {
  readonly ratings: readonly Rating[];
  readonly subordinated: boolean;
  readonly inDomesticCurrency: boolean;
}

/** An unsecured claim on a party: an exposure, a security, or what a guarantor would owe. */
export interface Claim {
  readonly party: Party;
  readonly currency: string;
  /** False for a guarantee in another currency than its loan, which earns no domestic-currency weight. */
  readonly fundedAlike: boolean;
  readonly term: Term;
  readonly subordinated: boolean;
  /** The ratings of the claim itself. */
  readonly ratings: readonly Rating[];
  readonly otherIssues: readonly RatedIssue[];
  readonly exposure: Exposure | undefined;
}

export const NONE: readonly never[] = [];
const OPEN_ENDED: Term = {};

/** A senior claim with no rating of its own. */
export function claimOn(party: Party, currency: string, term: Term = OPEN_ENDED): Claim {
  return {
    party,
    currency,
    fundedAlike: true,
    term,
    subordinated: false,
    ratings: NONE,
    otherIssues: NONE,
    exposure: undefined,
  };
}

export function weightOf(name: ExposureClass, source: Cited<Percent>, reason: string): Weight {
  return { class: name, pct: source.value, source, reason };
}

export function derived(after: Weight, pct: Percent, source: Citation, reason: string, name = after.class): Weight {
  return { class: name, pct, source, reason, after };
}

/** A weight that the table does not list takes the next one up. */
export function corresponding(table: Correspondence, pct: Percent): Percent {
  return table.value.find(([from]) => from >= pct)?.[1] ?? pct;
}

/** What the law allows is done when it lowers the figure. */
export function lowerOf(weight: Weight, allowed: Weight | undefined): Weight {
  return allowed && allowed.pct < weight.pct ? allowed : weight;
}

/** Keeps a computed percentage to the eight decimals that `Percent` allows. */
export function tidy(pct: number): Percent {
  return Math.round(pct * 1e8) / 1e8;
}

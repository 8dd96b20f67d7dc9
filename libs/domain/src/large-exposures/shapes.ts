import type { Condition } from '../findings/condition';
import type { Notice } from '../findings/notice';
import type { Basis } from '../law/citation';
import type { Tally } from '../values/tally';

/** What one obligor's exposures add to one party: the obligor itself, or a guarantor, issuer or underlying name. */
export interface Position {
  readonly partyId: string;
  readonly tally: Tally;
}

export interface Member {
  readonly id: string;
  readonly name: string | undefined;
  readonly type: string | undefined;
}

/** A group of connected clients, or a client alone, with the sum of the positions on its members. */
export interface GroupPosition {
  readonly id: string;
  /** By id. Includes linked parties that owe nothing. */
  readonly members: readonly Member[];
  readonly tally: Readonly<Tally>;
}

export interface Concentrations {
  /** Every group whose `size` reaches the watch line, and every group of a party that a limit or permission names. */
  readonly groups: readonly GroupPosition[];
  /** The sums of the positions on each country's parties. */
  readonly countries: ReadonlyMap<string, Readonly<Tally>>;
  /** Answers for the parties that a limit or permission names. */
  groupOf(partyId: string): string;
}

export interface GroupEntry {
  readonly id: string;
  readonly name: string;
  readonly members: readonly string[];
  readonly gross: string;
  readonly net: string;
  readonly limit: string;
  readonly status: 'large' | 'breach';
  readonly basis: readonly Basis[];
}

/** Any group judged by itself, large or not: for explanations, rankings and headroom. */
export interface GroupVerdict extends Omit<GroupEntry, 'status'> {
  readonly status: GroupEntry['status'] | 'below';
}

export interface LargeExposuresSection {
  readonly capital: string;
  /** Largest first. */
  readonly groups: readonly GroupEntry[];
}

/** Plain JSON. */
export interface LargeExposuresOutcome {
  readonly section: LargeExposuresSection | null;
  /** The requirement for trading-book excesses, exact. */
  readonly tradingExcess: string;
  readonly conditions: readonly Condition[];
  readonly notices: readonly Notice[];
}

/** How much more can be lent, unsecured and drawn, to one client. */
export interface Headroom {
  readonly counterparty_id: string;
  readonly group_id: string;
  /** Null when no limit applies. */
  readonly headroom: string | null;
  /** Each limit that applies, tightest first. */
  readonly limits: readonly {
    readonly type: string;
    readonly limit: string;
    readonly used: string;
    readonly headroom: string;
    readonly basis: Basis;
  }[];
}

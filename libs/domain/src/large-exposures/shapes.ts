import type { Condition } from '../findings/condition';
import type { Notice } from '../findings/notice';
import type { Basis } from '../law/citation';
import type { Money } from '../values/money';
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
  /** The sums of the positions on each country's parties; at least on those that `countryWatchOf` picks. */
  readonly countries: ReadonlyMap<string, Readonly<Tally>>;
  /** Answers for the parties that a limit or permission names. */
  groupOf(partyId: string): string;
}

/** One amount added or taken off on the way to a group's `gross`, and from there to its `net`. */
export interface ExposureStep extends Basis {
  readonly id: string;
  readonly to: 'gross' | 'net';
  /** Negative where it comes off. */
  readonly amount: string;
  /** The running total after this step. */
  readonly total: string;
}

/** One limit and how much of it is taken. */
export interface LimitUse {
  /**
   * `large_exposure` (the whole group) or `non_institutions` (its members that are no institutions), each also with
   * `_banking_book` where the group has trading positions; `trading_book` and `old_trading_excesses` where those
   * exceed it; `internal_group` or `internal_country`.
   */
  readonly type: string;
  readonly limit: string;
  readonly used: string;
  /** Rounded down to the cent, and never below zero. */
  readonly headroom: string;
  readonly basis: Basis;
}

/** Trading-book positions take the group above its limit, which the law allows at a price. */
export interface TradingExcessEntry {
  readonly excess: string;
  /** Null where no `trading_excess` record dates it. */
  readonly days: number | null;
  readonly requirement: string;
  readonly basis: readonly Basis[];
}

export interface GroupEntry {
  readonly id: string;
  readonly name: string;
  readonly members: readonly string[];
  readonly gross: string;
  readonly net: string;
  readonly limit: string;
  readonly status: 'large' | 'breach';
  /** Shares of the section's `capital`; null where that is not above zero. */
  readonly gross_pct: string | null;
  readonly net_pct: string | null;
  /** What the whole group's `net` can still grow by under the law. */
  readonly headroom: string;
  /** Above the limit that it breaks by most; zero unless it is a breach. */
  readonly excess: string;
  readonly steps: readonly ExposureStep[];
  /** Each legal limit on it. */
  readonly limits: readonly LimitUse[];
  /** What each type of protection took off. */
  readonly protection: readonly { readonly type: string; readonly amount: string }[];
  readonly trading_excess: TradingExcessEntry | null;
  readonly basis: readonly Basis[];
}

/** Any group judged by itself, large or not: for explanations, rankings and headroom. */
export interface GroupVerdict extends Omit<GroupEntry, 'status'> {
  readonly status: GroupEntry['status'] | 'below';
}

export interface ListedGroup {
  readonly id: string;
  readonly name: string;
  readonly gross: string;
  readonly gross_pct: string | null;
}

export interface InternalLimitEntry extends LimitUse {
  /** The limit's id, a colon, and the group's id or the country. */
  readonly id: string;
  readonly limit_id: string;
  readonly subject: string;
  readonly name: string;
  readonly status: 'within' | 'warning' | 'breach';
}

export interface LargeExposuresSection {
  readonly capital: string;
  /** With Tier 3, for groups that have trading positions. Null without a trading book. */
  readonly trading_capital: string | null;
  /** Where an exposure becomes large. */
  readonly threshold: string;
  /** The limits before any permission: for a group with no institution in it, with one, and between G-SIIs. */
  readonly limit: string;
  readonly institution_limit: string;
  readonly gsii_limit: string | null;
  /** Largest `gross` first. */
  readonly groups: readonly GroupEntry[];
  /** The groups whose connections must be examined. Null where the law sets no such line. */
  readonly to_examine: readonly ListedGroup[] | null;
  /** Not large, but reported on a consolidated basis for their amount. Null where the law sets no such line. */
  readonly also_reported: readonly ListedGroup[] | null;
  /** The gross exposure to shadow banks, where the law asks for it. */
  readonly shadow_banking: string | null;
  readonly trading_excess_requirement: string;
  /** A limit on every group lists only those that are near it or above it. */
  readonly internal_limits: readonly InternalLimitEntry[];
  readonly basis: readonly Basis[];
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
  /** Each limit that applies, tightest first. Here a `headroom` is the loan that would fill the limit. */
  readonly limits: readonly LimitUse[];
}

/** The client of a headroom question. */
export interface Prospect {
  readonly id: string;
  readonly country: string | undefined;
  readonly group: GroupPosition;
  /**
   * The position on the client that a supposed loan of `PROSPECT_LOAN` gives when it is measured alone: drawn,
   * open-ended, in the institution's currency and with no protection, shared protection included.
   */
  readonly tally: Readonly<Tally>;
}

export interface LimitJudge {
  /** A group below this size, and named by no limit or permission, can change nothing in `assess`. Above zero; undefined when nothing is judged. */
  readonly watchLine: Money | undefined;
  assess(concentrations: Concentrations): LargeExposuresOutcome;
  /** Sees one group, so it holds only that group's old trading-book excess against the limit on all of them. */
  verdict(group: GroupPosition, concentrations: Pick<Concentrations, 'groupOf'>): GroupVerdict | undefined;
  headroom(prospect: Prospect, concentrations: Omit<Concentrations, 'groups'>): Headroom;
}

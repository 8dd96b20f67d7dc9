import type { Cause, CreditData } from '@kapital/contracts';
import type { Percent, WireTally } from '@kapital/domain';
import type { Turn } from '@kapital/messaging';

export interface WireSlice {
  readonly class: string;
  readonly weightPct: Percent;
  readonly exposureValue: string;
  readonly rwa: string;
}

/** Why work is owed. */
export interface Reason {
  /** The revision that is not settled until the work is done. */
  readonly revision: number;
  /**
   * The same, leaving out echoes: work that is owed only because the group's standing changed. Null for an echo alone.
   * An echo passes its revision on to nobody, or a busy group would keep that revision owed for ever.
   */
  readonly firstHand?: number | null;
  /** Wide work, such as that of a new date, waits for the rest and holds back no alert. */
  readonly wide: boolean;
  readonly cause?: Cause;
}

export const firstHandOf = ({ revision, firstHand = revision }: Reason): number | null => firstHand;

/** Two reasons as one: the later cause, and the earlier revision, which is still owed. */
export function joinReasons(earlier: Reason | undefined, later: Reason): Reason {
  if (!earlier) return later;
  const [a, b] = [firstHandOf(earlier), firstHandOf(later)];
  return {
    revision: Math.min(earlier.revision, later.revision),
    firstHand: a === null || b === null ? (a ?? b) : Math.min(a, b),
    wide: earlier.wide && later.wide,
    cause: later.cause,
  };
}

export function noteReason(reasons: Map<string, Reason>, key: string, reason: Reason): void {
  reasons.set(key, joinReasons(reasons.get(key), reason));
}

/** A pass over every obligor, by id. It costs nothing to start, however large the book. */
export interface Sweep extends Reason {
  after: string;
}

export interface CreditState {
  slices: (WireSlice & { readonly count: number })[];
  measures: WireTally;
  pool: string;
  /** The granularity line against which every stored standing holds. */
  line: string | null;
  noticeCounts: Record<string, { count: number; gaps: number }>;
  /** The codes whose first notices must be read again. */
  staleNoticeCodes: string[];
  totalsStale: boolean;
  issuersStale: boolean;
  sweep: Sweep | null;
  /** Owed for changes that came after `sweep` began. */
  nextSweep: Sweep | null;
  /** A large first load queues nobody. This pass over the records finds the obligors that have no result yet. */
  firstPass: Sweep | null;
  cause?: Cause;
}

export type CreditTurn = Turn<CreditState, CreditData>;

export function initialCreditState(): CreditState {
  return {
    slices: [],
    measures: {},
    pool: '0',
    line: null,
    noticeCounts: {},
    staleNoticeCodes: [],
    totalsStale: true,
    issuersStale: false,
    sweep: null,
    nextSweep: null,
    firstPass: null,
  };
}

import type { Condition, Notice, Result } from '@kapital/domain';

export interface Freshness {
  /** Every record received is reflected in every figure. */
  readonly settled: boolean;
  readonly revision: number;
  readonly settled_revision: number;
  readonly changed_at: string | null;
}

export interface Summary extends Result {
  readonly freshness: Freshness;
}

export interface WhatIf {
  readonly before: Result;
  readonly after: Result;
  readonly would_open: readonly Condition[];
  readonly would_resolve: readonly Condition[];
  readonly notices: readonly Notice[];
}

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

/** From worst to best. */
export const DEAL_VERDICTS = ['breach', 'not_judged', 'warning', 'clear'] as const;

export interface WhatIf {
  readonly verdict: (typeof DEAL_VERDICTS)[number];
  readonly before: Result;
  readonly after: Result;
  readonly would_open: readonly Condition[];
  /** Breaches that stand already and get worse. They open no new alert. */
  readonly would_deepen: readonly Condition[];
  readonly would_resolve: readonly Condition[];
  readonly notices: readonly Notice[];
}

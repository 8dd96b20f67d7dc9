import type { Condition } from '../findings/condition';
import type { Notice } from '../findings/notice';
import type { Basis } from '../law/citation';

export interface OpRiskSection {
  readonly approach: string;
  readonly requirement: string;
  readonly basis: readonly Basis[];
}

/** Plain JSON. */
export interface OpRiskOutcome {
  readonly section: OpRiskSection | null;
  readonly conditions: readonly Condition[];
  readonly notices: readonly Notice[];
}

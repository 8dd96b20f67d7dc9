import type {
  ExposureDetail,
  GroupVerdict,
  Headroom,
  LargeExposuresOutcome,
  LimitBase,
  OpRiskOutcome,
  Outcomes,
} from '@kapital/domain';
import type { Progress } from '../events/envelope';
import type { CreditTotals, LimitFindings, ObligorPositions, RecordChange, WirePosition } from '../events/topics';
import type { WireFields } from '../records/record-reader';
import { defineQuery, type AboutInstitution } from './query';

interface AboutOne extends AboutInstitution {
  readonly id: string;
}

export interface Supposition extends AboutInstitution {
  readonly changes: readonly RecordChange[];
}

export interface BeforeAndAfter<T> {
  readonly before: T;
  readonly after: T;
}

export const EXPOSURE_DETAIL = defineQuery<AboutOne, ExposureDetail>('credit-risk', 'exposure');

/** The position that a plain new loan to the client would add. */
export const LOAN_PROSPECT = defineQuery<AboutOne, WirePosition>('credit-risk', 'prospect');

export const SUPPOSE_CREDIT = defineQuery<
  Supposition,
  BeforeAndAfter<CreditTotals> & { readonly obligors: readonly ObligorPositions[] }
>('credit-risk', 'suppose');

export const SUPPOSE_OP_RISK = defineQuery<Supposition, BeforeAndAfter<OpRiskOutcome>>('op-risk', 'suppose');

/** Everything in a result but the large exposures. */
export interface InstitutionFigures {
  readonly institution: WireFields;
  readonly outcomes: Omit<Outcomes, 'largeExposures'>;
}

export const INSTITUTION_FIGURES = defineQuery<AboutInstitution, InstitutionFigures & { readonly progress: Progress }>(
  'own-funds',
  'figures',
);

export interface CapitalInputs {
  readonly credit: CreditTotals;
  readonly op_risk: OpRiskOutcome;
  readonly limits: LimitFindings;
}

export const SUPPOSE_CAPITAL = defineQuery<Supposition & CapitalInputs, InstitutionFigures>('own-funds', 'suppose');

export const LARGE_EXPOSURES = defineQuery<
  AboutInstitution,
  { readonly outcome: LargeExposuresOutcome; readonly progress: Progress }
>('large-exposures', 'outcome');

/** The group of which `id` is a member. */
export const GROUP_VERDICT = defineQuery<AboutOne, GroupVerdict>('large-exposures', 'group');

export const HEADROOM = defineQuery<AboutInstitution & { readonly prospect: WirePosition }, Headroom>(
  'large-exposures',
  'headroom',
);

export const SUPPOSE_LIMITS = defineQuery<
  Supposition & { readonly obligors: readonly ObligorPositions[]; readonly base: BeforeAndAfter<LimitBase | null> },
  BeforeAndAfter<LargeExposuresOutcome>
>('large-exposures', 'suppose');

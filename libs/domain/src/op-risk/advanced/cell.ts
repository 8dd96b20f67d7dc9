import { CENT, formatExact, type Money } from '../../values/money';
import type { Source } from '../statistics/compound';
import type { LossFit, ModelCell } from './shapes';

/** A business line and an event type. In a policy or a control factor, an absent one means all. */
export interface Scope {
  readonly business_line?: string | undefined;
  readonly event_type?: string | undefined;
}

/** A source of losses, with the cell that it belongs to and where it came from. */
export interface Risk extends Scope {
  readonly cellId: string;
  readonly source: Source;
  readonly fit?: LossFit;
  readonly scenario?: ModelCell['scenarios'][number];
}

/** The unit of measurement: each cell has its own quantile. */
export interface Cell extends Scope {
  readonly id: string;
  readonly risks: readonly Risk[];
  /** The risks' sources after control factors. */
  readonly sources: readonly Source[];
  readonly controlFactors: readonly string[];
}

export const cellIdOf = ({ business_line, event_type }: Scope): string => `${business_line}/${event_type}`;

export function covers(scope: Scope, { business_line, event_type }: Scope): boolean {
  return (scope.business_line ?? business_line) === business_line && (scope.event_type ?? event_type) === event_type;
}

// The model works in floats. These two are the only ways in and out.
export const toFloat = (amount: Money): number => Number(formatExact(amount));
export const toCents = (amount: number): Money => BigInt(Math.round(amount * 100)) * CENT;

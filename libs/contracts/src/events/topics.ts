import type {
  Condition,
  CreditOutcome,
  KindName,
  LimitBase,
  Notice,
  NoticeDigest,
  OpRiskOutcome,
  WireTally,
} from '@kapital/domain';
import type { WireFields } from '../records/record-reader';
import type { Cause, Envelope, Progress } from './envelope';

export const RECORDS_TOPIC = 'kapital.records.v1';
export const CREDIT_TOPIC = 'kapital.credit-risk.v1';
export const OP_RISK_TOPIC = 'kapital.op-risk.v1';
export const OWN_FUNDS_TOPIC = 'kapital.own-funds.v1';
export const LIMITS_TOPIC = 'kapital.large-exposures.v1';

export interface RecordChange {
  readonly revision: number;
  readonly kind: KindName;
  readonly id: string;
  /** The record's whole new state; null when it was deleted. */
  readonly fields: WireFields | null;
  /** Given where one event carries the records of several requests; otherwise it is the event's. */
  readonly correlation_id?: string;
}

export interface RecordsData {
  readonly changes: readonly RecordChange[];
}

export interface WirePosition {
  readonly party: string;
  readonly group: string;
  readonly country?: string;
  readonly tally: WireTally;
}

/** All that one obligor adds to concentrations. It replaces whatever the obligor added before. */
export interface ObligorPositions {
  readonly id: string;
  readonly name?: string;
  readonly type?: string;
  /** Holds one on the obligor itself, perhaps with an empty tally, for as long as it is a member of its group. */
  readonly positions: readonly WirePosition[];
  readonly cause?: Cause;
}

export interface CreditTotals {
  readonly outcome: CreditOutcome;
  readonly obligor_notices: readonly NoticeDigest[];
  /** The counterparty records of the companies in which the institution has holdings. */
  readonly issuers: readonly WireFields[];
}

export interface CreditData {
  readonly obligors?: readonly ObligorPositions[];
  readonly totals?: CreditTotals;
  readonly cause?: Cause;
}

export interface OpRiskData {
  readonly outcome: OpRiskOutcome;
  readonly cause?: Cause;
}

export interface ConditionChange {
  readonly condition: Condition;
  /** False once it has ended. */
  readonly holds: boolean;
  readonly cause?: Cause;
}

export interface LimitBaseState {
  readonly base: LimitBase | null;
  /** Leaves out the large-exposures service, which itself waits for this. */
  readonly progress: Progress;
  readonly cause?: Cause;
}

export interface OwnFundsData {
  readonly conditions?: readonly ConditionChange[];
  readonly limit_base?: LimitBaseState;
}

export interface LimitFindings {
  readonly trading_excess: string;
  readonly notices: readonly Notice[];
}

export interface LimitsData {
  readonly conditions?: readonly ConditionChange[];
  readonly findings?: LimitFindings;
}

/** The events between the services. Each topic has one producer and is keyed by institution. */
export interface TopicData {
  [RECORDS_TOPIC]: RecordsData;
  [CREDIT_TOPIC]: CreditData;
  [OP_RISK_TOPIC]: OpRiskData;
  [OWN_FUNDS_TOPIC]: OwnFundsData;
  [LIMITS_TOPIC]: LimitsData;
}

export type Topic = keyof TopicData;
export type EventOf<T extends Topic = Topic> = { [Each in T]: Envelope<Each, TopicData[Each]> }[T];

export function contentsOf(topic: Topic, data: unknown): string[] {
  if (data === null) return [];
  if (topic !== RECORDS_TOPIC) return Object.keys(data as object);
  return [...new Set((data as RecordsData).changes.map(({ kind }) => kind))];
}

import {
  CREDIT_TOPIC,
  LIMITS_TOPIC,
  meet,
  NO_PROGRESS,
  OWN_FUNDS_TOPIC,
  RECORDS_TOPIC,
  type Cause,
  type EventOf,
  type LimitBaseState,
  type LimitFindings,
  type LimitsData,
  type Progress,
} from '@kapital/contracts';
import { formatExact, money, NO_OUTCOMES, type Condition, type LargeExposuresOutcome } from '@kapital/domain';
import {
  causeOf,
  changesIn,
  conditionChanges,
  emptyTables,
  storeCopies,
  type Scope,
  type Stage,
  type Turn,
  type WorkReport,
} from '@kapital/messaging';
import { Injectable } from '@nestjs/common';
import { judgeGroups, LIMIT_INPUT_KINDS, openCourt, OUTCOME } from './judgement';
import { TABLES } from './migrations';
import { replacePositions } from './positions';

export const LIMITS_INPUTS = [RECORDS_TOPIC, CREDIT_TOPIC, OWN_FUNDS_TOPIC] as const;

type InputEvent = EventOf<(typeof LIMITS_INPUTS)[number]>;

export interface LimitsState {
  limitBase: LimitBaseState;
  stale: boolean;
  /** From the last judgement: a change in a smaller group cannot alter it. */
  watchLine: string | null;
  hasOwnLimits: boolean;
  membersJudged: number;
  updatesSince: number;
  /** The latest change behind the staleness, and behind each watched group's. */
  cause?: Cause;
  groupCauses: [groupId: string, cause: Cause][];
}

type LimitsTurn = Turn<LimitsState, LimitsData>;

const findingsOf = ({ tradingExcess, notices }: LargeExposuresOutcome): LimitFindings => ({
  trading_excess: tradingExcess,
  notices,
});

const MEMBERS_JUDGED_FREELY_MAX = 2000;

/**
 * A judgement lists every member of every watched group. While credit risk is part-way through a huge one, judging each of
 * its batches would be quadratic, so wait for as many updates as there are members, or for something that an alert needs.
 */
function shouldPutOff({ state, progress }: LimitsTurn, credit: Progress): boolean {
  const isPartWay = credit.judged < credit.seen || (credit.settled < credit.seen && credit.judged === progress.judged);
  return isPartWay && state.membersJudged > MEMBERS_JUDGED_FREELY_MAX && state.updatesSince < state.membersJudged;
}

@Injectable()
export class LimitsStage implements Stage<LimitsState, InputEvent['topic'], typeof LIMITS_TOPIC> {
  readonly topic = LIMITS_TOPIC;

  initialState(): LimitsState {
    return {
      limitBase: { base: null, progress: NO_PROGRESS },
      stale: false,
      watchLine: null,
      hasOwnLimits: false,
      membersJudged: 0,
      updatesSince: 0,
      groupCauses: [],
    };
  }

  wipe(scope: Scope): Promise<void> {
    return emptyTables(scope, TABLES);
  }

  async store(turn: LimitsTurn, events: readonly InputEvent[]): Promise<void> {
    const { state } = turn;
    const spoil = (cause: Cause | undefined): void => {
      state.stale = true;
      if (cause && cause.revision >= (state.cause?.revision ?? 0)) state.cause = cause;
    };
    const changes = changesIn(events, LIMIT_INPUT_KINDS);
    await storeCopies(turn, changes);
    for (const change of changes) spoil(causeOf(change));

    for (const event of events) {
      const limitBase = event.topic === OWN_FUNDS_TOPIC && event.data?.limit_base;
      if (!limitBase) continue;
      if (JSON.stringify(limitBase.base) !== JSON.stringify(state.limitBase.base)) spoil(limitBase.cause);
      state.limitBase = limitBase;
    }

    const updates = events.flatMap((event) => (event.topic === CREDIT_TOPIC ? (event.data?.obligors ?? []) : []));
    state.updatesSince += updates.length;
    const watchLine = state.watchLine === null ? undefined : money(state.watchLine);
    for (const [groupId, { peak, cause }] of await replacePositions(turn, updates)) {
      const isWatched = watchLine !== undefined && peak >= watchLine;
      if (isWatched || state.hasOwnLimits) spoil(cause);
      if (isWatched && cause) state.groupCauses.push([groupId, cause]);
    }
  }

  async work(turn: LimitsTurn): Promise<WorkReport> {
    const credit = turn.progressOf(CREDIT_TOPIC);
    const progress = meet(turn.progressOf(RECORDS_TOPIC), credit, turn.state.limitBase.progress);
    if (!turn.state.stale) return { progress };
    if (shouldPutOff(turn, credit)) return { progress: { ...turn.progress, seen: progress.seen } };
    await this.rejudge(turn);
    return { progress };
  }

  private async rejudge(turn: LimitsTurn): Promise<void> {
    const { state } = turn;
    const [before = NO_OUTCOMES.largeExposures, court] = await Promise.all([
      OUTCOME.read(turn),
      openCourt(turn, state.limitBase.base),
    ]);
    const outcome = await judgeGroups(turn, court);
    await OUTCOME.put(turn, outcome);

    const groupCauses = new Map(state.groupCauses.splice(0));
    const causeBehind = ({ subject }: Condition): Cause | undefined => groupCauses.get(subject) ?? state.cause;
    for (const conditions of conditionChanges(before.conditions, outcome.conditions, causeBehind))
      turn.emit({ conditions });
    if (JSON.stringify(findingsOf(before)) !== JSON.stringify(findingsOf(outcome)))
      turn.emit({ findings: findingsOf(outcome) });

    const watchLine = court?.judge.watchLine;
    state.watchLine = watchLine === undefined ? null : formatExact(watchLine);
    state.hasOwnLimits = court?.hasOwnLimits ?? false;
    state.membersJudged = outcome.section?.groups.reduce((sum, { members }) => sum + members.length, 0) ?? 0;
    state.updatesSince = 0;
    state.stale = false;
    state.cause = undefined;
  }
}

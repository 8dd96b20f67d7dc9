import {
  CREDIT_TOPIC,
  LIMITS_TOPIC,
  mayHold,
  meet,
  NO_PROGRESS,
  OP_RISK_TOPIC,
  OWN_FUNDS_TOPIC,
  RECORDS_TOPIC,
  type CapitalInputs,
  type Cause,
  type EventOf,
  type LimitBaseState,
  type OwnFundsData,
} from '@kapital/contracts';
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
import { CAPITAL_INPUT_KINDS, computeFigures, conditionsOf, FIGURES, INPUTS, NO_INPUTS } from './figures';

export const OWN_FUNDS_INPUTS = [RECORDS_TOPIC, CREDIT_TOPIC, OP_RISK_TOPIC, LIMITS_TOPIC] as const;

type InputEvent = EventOf<(typeof OWN_FUNDS_INPUTS)[number]>;

export interface OwnFundsState {
  stale: boolean;
  cause?: Cause;
  /** As last emitted. */
  limitBase: LimitBaseState;
}

type OwnFundsTurn = Turn<OwnFundsState, OwnFundsData>;

function inputOf(event: InputEvent): (Partial<CapitalInputs> & { cause?: Cause }) | undefined {
  if (!mayHold(event, ['totals', 'outcome', 'findings'])) return undefined;
  const { topic, data } = event;
  if (topic === CREDIT_TOPIC && data?.totals) return { credit: data.totals, cause: data.cause };
  if (topic === OP_RISK_TOPIC && data) return { op_risk: data.outcome, cause: data.cause };
  if (topic === LIMITS_TOPIC && data?.findings) return { limits: data.findings };
  return undefined;
}

@Injectable()
export class OwnFundsStage implements Stage<OwnFundsState, InputEvent['topic'], typeof OWN_FUNDS_TOPIC> {
  readonly topic = OWN_FUNDS_TOPIC;

  initialState(): OwnFundsState {
    return { stale: false, limitBase: { base: null, progress: NO_PROGRESS } };
  }

  wipe(scope: Scope): Promise<void> {
    return emptyTables(scope, ['record', 'document']);
  }

  async store(turn: OwnFundsTurn, events: readonly InputEvent[]): Promise<void> {
    const changes = changesIn(events, CAPITAL_INPUT_KINDS);
    await storeCopies(turn, changes);
    const updates = events.flatMap((event) => inputOf(event) ?? []);
    if (updates.length > 0) {
      const inputs = (await INPUTS.read(turn)) ?? NO_INPUTS;
      await INPUTS.put(
        turn,
        updates.reduce<CapitalInputs>((merged, { cause: _cause, ...update }) => ({ ...merged, ...update }), inputs),
      );
    }
    const { state } = turn;
    state.stale ||= changes.length > 0 || updates.length > 0;
    for (const cause of [...changes.map(causeOf), ...updates.map((update) => update.cause)]) {
      if (cause && cause.revision >= (state.cause?.revision ?? 0)) state.cause = cause;
    }
  }

  async work(turn: OwnFundsTurn): Promise<WorkReport> {
    const { state } = turn;
    const beforeLimits = meet(
      turn.progressOf(RECORDS_TOPIC),
      turn.progressOf(CREDIT_TOPIC),
      turn.progressOf(OP_RISK_TOPIC),
    );
    let { base, cause } = state.limitBase;
    if (state.stale) {
      const fresh = await this.recompute(turn);
      if (JSON.stringify(fresh) !== JSON.stringify(base)) [base, cause] = [fresh, state.cause];
      state.stale = false;
    }
    const limitBase = { base, progress: beforeLimits, cause };
    if (JSON.stringify(limitBase) !== JSON.stringify(state.limitBase))
      turn.emit({ limit_base: (state.limitBase = limitBase) });
    return { progress: meet(beforeLimits, turn.progressOf(LIMITS_TOPIC)) };
  }

  private async recompute(turn: OwnFundsTurn): Promise<LimitBaseState['base']> {
    const [inputs = NO_INPUTS, stored] = await Promise.all([INPUTS.read(turn), FIGURES.read(turn)]);
    const figures = await computeFigures(turn, inputs);
    const conditions = conditionsOf(figures, inputs);
    const before = stored?.conditions ?? [];
    await FIGURES.put(turn, { figures, conditions });
    for (const changes of conditionChanges(before, conditions, () => turn.state.cause))
      turn.emit({ conditions: changes });
    return figures?.outcomes.capital.limitBase ?? null;
  }
}

import { OP_RISK_TOPIC, RECORDS_TOPIC, type Cause, type EventOf, type OpRiskData } from '@kapital/contracts';
import {
  causeOf,
  changesIn,
  emptyTables,
  storeCopies,
  type Scope,
  type Stage,
  type Turn,
  type WorkReport,
} from '@kapital/messaging';
import { Injectable } from '@nestjs/common';
import { computeOutcome, OP_RISK_INPUT_KINDS, OUTCOME } from './outcome';

export interface OpRiskState {
  /** The earliest revision that the outcome does not reflect, with the latest change. */
  owed: { readonly revision: number; readonly cause: Cause } | null;
}

type OpRiskTurn = Turn<OpRiskState, OpRiskData>;

@Injectable()
export class OpRiskStage implements Stage<OpRiskState, typeof RECORDS_TOPIC, typeof OP_RISK_TOPIC> {
  readonly topic = OP_RISK_TOPIC;

  initialState(): OpRiskState {
    return { owed: null };
  }

  wipe(scope: Scope): Promise<void> {
    return emptyTables(scope, ['record', 'document']);
  }

  async store(turn: OpRiskTurn, events: readonly EventOf<typeof RECORDS_TOPIC>[]): Promise<void> {
    const changes = changesIn(events, OP_RISK_INPUT_KINDS);
    await storeCopies(turn, changes);
    for (const change of changes) {
      turn.state.owed = {
        revision: Math.min(change.seen, turn.state.owed?.revision ?? Infinity),
        cause: causeOf(change),
      };
    }
  }

  async work(turn: OpRiskTurn): Promise<WorkReport> {
    const progress = turn.progressOf(RECORDS_TOPIC);
    const { owed } = turn.state;
    if (owed && owed.revision <= progress.judged) {
      const outcome = await computeOutcome(turn);
      if (await OUTCOME.write(turn, outcome)) turn.emit({ outcome, cause: owed.cause });
      turn.state.owed = null;
    }
    return { progress };
  }
}

import { RECORDS_TOPIC, type RecordsData } from '@kapital/contracts';
import { StageRunner, type Stage, type Turn, type WorkReport } from '@kapital/messaging';
import { Inject, Injectable } from '@nestjs/common';
import { ModuleRef } from '@nestjs/core';
import { propagate, type Affiliation } from './consolidation/propagate';

export interface OpenLoad {
  readonly id: string;
  readonly replace: boolean;
  /** The log's position when it opened. */
  readonly since: number;
  expiresAtMs: number;
  /** Set in a group's book, on the shadow of a member's load. */
  readonly member?: string;
}

export interface LogState {
  revision: number;
  changedAt: string | null;
  loads: OpenLoad[];
  affiliation?: Affiliation;
}

export type LogTurn = Turn<LogState, RecordsData>;

/** Tells the other services how far they may judge: not into a load that is still open. */
@Injectable()
export class LogStage implements Stage<LogState, never, typeof RECORDS_TOPIC> {
  readonly topic = RECORDS_TOPIC;

  constructor(@Inject(ModuleRef) private readonly module: ModuleRef) {}

  initialState(): LogState {
    return { revision: 0, changedAt: null, loads: [] };
  }

  /** The log is what a rebuild reads, so there is nothing to empty. */
  wipe(): Promise<void> {
    return Promise.resolve();
  }

  /** Records arrive as requests, not as events. */
  store(): Promise<void> {
    return Promise.resolve();
  }

  async work(turn: LogTurn): Promise<WorkReport> {
    const { state, sql } = turn;
    const now = Date.now();
    for (const load of state.loads.filter((each) => each.replace && each.expiresAtMs <= now)) {
      await sql.run('DELETE FROM load_key WHERE load = $1', [load.id]);
    }
    state.loads = state.loads.filter((load) => load.expiresAtMs > now);
    await propagate(turn, this.module.get<StageRunner<LogState>>(StageRunner));
    const complete = Math.min(state.revision, ...state.loads.map((load) => load.since));
    return {
      progress: { seen: state.revision, judged: complete, settled: complete },
      againInMs: state.loads.length > 0 ? Math.min(...state.loads.map((load) => load.expiresAtMs)) - now : undefined,
    };
  }
}

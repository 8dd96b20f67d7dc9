import { LIMITS_TOPIC, meet, OWN_FUNDS_TOPIC, type EventOf } from '@kapital/contracts';
import type { Scope, Stage, Turn, WorkReport } from '@kapital/messaging';
import { Inject, Injectable } from '@nestjs/common';
import { AlertBook } from './alert-book';
import { doubtOpenAlerts, storeReports, takeConfirmed } from './reports';

export const ALERTS_INPUTS = [OWN_FUNDS_TOPIC, LIMITS_TOPIC] as const;

type InputEvent = EventOf<(typeof ALERTS_INPUTS)[number]>;
type AlertsTurn = Turn<null, never>;

@Injectable()
export class AlertsStage implements Stage<null, InputEvent['topic'], undefined> {
  readonly topic = undefined;
  readonly isAwaited = true;

  constructor(@Inject(AlertBook) private readonly book: AlertBook) {}

  initialState(): null {
    return null;
  }

  /** Alerts are history and no rebuild could bring them back, so they stay. */
  wipe(scope: Scope): Promise<void> {
    return doubtOpenAlerts(scope);
  }

  store(turn: AlertsTurn, events: readonly InputEvent[]): Promise<void> {
    return storeReports(
      turn,
      events.flatMap(({ topic, data, progress }) =>
        (data?.conditions ?? []).map((change) => ({ ...change, source: topic, since: progress.seen })),
      ),
    );
  }

  async work(turn: AlertsTurn): Promise<WorkReport> {
    for (const source of ALERTS_INPUTS)
      await this.book.apply(turn, await takeConfirmed(turn, source, turn.progressOf(source).judged));
    const againInMs = await this.book.keepTime(turn);
    return { progress: meet(...ALERTS_INPUTS.map((source) => turn.progressOf(source))), againInMs };
  }
}

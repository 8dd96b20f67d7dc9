import { randomUUID } from 'node:crypto';
import { ALERTS_TOPIC, type Alert, type AlertEvent } from '@kapital/contracts';
import { compareConditions, conditionKey } from '@kapital/domain';
import type { Turn } from '@kapital/messaging';
import { Inject, Injectable } from '@nestjs/common';
import { dueAlerts, lastSequence, latelyResolved, nextDue, openAlertsOf, readAlert, writeAlerts } from './alert-store';
import { messageOf } from './channels/message';
import { Courier } from './delivery/courier';
import { queueEvents } from './delivery/deliveries';
import { acknowledge, end, fallDue, open, restate, type Moment, type Step } from './lifecycle';
import type { Report } from './reports';
import { ALERTS_SETTINGS, type AlertsSettings } from './settings';

const DUE_PER_TURN_MAX = 500;

interface Change extends Step {
  readonly source: string;
  /** Absent for a new alert. */
  readonly number?: number;
}

/** Every change of an alert goes through here, in a turn, so that it and its announcements commit together. */
@Injectable()
export class AlertBook {
  constructor(
    @Inject(ALERTS_SETTINGS) private readonly settings: AlertsSettings,
    @Inject(Courier) private readonly courier: Courier,
  ) {}

  /** Opens an alert once for each condition that began, keeps its amounts current, and resolves it when it ends. */
  async apply(turn: Turn<unknown>, reports: readonly Report[]): Promise<void> {
    if (reports.length === 0) return;
    const moment = this.now();
    const stored = await openAlertsOf(
      turn,
      reports.map(({ condition }) => condition),
    );
    const holding = reports.filter(({ holds }) => holds).map(({ condition }) => condition);
    const beginning = holding.filter((condition) => !stored.has(conditionKey(condition)));
    const returning = await latelyResolved(turn, beginning, new Date(moment.nowMs));
    const breached = new Set(beginning.filter(({ severity }) => severity === 'critical').map(({ subject }) => subject));
    const changes = reports
      .toSorted((a, b) => compareConditions(a.condition, b.condition))
      .flatMap(({ condition, holds, cause = null, source }): Change[] => {
        const known = stored.get(conditionKey(condition));
        if (known) {
          const { alert, number } = known;
          const step = holds
            ? restate(alert, condition, moment)
            : end(alert, cause, breached.has(alert.subject), moment);
          return [{ ...step, number, source }];
        }
        if (!holds) return [];
        const identity = { id: randomUUID(), institution: turn.institution, cause };
        return [{ ...open(condition, identity, returning.has(conditionKey(condition)), moment), source }];
      });
    await this.record(turn, changes, moment);
  }

  async acknowledge(turn: Turn<unknown>, id: string, by: string, comment: string | null): Promise<Alert> {
    const moment = this.now();
    const stored = await readAlert(turn, id);
    const step = acknowledge(stored.alert, by, comment, moment);
    await this.record(turn, [{ ...stored, ...step }], moment);
    return step.alert;
  }

  /** Escalates and resolves what has fallen due, and says in how many milliseconds the next does. */
  async keepTime(turn: Turn<unknown>): Promise<number | undefined> {
    const moment = this.now();
    const next = await nextDue(turn);
    if (next === undefined) return undefined;
    if (next.getTime() > moment.nowMs) return next.getTime() - moment.nowMs;
    const due = await dueAlerts(turn, new Date(moment.nowMs), DUE_PER_TURN_MAX);
    await this.record(
      turn,
      due.map((stored) => ({ ...stored, ...fallDue(stored.alert, moment) })),
      moment,
    );
    return 0;
  }

  private now(): Moment {
    return { ...this.settings.times, nowMs: Date.now() };
  }

  private async record(turn: Turn<unknown>, changes: readonly Change[], { nowMs }: Moment): Promise<void> {
    if (changes.length === 0) return;
    const at = new Date(nowMs).toISOString();
    let sequence = await lastSequence(turn);
    const events: AlertEvent[] = [];
    const alerts = changes.map(({ event, number, ...change }) => {
      if (event) events.push({ sequence: (sequence += 1), event, at, alert: change.alert });
      return { ...change, number: number ?? sequence };
    });
    await writeAlerts(turn, alerts, events);
    for (const event of events)
      turn.publish({ topic: ALERTS_TOPIC, key: turn.institution, body: JSON.stringify(messageOf(event)) });
    if ((await queueEvents(turn, events)) > 0) await this.courier.wakeOnCommit(turn.sql);
  }
}

import type { Alert, AlertEventName, Cause } from '@kapital/contracts';
import { ESCALATIONS_MAX } from '@kapital/contracts/schemas';
import { SEVERITIES, type Condition, type Severity } from '@kapital/domain';

const WORSE_BY_FACTOR = 2n;

/** Zero switches a timer off. */
export interface AlertTimes {
  readonly escalateAfterMs: Readonly<Record<Severity, number>>;
  readonly dampingMs: number;
}

export interface Moment extends AlertTimes {
  readonly nowMs: number;
}

/** An alert's next state, and the event that desks hear of, if any. */
export interface Step {
  readonly alert: Alert;
  readonly event?: AlertEventName;
  /** If its condition returns before then, the new alert is damped. */
  readonly dampsUntil?: string;
}

export const urgencyOf = (severity: Severity): number => SEVERITIES.indexOf(severity);

const timeOf = ({ nowMs }: Moment, laterMs = 0): string => new Date(nowMs + laterMs).toISOString();

function nextEscalation(severity: Severity, escalation: number, moment: Moment): string | null {
  const afterMs = moment.escalateAfterMs[severity];
  return afterMs > 0 && escalation < ESCALATIONS_MAX ? timeOf(moment, afterMs) : null;
}

export function open(
  condition: Condition,
  identity: Pick<Alert, 'id' | 'institution' | 'cause'>,
  cameBackSoon: boolean,
  moment: Moment,
): Step {
  const alert: Alert = {
    ...condition,
    ...identity,
    status: 'open',
    opened_at: timeOf(moment),
    resolved_at: null,
    end_cause: null,
    acknowledgement: null,
    escalation: 0,
    escalates_at: nextEscalation(condition.severity, 0, moment),
    damped: cameBackSoon && condition.severity !== 'critical',
    resolves_at: null,
  };
  return { alert, event: 'opened' };
}

const centsOf = (amount = '0.00'): bigint => BigInt(amount.replace('.', ''));

function hasWorsened(known: Alert, { severity, duty, excess }: Condition): boolean {
  if (urgencyOf(severity) > urgencyOf(known.severity) || (duty && !known.duty)) return true;
  const accepted = centsOf(known.acknowledgement?.excess);
  return severity === 'critical' && accepted > 0n && centsOf(excess) >= accepted * WORSE_BY_FACTOR;
}

/** New amounts pass in silence, unless the alert has worsened: no earlier acknowledgement covers that. */
export function restate(known: Alert, condition: Condition, moment: Moment): Step {
  const { id, institution, cause, opened_at, acknowledgement, escalation, escalates_at } = known;
  const fresh = open(condition, { id, institution, cause }, known.damped, moment).alert;
  const alert = {
    ...fresh,
    opened_at,
    escalation,
    escalates_at: nextEscalation(condition.severity, escalation, moment),
  };
  if (hasWorsened(known, condition)) return { alert, event: 'worsened' };
  return { alert: { ...alert, acknowledgement, escalates_at: alert.escalates_at && escalates_at } };
}

function resolve(known: Alert, moment: Moment): Step {
  return {
    alert: { ...known, status: 'resolved', resolved_at: timeOf(moment), escalates_at: null, resolves_at: null },
    event: 'resolved',
    dampsUntil: timeOf(moment, moment.dampingMs),
  };
}

/** `overtaken`: a breach has taken the warning's place, so its end is no sign of a hovering figure. */
export function end(known: Alert, cause: Cause | null, overtaken: boolean, moment: Moment): Step {
  const ended = known.resolves_at === null ? { ...known, end_cause: cause } : known;
  if (overtaken) return { ...resolve(ended, moment), dampsUntil: undefined };
  if (!known.damped || moment.dampingMs === 0) return resolve(ended, moment);
  return { alert: { ...ended, resolves_at: known.resolves_at ?? timeOf(moment, moment.dampingMs) } };
}

/** Saying the same thing twice changes nothing, so a request may be repeated. */
export function acknowledge(known: Alert, by: string, comment: string | null, moment: Moment): Step {
  if (known.acknowledgement?.by === by && known.acknowledgement.comment === comment) return { alert: known };
  const acknowledgement = { by, at: timeOf(moment), comment, excess: known.excess };
  return { alert: { ...known, acknowledgement, escalates_at: null }, event: 'acknowledged' };
}

/** An alert whose condition has ended does not escalate while it waits to resolve. */
export const dueAtOf = (alert: Alert): string | null => alert.resolves_at ?? alert.escalates_at;

/** What happens at `dueAtOf`. */
export function fallDue(known: Alert, moment: Moment): Step {
  if (known.resolves_at !== null) return resolve(known, moment);
  const escalation = known.escalation + 1;
  return {
    alert: { ...known, escalation, escalates_at: nextEscalation(known.severity, escalation, moment) },
    event: 'escalated',
  };
}

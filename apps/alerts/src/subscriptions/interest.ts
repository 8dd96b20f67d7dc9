import type { AlertEvent, Interest } from '@kapital/contracts';
import { urgencyOf } from '../lifecycle';

export function isWanted(
  { event, alert }: AlertEvent,
  { types, events, min_severity, min_escalation }: Interest,
): boolean {
  return (
    (types.length === 0 || types.includes(alert.type)) &&
    (events.length === 0 || events.includes(event)) &&
    urgencyOf(alert.severity) >= urgencyOf(min_severity) &&
    alert.escalation >= min_escalation
  );
}

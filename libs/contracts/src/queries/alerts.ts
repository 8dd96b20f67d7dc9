import type { Condition } from '@kapital/domain';
import type { Cause } from '../events/envelope';
import { defineQuery, type AboutInstitution, type Page, type PageRequest } from './query';

export interface Alert extends Condition {
  readonly id: string;
  readonly institution: string;
  readonly status: 'open' | 'resolved';
  readonly opened_at: string;
  readonly resolved_at: string | null;
  readonly cause: Cause | null;
}

export interface AlertEvent {
  /** Counts up within an institution; the `id` of the server-sent event. */
  readonly sequence: number;
  readonly event: 'opened' | 'resolved';
  readonly at: string;
  readonly alert: Alert;
}

export const LIST_ALERTS = defineQuery<
  AboutInstitution & PageRequest & { readonly status: 'open' | 'resolved' | 'all' },
  Page<Alert>
>('alerts', 'list');

/** Waits up to `timeoutMs` for events after `after`. With no `after`, answers at once with the latest sequence. */
export const ALERT_EVENTS = defineQuery<
  AboutInstitution & { readonly after?: number; readonly timeoutMs: number },
  { readonly events: readonly AlertEvent[]; readonly last: number }
>('alerts', 'events');

/** Alerts are the last stage, so what has settled there has settled everywhere. Waits up to `timeoutMs` for `revision`. */
export const AWAIT_SETTLED = defineQuery<
  AboutInstitution & { readonly epoch: number; readonly revision: number; readonly timeoutMs: number },
  { readonly settled: number }
>('alerts', 'settled');

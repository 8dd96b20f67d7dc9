import type { Condition, Severity } from '@kapital/domain';
import type { Cause } from '../events/envelope';
import { defineQuery, type AboutInstitution, type Page, type PageRequest } from './query';

/** Carries an `AlertMessage` for every event of every alert, keyed by institution. */
export const ALERTS_TOPIC = 'kapital.alerts.v1';

/** What a subscription may name. A misspelt type is refused, since its desk would wait in vain. */
export const ALERT_TYPES = [
  'large_exposure',
  'large_exposure_warning',
  'large_exposure_breach',
  'trading_book_excess',
  'internal_limit_warning',
  'internal_limit_breach',
  'capital_warning',
  'capital_shortfall',
  'capital_composition_breach',
  'capital_buffer_entered',
  'capital_below_guidance',
  'capital_notification',
  'leverage_breach',
  'qualifying_holding_excess',
  'op_risk_condition_unmet',
  'permission_missing',
  'data_quality',
] as const;

export const ALERT_EVENT_NAMES = ['opened', 'worsened', 'acknowledged', 'escalated', 'resolved'] as const;
export type AlertEventName = (typeof ALERT_EVENT_NAMES)[number];

export interface Acknowledgement {
  readonly by: string;
  readonly at: string;
  readonly comment: string | null;
  /** The alert's excess at that time. */
  readonly excess?: string;
}

export interface Alert extends Condition {
  readonly id: string;
  readonly institution: string;
  readonly status: 'open' | 'resolved';
  readonly opened_at: string;
  readonly resolved_at: string | null;
  readonly cause: Cause | null;
  /** The change that ended its condition. */
  readonly end_cause: Cause | null;
  /** The latest; the history has them all. */
  readonly acknowledgement: Acknowledgement | null;
  /** How many times it has escalated. */
  readonly escalation: number;
  readonly escalates_at: string | null;
  /** It came back soon after resolving, so it will be slow to resolve. */
  readonly damped: boolean;
  /** Set on a damped alert whose condition has ended: it resolves then, unless the condition returns. */
  readonly resolves_at: string | null;
}

export interface AlertEvent {
  /** Counts up within an institution; the `id` of the server-sent event. */
  readonly sequence: number;
  readonly event: AlertEventName;
  readonly at: string;
  readonly alert: Alert;
}

/** The body of a webhook, and the value of a message on `ALERTS_TOPIC`. */
export interface AlertMessage {
  readonly schema_version: 1;
  /** The same on every channel and in every repeat. */
  readonly id: string;
  readonly type: `alert.${AlertEventName}`;
  readonly timestamp: string;
  readonly institution: string;
  readonly sequence: number;
  readonly data: Alert;
}

export interface AlertDetail extends Alert {
  /** Oldest first. */
  readonly history: readonly AlertEvent[];
  /** Newest first. */
  readonly deliveries: readonly Delivery[];
}

interface AboutOne extends AboutInstitution {
  readonly id: string;
}

export interface AlertFilter {
  readonly status: 'open' | 'resolved' | 'all';
  readonly type?: string;
  readonly subject?: string;
  readonly severity?: Severity;
  readonly acknowledged?: boolean;
}

export const LIST_ALERTS = defineQuery<AboutInstitution & PageRequest & AlertFilter, Page<Alert>>('alerts', 'list');

export const ALERT_DETAIL = defineQuery<AboutOne, AlertDetail>('alerts', 'detail');

export const ACKNOWLEDGE_ALERT = defineQuery<AboutOne & { readonly by: string; readonly comment?: string }, Alert>(
  'alerts',
  'acknowledge',
);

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

export const CHANNELS = ['webhook', 'slack', 'teams', 'email'] as const;
export type Channel = (typeof CHANNELS)[number];

/** Which events a desk hears of. An empty list stands for all. */
export interface Interest {
  readonly types: readonly string[];
  readonly min_severity: Severity;
  readonly events: readonly AlertEventName[];
  readonly min_escalation: number;
}

export interface SubscriptionSettings extends Interest {
  readonly name: string;
  /** Its deliveries wait. */
  readonly paused: boolean;
  /** For every channel but e-mail. A secret: never given back. */
  readonly url?: string;
  readonly recipients?: readonly string[];
}

export interface Subscription extends Omit<SubscriptionSettings, 'url'> {
  readonly id: string;
  readonly channel: Channel;
  /** The scheme, host and port of the URL, or the recipients. */
  readonly target: string;
  readonly created_by: string;
  readonly created_at: string;
  readonly pending: number;
  readonly failed: number;
  readonly last_delivered_at: string | null;
  /** Why the latest attempt failed; null if it succeeded. */
  readonly last_error: string | null;
}

export interface SubscriptionWithSecret extends Subscription {
  /** A webhook's signing key. Shown this once. */
  readonly secret?: string;
}

export const SUBSCRIBE = defineQuery<
  AboutInstitution & { readonly by: string; readonly channel: Channel; readonly settings: SubscriptionSettings },
  SubscriptionWithSecret
>('alerts', 'subscribe');

export const LIST_SUBSCRIPTIONS = defineQuery<AboutInstitution & PageRequest, Page<Subscription>>(
  'alerts',
  'subscriptions',
);

export const READ_SUBSCRIPTION = defineQuery<AboutOne, Subscription>('alerts', 'subscription');

export const CHANGE_SUBSCRIPTION = defineQuery<
  AboutOne & { readonly changes: Partial<SubscriptionSettings> },
  Subscription
>('alerts', 'change-subscription');

export const ROTATE_SECRET = defineQuery<AboutOne, SubscriptionWithSecret>('alerts', 'rotate-secret');

export const UNSUBSCRIBE = defineQuery<AboutOne, { readonly cancelled: number }>('alerts', 'unsubscribe');

export const DELIVERY_STATUSES = ['pending', 'delivered', 'failed', 'cancelled'] as const;
export type DeliveryStatus = (typeof DELIVERY_STATUSES)[number];

/** One message on its way to one subscription. */
export interface Delivery {
  readonly id: string;
  readonly message_id: string;
  readonly subscription_id: string;
  readonly subscription_name: string;
  readonly channel: Channel;
  /** Null for a test message. */
  readonly alert_id: string | null;
  readonly alert_type: string | null;
  /** The name of what the alert concerns, or else its id. */
  readonly alert_name: string | null;
  readonly event: AlertEventName | 'test';
  readonly status: DeliveryStatus;
  readonly attempts: number;
  readonly created_at: string;
  readonly last_attempt_at: string | null;
  readonly next_attempt_at: string | null;
  readonly delivered_at: string | null;
  readonly last_error: string | null;
}

export interface DeliveryFilter {
  readonly status?: DeliveryStatus;
  readonly subscription_id?: string;
  readonly alert_id?: string;
}

/** Newest first. */
export const LIST_DELIVERIES = defineQuery<AboutInstitution & PageRequest & DeliveryFilter, Page<Delivery>>(
  'alerts',
  'deliveries',
);

export const RESEND_DELIVERY = defineQuery<AboutOne, Delivery>('alerts', 'resend');

/** Sends a subscription's failed deliveries again, and its waiting ones now. */
export const RESEND_UNDELIVERED = defineQuery<AboutOne, { readonly queued: number }>('alerts', 'resend-undelivered');

export const TEST_SUBSCRIPTION = defineQuery<AboutOne & { readonly by: string }, Delivery>(
  'alerts',
  'test-subscription',
);

import { SEVERITIES } from '@kapital/domain';
import { z } from 'zod';
import { ALERT_EVENT_NAMES, ALERT_TYPES, CHANNELS, DELIVERY_STATUSES } from '../queries/alerts';
import { causeSchema, pageQuerySchema } from './api';
import { conditionSchema } from './results';

const COMMENT_LENGTH_MAX = 2000;
const NAME_LENGTH_MAX = 100;
const URL_LENGTH_MAX = 2000;
const RECIPIENTS_MAX = 50;
export const ESCALATIONS_MAX = 3;

const time = z.iso.datetime();
const line = z.string().regex(/^\P{Cc}*$/u, 'must be one line, with no control characters');

export const alertSchema = conditionSchema.extend({
  id: z.uuid(),
  institution: z.string(),
  status: z.enum(['open', 'resolved']),
  opened_at: time,
  resolved_at: time.nullable(),
  cause: causeSchema.nullable().describe('The change that opened it.'),
  end_cause: causeSchema.nullable().describe('The change that ended its condition.'),
  acknowledgement: z
    .object({ by: z.string(), at: time, comment: z.string().nullable(), excess: z.string().optional() })
    .nullable(),
  escalation: z.int().describe('How many times it has escalated.'),
  escalates_at: time.nullable().describe('When it next escalates, unless it is acknowledged.'),
  damped: z.boolean().describe('It came back soon after resolving, so it will be slow to resolve.'),
  resolves_at: time.nullable().describe('Its condition has ended; it resolves then, unless the condition returns.'),
});

export const alertMessageSchema = z
  .looseObject({
    schema_version: z.literal(1),
    id: z.string().describe('The same on every channel and in every repeat.'),
    type: z.enum(ALERT_EVENT_NAMES.map((event) => `alert.${event}` as const)),
    timestamp: time.describe('When the event happened.'),
    institution: z.string(),
    sequence: z.int().describe('Counts the alert events of an institution from 1, without gaps.'),
    data: alertSchema.describe('The alert as the event left it.'),
  })
  .describe('An event in the life of an alert.');

export const deliverySchema = z.looseObject({
  id: z.uuid(),
  message_id: z.string().describe('What the receiver sees as the id of the message.'),
  subscription_id: z.uuid(),
  subscription_name: z.string(),
  channel: z.enum(CHANNELS),
  alert_id: z.uuid().nullable().describe('Null for a test message.'),
  alert_type: z.string().nullable(),
  alert_name: z.string().nullable().describe('The name of what the alert concerns, or else its id.'),
  event: z.enum([...ALERT_EVENT_NAMES, 'test']),
  status: z.enum(DELIVERY_STATUSES),
  attempts: z.int(),
  created_at: time,
  last_attempt_at: time.nullable(),
  next_attempt_at: time.nullable(),
  delivered_at: time.nullable(),
  last_error: z.string().nullable(),
});

export const alertDetailSchema = alertSchema.extend({
  history: z
    .array(z.object({ sequence: z.int(), event: z.enum(ALERT_EVENT_NAMES), at: time, alert: alertSchema }))
    .describe('Oldest first.'),
  deliveries: z.array(deliverySchema).describe('Newest first.'),
});

export const alertsQuerySchema = pageQuerySchema.extend({
  status: z.enum(['open', 'resolved', 'all']).default('open'),
  type: z.enum(ALERT_TYPES).optional(),
  subject: line.optional(),
  severity: z.enum(SEVERITIES).optional(),
  acknowledged: z.stringbool().optional(),
});

export const acknowledgingSchema = z.strictObject({ comment: z.string().trim().max(COMMENT_LENGTH_MAX).optional() });

const settings = {
  name: line.trim().min(1).max(NAME_LENGTH_MAX),
  url: z
    .url({ protocol: /^https?$/, error: 'must be an http or https URL' })
    .max(URL_LENGTH_MAX)
    .describe('For webhook, slack and teams. Kept secret: only its host is given back.'),
  recipients: z.array(z.email().max(254)).min(1).max(RECIPIENTS_MAX).describe('For email.'),
  types: z.array(z.enum(ALERT_TYPES)).max(ALERT_TYPES.length).describe('Empty for every type.'),
  min_severity: z.enum(SEVERITIES),
  events: z.array(z.enum(ALERT_EVENT_NAMES)).max(ALERT_EVENT_NAMES.length).describe('Empty for every event.'),
  min_escalation: z.int().min(0).max(ESCALATIONS_MAX).describe('Only alerts that have escalated this often.'),
  paused: z.boolean().describe('Deliveries wait until it is resumed.'),
};

export const subscriptionChangesSchema = z.strictObject(settings).partial();

export const newSubscriptionSchema = subscriptionChangesSchema.extend({
  channel: z.enum(CHANNELS),
  types: settings.types.default([]),
  min_severity: settings.min_severity.default('info'),
  events: settings.events.default([]),
  min_escalation: settings.min_escalation.default(0),
  paused: settings.paused.default(false),
});

export const subscriptionSchema = z
  .looseObject(settings)
  .omit({ url: true })
  .partial({ recipients: true })
  .extend({
    id: z.uuid(),
    channel: z.enum(CHANNELS),
    target: z.string().describe('The scheme, host and port of the URL, or the recipients.'),
    created_by: z.string(),
    created_at: time,
    pending: z.int(),
    failed: z.int(),
    last_delivered_at: time.nullable(),
    last_error: z.string().nullable().describe('Why the latest attempt failed; null if it succeeded.'),
  });

export const subscriptionWithSecretSchema = subscriptionSchema.extend({
  secret: z.string().optional().describe("A webhook's signing key. Shown this once."),
});

export const deliveriesQuerySchema = pageQuerySchema.extend({
  status: z.enum(DELIVERY_STATUSES).optional(),
  subscription_id: z.uuid().optional(),
  alert_id: z.uuid().optional(),
});

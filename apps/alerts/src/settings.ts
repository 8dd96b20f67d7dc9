import { readSettings } from '@kapital/messaging';
import { z } from 'zod';
import { isSmtpUrl, type MailSettings } from './channels/mail';
import { isAllowance } from './channels/target-guard';
import type { RetryPolicy } from './delivery/retry';
import type { AlertTimes } from './lifecycle';

const WEEK_SECONDS = 7 * 24 * 3600;
const TIMEOUT_SECONDS_MAX = 300;

const seconds = (): z.ZodCoercedNumber =>
  z.coerce.number({ error: 'must be a number of seconds' }).min(0).max(WEEK_SECONDS);
const entriesOf = (list: string): string[] => list.split(/[\s,]+/).filter(Boolean);

export const alertsSettingsSchema = z
  .object({
    KAPITAL_WEBHOOK_ALLOW: z
      .string()
      .refine(
        (list) => entriesOf(list).every(isAllowance),
        'must be host names, addresses or CIDR ranges, with commas between them',
      )
      .optional()
      .describe('Host names, addresses and CIDR ranges that webhooks may reach although they are not public.'),
    KAPITAL_SMTP_URL: z
      .string()
      .refine(isSmtpUrl, 'must be smtp://[USER:PASSWORD@]HOST[:PORT], or the same with smtps://')
      .optional()
      .describe(
        'The mail server, as smtp://[USER:PASSWORD@]HOST[:PORT] or smtps://. A secret. Without it there is no e-mail.',
      ),
    KAPITAL_MAIL_FROM: z
      .email()
      .optional()
      .describe('The address that e-mail comes from. Needed with KAPITAL_SMTP_URL.'),
    KAPITAL_PUBLIC_URL: z
      .url({ protocol: /^https?$/ })
      .optional()
      .describe("The dashboard's address, for a link in chat messages and e-mail."),
    KAPITAL_DELIVERY_TIMEOUT_SECONDS: seconds()
      .positive()
      .max(TIMEOUT_SECONDS_MAX)
      .default(15)
      .describe('How long one attempt to deliver an alert may take.'),
    KAPITAL_DELIVERY_RETRY_SECONDS: seconds()
      .positive()
      .default(5)
      .describe('The wait after a first failed delivery. It doubles with each failure.'),
    KAPITAL_DELIVERY_RETRY_MAX_SECONDS: seconds()
      .positive()
      .default(900)
      .describe('The longest wait between two attempts.'),
    KAPITAL_DELIVERY_ATTEMPTS: z.coerce
      .number()
      .int()
      .min(1)
      .default(300)
      .describe('Attempts before a delivery counts as failed.'),
    KAPITAL_ESCALATE_CRITICAL_SECONDS: seconds()
      .default(900)
      .describe('How long a critical alert may go unacknowledged before it escalates; 0 for never.'),
    KAPITAL_ESCALATE_WARNING_SECONDS: seconds()
      .default(14_400)
      .describe('How long a warning may go unacknowledged before it escalates; 0 for never.'),
    KAPITAL_DAMPING_SECONDS: seconds()
      .default(900)
      .describe(
        'A non-critical alert that returns within this time resolves only after as long a calm; 0 for no damping.',
      ),
  })
  .refine((given) => given.KAPITAL_SMTP_URL === undefined || given.KAPITAL_MAIL_FROM !== undefined, {
    path: ['KAPITAL_MAIL_FROM'],
    error: 'is needed with KAPITAL_SMTP_URL',
  });

export interface AlertsSettings {
  readonly allowedTargets: readonly string[];
  readonly mail?: MailSettings;
  readonly publicUrl?: string;
  readonly timeoutMs: number;
  readonly retry: RetryPolicy;
  readonly times: AlertTimes;
}

export const ALERTS_SETTINGS = Symbol('AlertsSettings');

const msOf = (time: number): number => Math.ceil(time * 1000);

export function readAlertsSettings(environment: NodeJS.ProcessEnv): AlertsSettings {
  const data = readSettings(alertsSettingsSchema, environment);
  const { KAPITAL_SMTP_URL: url, KAPITAL_MAIL_FROM: from } = data;
  return {
    allowedTargets: entriesOf(data.KAPITAL_WEBHOOK_ALLOW ?? ''),
    mail: url && from ? { url, from } : undefined,
    publicUrl: data.KAPITAL_PUBLIC_URL,
    timeoutMs: msOf(data.KAPITAL_DELIVERY_TIMEOUT_SECONDS),
    retry: {
      firstMs: msOf(data.KAPITAL_DELIVERY_RETRY_SECONDS),
      longestMs: msOf(data.KAPITAL_DELIVERY_RETRY_MAX_SECONDS),
      attemptsMax: data.KAPITAL_DELIVERY_ATTEMPTS,
    },
    times: {
      escalateAfterMs: {
        info: 0,
        warning: msOf(data.KAPITAL_ESCALATE_WARNING_SECONDS),
        critical: msOf(data.KAPITAL_ESCALATE_CRITICAL_SECONDS),
      },
      dampingMs: msOf(data.KAPITAL_DAMPING_SECONDS),
    },
  };
}

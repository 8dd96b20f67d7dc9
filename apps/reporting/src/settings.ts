import { z } from 'zod';

export const reportingSettingsSchema = z.object({
  KAPITAL_HISTORY_INTERVAL_MS: z.coerce
    .number()
    .int()
    .min(50)
    .max(86_400_000)
    .default(2000)
    .describe('How often the headline figures are looked at for their history.'),
  KAPITAL_REPORTING_WORKERS: z.coerce
    .number()
    .int()
    .min(1)
    .max(64)
    .default(2)
    .describe('How many closes, movements, forms and traces are computed at once. Each holds a whole book in memory.'),
});

export type ReportingSettings = z.infer<typeof reportingSettingsSchema>;

export const REPORTING_SETTINGS = Symbol('ReportingSettings');

export function readReportingSettings(): ReportingSettings {
  const outcome = reportingSettingsSchema.safeParse(process.env);
  if (outcome.success) return outcome.data;
  throw new Error(outcome.error.issues.map(({ path, message }) => `${path.join('.')}: ${message}`).join('. '));
}

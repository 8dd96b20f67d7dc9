import { wholeNumberSetting } from '@kapital/messaging';
import { z } from 'zod';

export const reportingSettingsSchema = z.object({
  KAPITAL_HISTORY_INTERVAL_MS: wholeNumberSetting(50, 86_400_000, 2000).describe(
    'How often the headline figures are looked at for their history.',
  ),
  KAPITAL_REPORTING_WORKERS: wholeNumberSetting(1, 64, 2).describe(
    'How many closes, movements, forms and traces are computed at once. Each holds a whole book in memory.',
  ),
});

export type ReportingSettings = z.infer<typeof reportingSettingsSchema>;

export const REPORTING_SETTINGS = Symbol('ReportingSettings');

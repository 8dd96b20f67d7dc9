import { wholeNumberSetting } from '@kapital/messaging';
import { z } from 'zod';

export const ingestionSettingsSchema = z.object({
  KAPITAL_BACKLOG_MAX: wholeNumberSetting(1, 1_000_000_000, 1_000_000).describe(
    "How many of one institution's records may wait to be computed before its senders get 429.",
  ),
});

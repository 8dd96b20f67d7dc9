import type { Condition } from '@kapital/domain';
import { open } from '../src/lifecycle';

export const WARNING: Condition = {
  type: 'large_exposure_warning',
  subject: 'A',
  severity: 'warning',
  message: 'Near.',
};
export const BREACH: Condition = {
  ...WARNING,
  type: 'large_exposure_breach',
  severity: 'critical',
  message: 'Over.',
  excess: '10.00',
};

/** So many minutes after 09:00. */
export const minute = (minutes: number) => ({
  nowMs: Date.UTC(2026, 0, 5, 9, minutes),
  escalateAfterMs: { info: 0, warning: 60 * 60_000, critical: 15 * 60_000 },
  dampingMs: 10 * 60_000,
});

export const opened = (condition: Condition, cameBackSoon = false, id = 'a1') =>
  open(condition, { id, institution: 'BANK', cause: null }, cameBackSoon, minute(0)).alert;

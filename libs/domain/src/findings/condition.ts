import { grouped } from '../values/money';
import type { Citation } from '../law/citation';
import { compareIds } from '../values/order';
import type { NoticeDigest } from './notice';

export const SEVERITIES = ['info', 'warning', 'critical'] as const;
export type Severity = (typeof SEVERITIES)[number];

/** A state of the book that calls for an alert. `type` and `subject` identify it for as long as it holds. */
export interface Condition extends Partial<Citation> {
  readonly type: string;
  readonly subject: string;
  /** `critical` is a breach, `warning` is a near miss or a doubt, `info` is a fact to report. */
  readonly severity: Severity;
  readonly message: string;
  readonly name?: string;
  readonly amount?: string;
  readonly limit?: string;
  readonly excess?: string;
  /** What the institution must tell its supervisor, with the article. */
  readonly duty?: string;
}

export const conditionKey = ({ type, subject }: Pick<Condition, 'type' | 'subject'>): string => `${type} ${subject}`;

export function conditionsOnlyIn(these: readonly Condition[], those: readonly Condition[]): Condition[] {
  const known = new Set(those.map(conditionKey));
  return these.filter((condition) => !known.has(conditionKey(condition)));
}

export function compareConditions(a: Condition, b: Condition): number {
  const urgency = SEVERITIES.indexOf(b.severity) - SEVERITIES.indexOf(a.severity);
  return urgency || compareIds(a.type, b.type) || compareIds(a.subject, b.subject);
}

export function dataQualityConditions(digests: readonly NoticeDigest[]): Condition[] {
  return digests
    .filter((digest) => digest.gaps > 0)
    .map(({ code, gaps, first }) => ({
      type: 'data_quality',
      subject: code,
      severity: 'warning',
      message: `${first.find((notice) => notice.gap)?.message ?? code}${gaps > 1 ? ` (and ${grouped(gaps - 1)} more)` : ''}`,
    }));
}

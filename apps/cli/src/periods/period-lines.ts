import type { Period } from '@kapital/contracts';
import { labelOf, shown } from '../printing/figures';
import { counted, textTable } from '../terminal/text-table';

const FIGURES = ['own_funds', 'credit_rwa', 'total_rwa', 'surplus', 'ratio_pct'] as const;

export function periodLines(period: Period): string[] {
  const { restates, reason, corrections } = period;
  const rows = [
    [restates ? 'Restated' : 'Closed', `${period.closed_at} by ${period.closed_by}`],
    ...(restates ? [['Restates', `${restates}, with ${counted(corrections, 'correction')}`]] : []),
    ...(reason ? [['Reason', reason]] : []),
    ['Book', `${counted(period.records, 'record')}, from revision ${period.revision}`],
    ['SHA-256', period.input_hash],
    ['Rule set', period.rule_set ?? 'none'],
    ['Program', `Kapital ${period.program_version}`],
  ];
  return [`Period ${period.id} of ${period.institution}`, ...textTable(rows)];
}

export function headlineLines(period: Period): string[] {
  const rows = FIGURES.filter((key) => period[key] !== null).map((key) => [labelOf(key), shown(key, period[key])]);
  const gaps = `The result is incomplete: kapital periods shows why, and kapital restate can fill the gaps.`;
  return ['', ...textTable(rows), ...(period.complete ? [] : ['', gaps])];
}

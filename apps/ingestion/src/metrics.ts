import { Counter } from 'prom-client';

const RECORDS = new Counter({
  name: 'kapital_records_total',
  help: 'Records received, by their way in and by whether they were accepted or rejected.',
  labelNames: ['source', 'outcome'],
});

export const BACKLOG_REFUSALS = new Counter({
  name: 'kapital_backlog_refusals_total',
  help: 'Requests answered with 429 because of the backlog.',
});

export function countRecords(source: 'http' | 'kafka', accepted: number, rejected: number): void {
  RECORDS.inc({ source, outcome: 'accepted' }, accepted);
  RECORDS.inc({ source, outcome: 'rejected' }, rejected);
}

// A series that began with its first rejection would show no increase for it.
for (const source of ['http', 'kafka'] as const) countRecords(source, 0, 0);

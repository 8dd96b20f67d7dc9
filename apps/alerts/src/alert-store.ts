import type { Alert, AlertEvent } from '@kapital/contracts';
import { conditionKey, type Condition } from '@kapital/domain';
import type { Scope } from '@kapital/messaging';
import { asUuid, unknown } from './ids';
import { dueAtOf } from './lifecycle';

export interface StoredAlert {
  /** The sequence of the event that opened it. */
  readonly number: number;
  /** The topic that reports its condition. */
  readonly source: string;
  readonly alert: Alert;
  readonly dampsUntil?: string;
}

const AMONG = '(type, subject) IN (SELECT * FROM unnest($2::key[], $3::key[]))';

const columnsOf = (conditions: readonly Condition[]): string[][] => [
  conditions.map(({ type }) => type),
  conditions.map(({ subject }) => subject),
];

async function select({ sql, institution }: Scope, where: string, values: readonly unknown[]): Promise<StoredAlert[]> {
  const rows = await sql.rows<{ number: number; source: string; damps_until: Date | null; body: string }>(
    `SELECT number, source, damps_until, body FROM alert WHERE institution = $1 AND ${where}`,
    [institution, ...values],
  );
  return rows.map(({ number, source, damps_until, body }) => ({
    number,
    source,
    alert: JSON.parse(body) as Alert,
    dampsUntil: damps_until?.toISOString(),
  }));
}

export async function readAlert(scope: Scope, id: string): Promise<StoredAlert> {
  const [stored] = await select(scope, 'id = $2', [asUuid(id)]);
  if (!stored) throw unknown('alert', id);
  return stored;
}

/** By `conditionKey`. */
export async function openAlertsOf(scope: Scope, conditions: readonly Condition[]): Promise<Map<string, StoredAlert>> {
  const found = await select(scope, `open AND ${AMONG}`, columnsOf(conditions));
  return new Map(found.map((stored) => [conditionKey(stored.alert), stored]));
}

/** The keys of those conditions whose last alert resolved only a short while ago. */
export async function latelyResolved(
  { sql, institution }: Scope,
  conditions: readonly Condition[],
  now: Date,
): Promise<Set<string>> {
  if (conditions.length === 0) return new Set();
  const rows = await sql.rows<{ type: string; subject: string }>(
    `SELECT DISTINCT type, subject FROM alert WHERE institution = $1 AND ${AMONG} AND damps_until > $4`,
    [institution, ...columnsOf(conditions), now],
  );
  return new Set(rows.map(conditionKey));
}

export function dueAlerts(scope: Scope, now: Date, limit: number): Promise<StoredAlert[]> {
  return select(scope, 'due_at <= $2 ORDER BY due_at, number LIMIT $3', [now, limit]);
}

export async function nextDue({ sql, institution }: Scope): Promise<Date | undefined> {
  const row = await sql.row<{ due: Date | null }>('SELECT min(due_at) AS due FROM alert WHERE institution = $1', [
    institution,
  ]);
  return row?.due ?? undefined;
}

export async function writeAlerts(
  { sql, institution }: Scope,
  alerts: readonly StoredAlert[],
  events: readonly AlertEvent[],
): Promise<void> {
  await sql.write('DELETE FROM alert WHERE id = ANY($1)', [alerts.map(({ alert }) => alert.id)]);
  await sql.copy(
    'alert (id, institution, number, type, subject, source, open, severity, acknowledged, due_at, damps_until, body)',
    alerts.map(({ number, source, alert, dampsUntil }) => [
      alert.id,
      institution,
      number,
      alert.type,
      alert.subject,
      source,
      alert.status === 'open',
      alert.severity,
      alert.acknowledgement !== null,
      dueAtOf(alert),
      dampsUntil ?? null,
      JSON.stringify(alert),
    ]),
  );
  await sql.copy(
    'alert_event (institution, sequence, alert, body)',
    events.map((event) => [institution, event.sequence, event.alert.id, JSON.stringify(event)]),
  );
}

export async function lastSequence({ sql, institution }: Scope): Promise<number> {
  const row = await sql.row<{ last: number | null }>(
    'SELECT max(sequence) AS last FROM alert_event WHERE institution = $1',
    [institution],
  );
  return row?.last ?? 0;
}

/** The latest `limit` events, oldest first. */
export async function historyOf({ sql, institution }: Scope, id: string, limit: number): Promise<AlertEvent[]> {
  const rows = await sql.rows<{ body: string }>(
    'SELECT body FROM alert_event WHERE institution = $1 AND alert = $2 ORDER BY sequence DESC LIMIT $3',
    [institution, id, limit],
  );
  return rows.map(({ body }) => JSON.parse(body) as AlertEvent).reverse();
}

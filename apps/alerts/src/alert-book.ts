import { randomUUID } from 'node:crypto';
import type { Alert, AlertEvent } from '@kapital/contracts';
import { compareConditions } from '@kapital/domain';
import type { Scope } from '@kapital/messaging';
import { conditionKey, type Report } from './reports';

export async function lastSequence({ sql, institution }: Scope): Promise<number> {
  const row = await sql.row<{ last: number | null }>(
    'SELECT max(sequence) AS last FROM alert_event WHERE institution = $1',
    [institution],
  );
  return row?.last ?? 0;
}

async function takeOpen(
  { sql, institution }: Scope,
  reports: readonly Report[],
): Promise<Map<string, { number: number; alert: Alert }>> {
  const rows = await sql.rows<{ number: number; body: string }>(
    `DELETE FROM alert WHERE institution = $1 AND open AND (type, subject) IN (SELECT * FROM unnest($2::key[], $3::key[]))
     RETURNING number, body`,
    [institution, reports.map(({ condition }) => condition.type), reports.map(({ condition }) => condition.subject)],
  );
  return new Map(
    rows
      .map(({ number, body }) => ({ number, alert: JSON.parse(body) as Alert }))
      .map((row) => [conditionKey(row.alert), row]),
  );
}

/** Opens an alert once for each condition that began, keeps its amounts current, and resolves it when it ends. */
export async function applyReports(scope: Scope, reports: readonly Report[]): Promise<AlertEvent[]> {
  if (reports.length === 0) return [];
  const { sql, institution } = scope;
  const open = await takeOpen(scope, reports);
  const at = new Date().toISOString();
  let sequence = await lastSequence(scope);
  const events: AlertEvent[] = [];
  const rows = reports
    .toSorted((a, b) => compareConditions(a.condition, b.condition))
    .flatMap(({ condition, holds, cause, source }) => {
      const known = open.get(conditionKey(condition));
      if (!known && !holds) return [];
      const identity = known?.alert ?? { id: randomUUID(), opened_at: at, cause: cause ?? null };
      const alert: Alert = {
        ...(holds || !known ? condition : known.alert),
        id: identity.id,
        institution,
        status: holds ? 'open' : 'resolved',
        opened_at: identity.opened_at,
        resolved_at: holds ? null : at,
        cause: identity.cause,
      };
      if (!known || !holds) events.push({ sequence: (sequence += 1), event: holds ? 'opened' : 'resolved', at, alert });
      return [
        [
          alert.id,
          institution,
          known?.number ?? sequence,
          alert.type,
          alert.subject,
          source,
          holds,
          JSON.stringify(alert),
        ],
      ];
    });
  await sql.copy('alert (id, institution, number, type, subject, source, open, body)', rows);
  await sql.copy(
    'alert_event (institution, sequence, body)',
    events.map((event) => [institution, event.sequence, JSON.stringify(event)]),
  );
  return events;
}

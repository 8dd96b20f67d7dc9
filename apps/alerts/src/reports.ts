import type { Cause, ConditionChange } from '@kapital/contracts';
import { conditionKey, type Condition } from '@kapital/domain';
import type { Scope } from '@kapital/messaging';

/** Word from a service that a condition holds or has ended, which no alert reflects yet. */
export interface Report extends ConditionChange {
  readonly source: string;
  /** The latest revision that had touched the figures when `holds` first took this value. */
  readonly since: number;
}

/** A report that only restates amounts keeps the revision and the cause of the one that it replaces. */
export async function storeReports({ sql, institution }: Scope, reports: readonly Report[]): Promise<void> {
  const latest = new Map<string, Report & { flipped: boolean }>();
  for (const report of reports) {
    const earlier = latest.get(conditionKey(report.condition));
    const restated = earlier?.holds === report.holds;
    latest.set(
      conditionKey(report.condition),
      restated ? { ...earlier, condition: report.condition } : { ...report, flipped: earlier !== undefined },
    );
  }
  const rows = [...latest.values()].map((report) => ({
    ...report,
    type: report.condition.type,
    subject: report.condition.subject,
  }));
  if (rows.length === 0) return;
  const flipped = rows.filter((row) => row.flipped).map(({ condition }) => conditionKey(condition));
  if (flipped.length > 0)
    await sql.write("DELETE FROM report WHERE institution = $1 AND type || ' ' || subject = ANY($2)", [
      institution,
      flipped,
    ]);
  await sql.write(
    `INSERT INTO report SELECT $1, type, subject, source, holds, since, condition, cause
     FROM json_to_recordset($2) AS sent (type text, subject text, source text, holds boolean, since bigint, condition json, cause json)
     ON CONFLICT (institution, type, subject) DO UPDATE SET
       source = excluded.source, holds = excluded.holds, condition = excluded.condition,
       since = CASE WHEN report.holds = excluded.holds THEN report.since ELSE excluded.since END,
       cause = CASE WHEN report.holds = excluded.holds THEN report.cause ELSE excluded.cause END`,
    [institution, JSON.stringify(rows)],
  );
}

/** After a rebuild every open alert is taken as ended, unless its condition is reported again before the book is judged. */
export async function doubtOpenAlerts({ sql, institution }: Scope): Promise<void> {
  await sql.write('DELETE FROM report WHERE institution = $1', [institution]);
  await sql.write(
    'INSERT INTO report SELECT institution, type, subject, source, false, 1, body, NULL FROM alert WHERE institution = $1 AND open',
    [institution],
  );
}

/** Takes the reports that no half-applied request can be behind. */
export async function takeConfirmed({ sql, institution }: Scope, source: string, judged: number): Promise<Report[]> {
  const rows = await sql.rows<{ holds: boolean; since: number; condition: string; cause: string | null }>(
    'DELETE FROM report WHERE institution = $1 AND source = $2 AND since <= $3 RETURNING holds, since, condition, cause',
    [institution, source, judged],
  );
  return rows.map(({ holds, since, condition, cause }) => ({
    source,
    holds,
    since,
    condition: JSON.parse(condition) as Condition,
    cause: cause === null ? undefined : (JSON.parse(cause) as Cause),
  }));
}

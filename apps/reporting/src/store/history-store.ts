import type { Headline, HistoryPoint } from '@kapital/contracts';
import { Database } from '@kapital/persistence';
import { Inject, Injectable } from '@nestjs/common';

/** Of the points in one span, only the last is kept. The span grows with their age, and each divides the next. */
const SPAN_SECONDS = `CASE
  WHEN at > now() - interval '1 hour' THEN 0.001
  WHEN at > now() - interval '2 days' THEN 300
  WHEN at > now() - interval '31 days' THEN 3600
  WHEN at > now() - interval '2 years' THEN 86400
  ELSE 604800 END`;

@Injectable()
export class HistoryStore {
  constructor(@Inject(Database) private readonly database: Database) {}

  /** Adds nothing if the figures are as they were, or if another replica has come further. */
  async add(institution: string, revision: number, headline: Headline): Promise<void> {
    await this.database.use((sql) =>
      sql.run(
        `INSERT INTO headline (institution, revision, reporting_date, figures) SELECT $1::text, $2, $3, $4
         WHERE NOT EXISTS (
           SELECT FROM (SELECT revision, figures FROM headline WHERE institution = $1 ORDER BY revision DESC LIMIT 1) last
           WHERE last.revision >= $2 OR last.figures = $4
         ) ON CONFLICT DO NOTHING`,
        [institution, revision, headline.reporting_date, JSON.stringify(headline)],
      ),
    );
  }

  /** At most `count`, evenly spread over those kept, and always with the first and the last. */
  async points(institution: string, since: string | undefined, count: number): Promise<HistoryPoint[]> {
    const rows = await this.database.use((sql) =>
      sql.rows<{ at: Date; revision: number; figures: string }>(
        `SELECT at, revision, figures FROM (
           SELECT *, row_number() OVER (ORDER BY revision) - 1 AS place, count(*) OVER () - 1 AS last
           FROM headline WHERE institution = $1 AND at >= $2
         ) kept
         WHERE place = 0 OR place * ($3 - 1) / greatest(last, 1) > (place - 1) * ($3 - 1) / greatest(last, 1)
         ORDER BY revision`,
        [institution, new Date(since ?? 0), count],
      ),
    );
    return rows.map(({ at, revision, figures }) => ({
      at: at.toISOString(),
      revision,
      ...(JSON.parse(figures) as Headline),
    }));
  }

  /** The last point of each reporting date stays, whatever its age. */
  async thin(): Promise<void> {
    await this.database.use((sql) =>
      sql.run(
        `DELETE FROM headline WHERE (institution, revision) IN (
           SELECT institution, revision FROM (
             SELECT institution, revision, row_number() OVER (
               PARTITION BY institution, reporting_date, span, floor(extract(epoch FROM at) / span) ORDER BY revision DESC
             ) AS place
             FROM (SELECT *, ${SPAN_SECONDS} AS span FROM headline) aged
           ) ranked WHERE place > 1
         )`,
      ),
    );
  }
}

import { randomUUID } from 'node:crypto';
import {
  keyOfCursor,
  pageOf,
  Problem,
  type ListedPeriod,
  type Page,
  type PageRequest,
  type Period,
  type PeriodKey,
} from '@kapital/contracts';
import type { Result } from '@kapital/domain';
import { Database } from '@kapital/persistence';
import { Inject, Injectable } from '@nestjs/common';
import type { Frozen } from '../work/freeze';

export interface StoredPeriod {
  readonly key: string;
  readonly entry: Period;
  readonly latest: boolean;
}

const UNIQUE_VIOLATION = '23505';
const COLUMNS = `key, entry, NOT EXISTS (
  SELECT FROM period later WHERE (later.institution, later.reporting_date, later.version) =
    (period.institution, period.reporting_date, period.version + 1)
) AS latest`;

export const listed = ({ entry, latest }: StoredPeriod): ListedPeriod => ({ ...entry, latest });

@Injectable()
export class PeriodStore {
  constructor(@Inject(Database) private readonly database: Database) {}

  /** All or nothing. False if another request stored that version first. */
  async add(entry: Period, { result, parts }: Frozen): Promise<boolean> {
    const key = randomUUID();
    try {
      await this.database.transaction(async (sql) => {
        for (const [part, chunks] of Object.entries(parts)) {
          for (const [position, { ids, bytes }] of chunks.entries())
            await sql.run('INSERT INTO period_chunk VALUES ($1, $2, $3, $4, $5)', [key, part, position, ids, bytes]);
        }
        const { institution, reporting_date, version } = entry;
        const texts = [JSON.stringify(entry), JSON.stringify(result)];
        await sql.run('INSERT INTO period VALUES ($1, $2, $3, $4, $5, $6)', [
          key,
          institution,
          reporting_date,
          version,
          ...texts,
        ]);
      });
      return true;
    } catch (error) {
      if ((error as { code?: string }).code === UNIQUE_VIOLATION) return false;
      throw error;
    }
  }

  find(institution: string, { reporting_date, version }: PeriodKey): Promise<StoredPeriod | undefined> {
    return this.database.use((sql) =>
      sql.row<StoredPeriod>(
        `SELECT ${COLUMNS} FROM period WHERE institution = $1 AND reporting_date = $2 AND version = coalesce($3, version)
         ORDER BY version DESC LIMIT 1`,
        [institution, reporting_date, version ?? null],
      ),
    );
  }

  async require(institution: string, key: PeriodKey): Promise<StoredPeriod> {
    const found = await this.find(institution, key);
    if (found) return found;
    const { reporting_date } = key;
    const latest = await this.find(institution, { reporting_date });
    const detail = latest
      ? `${reporting_date} has no version ${key.version}; its latest is ${latest.entry.id}.`
      : `${JSON.stringify(institution)} has not closed ${reporting_date}. List its periods to see which dates it has.`;
    throw new Problem(404, 'unknown-period', detail);
  }

  async resultOf({ key }: StoredPeriod): Promise<Result> {
    const [row] = await this.database.use((sql) =>
      sql.rows<{ result: string }>('SELECT result FROM period WHERE key = $1', [key]),
    );
    return JSON.parse((row as { result: string }).result) as Result;
  }

  async list(institution: string, { cursor, limit }: PageRequest): Promise<Page<ListedPeriod>> {
    const [date, version] = keyOfCursor(cursor, ['text', 'integer']);
    const rows = await this.database.use((sql) =>
      sql.rows<StoredPeriod>(
        `SELECT ${COLUMNS} FROM period
         WHERE institution = $1 AND ($2::text IS NULL OR (reporting_date, version) < ($2, $3::bigint))
         ORDER BY reporting_date DESC, version DESC LIMIT $4`,
        [institution, date, version, limit + 1],
      ),
    );
    return pageOf(rows, limit, ({ entry }) => [entry.reporting_date, entry.version], listed);
  }

  /** The latest version of each date, oldest date first. */
  async standing(institution: string): Promise<Period[]> {
    const rows = await this.database.use((sql) =>
      sql.rows<Pick<StoredPeriod, 'entry'>>(
        `SELECT DISTINCT ON (reporting_date) entry FROM period WHERE institution = $1
         ORDER BY reporting_date, version DESC`,
        [institution],
      ),
    );
    return rows.map(({ entry }) => entry);
  }
}

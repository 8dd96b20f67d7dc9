import type { AuditEntry } from '@kapital/contracts/schemas';
import { Database, prepared } from '@kapital/persistence';
import { Inject, Injectable } from '@nestjs/common';
import type { Caller } from './caller';
import { sharedRun } from './shared-run';

type Outcome = Pick<AuditEntry, 'sequence' | 'status' | 'result'>;

export interface AuditedRequest extends Omit<AuditEntry, keyof Outcome | 'at' | 'outcome'> {
  /** It sends records, as most requests do; a reader may want the others alone. */
  readonly feed: boolean;
}

export interface AuditFilter {
  readonly institution?: string;
  readonly actor?: string;
  readonly feeds: boolean;
}

type EntryRow = Omit<AuditEntry, 'at' | 'outcome'> & { readonly at: Date };

const REQUEST_COLUMNS = [
  'actor',
  'credential',
  'role',
  'institution',
  'action',
  'method',
  'path',
  'details',
  'correlation_id',
  'feed',
] as const;

// Rows take their numbers in the order of the arrays.
const APPEND = prepared(`
  WITH outcomes AS (
    INSERT INTO audit_outcome SELECT * FROM unnest($1::bigint[], $2::integer[], $3::json[]) ON CONFLICT DO NOTHING
  ), requests AS (
    INSERT INTO audit_request (${REQUEST_COLUMNS.join(', ')})
    SELECT * FROM unnest($4::text[], $5::text[], $6::text[], $7::text[], $8::text[], $9::text[], $10::text[], $11::json[], $12::text[], $13::boolean[])
    RETURNING sequence
  ) SELECT sequence FROM requests ORDER BY sequence`);

function outcomeOf(status: number | null): AuditEntry['outcome'] {
  if (status === null) return 'unknown';
  if (status < 400) return 'done';
  return status < 500 ? 'refused' : 'failed';
}

/** The stored trail. Everything that waits while one write is under way goes into the next, so a commit serves many. */
@Injectable()
export class AuditTrail {
  readonly flush: () => Promise<void> = sharedRun(() => this.write());
  private requests: { readonly request: AuditedRequest; sequence?: number }[] = [];
  private outcomes: Outcome[] = [];

  constructor(@Inject(Database) private readonly database: Database) {}

  /** Gives the entry's number, once it is durable. */
  async open(request: AuditedRequest): Promise<number> {
    const pending: (typeof this.requests)[number] = { request };
    this.requests.push(pending);
    await this.flush();
    return pending.sequence as number;
  }

  /** If this fails, the outcome is kept for the next write. */
  close(outcome: Outcome): Promise<void> {
    this.outcomes.push(outcome);
    return this.flush();
  }

  /** A bound reader sees their institutions' entries, and what they did themselves about no institution. */
  async list(
    reader: Caller,
    { institution, actor, feeds }: AuditFilter,
    before: number,
    limit: number,
  ): Promise<AuditEntry[]> {
    await this.flush();
    const rows = await this.database.use((sql) =>
      sql.rows<EntryRow>(
        `SELECT sequence, at, ${REQUEST_COLUMNS.filter((column) => column !== 'feed').join(', ')}, status, result
         FROM audit_request LEFT JOIN audit_outcome USING (sequence)
         WHERE ($1::text[] IS NULL OR institution = ANY($1) OR (institution IS NULL AND credential = $2))
           AND ($3::text IS NULL OR institution = $3) AND ($4::text IS NULL OR actor = $4) AND ($5 OR NOT feed)
           AND sequence < $6
         ORDER BY sequence DESC LIMIT $7`,
        [reader.institutions ?? null, reader.credential, institution ?? null, actor ?? null, feeds, before, limit],
      ),
    );
    return rows.map((row) => ({ ...row, at: row.at.toISOString(), outcome: outcomeOf(row.status) }));
  }

  private async write(): Promise<void> {
    const { requests, outcomes } = this;
    if (requests.length + outcomes.length === 0) return;
    [this.requests, this.outcomes] = [[], []];
    const columns = [
      outcomes.map(({ sequence }) => sequence),
      outcomes.map(({ status }) => status),
      outcomes.map(({ result }) => JSON.stringify(result)),
      ...REQUEST_COLUMNS.map((column) =>
        requests.map(({ request }) => (column === 'details' ? JSON.stringify(request.details) : request[column])),
      ),
    ];
    try {
      const rows = await this.database.use((sql) => sql.rows<{ sequence: number }>(APPEND, columns));
      requests.forEach((pending, at) => (pending.sequence = rows[at]?.sequence));
    } catch (error) {
      this.outcomes = [...outcomes, ...this.outcomes];
      throw error;
    }
  }
}

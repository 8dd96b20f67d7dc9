import {
  fromWireFields,
  keyOfCursor,
  LIST_INSTITUTIONS,
  LOG_POSITION,
  pageOf,
  READ_BOOK,
  RECORD_HISTORY,
  type HistoryEntry,
  type RequestOf,
  type ResponseOf,
} from '@kapital/contracts';
import type { KindName } from '@kapital/domain';
import { fieldsOf, StageRunner } from '@kapital/messaging';
import { Database } from '@kapital/persistence';
import { Controller, Inject } from '@nestjs/common';
import { MessagePattern } from '@nestjs/microservices';
import type { LogState } from './log-stage';
import { LAST_ENTRIES } from './record-log';

type HistoryRow = Omit<HistoryEntry, 'fields' | 'logged_at'> & { body: string | null; logged_at: Date };

@Controller()
export class LogController {
  constructor(
    @Inject(StageRunner) private readonly runner: StageRunner<LogState>,
    @Inject(Database) private readonly database: Database,
  ) {}

  @MessagePattern(LOG_POSITION.pattern)
  position({ institution }: RequestOf<typeof LOG_POSITION>): Promise<ResponseOf<typeof LOG_POSITION>> {
    return this.runner.view(
      institution,
      ({ epoch, state, progress }) =>
        Promise.resolve({
          epoch,
          revision: state.revision,
          whole_revision: progress.settled,
          changed_at: state.changedAt,
        }),
      () => ({ epoch: 0, revision: 0, whole_revision: 0, changed_at: null }),
    );
  }

  @MessagePattern(LIST_INSTITUTIONS.pattern)
  async institutions({
    cursor,
    limit,
    among,
  }: RequestOf<typeof LIST_INSTITUTIONS>): Promise<ResponseOf<typeof LIST_INSTITUTIONS>> {
    const [after] = keyOfCursor(cursor, ['text']);
    const rows = await this.database.use((sql) =>
      sql.rows<{ institution: string; body: string }>(
        `SELECT institution, last.body FROM stream, LATERAL (
           SELECT body FROM record_log log
           WHERE log.institution = stream.institution AND kind = 'institution' AND id = stream.institution
           ORDER BY revision DESC LIMIT 1
         ) last
         WHERE institution > $1 AND last.body IS NOT NULL AND ($2::text[] IS NULL OR institution = ANY($2))
         ORDER BY institution LIMIT $3`,
        [after ?? '', among ?? null, limit + 1],
      ),
    );
    return pageOf(
      rows,
      limit,
      (row) => [row.institution],
      (row) => {
        const { id, name, type, reporting_date } = fromWireFields('institution', fieldsOf(row));
        return { id, name: name ?? null, type, reporting_date };
      },
    );
  }

  @MessagePattern(READ_BOOK.pattern)
  async book({
    institution,
    revision,
    cursor,
    limit,
  }: RequestOf<typeof READ_BOOK>): Promise<ResponseOf<typeof READ_BOOK>> {
    const [kind, id] = keyOfCursor(cursor, ['text', 'text']);
    const rows = await this.database.use((sql) =>
      sql.rows<{ kind: KindName; id: string; body: string }>(
        `${LAST_ENTRIES} AND body IS NOT NULL ORDER BY kind, id LIMIT $5`,
        [institution, revision, kind ?? '', id ?? '', limit + 1],
      ),
    );
    return pageOf(
      rows,
      limit,
      (row) => [row.kind, row.id],
      (row) => ({ kind: row.kind, fields: fieldsOf(row) }),
    );
  }

  @MessagePattern(RECORD_HISTORY.pattern)
  async history({
    institution,
    kind,
    id,
    cursor,
    limit,
  }: RequestOf<typeof RECORD_HISTORY>): Promise<ResponseOf<typeof RECORD_HISTORY>> {
    const [before] = keyOfCursor(cursor, ['integer']);
    const rows = await this.database.use((sql) =>
      sql.rows<HistoryRow>(
        `SELECT revision, kind, id, version, body, actor, correlation_id, logged_at FROM record_log
         WHERE institution = $1 AND kind = $2 AND id = $3 AND revision < $4 ORDER BY revision DESC LIMIT $5`,
        [institution, kind, id, before ?? Number.MAX_SAFE_INTEGER, limit + 1],
      ),
    );
    return pageOf(
      rows,
      limit,
      (row) => [row.revision],
      ({ body, logged_at, ...row }) => ({
        ...row,
        fields: body === null ? null : fieldsOf({ body }),
        logged_at: logged_at.toISOString(),
      }),
    );
  }
}

import {
  keyOfCursor,
  LIST_REJECTED,
  pageOf,
  Problem,
  READ_REJECTED,
  RESEND_REJECTED,
  type RejectedEntry,
  type RejectedRecord,
  type RequestOf,
  type ResponseOf,
} from '@kapital/contracts';
import { StageRunner } from '@kapital/messaging';
import { Database, type Sql } from '@kapital/persistence';
import { Controller, Inject } from '@nestjs/common';
import { MessagePattern } from '@nestjs/microservices';
import type { LogState } from '../log-stage';
import { ingestBatch, readBatch } from '../submissions';
import { valueOf } from './kept-value';
import { openMessage } from './messages';

const STATUS_CONDITIONS = { open: 'resent_at IS NULL', resent: 'resent_at IS NOT NULL', all: 'true' } as const;
const WITHIN_REACH = '($2::text[] IS NULL OR institution = ANY($2))';

interface Row {
  readonly number: number;
  readonly entry: string;
  readonly resent_at: Date | null;
}

const entryOf = ({ entry, resent_at }: Row): RejectedEntry => ({
  ...(JSON.parse(entry) as RejectedRecord),
  resent_at: resent_at?.toISOString() ?? null,
});

async function lockRow(sql: Sql, { number, among }: RequestOf<typeof READ_REJECTED>): Promise<Row & { value: Buffer }> {
  const row = await sql.row<Row & { value: Buffer }>(
    `SELECT number, entry, resent_at, value FROM rejected WHERE number = $1 AND ${WITHIN_REACH} FOR UPDATE`,
    [number, among ?? null],
  );
  if (row) return row;
  throw new Problem(404, 'unknown-rejection', `There is no rejected message ${number}.`);
}

const stillRefused = (reason: string): Problem =>
  new Problem(422, 'invalid-records', `${reason.replace(/\.$/, '')}. Send the mended record as the body.`);

@Controller()
export class RejectedController {
  constructor(
    @Inject(StageRunner) private readonly runner: StageRunner<LogState>,
    @Inject(Database) private readonly database: Database,
  ) {}

  @MessagePattern(LIST_REJECTED.pattern)
  async list({
    among,
    status,
    cursor,
    limit,
  }: RequestOf<typeof LIST_REJECTED>): Promise<ResponseOf<typeof LIST_REJECTED>> {
    const [before] = keyOfCursor(cursor, ['integer']);
    const rows = await this.database.use((sql) =>
      sql.rows<Row>(
        `SELECT number, entry, resent_at FROM rejected
         WHERE number < $1 AND ${WITHIN_REACH} AND ${STATUS_CONDITIONS[status]} ORDER BY number DESC LIMIT $3`,
        [before ?? Number.MAX_SAFE_INTEGER, among ?? null, limit + 1],
      ),
    );
    return pageOf(rows, limit, (row) => [row.number], entryOf);
  }

  @MessagePattern(READ_REJECTED.pattern)
  async read(request: RequestOf<typeof READ_REJECTED>): Promise<ResponseOf<typeof READ_REJECTED>> {
    const row = await this.database.use((sql) => lockRow(sql, request));
    const entry = entryOf(row);
    return { ...entry, ...valueOf(row.value, entry.bytes) };
  }

  @MessagePattern(RESEND_REJECTED.pattern)
  resend({
    number,
    among,
    body,
    ...origin
  }: RequestOf<typeof RESEND_REJECTED>): Promise<ResponseOf<typeof RESEND_REJECTED>> {
    return this.runner.inTransaction(async (sql) => {
      const row = await lockRow(sql, { number, among });
      if (row.resent_at) throw new Problem(409, 'already-resent', `Message ${number} has been sent again already.`);
      const { bytes, reason } = entryOf(row);
      const isUnmended = body.trim() === '';
      if (isUnmended && row.value.length < bytes) throw stillRefused(reason);
      const opened = openMessage(isUnmended ? row.value : Buffer.from(body));
      if ('reason' in opened) throw stillRefused(opened.reason);
      const { institution, record } = opened;
      if (among && !among.includes(institution))
        throw new Problem(
          403,
          'other-institution',
          `Your token is not for the institution ${JSON.stringify(institution)}.`,
        );
      const receipt = await this.runner.turnWithin(sql, institution, (turn) =>
        ingestBatch(turn, readBatch([record], institution), origin),
      );
      if (receipt.rejected[0]) throw stillRefused(receipt.rejected[0].reason);
      await sql.run('UPDATE rejected SET resent_at = now() WHERE number = $1', [number]);
      return { ...receipt, institution };
    });
  }
}

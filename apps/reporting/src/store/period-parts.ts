import { keyOfCursor, pageOf, type Page, type PageRequest } from '@kapital/contracts';
import type { ExposureDetail } from '@kapital/domain';
import { Database } from '@kapital/persistence';
import { Inject, Injectable } from '@nestjs/common';
import { linesOf, unpack, type Packed } from '../work/chunks';
import type { Part } from '../work/freeze';
import type { StoredPeriod } from './period-store';

const CHUNKS_PER_FETCH = 20;
const OF_PART = 'SELECT bytes FROM period_chunk WHERE period = $1 AND part = $2';

/** Reads the large parts of a closed period, a chunk at a time. */
@Injectable()
export class PeriodParts {
  constructor(@Inject(Database) private readonly database: Database) {}

  all({ key }: StoredPeriod, part: Part): Promise<Packed[]> {
    return this.database.snapshot(async (sql) => {
      const chunks: Packed[] = [];
      for await (const rows of sql.pages<{ bytes: Packed }>(
        `${OF_PART} ORDER BY position`,
        [key, part],
        CHUNKS_PER_FETCH,
      ))
        chunks.push(...rows.map(({ bytes }) => bytes));
      return chunks;
    });
  }

  /** Undefined past the last chunk. */
  async text({ key }: StoredPeriod, part: Part, position: number): Promise<string | undefined> {
    const row = await this.database.use((sql) =>
      sql.row<{ bytes: Packed }>(`${OF_PART} AND position = $3::bigint`, [key, part, position]),
    );
    return row && unpack(row.bytes);
  }

  async page<Item>(period: StoredPeriod, part: Part, { cursor, limit }: PageRequest): Promise<Page<Item>> {
    const [lastChunk, lastLine] = keyOfCursor(cursor, ['integer', 'integer']) as (number | null)[];
    const rows: { position: number; at: number; line: string }[] = [];
    for (let position = lastChunk ?? 0; rows.length <= limit; position += 1) {
      const text = await this.text(period, part, position);
      if (text === undefined) break;
      const start = position === lastChunk ? (lastLine ?? 0) + 1 : 0;
      linesOf(text).forEach((line, at) => at >= start && rows.push({ position, at, line }));
    }
    return pageOf(
      rows,
      limit,
      ({ position, at }) => [position, at],
      ({ line }) => JSON.parse(line) as Item,
    );
  }

  /** An exposure goes before a holding with the same id. */
  async exposure({ key }: StoredPeriod, id: string): Promise<ExposureDetail | undefined> {
    const rows = await this.database.use((sql) =>
      sql.rows<{ bytes: Packed }>(`${OF_PART} AND $3 = ANY(ids)`, [key, 'exposures', id]),
    );
    const lines = (await Promise.all(rows.map(({ bytes }) => unpack(bytes)))).flatMap(linesOf);
    const found = lines.map((line) => JSON.parse(line) as ExposureDetail).filter((detail) => detail.id === id);
    return found.find(({ kind }) => kind === 'exposure') ?? found[0];
  }
}

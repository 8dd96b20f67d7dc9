import { randomUUID } from 'node:crypto';
import { Problem, type PreparedFile } from '@kapital/contracts';
import { Database } from '@kapital/persistence';
import { Inject, Injectable } from '@nestjs/common';
import type { PackedFile } from '../work/chunks';

/** Files on their way out. They lie in the database so that any replica can serve the next piece. */
@Injectable()
export class FileStore {
  constructor(@Inject(Database) private readonly database: Database) {}

  async add({ pieces, bytes }: PackedFile): Promise<Omit<PreparedFile, 'source'>> {
    const key = randomUUID();
    await this.database.transaction(async (sql) => {
      await sql.run('INSERT INTO file (key) VALUES ($1)', [key]);
      for (const [position, piece] of pieces.entries())
        await sql.run('INSERT INTO file_piece VALUES ($1, $2, $3)', [key, position, piece]);
    });
    return { key, pieces: pieces.length, bytes };
  }

  async piece(key: string, position: number): Promise<Buffer> {
    const row = await this.database.use((sql) =>
      sql.row<{ bytes: Buffer }>(
        `WITH used AS (UPDATE file SET used_at = now() WHERE key = $1 AND used_at < now() - interval '1 minute')
         SELECT bytes FROM file_piece WHERE file = $1 AND position = $2`,
        [key, position],
      ),
    );
    if (row) return row.bytes;
    throw new Problem(410, 'file-expired', 'The file was not read for an hour, and is gone. Ask for it again.');
  }

  async removeUnused(): Promise<void> {
    await this.database.use((sql) => sql.run("DELETE FROM file WHERE used_at < now() - interval '1 hour'"));
  }
}

import { createReadStream, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { startEmbeddedPostgres } from '@kapital/persistence';
import pg from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import { secondsOf } from './measure';
import type { Sample } from './sample';

/** The seconds that COPY takes to put the book's files into new tables of text columns, with or without a primary key. */
export async function timeCopy(root: string, { folder }: Sample, keyed: boolean): Promise<number> {
  const data = mkdtempSync(join(root, 'copy-'));
  const postgres = await startEmbeddedPostgres(data);
  const client = new pg.Client(postgres.url);
  try {
    await client.connect();
    let seconds = 0;
    for (const file of readdirSync(folder)) {
      const table = basename(file, '.csv');
      const columns = readFileSync(join(folder, file), 'latin1').split('\n', 1).join().split(',');
      await client.query(
        `CREATE TABLE ${table} (${columns.map((name) => `"${name}" text`).join()}${keyed ? ', PRIMARY KEY (id)' : ''})`,
      );
      seconds += await secondsOf(() =>
        pipeline(
          createReadStream(join(folder, file)),
          client.query(copyFrom(`COPY ${table} FROM STDIN (FORMAT csv, HEADER)`)),
        ),
      );
    }
    return seconds;
  } finally {
    await client.end();
    await postgres.stop();
    rmSync(data, { recursive: true });
  }
}

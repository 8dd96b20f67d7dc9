import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createLogger, openServiceDatabase } from '@kapital/messaging';
import { startEmbeddedPostgres } from '@kapital/persistence';
import { LARGE_EXPOSURES_SERVICE } from '.';
import { readGroups } from './judgement';
import { replacePositions } from './positions';

const ENTRIES_READ = "SELECT pg_stat_get_xact_tuples_returned('position_pkey'::regclass) AS entries";

test('the members of a group are found without a walk, though the statistics do not know the institution', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'kapital-positions-'));
  const postgres = await startEmbeddedPostgres(folder);
  const database = await openServiceDatabase(LARGE_EXPOSURES_SERVICE, postgres.url, createLogger('silent'));
  const ids = Array.from({ length: 1000 }, (_, at) => `P${at}`);
  const obligors = ids.map((id) => ({ id, name: id, positions: [{ party: id, group: id, tally: {} }] }));
  try {
    for (const institution of ['A', 'B']) {
      await database.transaction(async (sql) => {
        await replacePositions({ sql, institution }, obligors);
        const before = await sql.row(ENTRIES_READ);
        const [group] = await readGroups({ sql, institution }, ['P7']);
        expect(group?.members).toEqual([{ id: 'P7', name: 'P7' }]);
        expect(await sql.row(ENTRIES_READ)).toEqual(before);
      });
      await database.use((sql) => sql.run('ANALYZE'));
    }
  } finally {
    await database.close();
    await postgres.stop();
    rmSync(folder, { recursive: true });
  }
});

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Headline, Period } from '@kapital/contracts';
import { Database, startEmbeddedPostgres, type EmbeddedPostgres } from '@kapital/persistence';
import { MIGRATIONS } from '../migrations';
import type { Frozen } from '../work/freeze';
import { FileStore } from './file-store';
import { HistoryStore } from './history-store';
import { PeriodStore } from './period-store';

const folder = mkdtempSync(join(tmpdir(), 'kapital-reporting-'));
let postgres: EmbeddedPostgres;
let database: Database;
const run = (text: string) => database.use((sql) => sql.rows(text));

beforeAll(async () => {
  postgres = await startEmbeddedPostgres(folder);
  database = await Database.open({
    url: postgres.url,
    schema: 'reporting',
    migrations: MIGRATIONS,
    onError: console.error,
  });
});
afterAll(async () => {
  await database.close();
  await postgres.stop();
  rmSync(folder, { recursive: true });
});

describe('a closed period', () => {
  const entry = { institution: 'B', reporting_date: '2012-06-30', version: 1 } as Period;
  const frozen = { result: {}, parts: { inputs: [{ bytes: new Uint8Array([1]), ids: [] }] } } as unknown as Frozen;
  beforeAll(() => new PeriodStore(database).add(entry, frozen));

  test.each([
    "UPDATE period SET result = '{}'",
    'DELETE FROM period',
    'TRUNCATE period CASCADE',
    "UPDATE period_chunk SET bytes = ''",
    'DELETE FROM period_chunk',
    'TRUNCATE period_chunk',
    "INSERT INTO period_chunk SELECT key, 'inputs', 1, '{}', '' FROM period",
  ])('is held by the database against %s', async (statement) => {
    await expect(run(statement)).rejects.toThrow('A closed period never changes');
  });

  test('is not stored twice, and the loser leaves nothing behind', async () => {
    expect(await new PeriodStore(database).add(entry, frozen)).toBe(false);
    expect(await run('SELECT position FROM period_chunk')).toEqual([{ position: 0 }]);
  });
});

describe('the history', () => {
  const headline = (own_funds: string) => ({ reporting_date: '2012-06-30', own_funds }) as Headline;
  const revisions = async (institution: string, count = 2000) =>
    (await new HistoryStore(database).points(institution, undefined, count)).map(({ revision }) => revision);

  test('takes only figures that moved, and only in order', async () => {
    const history = new HistoryStore(database);
    for (const [revision, funds] of [
      [1, 'a'],
      [2, 'a'],
      [5, 'b'],
      [4, 'c'],
      [6, 'a'],
    ] as const)
      await history.add('moves', revision, headline(funds));
    expect(await revisions('moves')).toEqual([1, 5, 6]);
  });

  test("is thinned with age, but keeps each reporting date's last point", async () => {
    await run(`INSERT INTO headline
      SELECT 'ages', n, date_trunc('day', now(), 'UTC') - interval '100 days' + n * interval '1 hour',
        CASE WHEN n <= 30 THEN '2012-06-30' ELSE '2012-09-30' END, '{}' FROM generate_series(0, 71) n
      UNION ALL SELECT 'ages', n, now() - (110 - n) * interval '1 second', '2012-09-30', '{}' FROM generate_series(100, 102) n`);
    await new HistoryStore(database).thin();
    expect(await revisions('ages')).toEqual([23, 30, 47, 71, 100, 101, 102]);
  });

  test('is given in as many points as are asked for, from the first to the last', async () => {
    await run("INSERT INTO headline SELECT 'many', n, now(), '2012-06-30', '{}' FROM generate_series(0, 100) n");
    expect(await revisions('many', 5)).toEqual([0, 25, 50, 75, 100]);
  });
});

test('a file that nobody has read for an hour is removed, and one that is being read is not', async () => {
  const files = new FileStore(database);
  const file = { pieces: [new Uint8Array([7])], bytes: 1 };
  const [idle, read] = [await files.add(file), await files.add(file)];
  await run("UPDATE file SET used_at = now() - interval '61 minutes'");
  await files.piece(read.key, 0);
  await files.removeUnused();
  expect([...(await files.piece(read.key, 0))]).toEqual([7]);
  await expect(files.piece(idle.key, 0)).rejects.toMatchObject({ document: { status: 410 } });
});

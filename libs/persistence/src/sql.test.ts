import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Database, sqlMigration, startEmbeddedPostgres, Table, type EmbeddedPostgres, type Sql } from '.';

const folder = mkdtempSync(join(tmpdir(), 'kapital-sql-'));
let postgres: EmbeddedPostgres;
let database: Database;

beforeAll(async () => {
  postgres = await startEmbeddedPostgres(folder);
  const migrations = [
    sqlMigration(
      'Item1797700000000',
      `CREATE TABLE item (id integer PRIMARY KEY, name text);
    CREATE TABLE share (institution text, id text COLLATE "C", amount numeric, name text, PRIMARY KEY (institution, id))`,
    ),
  ];
  database = await Database.open({ url: postgres.url, schema: 'trial', migrations, onError: () => undefined });
});
afterAll(async () => {
  await database.close();
  await postgres.stop();
  rmSync(folder, { recursive: true });
});
beforeEach(() => database.use((sql) => sql.run('DELETE FROM item')));

const NAMES = ["'); DROP TABLE item; --", 'tab\tline\nback\\slash\r', '\\N', '\\.', '', null, 'Č🏦'];
const rowsOf = (count: number, from = 0) =>
  Array.from({ length: count }, (_, at) => [from + at, NAMES[at % NAMES.length]!]);
const stored = async () =>
  (await database.use((sql) => sql.rows<object>('SELECT id, name FROM item ORDER BY id'))).map(Object.values);

test('few rows and many come back as they were sent, in the order of the statements', async () => {
  await database.transaction(async (sql) => {
    await sql.copy('item (id, name)', rowsOf(20));
    await sql.write('DELETE FROM item WHERE id >= $1', [7]);
    await sql.copy('item (id, name)', rowsOf(2800, 7));
    await sql.copy('item (id, name)', rowsOf(7, 2807));
  });
  expect(await stored()).toEqual(rowsOf(2814));
});

test.each<[string, (sql: Sql) => Promise<unknown>]>([
  ['the commit', () => Promise.resolve()],
  ['a read', (sql) => sql.rows('SELECT 1')],
  ['a bulk insert', (sql) => sql.copy('item (id, name)', rowsOf(3000, 10))],
])('a write that was not waited for fails at %s, with its own error, and nothing is kept', async (_name, next) => {
  const doomed = database.transaction(async (sql) => {
    await sql.copy('item (id, name)', rowsOf(2));
    await sql.copy('item (id, name)', rowsOf(1));
    await next(sql);
  });
  await expect(doomed).rejects.toThrow(/duplicate key/);
  expect(await stored()).toEqual([]);
});

test('a connection is sound after a bulk insert failed on it', async () => {
  await expect(
    database.transaction((sql) => sql.copy('item (id, name)', [...rowsOf(3000), ...rowsOf(1)])),
  ).rejects.toThrow(/duplicate key/);
  await database.transaction((sql) => sql.copy('item (id, name)', rowsOf(3)));
  expect(await stored()).toEqual(rowsOf(3));
});

test.each([7, 3500])('a table of %i rows is added to, rewritten in place and removed from', async (count) => {
  const table = new Table('share', { id: 'text' }, { amount: 'numeric', name: 'text' });
  const rows = rowsOf(count).map(([at, name]) => [`${at} ${name}`, `${at}.000000000001`, name!]);
  const [ours, theirs] = [`ours\t${count}`, `theirs ${count}`];
  const select = 'SELECT ctid AS place, id, amount, name FROM share WHERE institution = $1 ORDER BY amount';
  const read = (sql: Sql, institution: string) => sql.rows<Record<string, string>>(select, [institution]);

  await database.transaction(async (sql) => {
    for (const institution of [ours, theirs]) await table.insert({ sql, institution }, rows);
    const [first, ...others] = await read(sql, ours);
    await table.rewrite({ sql, institution: ours }, [
      { place: first!['place'], cells: undefined },
      ...others.map(({ place, id, amount }, at) => ({ place, cells: [id!, amount!, rows[at]![2]!] })),
      { place: undefined, cells: ['new', '9999', null] },
    ]);
    await table.remove({ sql, institution: ours }, [[rows[1]![0]!], ['never stored']]);
  });

  const cellsOf = async (institution: string) =>
    (await database.use((sql) => read(sql, institution))).map(({ id, amount, name }) => [id, amount, name]);
  const shifted = rows.slice(2).map(([id, amount], at) => [id, amount, rows[at + 1]![2]]);
  expect(await cellsOf(ours)).toEqual([...shifted, ['new', '9999', null]]);
  expect(await cellsOf(theirs)).toEqual(rows);
});

test('a writer keeps its connection, takes another while that is busy, and outlives its loss', async () => {
  const pidOf = async (sql: Sql) => (await sql.row<{ pid: number }>('SELECT pg_backend_pid() AS pid'))!.pid;
  const [first, meanwhile] = await Promise.all([database.writerTransaction(pidOf), database.writerTransaction(pidOf)]);
  expect(meanwhile).not.toBe(first);
  expect(await database.transaction(pidOf)).not.toBe(first);
  expect(await database.writerTransaction(pidOf)).toBe(first);

  await database.use((sql) => sql.run('SELECT pg_terminate_backend($1, 10000)', [first]));
  // The loss may be noticed only by the next use.
  await database.writerTransaction(pidOf).catch(() => undefined);
  expect(await database.writerTransaction(pidOf)).not.toBe(first);
});

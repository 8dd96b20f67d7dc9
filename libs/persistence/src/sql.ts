import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { PoolClient, QueryResult } from 'pg';
import { from as copyFrom } from 'pg-copy-streams';

export type Cell = string | number | boolean | null;

export type Statement = string | { readonly name: string; readonly text: string };

let preparedCount = 0;

/**
 * A statement that each connection plans once. For constants only, that run in every turn and have one sensible plan: the
 * plan outlives the table's growth.
 */
export function prepared(text: string): Statement {
  return { name: `kapital_${(preparedCount += 1)}`, text };
}

const COPY_CHUNK_CHARS = 1 << 18;
const COPY_SPECIAL = /[\\\t\n\r]/;
const COPY_ESCAPES: Readonly<Record<string, string>> = { '\\': '\\\\', '\t': '\\t', '\n': '\\n', '\r': '\\r' };

function copyText(cell: Cell): string {
  if (cell === null) return '\\N';
  if (typeof cell !== 'string') return String(cell);
  return COPY_SPECIAL.test(cell) ? cell.replace(/[\\\t\n\r]/g, (found) => COPY_ESCAPES[found] ?? found) : cell;
}

function* copyChunks(rows: readonly (readonly Cell[])[], leading: readonly Cell[]): Generator<string> {
  const start = leading.map((cell) => `${copyText(cell)}\t`).join('');
  let chunk = '';
  for (const row of rows) {
    chunk += `${start}${row.map(copyText).join('\t')}\n`;
    if (chunk.length < COPY_CHUNK_CHARS) continue;
    yield chunk;
    chunk = '';
  }
  if (chunk !== '') yield chunk;
}

/** Up to here one INSERT that need not be waited for beats the round trips of a COPY. */
const INSERT_CELLS_MAX = 2000;

/** pg reads its `pipeline` flag at each query, so it can be switched while the connection is idle. */
type Pipelinable = PoolClient & { pipeline: boolean };

/** One connection. Statement texts are the program's own; users' values go only into parameters and COPY data. */
export class Sql {
  private readonly client: Pipelinable;
  private cursors = 0;
  private corked = false;
  /** Settles once every statement sent so far has been answered. */
  private answered: Promise<unknown> = Promise.resolve();
  private failure: { readonly error: unknown } | undefined;

  constructor(client: PoolClient) {
    this.client = client as Pipelinable;
  }

  /** Runs `work` between `begin` and `end`, sending statements without waiting for those before them. */
  async between<T>(begin: string, end: string, work: (sql: Sql) => Promise<T>): Promise<T> {
    this.client.pipeline = true;
    try {
      await this.write(begin);
      const result = await work(this);
      await this.run(end);
      return result;
    } catch (error) {
      // If this fails too the connection is gone, and the pool drops it.
      await this.client.query('ROLLBACK').catch(() => undefined);
      throw error;
    } finally {
      this.client.pipeline = false;
    }
  }

  async rows<Row>(statement: Statement, parameters: readonly unknown[] = []): Promise<Row[]> {
    return (await this.query(statement, parameters)).rows as Row[];
  }

  async row<Row>(statement: Statement, parameters: readonly unknown[] = []): Promise<Row | undefined> {
    return (await this.rows<Row>(statement, parameters))[0];
  }

  /** Gives the number of rows that the statement touched. */
  async run(statement: Statement, parameters: readonly unknown[] = []): Promise<number> {
    return (await this.query(statement, parameters)).rowCount ?? 0;
  }

  /** In a transaction it does not wait for the answer: a failure is thrown by the next statement that does, or by the commit. */
  async write(statement: Statement, parameters: readonly unknown[] = []): Promise<void> {
    if (!this.client.pipeline) return void (await this.run(statement, parameters));
    this.send(statement, parameters).catch((error: unknown) => (this.failure ??= { error }));
  }

  /**
   * Bulk insert, which may fail late as `write` does. `target` is a table with its columns: `slice (institution, obligor)`.
   * Every row begins with the `leading` cells.
   */
  async copy(target: string, rows: readonly (readonly Cell[])[], leading: readonly Cell[] = []): Promise<void> {
    const width = rows[0]?.length ?? 0;
    if (width === 0) return;
    if (rows.length * width <= INSERT_CELLS_MAX) {
      const start = leading.map((_, at) => `$${at + 1},`).join('');
      const tuples = rows.map(
        (row, at) => `(${start}${row.map((_, column) => `$${leading.length + at * width + column + 1}`).join()})`,
      );
      return this.write(`INSERT INTO ${target} VALUES ${tuples.join()}`, [...leading, ...rows.flat()]);
    }
    await this.answered;
    if (this.failure) throw this.failure.error;
    const wasPipelined = this.client.pipeline;
    this.client.pipeline = false;
    await pipeline(Readable.from(copyChunks(rows, leading)), this.client.query(copyFrom(`COPY ${target} FROM STDIN`)));
    // Not after a failure: the ROLLBACK must then queue behind what is left of the COPY.
    this.client.pipeline = wasPipelined;
  }

  /** Reads a large answer a page at a time. Needs a transaction. */
  async *pages<Row>(text: string, parameters: readonly unknown[], pageSize: number): AsyncGenerator<Row[]> {
    const cursor = `pages_${(this.cursors += 1)}`;
    await this.run(`DECLARE ${cursor} NO SCROLL CURSOR FOR ${text}`, parameters);
    for (;;) {
      const page = await this.rows<Row>(`FETCH ${pageSize} FROM ${cursor}`);
      if (page.length > 0) yield page;
      if (page.length < pageSize) return void (await this.run(`CLOSE ${cursor}`));
    }
  }

  /** Postgres answers the COMMIT of a failed transaction without an error, so an earlier failure is thrown in any case. */
  private async query(statement: Statement, parameters: readonly unknown[]): Promise<QueryResult> {
    const result = await this.send(statement, parameters).catch((error: unknown) => {
      throw this.failure ? this.failure.error : error;
    });
    if (this.failure) throw this.failure.error;
    return result;
  }

  /** Statements sent in one tick leave in one packet. */
  private send(statement: Statement, parameters: readonly unknown[]): Promise<QueryResult> {
    if (this.client.pipeline && !this.corked) {
      const { stream } = this.client.connection;
      this.corked = true;
      stream.cork();
      process.nextTick(() => {
        this.corked = false;
        stream.uncork();
      });
    }
    const values = [...parameters];
    const answer =
      typeof statement === 'string'
        ? this.client.query(statement, values)
        : this.client.query({ ...statement, values });
    this.answered = answer.catch(() => undefined);
    return answer;
  }
}

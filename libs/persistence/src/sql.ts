import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { PoolClient } from 'pg';
import { from as copyFrom } from 'pg-copy-streams';

export type Cell = string | number | boolean | null;

const COPY_CHUNK_CHARS = 1 << 18;
const COPY_SPECIAL = /[\\\t\n\r]/;
const COPY_ESCAPES: Readonly<Record<string, string>> = { '\\': '\\\\', '\t': '\\t', '\n': '\\n', '\r': '\\r' };

function copyText(cell: Cell): string {
  if (cell === null) return '\\N';
  if (typeof cell !== 'string') return String(cell);
  return COPY_SPECIAL.test(cell) ? cell.replace(/[\\\t\n\r]/g, (found) => COPY_ESCAPES[found] ?? found) : cell;
}

function* copyChunks(rows: readonly (readonly Cell[])[]): Generator<string> {
  let chunk = '';
  for (const row of rows) {
    chunk += `${row.map(copyText).join('\t')}\n`;
    if (chunk.length < COPY_CHUNK_CHARS) continue;
    yield chunk;
    chunk = '';
  }
  if (chunk !== '') yield chunk;
}

/** One connection. Statement texts are the program's own; users' values go only into parameters and COPY data. */
export class Sql {
  private cursors = 0;

  constructor(private readonly client: PoolClient) {}

  async rows<Row>(text: string, parameters: readonly unknown[] = []): Promise<Row[]> {
    return (await this.client.query(text, [...parameters])).rows as Row[];
  }

  async row<Row>(text: string, parameters: readonly unknown[] = []): Promise<Row | undefined> {
    return (await this.rows<Row>(text, parameters))[0];
  }

  /** Gives the number of rows that the statement touched. */
  async run(text: string, parameters: readonly unknown[] = []): Promise<number> {
    return (await this.client.query(text, [...parameters])).rowCount ?? 0;
  }

  /** Bulk insert. `target` is a table with its columns: `slice (institution, obligor)`. */
  async copy(target: string, rows: readonly (readonly Cell[])[]): Promise<void> {
    if (rows.length === 0) return;
    await pipeline(Readable.from(copyChunks(rows)), this.client.query(copyFrom(`COPY ${target} FROM STDIN`)));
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
}

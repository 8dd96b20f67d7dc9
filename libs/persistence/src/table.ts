import { prepared, type Cell, type Sql, type Statement } from './sql';
import { textArray, textColumns } from './text-array';

/** One institution's rows in one service. */
export interface Scope {
  readonly sql: Sql;
  readonly institution: string;
}

/**
 * `institution`, as a table's further indexes hold it and as the queries meant for them name it. The planner takes an institution
 * that its statistics lack for a single row, and would as soon walk all its rows in another index. A collation that sorts as "C"
 * does under another name keeps each query to its own.
 */
export const INSTITUTION_APART = 'institution COLLATE "POSIX"';

/** A row's `ctid`. It holds until the row is next written, so only within a turn. */
export interface Placed {
  readonly place: string;
}

export interface Rewrite {
  /** Undefined for a new row. */
  readonly place: string | undefined;
  /** The key's cells and then the values'; undefined to delete the row. */
  readonly cells: readonly Cell[] | undefined;
}

type Columns = Readonly<Record<string, 'text' | 'numeric'>>;

/** Below this, an INSERT that need not be waited for beats the round trips of a COPY. */
const COPY_ROWS_MIN = 1000;

/** `unnest($2::text[], $3::text[]) AS sent (a, b)` */
function sent(names: readonly string[], firstParameter: number): string {
  return `unnest(${names.map((_, at) => `$${firstParameter + at}::text[]`).join()}) AS sent (${names.join()})`;
}

const typed = ([name, type]: readonly [string, string]): string => `sent.${name}::${type}`;

/**
 * Bulk writes to a table whose primary key is `institution` and then `key`. A row is updated where it was read, which needs no
 * second look-up and, unless an indexed value moves, writes to no index.
 */
export class Table {
  private readonly target: string;
  private readonly keyWidth: number;
  private readonly statements: Readonly<Record<'insert' | 'update' | 'removeAt' | 'remove', Statement>>;

  constructor(name: string, key: Columns, values: Columns = {}) {
    const [keys, columns] = [Object.entries(key), Object.entries({ ...key, ...values })];
    const names = columns.map(([column]) => column);
    const settings = Object.entries(values).map((column) => `${column[0]} = ${typed(column)}`);
    const matches = keys.map(
      (column) => `${column[0]} = ${typed(column)}${column[1] === 'text' ? ' COLLATE "C"' : ''}`,
    );
    this.keyWidth = keys.length;
    this.target = `${name} (institution, ${names.join()})`;
    this.statements = {
      insert: prepared(`INSERT INTO ${this.target} SELECT $1, ${columns.map(typed).join()} FROM ${sent(names, 2)}`),
      update: prepared(`UPDATE ${name} SET ${settings.join()} FROM ${sent(['place', ...Object.keys(values)], 1)}
        WHERE ${name}.ctid = sent.place::tid`),
      removeAt: prepared(`DELETE FROM ${name} WHERE ctid = ANY($1::text[]::tid[])`),
      remove: `DELETE FROM ${name} WHERE ctid = ANY(ARRAY(
        SELECT (SELECT ctid FROM ${name} WHERE institution = $1 AND ${matches.join(' AND ')})
        FROM ${sent(Object.keys(key), 2)}))`,
    };
  }

  async insert({ sql, institution }: Scope, rows: readonly (readonly Cell[])[]): Promise<void> {
    if (rows.length >= COPY_ROWS_MIN) await sql.copy(this.target, rows, [institution]);
    else if (rows.length > 0) await sql.write(this.statements.insert, [institution, ...textColumns(rows)]);
  }

  async remove({ sql, institution }: Scope, keys: readonly (readonly Cell[])[]): Promise<void> {
    if (keys.length > 0) await sql.write(this.statements.remove, [institution, ...textColumns(keys)]);
  }

  async rewrite(scope: Scope, rewrites: Iterable<Rewrite>): Promise<void> {
    const removed: string[] = [];
    const updated: Cell[][] = [];
    const added: (readonly Cell[])[] = [];
    for (const { place, cells } of rewrites) {
      if (place !== undefined && cells) updated.push([place, ...cells.slice(this.keyWidth)]);
      else if (place !== undefined) removed.push(place);
      else if (cells) added.push(cells);
    }
    if (removed.length > 0) await scope.sql.write(this.statements.removeAt, [textArray(removed)]);
    if (updated.length > 0) await scope.sql.write(this.statements.update, textColumns(updated));
    await this.insert(scope, added);
  }
}

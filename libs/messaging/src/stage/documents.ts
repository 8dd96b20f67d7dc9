import { prepared, type Scope } from '@kapital/persistence';

const SELECT = prepared('SELECT body FROM document WHERE institution = $1 AND name = $2');
const UPSERT = prepared(`INSERT INTO document (institution, name, body) VALUES ($1, $2, $3)
  ON CONFLICT (institution, name) DO UPDATE SET body = excluded.body WHERE document.body <> excluded.body`);

/** A JSON value that is too large to be rewritten with every turn. */
export class Document<Value> {
  constructor(private readonly name: string) {}

  async read({ sql, institution }: Scope): Promise<Value | undefined> {
    const row = await sql.row<{ body: string }>(SELECT, [institution, this.name]);
    return row && (JSON.parse(row.body) as Value);
  }

  /** Says whether the value differs from the stored one. */
  async write({ sql, institution }: Scope, value: Value): Promise<boolean> {
    return (await sql.run(UPSERT, [institution, this.name, JSON.stringify(value)])) > 0;
  }

  /** Saves a round trip where that is of no interest. */
  put({ sql, institution }: Scope, value: Value): Promise<void> {
    return sql.write(UPSERT, [institution, this.name, JSON.stringify(value)]);
  }
}

import type { Scope } from './stage';

/** A JSON value that is too large to be rewritten with every turn. */
export class Document<Value> {
  constructor(private readonly name: string) {}

  async read({ sql, institution }: Scope): Promise<Value | undefined> {
    const row = await sql.row<{ body: string }>('SELECT body FROM document WHERE institution = $1 AND name = $2', [
      institution,
      this.name,
    ]);
    return row && (JSON.parse(row.body) as Value);
  }

  /** Says whether the value differs from the stored one. */
  async write({ sql, institution }: Scope, value: Value): Promise<boolean> {
    const written = await sql.run(
      `INSERT INTO document (institution, name, body) VALUES ($1, $2, $3)
       ON CONFLICT (institution, name) DO UPDATE SET body = excluded.body WHERE document.body <> excluded.body`,
      [institution, this.name, JSON.stringify(value)],
    );
    return written > 0;
  }
}

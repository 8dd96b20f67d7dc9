import { keyOfCursor, pageOf, SEARCHED_KINDS, type Page, type SearchHit, type SearchRequest } from '@kapital/contracts';
import { fieldsOf, type Scope } from '@kapital/messaging';
import type { Particulars } from './browse-records';

interface Row {
  readonly kind: SearchHit['kind'];
  readonly id: string;
  readonly body: string;
}

const ALIKE = ['aáàâä', 'cčćç', 'dđ', 'eéèêë', 'iíìîï', 'oóòôöő', 'sš', 'uúùûüű', 'zž'];
const LAST_CHARACTER = '\u{10FFFF}';

/** A pattern for `text` in any case and with any accents, which holds whatever the database's locale. */
function patternOf(text: string): string {
  const patterns = [...text].map((character) => {
    const lower = character.toLowerCase();
    const letters = ALIKE.find((alike) => alike.includes(lower)) ?? lower;
    const spellings = /\p{L}/u.test(character) ? character + letters + letters.toUpperCase() : character;
    const escaped = [...spellings].map((each) => `\\U${(each.codePointAt(0) ?? 0).toString(16).padStart(8, '0')}`);
    return `[${escaped.join('')}]`;
  });
  return patterns.join('');
}

/** The test on the stored text is much the quicker, and spares nearly every row the parsing. */
function findClients({ sql, institution }: Scope, text: string, after: string, count: number): Promise<Row[]> {
  return sql.rows<Row>(
    `SELECT kind, id, body FROM record WHERE institution = $1 AND kind = 'counterparty' AND id > $2
       AND CASE WHEN body ~ $3 THEN id ~ $4 OR body::json ->> 'name' ~ $4 ELSE false END
     ORDER BY id LIMIT $5`,
    [institution, after, patternOf(JSON.stringify(text).slice(1, -1)), patternOf(text), count],
  );
}

async function findByPrefix(scope: Scope, kind: string, text: string, after: string, count: number): Promise<Row[]> {
  const ranges = `SELECT found.* FROM unnest($3::text[]) AS prefix, LATERAL (
      SELECT kind, id, body FROM record WHERE institution = $1 AND kind = $2
        AND id > $4 AND id >= prefix COLLATE "C" AND id <= (prefix || $5) COLLATE "C" ORDER BY id LIMIT $6
    ) found ORDER BY id LIMIT $6`;
  const prefixes = [...new Set([text, text.toUpperCase()])];
  return scope.sql.rows<Row>(ranges, [scope.institution, kind, prefixes, after, LAST_CHARACTER, count]);
}

function hitOf(row: Row): SearchHit {
  const { name = null, type = null, counterparty_id = null } = fieldsOf(row) as Particulars;
  return { kind: row.kind, id: row.id, name, type, counterparty_id };
}

/** Clients first, then exposures, then holdings; each by id. */
export async function searchBook(scope: Scope, { q, kind, cursor, limit }: SearchRequest): Promise<Page<SearchHit>> {
  const [lastKind, lastId] = keyOfCursor(cursor, ['text', 'text']);
  const text = q.normalize('NFC');
  const rows: Row[] = [];
  for (const each of kind ? [kind] : SEARCHED_KINDS) {
    if (rows.length > limit || each < String(lastKind ?? '')) continue;
    const after = each === lastKind ? String(lastId) : '';
    const count = limit + 1 - rows.length;
    const found =
      each === 'counterparty' ? findClients(scope, text, after, count) : findByPrefix(scope, each, text, after, count);
    rows.push(...(await found));
  }
  return pageOf(rows, limit, (row) => [row.kind, row.id], hitOf);
}

import type { Cell } from './sql';

const TEXT_OID = 25;
const HEADER_BYTES = 20;
const LENGTH_BYTES = 4;
const UTF8_BYTES_PER_UNIT_MAX = 3;

/**
 * A parameter for a `$n::text[]`, in Postgres's binary form. The driver's own form quotes every element, which is slow for
 * thousands of them and slower for JSON.
 */
export function textArray(cells: readonly Cell[]): Buffer {
  const texts = cells.map((cell) => (cell === null || typeof cell === 'string' ? cell : String(cell)));
  let room = HEADER_BYTES;
  for (const text of texts) room += LENGTH_BYTES + (text?.length ?? 0) * UTF8_BYTES_PER_UNIT_MAX;
  const bytes = Buffer.allocUnsafe(room);
  const [dimensions, hasNulls, lowerBound] = [1, Number(texts.includes(null)), 1];
  let at = 0;
  for (const word of [dimensions, hasNulls, TEXT_OID, texts.length, lowerBound]) at = bytes.writeInt32BE(word, at);
  for (const text of texts) {
    const length = text === null ? -1 : bytes.write(text, at + LENGTH_BYTES);
    at = bytes.writeInt32BE(length, at) + Math.max(0, length);
  }
  return bytes.subarray(0, at);
}

/** One `textArray` for each column of `rows`, for `unnest`. */
export function textColumns(rows: readonly (readonly Cell[])[]): Buffer[] {
  return (rows[0] ?? []).map((_, column) => textArray(rows.map((row) => row[column] ?? null)));
}

/** For `id = ${anyOf('$2')}`. The subquery hides the list from the planner, which would weigh each element of it. */
export const anyOf = (parameter: string): string => `ANY((SELECT ${parameter}::text[])::text[])`;

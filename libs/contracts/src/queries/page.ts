import { Problem } from '../problem';
import type { Page } from './query';

type KeyPart = string | number;
type PartType = 'text' | 'integer' | 'decimal';

const PART_TESTS: Readonly<Record<PartType, (part: unknown) => boolean>> = {
  text: (part) => typeof part === 'string' && !part.includes('\0'),
  integer: (part) => Number.isSafeInteger(part),
  decimal: (part) => typeof part === 'string' && /^-?\d{1,40}(\.\d{1,40})?$/.test(part),
};

/** `rows` holds up to `limit + 1` rows; the extra one only shows that there is a next page. */
export function pageOf<Row, Item>(
  rows: readonly Row[],
  limit: number,
  keyOf: (row: Row) => readonly KeyPart[],
  itemOf: (row: Row) => Item,
): Page<Item> {
  const last = rows.length > limit ? rows[limit - 1] : undefined;
  const next = last === undefined ? null : Buffer.from(JSON.stringify(keyOf(last))).toString('base64url');
  return { items: rows.slice(0, limit).map(itemOf), next };
}

/** The key of the last row of the page before, or nulls for the first page. */
export function keyOfCursor(cursor: string | undefined, types: readonly PartType[]): (KeyPart | null)[] {
  if (cursor === undefined) return types.map(() => null);
  let key: unknown;
  try {
    key = JSON.parse(Buffer.from(cursor, 'base64url').toString());
  } catch {
    key = undefined;
  }
  const parts: unknown[] = Array.isArray(key) ? key : [];
  if (parts.length === types.length && types.every((type, at) => PART_TESTS[type](parts[at])))
    return parts as KeyPart[];
  throw new Problem(
    400,
    'bad-cursor',
    'The cursor is not one that this list gave. Pass the `next` of the page before, unchanged.',
  );
}

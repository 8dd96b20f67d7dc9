import { compareIds, formatExact, money, type Money } from '@kapital/domain';
import { keyOfCursor, pageOf } from './page';
import type { Page, PageRequest } from './query';

type Rank = readonly [size: Money, key: string];

const compareRanks = ([a, aKey]: Rank, [b, bKey]: Rank): number => (a === b ? compareIds(aKey, bKey) : a > b ? -1 : 1);

/** A page of rows that were worked out in memory, largest first. */
export function pageBySize<Row, Item>(
  rows: readonly Row[],
  { cursor, limit }: PageRequest,
  rankOf: (row: Row) => Rank,
  itemOf: (row: Row) => Item,
): Page<Item> {
  const [size, key] = keyOfCursor(cursor, ['decimal', 'text']);
  const last: Rank | undefined = size === null ? undefined : [money(String(size)), String(key)];
  const ranked = rows
    .map((row) => ({ row, rank: rankOf(row) }))
    .filter(({ rank }) => !last || compareRanks(last, rank) < 0)
    .sort((a, b) => compareRanks(a.rank, b.rank));
  return pageOf(
    ranked,
    limit,
    ({ rank }) => [formatExact(rank[0]), rank[1]],
    ({ row }) => itemOf(row),
  );
}

/** Orders ids by code point, as Postgres does under the "C" collation. JavaScript's `<` differs above U+FFFF. */
export function compareIds(a: string, b: string): number {
  const shared = Math.min(a.length, b.length);
  for (let at = 0; at < shared; at += 1) {
    if (a.charCodeAt(at) !== b.charCodeAt(at)) return (a.codePointAt(at) ?? 0) - (b.codePointAt(at) ?? 0);
  }
  return a.length - b.length;
}

export function byId(a: { readonly id: string }, b: { readonly id: string }): number {
  return compareIds(a.id, b.id);
}

export function compareAmounts(a: bigint, b: bigint): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

export function groupBy<T, Key>(items: Iterable<T>, keyOf: (item: T) => Key | undefined): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (key === undefined) continue;
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

const SHORT_LIST = 8;

/**
 * A stable sort that returns the list itself when it is in order already. Most lists here hold two or three entries,
 * for which the built-in sort costs far more to set up than to run.
 */
export function inOrder<T>(list: readonly T[], compare: (a: T, b: T) => number): readonly T[] {
  let sorted: T[] | undefined;
  for (let at = 1; at < list.length; at += 1) {
    const entry = list[at] as T;
    let to = at;
    while (to > 0 && compare((sorted ?? list)[to - 1] as T, entry) > 0) {
      if (list.length > SHORT_LIST) return list.toSorted(compare);
      sorted ??= list.slice();
      sorted[to] = sorted[to - 1] as T;
      to -= 1;
    }
    if (sorted) sorted[to] = entry;
  }
  return sorted ?? list;
}

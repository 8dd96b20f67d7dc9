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

/**
 * The list with one more entry; the list that is given must not be used again. One that grows by `push` reserves room
 * for sixteen more, and most of those that are made for a single item hold one or two.
 */
export function appended<T>(list: readonly T[], entry: T): readonly T[] {
  if (list.length === 0) return [entry];
  if (list.length === 1) return [list[0] as T, entry];
  if (list.length === 2) return [list[0] as T, list[1] as T, entry];
  (list as T[]).push(entry);
  return list;
}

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

export function total<T>(items: readonly T[], valueOf: (item: T, index: number) => number): number {
  return items.reduce((sum, item, index) => sum + valueOf(item, index), 0);
}

export function mean<T>(items: readonly T[], valueOf: (item: T, index: number) => number): number {
  return total(items, valueOf) / items.length;
}

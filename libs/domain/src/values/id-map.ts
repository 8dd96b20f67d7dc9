const FIRST_CAPACITY = 16;

function hashOf(id: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < id.length; at += 1) hash = Math.imul(hash ^ id.charCodeAt(at), 0x01000193);
  return hash ^ (hash >>> 15);
}

/**
 * A map from ids that only grows, for the few that span a whole book. Its table holds the hashes, so a look-up costs one
 * cache miss where `Map` pays three or four to reach each candidate string.
 */
export class IdMap<Value> {
  /** In order of insertion. */
  readonly ids: string[] = [];
  readonly values: Value[] = [];
  /** Pairs of a hash and a position counted from 1. */
  private table: Int32Array;

  constructor(expectedSize = 0) {
    this.table = new Int32Array(2 * Math.max(FIRST_CAPACITY, 2 ** Math.ceil(Math.log2(2 * expectedSize + 1))));
  }

  get(id: string): Value | undefined {
    if (this.ids.length === 0) return undefined;
    const position = this.table[this.slotOf(id, hashOf(id)) + 1];
    return position ? this.values[position - 1] : undefined;
  }

  /** The id's value, which `create` makes if it has none yet. */
  ensure(id: string, create: (id: string) => Value): Value {
    const hash = hashOf(id);
    const slot = this.slotOf(id, hash);
    const position = this.table[slot + 1];
    if (position) return this.values[position - 1] as Value;
    const value = create(id);
    this.values.push(value);
    this.table[slot] = hash;
    this.table[slot + 1] = this.ids.push(id);
    if (this.ids.length * 4 > this.table.length) this.grow();
    return value;
  }

  private slotOf(id: string, hash: number): number {
    const { table, ids } = this;
    const mask = table.length - 2;
    for (let slot = (hash << 1) & mask; ; slot = (slot + 2) & mask) {
      const position = table[slot + 1];
      if (!position || (table[slot] === hash && ids[position - 1] === id)) return slot;
    }
  }

  private grow(): void {
    const old = this.table;
    const table = (this.table = new Int32Array(old.length * 2));
    const mask = table.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      const hash = old[from] ?? 0;
      const position = old[from + 1];
      if (!position) continue;
      let slot = (hash << 1) & mask;
      while (table[slot + 1]) slot = (slot + 2) & mask;
      table[slot] = hash;
      table[slot + 1] = position;
    }
  }
}

/** A list that grows by `push` reserves room for sixteen more; most of these hold one to three entries. */
export function appended<T>(list: readonly T[], item: T): T[] {
  if (list.length === 0) return [item];
  if (list.length === 1) return [list[0] as T, item];
  if (list.length === 2) return [list[0] as T, list[1] as T, item];
  (list as T[]).push(item);
  return list as T[];
}

export function indexBy<T>(items: readonly T[], idOf: (item: T) => string | undefined): IdMap<T[]> {
  const index = new IdMap<T[]>();
  for (const item of items) {
    const id = idOf(item);
    if (id === undefined) continue;
    const size = index.ids.length;
    const list = index.ensure(id, () => [item]);
    if (index.ids.length === size) list.push(item);
  }
  return index;
}

const FIRST_CAPACITY = 16;

/**
 * FNV-1a of all but the last character, which is then added. Ids that are numbered in turn thus lie side by side in a
 * table, and share a cache miss.
 */
function hashOf(id: string): number {
  const last = id.length - 1;
  let hash = 0x811c9dc5;
  for (let at = 0; at < last; at += 1) hash = Math.imul(hash ^ id.charCodeAt(at), 0x01000193);
  return last < 0 ? 0 : ((hash ^ (hash >>> 15)) + id.charCodeAt(last)) | 0;
}

/** A power of two that leaves a table at most half full. */
function capacityFor(size: number): number {
  return Math.max(FIRST_CAPACITY, 2 ** Math.ceil(Math.log2(2 * size + 1)));
}

/**
 * A map from ids that only grows, for the few that span a whole book. Its table holds the hashes, so a look-up costs one
 * cache miss where `Map` pays three or four to reach each candidate string.
 */
export class IdMap<Value> {
  size = 0;
  private readonly idList: string[];
  private readonly valueList: Value[];
  /** Pairs of a hash and a position counted from 1. */
  private table: Int32Array;

  constructor(expectedSize = 0) {
    this.table = new Int32Array(2 * capacityFor(expectedSize));
    this.idList = new Array<string>(expectedSize);
    this.valueList = new Array<Value>(expectedSize);
  }

  /** In order of insertion. */
  ids(): string[] {
    return this.idList.slice(0, this.size);
  }

  values(): Value[] {
    return this.valueList.slice(0, this.size);
  }

  get(id: string): Value | undefined {
    if (this.size === 0) return undefined;
    const position = this.table[this.slotOf(id, hashOf(id)) + 1];
    return position ? this.valueList[position - 1] : undefined;
  }

  /** The id's value, which `create` makes if it has none yet. */
  ensure(id: string, create: (id: string) => Value): Value {
    const hash = hashOf(id);
    const slot = this.slotOf(id, hash);
    const position = this.table[slot + 1];
    if (position) return this.valueList[position - 1] as Value;
    const value = create(id);
    this.idList[this.size] = id;
    this.valueList[this.size] = value;
    this.size += 1;
    this.table[slot] = hash;
    this.table[slot + 1] = this.size;
    if (this.size * 4 > this.table.length) this.grow();
    return value;
  }

  private slotOf(id: string, hash: number): number {
    const { table, idList } = this;
    const mask = table.length - 2;
    for (let slot = (hash << 1) & mask; ; slot = (slot + 2) & mask) {
      const position = table[slot + 1];
      if (!position || (table[slot] === hash && idList[position - 1] === id)) return slot;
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

/** Hashes all the ids before it places any, so that the processor can wait for several cache misses at once. */
export function hasRepeatedId(records: readonly { readonly id: string }[]): boolean {
  const hashes = new Int32Array(records.length);
  records.forEach(({ id }, at) => (hashes[at] = hashOf(id)));
  const positions = new Int32Array(capacityFor(records.length));
  const mask = positions.length - 1;
  for (let at = 0; at < hashes.length; at += 1) {
    const hash = hashes[at] as number;
    let slot = hash & mask;
    for (let other = positions[slot]; other; other = positions[(slot = (slot + 1) & mask)])
      if (hashes[other - 1] === hash && records[other - 1]?.id === records[at]?.id) return true;
    positions[slot] = at + 1;
  }
  return false;
}

export function indexBy<T>(items: readonly T[], idOf: (item: T) => string | undefined, expectedSize = 0): IdMap<T[]> {
  const index = new IdMap<T[]>(expectedSize);
  for (const item of items) {
    const id = idOf(item);
    if (id === undefined) continue;
    const { size } = index;
    const list = index.ensure(id, () => [item]);
    if (index.size === size) list.push(item);
  }
  return index;
}

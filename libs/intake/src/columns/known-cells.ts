import type { PlainRow } from '../tables/plain-row';

const FIRST_SLOTS = 64;
const KNOWN_MAX = 50_000;
/** Cells of up to twelve ASCII characters, which dates are, fit into three numbers and need no further comparison. */
const PACKED_LENGTH_MAX = 12;
const ASCII_MAX = 127;

/** What a column's short cells were read as, looked up by their character codes. */
export class KnownCells<Value> {
  private readonly values: Value[] = [];
  /** Each slot is a cell in three numbers, and the position of its value counted from 1. */
  private slots = new Int32Array(4 * FIRST_SLOTS);

  constructor(private readonly read: (text: string) => Value) {}

  valueAt(row: PlainRow, at: number): Value {
    const { codes } = row;
    const start = row.startOf(at);
    const end = row.endOf(at);
    if (end - start > PACKED_LENGTH_MAX) return this.read(row.cell(at));
    // The length leads, so that a NUL is not lost among the zeros.
    let high = 0;
    let middle = 0;
    let low = end - start;
    let anyBits = 0;
    for (let next = start; next < end; next += 1) {
      const code = codes[next] as number;
      anyBits |= code;
      high = (high << 7) | (middle >>> 25);
      middle = (middle << 7) | (low >>> 25);
      low = (low << 7) | code;
    }
    if (anyBits > ASCII_MAX) return this.read(row.cell(at));
    const position = this.slots[this.slotOf(high, middle, low) + 3] as number;
    if (position > 0) return this.values[position - 1] as Value;
    const value = this.read(row.cell(at));
    if (this.values.length < KNOWN_MAX) this.place(high, middle, low, this.values.push(value));
    if (this.values.length * 8 > this.slots.length) this.grow();
    return value;
  }

  private slotOf(high: number, middle: number, low: number): number {
    const { slots } = this;
    const mask = slots.length - 4;
    const hash = Math.imul(Math.imul(Math.imul(high, 31) + middle, 0x85ebca6b) ^ low, 0x9e3779b1);
    for (let slot = (hash >>> 12) & mask; ; slot = (slot + 4) & mask)
      if (slots[slot + 3] === 0 || (slots[slot + 2] === low && slots[slot + 1] === middle && slots[slot] === high))
        return slot;
  }

  private place(high: number, middle: number, low: number, position: number): void {
    this.slots.set([high, middle, low, position], this.slotOf(high, middle, low));
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Int32Array(2 * old.length);
    for (let slot = 0; slot < old.length; slot += 4)
      if (old[slot + 3]) this.place(old[slot] ?? 0, old[slot + 1] ?? 0, old[slot + 2] ?? 0, old[slot + 3] ?? 0);
  }
}

/** A small seeded generator of random numbers. The same seeds give the same throws on every machine. */
export class Dice {
  private state: number;

  constructor(seed: number, stream = 0) {
    this.state = (Math.imul(seed + 1, 0x9e3779b1) ^ Math.imul(stream + 1, 0x85ebca6b)) | 1;
    for (let warmUp = 0; warmUp < 6; warmUp += 1) this.fraction();
  }

  /** From 0 up to 1, by xorshift. */
  fraction(): number {
    this.state ^= this.state << 13;
    this.state ^= this.state >>> 17;
    this.state ^= this.state << 5;
    return (Math.imul(this.state, 0x2545f491) >>> 0) / 2 ** 32;
  }

  chance(probability: number): boolean {
    return this.fraction() < probability;
  }

  /** A whole number, both ends included. */
  between(least: number, most: number): number {
    return least + Math.floor(this.fraction() * (most - least + 1));
  }

  pick<T>(options: readonly [T, ...T[]]): T {
    return options[this.between(0, options.length - 1)] ?? options[0];
  }

  /** Whole cents, from a fifth of `euros` to five times it, and mostly near it. */
  centsAround(euros: number): number {
    return Math.round(euros * 100 * 5 ** (this.fraction() + this.fraction() - 1));
  }
}

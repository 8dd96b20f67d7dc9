interface Bucket {
  left: number;
  atMs: number;
}

/** A caller who has been quiet may send this many seconds' worth at once. */
const BURST_SECONDS = 5;

/** A token bucket for each name. */
export class RateLimiter {
  private readonly buckets = new Map<string, Bucket>();
  private sweptAtMs = 0;

  constructor(
    readonly perSecond: number,
    private readonly nowMs: () => number = () => performance.now(),
  ) {}

  hasRoom(name: string): boolean {
    return !this.buckets.has(name) || this.refilled(name).left >= 1;
  }

  take(name: string): boolean {
    const bucket = this.refilled(name);
    if (bucket.left < 1) return false;
    bucket.left -= 1;
    return true;
  }

  private refilled(name: string): Bucket {
    const [atMs, full] = [this.nowMs(), this.perSecond * BURST_SECONDS];
    if (atMs - this.sweptAtMs > BURST_SECONDS * 1000) this.forgetFull(atMs);
    let bucket = this.buckets.get(name);
    if (!bucket) this.buckets.set(name, (bucket = { left: full, atMs }));
    bucket.left = Math.min(full, bucket.left + ((atMs - bucket.atMs) * this.perSecond) / 1000);
    bucket.atMs = atMs;
    return bucket;
  }

  private forgetFull(nowMs: number): void {
    this.sweptAtMs = nowMs;
    for (const [name, { atMs }] of this.buckets) if (nowMs - atMs > BURST_SECONDS * 1000) this.buckets.delete(name);
  }
}

const BACKOFF_FIRST_MS = 100;
const BACKOFF_MAX_MS = 5000;

export function backoffMs(failures: number): number {
  return Math.min(BACKOFF_MAX_MS, BACKOFF_FIRST_MS * 2 ** Math.min(failures - 1, 10));
}

/** Repeats a step while it says that there is more, then rests until woken or until it is time to look again. */
export class Loop {
  private running: Promise<void> | undefined;
  private stopped = false;
  private woken = false;
  private failures = 0;
  private endRest: (() => void) | undefined;

  constructor(
    private readonly step: () => Promise<boolean>,
    private readonly pollMs: number,
    private readonly onError: (error: unknown) => void,
  ) {}

  start(): void {
    this.running ??= this.run();
  }

  wake(): void {
    this.woken = true;
    if (this.failures === 0) this.endRest?.();
  }

  /** Resolves once the step under way has ended. */
  async stop(): Promise<void> {
    this.stopped = true;
    this.endRest?.();
    await this.running;
  }

  private async run(): Promise<void> {
    while (!this.stopped) {
      this.woken = false;
      try {
        const more = await this.step();
        this.failures = 0;
        if (!more && !this.woken) await this.rest(this.pollMs);
      } catch (error) {
        this.onError(error);
        await this.rest(backoffMs((this.failures += 1)));
      }
    }
  }

  private rest(ms: number): Promise<void> {
    if (this.stopped) return Promise.resolve();
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, ms);
      this.endRest = () => {
        clearTimeout(timer);
        resolve();
      };
    });
  }
}

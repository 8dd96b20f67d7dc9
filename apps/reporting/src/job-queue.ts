import { Problem, type Eventual } from '@kapital/contracts';

export interface JobLimits {
  readonly runningMax: number;
  readonly waitingMax: number;
  /** How long one question is held before it is told to come again. */
  readonly holdMs: number;
  /** How long an answer waits for those who ask the same. */
  readonly keepMs: number;
  readonly keptMax: number;
}

/** Long work, done a few at a time and once for all who ask for the same thing. */
export class JobQueue {
  private readonly jobs = new Map<string, { readonly outcome: Promise<unknown>; endedAtMs?: number }>();
  private readonly waiting: (() => void)[] = [];
  private running = 0;

  constructor(private readonly limits: JobLimits) {}

  /** A failure, and with `once` a success too, is forgotten as soon as someone has been told of it. */
  async ask<Value>(key: string, work: () => Promise<Value>, once = false): Promise<Eventual<Value>> {
    this.forgetOld();
    const outcome = (this.jobs.get(key)?.outcome ?? this.start(key, work)) as Promise<Value>;
    let timer: NodeJS.Timeout | undefined;
    const later = new Promise<Eventual<Value>>(
      (resolve) => (timer = setTimeout(resolve, this.limits.holdMs, { done: false })),
    );
    let forget = true;
    try {
      const answer = await Promise.race([outcome.then((value) => ({ done: true as const, value })), later]);
      forget = answer.done && once;
      return answer;
    } finally {
      clearTimeout(timer);
      if (forget && this.jobs.get(key)?.outcome === outcome) this.jobs.delete(key);
    }
  }

  private start(key: string, work: () => Promise<unknown>): Promise<unknown> {
    if (this.waiting.length >= this.limits.waitingMax)
      throw new Problem(503, 'busy', 'Too many reports are being worked out. Try again shortly.', {
        retry_after_seconds: 5,
      });
    const job: { outcome: Promise<unknown>; endedAtMs?: number } = { outcome: this.inTurn(work) };
    const end = (): void => void (job.endedAtMs = Date.now());
    job.outcome.then(end, end);
    this.jobs.set(key, job);
    return job.outcome;
  }

  private async inTurn(work: () => Promise<unknown>): Promise<unknown> {
    if (this.running < this.limits.runningMax) this.running += 1;
    else await new Promise<void>((resolve) => this.waiting.push(resolve));
    try {
      return await work();
    } finally {
      const next = this.waiting.shift();
      if (next) next();
      else this.running -= 1;
    }
  }

  private forgetOld(): void {
    const { keepMs, keptMax } = this.limits;
    for (const [key, { endedAtMs }] of this.jobs)
      if (endedAtMs !== undefined && (this.jobs.size > keptMax || Date.now() - endedAtMs > keepMs))
        this.jobs.delete(key);
  }
}

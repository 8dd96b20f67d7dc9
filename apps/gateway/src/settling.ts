import { AWAIT_SETTLED, LOG_POSITION, Problem, type Freshness } from '@kapital/contracts';
import { Asker } from '@kapital/messaging';
import { Inject, Injectable, type OnModuleDestroy } from '@nestjs/common';

/** Short, so that a waiter soon notices that the gateway is stopping. */
const ASK_TIMEOUT_MS = 2000;
export const WAIT_TIMEOUT_MS = 240_000;

/** Follows the watermark that says how far changes have gone all the way through. */
@Injectable()
export class Settling implements OnModuleDestroy {
  private stopping = false;

  constructor(@Inject(Asker) private readonly asker: Asker) {}

  /** Waits up to `timeoutMs` for `revision`, by default the latest. */
  async freshness(institution: string, timeoutMs = 0, revision?: number): Promise<Freshness> {
    const deadline = Date.now() + timeoutMs;
    const position = await this.asker.ask(LOG_POSITION, { institution });
    const wanted = revision ?? position.revision;
    for (;;) {
      const left = Math.max(0, deadline - Date.now());
      const { settled } = await this.asker.ask(AWAIT_SETTLED, {
        institution,
        epoch: position.epoch,
        revision: wanted,
        timeoutMs: Math.min(left, ASK_TIMEOUT_MS),
      });
      if (settled < wanted && left > ASK_TIMEOUT_MS && !this.stopping) continue;
      return {
        settled: settled >= position.revision,
        revision: Math.max(position.revision, settled),
        settled_revision: settled,
        changed_at: position.changed_at,
      };
    }
  }

  /** `answer` goes into the refusal, so that a sender whose wait ran out still learns what was stored. */
  async require(institution: string, revision: number, answer: object = {}): Promise<void> {
    if ((await this.freshness(institution, WAIT_TIMEOUT_MS, revision)).settled_revision >= revision) return;
    const detail = `Revision ${revision} is stored, but the figures do not reflect it yet. Wait for it with GET /freshness; there is no need to send it again.`;
    throw new Problem(504, 'not-settled', detail, { ...answer, revision });
  }

  onModuleDestroy(): void {
    this.stopping = true;
  }
}

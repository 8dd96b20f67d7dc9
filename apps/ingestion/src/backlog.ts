import { AWAIT_SETTLED, Problem } from '@kapital/contracts';
import { Asker, Document, readSettings, StageRunner, type Scope } from '@kapital/messaging';
import { Database } from '@kapital/persistence';
import { Inject, Injectable } from '@nestjs/common';
import type { LogState } from './log-stage';
import { BACKLOG_REFUSALS } from './metrics';
import { ingestionSettingsSchema } from './settings';

const RETRY_AFTER_SECONDS = 2;
/** The last stage is asked how far it has come only when this share of the limit may be waiting. */
const SHARE_UNASKED = 0.1;

/** The revision from which the backlog counts: the last known to be settled, or the one that was last replayed. */
const CLEARED = new Document<number>('cleared');

export async function clearBacklogUpTo(scope: Scope, revision: number): Promise<void> {
  if (revision > ((await CLEARED.read(scope)) ?? 0)) await CLEARED.write(scope, revision);
}

/** The records that could have settled and have not. Those of an open load cannot, so they do not count. */
@Injectable()
export class Backlog {
  private readonly limit = readSettings(ingestionSettingsSchema).KAPITAL_BACKLOG_MAX;
  /** Requests that arrive together share one measurement. */
  private readonly measuring = new Map<string, Promise<number>>();

  constructor(
    @Inject(StageRunner) private readonly runner: StageRunner<LogState>,
    @Inject(Database) private readonly database: Database,
    @Inject(Asker) private readonly asker: Asker,
  ) {}

  async refuseIfOver(institution: string): Promise<void> {
    let measuring = this.measuring.get(institution);
    if (!measuring)
      this.measuring.set(
        institution,
        (measuring = this.measure(institution).finally(() => this.measuring.delete(institution))),
      );
    const waiting = await measuring;
    if (waiting <= this.limit) return;
    BACKLOG_REFUSALS.inc();
    const detail = `${waiting} records are waiting to be computed, and the limit is ${this.limit}. Nothing of this request was stored; send it again shortly.`;
    throw new Problem(429, 'backlog-full', detail, { retry_after_seconds: RETRY_AFTER_SECONDS });
  }

  private async measure(institution: string): Promise<number> {
    const unasked = this.limit * SHARE_UNASKED;
    const { epoch, due, cleared } = await this.runner.view(
      institution,
      async (view) => {
        const due = view.progress.settled;
        return { epoch: view.epoch, due, cleared: due > unasked ? ((await CLEARED.read(view)) ?? 0) : 0 };
      },
      () => ({ epoch: 0, due: 0, cleared: 0 }),
    );
    if (due - cleared <= unasked) return due - cleared;
    // While the last stage is away nothing settles, so what was last known still holds.
    const { settled } = await this.asker
      .ask(AWAIT_SETTLED, { institution, epoch, revision: 0, timeoutMs: 0 })
      .catch(() => ({ settled: 0 }));
    if (settled > cleared) await this.database.use((sql) => clearBacklogUpTo({ sql, institution }, settled));
    return due - Math.max(cleared, settled);
  }
}

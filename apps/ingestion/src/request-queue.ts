import type { Origin, Receipt, Submission } from '@kapital/contracts';
import { SharedTurns, type StageRunner } from '@kapital/messaging';
import type { LogState } from './log-stage';
import { appendToLog } from './record-log';
import { receiptOf, submissionsOf, type Batch } from './submissions';
import { resolveVersions } from './versions';

interface Request {
  readonly batch: Batch;
  readonly origin: Origin;
}

interface Stored {
  readonly conflicts: ReadonlySet<Submission>;
  readonly revision: number;
}

const RECORDS_PER_TURN_MAX = 10_000;

/** Stores the requests that arrive together in one turn, and gives each its own receipt. */
export class RequestQueue {
  private readonly turns = new SharedTurns<Request, Stored>(
    (institution, requests) => this.store(institution, requests),
    ({ batch }) => batch.readings.length / RECORDS_PER_TURN_MAX,
  );

  constructor(private readonly runner: StageRunner<LogState>) {}

  async submit(institution: string, batch: Batch, origin: Origin): Promise<Receipt> {
    const { conflicts, revision } = await this.turns.join(institution, { batch, origin });
    return { ...receiptOf(batch, conflicts), revision };
  }

  private store(institution: string, requests: readonly Request[]): Promise<Stored> {
    return this.runner.turn(institution, async (turn) => {
      const submissions = requests.flatMap(({ batch, origin }) =>
        submissionsOf(batch).map((each) => Object.assign(each, { origin })),
      );
      const { entries, conflicts } = await resolveVersions(turn, submissions);
      const last = requests.at(-1);
      if (last) await appendToLog(turn, entries, last.origin);
      return { conflicts, revision: turn.state.revision };
    });
  }
}

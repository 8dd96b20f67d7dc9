import type { Origin, Receipt } from '@kapital/contracts';
import type { StageRunner } from '@kapital/messaging';
import type { LogState } from './log-stage';
import { appendToLog } from './record-log';
import { receiptOf, submissionsOf, type Batch } from './submissions';
import { resolveVersions } from './versions';

interface Waiting {
  readonly batch: Batch;
  readonly origin: Origin;
  resolve(receipt: Receipt): void;
  reject(error: unknown): void;
}

const RECORDS_PER_TURN_MAX = 10_000;

function takeTurnful(queue: Waiting[]): Waiting[] {
  let records = 0;
  const overflow = queue.findIndex(
    ({ batch }, at) => (records += batch.readings.length) > RECORDS_PER_TURN_MAX && at > 0,
  );
  return queue.splice(0, overflow < 0 ? queue.length : overflow);
}

/** Requests that arrive while an institution's turn is under way share the next one, and so one commit. */
export class RequestQueue {
  private readonly queues = new Map<string, Waiting[]>();

  constructor(private readonly runner: StageRunner<LogState>) {}

  submit(institution: string, batch: Batch, origin: Origin): Promise<Receipt> {
    return new Promise((resolve, reject) => {
      const waiting = { batch, origin, resolve, reject };
      const queue = this.queues.get(institution);
      if (queue) queue.push(waiting);
      else void this.drain(institution, [waiting]);
    });
  }

  private async drain(institution: string, queue: Waiting[]): Promise<void> {
    this.queues.set(institution, queue);
    while (queue.length > 0) {
      const requests = takeTurnful(queue);
      await this.store(institution, requests).catch((error: unknown) =>
        requests.forEach((request) => request.reject(error)),
      );
    }
    this.queues.delete(institution);
  }

  private async store(institution: string, requests: readonly Waiting[]): Promise<void> {
    const { conflicts, revision } = await this.runner.turn(institution, async (turn) => {
      const submissions = requests.flatMap(({ batch, origin }) =>
        submissionsOf(batch).map((each) => Object.assign(each, { origin })),
      );
      const { entries, conflicts } = await resolveVersions(turn, submissions);
      const last = requests.at(-1);
      if (last) await appendToLog(turn, entries, last.origin);
      return { conflicts, revision: turn.state.revision };
    });
    for (const request of requests) request.resolve({ ...receiptOf(request.batch, conflicts), revision });
  }
}

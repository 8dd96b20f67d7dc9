import {
  FINISH_LOAD,
  INGEST_RECORDS,
  OPEN_LOAD,
  PREVIEW_RECORDS,
  Problem,
  REPLAY_BOOK,
  splitRecords,
  type RequestOf,
  type ResponseOf,
} from '@kapital/contracts';
import { StageRunner } from '@kapital/messaging';
import { Controller, Inject } from '@nestjs/common';
import { MessagePattern } from '@nestjs/microservices';
import { continueLoad, finishLoad, openLoad } from './loads';
import type { LogState } from './log-stage';
import { changesOf } from './record-log';
import { replayBook } from './replay';
import { ingestBatch, judgeBatch, readBatch, submissionsOf, type Batch } from './submissions';

export const RECORDS_PER_REQUEST_MAX = 100_000;

function batchOf(body: string, institution: string): Batch {
  const values = splitRecords(body);
  if (values.length <= RECORDS_PER_REQUEST_MAX) return readBatch(values, institution);
  throw new Problem(
    413,
    'too-many-records',
    `A request may hold ${RECORDS_PER_REQUEST_MAX} records, not ${values.length}. Send them in parts, as one load.`,
  );
}

@Controller()
export class IntakeController {
  constructor(@Inject(StageRunner) private readonly runner: StageRunner<LogState>) {}

  @MessagePattern(INGEST_RECORDS.pattern)
  ingest({
    institution,
    body,
    load,
    ...origin
  }: RequestOf<typeof INGEST_RECORDS>): Promise<ResponseOf<typeof INGEST_RECORDS>> {
    const batch = batchOf(body, institution);
    return this.runner.turn(institution, async (turn) => {
      if (load !== undefined) await continueLoad(turn, load, submissionsOf(batch));
      return ingestBatch(turn, batch, origin);
    });
  }

  @MessagePattern(PREVIEW_RECORDS.pattern)
  preview({ institution, body }: RequestOf<typeof PREVIEW_RECORDS>): Promise<ResponseOf<typeof PREVIEW_RECORDS>> {
    const batch = batchOf(body, institution);
    return this.runner.view(institution, async (view) => {
      const { entries, receipt } = await judgeBatch(view, batch);
      return { ...receipt, revision: view.state.revision, changes: changesOf(entries, view.state.revision) };
    });
  }

  @MessagePattern(OPEN_LOAD.pattern)
  open({ institution, replace }: RequestOf<typeof OPEN_LOAD>): Promise<ResponseOf<typeof OPEN_LOAD>> {
    return this.runner.turn(institution, (turn) => Promise.resolve({ id: openLoad(turn, replace).id }));
  }

  @MessagePattern(FINISH_LOAD.pattern)
  finish({ institution, load, ...origin }: RequestOf<typeof FINISH_LOAD>): Promise<ResponseOf<typeof FINISH_LOAD>> {
    return this.runner.turn(institution, async (turn) => {
      const deleted = await finishLoad(turn, load, origin);
      return { deleted, revision: turn.state.revision };
    });
  }

  @MessagePattern(REPLAY_BOOK.pattern)
  replay({ institution, correlation_id }: RequestOf<typeof REPLAY_BOOK>): Promise<ResponseOf<typeof REPLAY_BOOK>> {
    return this.runner.turn(institution, async (turn) => {
      const records = await replayBook(turn, correlation_id);
      return { records, epoch: turn.epoch, revision: turn.state.revision, changed_at: turn.state.changedAt };
    });
  }
}

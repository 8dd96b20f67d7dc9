import {
  FINISH_LOAD,
  INGEST_RECORDS,
  OPEN_LOAD,
  PREVIEW_RECORDS,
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
import { RequestQueue } from './request-queue';
import { ingestBatch, judgeBatch, readBatch, submissionsOf, outdatedNotices } from './submissions';

@Controller()
export class IntakeController {
  private readonly requests: RequestQueue;

  constructor(@Inject(StageRunner) private readonly runner: StageRunner<LogState>) {
    this.requests = new RequestQueue(runner);
  }

  @MessagePattern(INGEST_RECORDS.pattern)
  ingest({
    institution,
    body,
    load,
    ...origin
  }: RequestOf<typeof INGEST_RECORDS>): Promise<ResponseOf<typeof INGEST_RECORDS>> {
    const batch = readBatch(splitRecords(body), institution);
    if (load === undefined) return this.requests.submit(institution, batch, origin);
    return this.runner.turn(institution, async (turn) => {
      await continueLoad(turn, load, submissionsOf(batch));
      return ingestBatch(turn, batch, origin);
    });
  }

  @MessagePattern(PREVIEW_RECORDS.pattern)
  preview({ institution, body }: RequestOf<typeof PREVIEW_RECORDS>): Promise<ResponseOf<typeof PREVIEW_RECORDS>> {
    const batch = readBatch(splitRecords(body), institution);
    return this.runner.view(institution, async (view) => {
      const { entries, receipt } = await judgeBatch(view, batch);
      const notices = [...receipt.notices, ...outdatedNotices(batch, entries)];
      return { ...receipt, notices, revision: view.state.revision, changes: changesOf(entries, view.state.revision) };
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

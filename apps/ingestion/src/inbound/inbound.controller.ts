import {
  INBOUND_TOPIC,
  isCorrelationId,
  LIST_INBOUND_BATCHES,
  type RequestOf,
  type ResponseOf,
} from '@kapital/contracts';
import { groupBy } from '@kapital/domain';
import { LOGGER, StageRunner, type Logger, type RawMessage } from '@kapital/messaging';
import { Database } from '@kapital/persistence';
import { Controller, Inject } from '@nestjs/common';
import { EventPattern, MessagePattern } from '@nestjs/microservices';
import type { LogState, LogTurn } from '../log-stage';
import { countRecords } from '../metrics';
import { ingestBatch, readBatch } from '../submissions';
import { listBatches, noteBatch } from './batches';
import { openMessage } from './messages';
import { takeNew } from './positions';
import { storeRejections } from './rejections';

/** Keeps the position among the messages that name no institution. No id is empty. */
const NOBODY = '';

interface Addressed {
  readonly message: RawMessage;
  readonly institution: string;
  readonly record: unknown;
}

interface Outcome {
  readonly accepted: number;
  readonly rejected: number;
  readonly correlation_id?: string;
  readonly notices?: readonly string[];
}

/** The sender's own, if it gave one that is fit for a log; else the message's place. */
function correlationIdOf({ correlationId, partition, offset }: RawMessage): string {
  return isCorrelationId(correlationId) ? correlationId : `inbound:${partition}:${offset}`;
}

async function storeRecords(turn: LogTurn, sent: readonly Addressed[]): Promise<Outcome> {
  const { institution } = turn;
  const fresh = await takeNew(turn, sent);
  const [first, last] = [fresh[0]?.message, fresh.at(-1)?.message];
  if (!first || !last) return { accepted: 0, rejected: 0 };
  const correlation_id = correlationIdOf(first);
  const records = fresh.map(({ record }) => record);
  const origin = { actor: INBOUND_TOPIC, correlation_id };
  const batch = readBatch(records, institution);
  const receipt = await ingestBatch(turn, batch, origin);
  await noteBatch(turn, { first, last, batch, receipt, correlation_id });
  const { accepted, rejected, notices } = receipt;
  await storeRejections(
    turn.sql,
    rejected.map(({ index, kind, id, reason }) => {
      const { message } = fresh[index] as Addressed;
      return { message, institution, kind, id, reason, correlation_id: correlationIdOf(message) };
    }),
  );
  return { accepted, rejected: rejected.length, correlation_id, notices: notices.map(({ message }) => message) };
}

/** Takes the records that source systems write to Kafka. Only a fault in a message rejects it; any other is thrown. */
@Controller()
export class InboundController {
  constructor(
    @Inject(StageRunner) private readonly runner: StageRunner<LogState>,
    @Inject(Database) private readonly database: Database,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {}

  @EventPattern(INBOUND_TOPIC)
  async consume(messages: readonly RawMessage[]): Promise<void> {
    const addressed: Addressed[] = [];
    const unreadable: { message: RawMessage; reason: string }[] = [];
    for (const message of messages) {
      const opened = openMessage(message.value);
      if ('reason' in opened) unreadable.push({ message, ...opened });
      else addressed.push({ message, institution: opened.institution, record: opened.record });
    }
    for (const [institution, sent] of groupBy(addressed, (each) => each.institution))
      this.report(institution, await this.runner.turn(institution, (turn) => storeRecords(turn, sent)));
    if (unreadable.length === 0) return;
    const rejected = await this.runner.inTransaction(async (sql) => {
      const fresh = await takeNew({ sql, institution: NOBODY }, unreadable);
      await storeRejections(
        sql,
        fresh.map((each) => ({ ...each, institution: null, correlation_id: correlationIdOf(each.message) })),
      );
      return fresh.length;
    });
    this.report(null, { accepted: 0, rejected });
  }

  @MessagePattern(LIST_INBOUND_BATCHES.pattern)
  batches(request: RequestOf<typeof LIST_INBOUND_BATCHES>): Promise<ResponseOf<typeof LIST_INBOUND_BATCHES>> {
    return this.database.use((sql) => listBatches(sql, request));
  }

  /** A Kafka sender gets no receipt, so the log is the only place for a notice such as a misspelt field. */
  private report(institution: string | null, outcome: Outcome): void {
    countRecords('kafka', outcome.accepted, outcome.rejected);
    const level = outcome.rejected > 0 || outcome.notices?.length ? 'warn' : 'info';
    this.logger[level]({ institution, ...outcome }, 'Inbound messages were taken.');
  }
}

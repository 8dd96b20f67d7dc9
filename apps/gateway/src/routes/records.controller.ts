import {
  FINISH_LOAD,
  INGEST_RECORDS,
  OPEN_LOAD,
  Problem,
  RECORD_HISTORY,
  type Origin,
  type PageRequest,
  type Receipt,
  type ResponseOf,
} from '@kapital/contracts';
import {
  historyEntrySchema,
  pageQuerySchema,
  pageSchemaOf,
  receiptSchema,
  recordSchema,
} from '@kapital/contracts/schemas';
import { isKindName, KIND_NAMES } from '@kapital/domain';
import { Asker } from '@kapital/messaging';
import { Controller, Get, Inject, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { INSTITUTION_PATH, Operation } from '../http/operation';
import { InstitutionId, JsonBody, PathId, QueryOf, TextBody, TheOrigin } from '../http/parameters';
import { Settling } from '../settling';

export const RECORDS_BODY = {
  body: z.array(recordSchema),
  consumes: ['application/json', 'application/x-ndjson'],
} as const;

export const waitQuery = z.object({
  wait: z.stringbool().default(false).describe('Answer only once every figure reflects the records.'),
});
const recordsQuery = waitQuery.extend({
  load: z.uuid().optional().describe('The open load that these records are part of.'),
});
const loadBody = z.strictObject({
  replace: z.boolean().default(false).describe('At the end, delete every record that the load did not send.'),
});

@ApiTags('Records')
@Controller(INSTITUTION_PATH)
export class RecordsController {
  constructor(
    @Inject(Asker) private readonly asker: Asker,
    @Inject(Settling) private readonly settling: Settling,
  ) {}

  @Post('records')
  @Operation({
    summary: 'Send records',
    description:
      'A JSON array or JSON Lines. The valid records are stored durably, and judged together, even if others are rejected.',
    role: 'feeder',
    query: recordsQuery,
    ...RECORDS_BODY,
    status: 202,
    response: receiptSchema,
  })
  async send(
    @InstitutionId() institution: string,
    @QueryOf(recordsQuery) { wait, load }: z.infer<typeof recordsQuery>,
    @TextBody() body: string,
    @TheOrigin() origin: Origin,
  ): Promise<Receipt> {
    if (wait && load !== undefined)
      throw new Problem(400, 'bad-query', 'A load settles only once it is finished; put wait=true on that request.');
    const receipt = await this.asker.ask(INGEST_RECORDS, { institution, body, load, ...origin });
    if (wait) await this.settling.require(institution, receipt.revision, receipt);
    return receipt;
  }

  @Post('loads')
  @Operation({
    summary: 'Open a load',
    description:
      'The records of all its requests are judged together when it is finished, or when it has been silent for a minute.',
    role: 'feeder',
    body: loadBody,
    status: 201,
    response: z.object({ id: z.uuid() }),
  })
  open(
    @InstitutionId() institution: string,
    @JsonBody(loadBody) { replace }: z.infer<typeof loadBody>,
  ): Promise<ResponseOf<typeof OPEN_LOAD>> {
    return this.asker.ask(OPEN_LOAD, { institution, replace });
  }

  @Post('loads/:load/finish')
  @Operation({
    summary: 'Finish a load',
    role: 'feeder',
    query: waitQuery,
    response: z.object({ deleted: z.int(), revision: z.int() }),
  })
  async finish(
    @InstitutionId() institution: string,
    @PathId('load') load: string,
    @QueryOf(waitQuery) { wait }: z.infer<typeof waitQuery>,
    @TheOrigin() origin: Origin,
  ): Promise<ResponseOf<typeof FINISH_LOAD>> {
    const finished = await this.asker.ask(FINISH_LOAD, { institution, load, ...origin });
    if (wait) await this.settling.require(institution, finished.revision, finished);
    return finished;
  }

  @Get('records/:kind/:id/history')
  @Operation({
    summary: "A record's history, newest first",
    role: 'viewer',
    query: pageQuerySchema,
    response: pageSchemaOf(historyEntrySchema),
  })
  history(
    @InstitutionId() institution: string,
    @PathId('kind') kind: string,
    @PathId('id') id: string,
    @QueryOf(pageQuerySchema) page: PageRequest,
  ): Promise<ResponseOf<typeof RECORD_HISTORY>> {
    if (!isKindName(kind))
      throw new Problem(
        404,
        'unknown-kind',
        `There is no kind ${JSON.stringify(kind)}. Use one of ${KIND_NAMES.join(', ')}.`,
      );
    return this.asker.ask(RECORD_HISTORY, { institution, kind, id, ...page });
  }
}

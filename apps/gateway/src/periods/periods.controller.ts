import {
  BOOK_TEXT,
  LIST_PERIODS,
  PERIOD_CORRECTIONS,
  PERIOD_EXPOSURE,
  PERIOD_EXPOSURES,
  READ_PERIOD,
  type Correction,
  type ListedPeriod,
  type Page,
  type PageRequest,
  type PeriodWithResult,
  type ResponseOf,
} from '@kapital/contracts';
import {
  correctionSchema,
  exposureDetailSchema,
  listedPeriodSchema,
  pageQuerySchema,
  pageSchemaOf,
  periodWithResultSchema,
} from '@kapital/contracts/schemas';
import type { ExposureDetail } from '@kapital/domain';
import { Asker } from '@kapital/messaging';
import { Controller, Get, Inject, Res, type StreamableFile } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import { INSTITUTION_PATH, Operation } from '../http/operation';
import { InstitutionId, PathId, QueryOf } from '../http/parameters';
import { download, fileNameOf } from './download';
import { PERIOD_HELP, periodKeyOf, SOURCE_HELP, Sources } from './sources';

const JSON_LINES = 'application/x-ndjson';

const paged = (summary: string, item: z.ZodType, description?: string): MethodDecorator =>
  Operation({ summary, description, role: 'viewer', query: pageQuerySchema, response: pageSchemaOf(item) });

@ApiTags('Periods')
@Controller(`${INSTITUTION_PATH}/periods`)
export class PeriodsController {
  constructor(
    @Inject(Asker) private readonly asker: Asker,
    @Inject(Sources) private readonly sources: Sources,
  ) {}

  @Get()
  @paged('The closed dates and their restatements, newest first', listedPeriodSchema)
  list(@InstitutionId() institution: string, @QueryOf(pageQuerySchema) page: PageRequest): Promise<Page<ListedPeriod>> {
    return this.asker.ask(LIST_PERIODS, { institution, ...page });
  }

  @Get(':period')
  @Operation({
    summary: 'A closed period with its result',
    description: PERIOD_HELP,
    role: 'viewer',
    response: periodWithResultSchema,
  })
  period(@InstitutionId() institution: string, @PathId('period') name: string): Promise<PeriodWithResult> {
    return this.asker.ask(READ_PERIOD, { institution, period: periodKeyOf(name) });
  }

  @Get(':period/exposures')
  @paged("Every exposure's detail as it was closed, borrower by borrower", exposureDetailSchema, PERIOD_HELP)
  exposures(
    @InstitutionId() institution: string,
    @PathId('period') name: string,
    @QueryOf(pageQuerySchema) page: PageRequest,
  ): Promise<Page<ExposureDetail>> {
    return this.asker.ask(PERIOD_EXPOSURES, { institution, period: periodKeyOf(name), ...page });
  }

  @Get(':period/exposures/:id')
  @Operation({
    summary: "One exposure's or holding's detail as it was closed",
    description: PERIOD_HELP,
    role: 'viewer',
    response: exposureDetailSchema,
  })
  exposure(
    @InstitutionId() institution: string,
    @PathId('period') name: string,
    @PathId('id') id: string,
  ): Promise<ExposureDetail> {
    return this.asker.ask(PERIOD_EXPOSURE, { institution, period: periodKeyOf(name), id });
  }

  @Get(':period/corrections')
  @paged('The records that a restatement changed, before and after', correctionSchema, PERIOD_HELP)
  corrections(
    @InstitutionId() institution: string,
    @PathId('period') name: string,
    @QueryOf(pageQuerySchema) page: PageRequest,
  ): Promise<Page<Correction>> {
    return this.asker.ask(PERIOD_CORRECTIONS, { institution, period: periodKeyOf(name), ...page });
  }

  @Get(':period/book')
  @Operation({
    summary: 'The book as it stood, one record to a line',
    description: `For a closed period, the SHA-256 of the answer is its input_hash. The header Kapital-Source names the book for good. ${SOURCE_HELP}`,
    role: 'viewer',
    produces: JSON_LINES,
    response: z.string(),
  })
  async book(
    @InstitutionId() institution: string,
    @PathId('period') name: string,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<StreamableFile> {
    const source = await this.sources.pin(institution, name);
    const read = (cursor?: string): Promise<ResponseOf<typeof BOOK_TEXT>> =>
      this.asker.ask(BOOK_TEXT, { institution, source, cursor });
    // Read before the answer begins, so that a refusal is still a problem document.
    const first = await read();
    async function* pieces(): AsyncGenerator<Buffer> {
      for (let piece = first; ; piece = await read(piece.next)) {
        yield Buffer.from(piece.text);
        if (piece.next === null) return;
      }
    }
    void reply.header('kapital-source', first.id);
    return download(pieces(), JSON_LINES, fileNameOf([institution, first.id, 'book'], 'jsonl'));
  }
}

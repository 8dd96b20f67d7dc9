import {
  LOG_POSITION,
  READ_BOOK,
  REPLAY_BOOK,
  unknownInstitution,
  type Origin,
  type ResponseOf,
} from '@kapital/contracts';
import { kindSchema, pageQuerySchema, pageSchemaOf, wireFieldsSchema } from '@kapital/contracts/schemas';
import { Asker } from '@kapital/messaging';
import { Controller, Get, Inject, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { INSTITUTION_PATH, Operation } from '../http/operation';
import { InstitutionId, QueryOf, TheOrigin } from '../http/parameters';

const bookQuery = pageQuerySchema.extend({
  limit: z.coerce.number().int().min(1).max(10_000).default(1000),
  revision: z.coerce.number().int().min(0).optional().describe('By default the latest. Name it when you page.'),
});

@ApiTags('Operations')
@Controller(`${INSTITUTION_PATH}/log`)
export class LogController {
  constructor(@Inject(Asker) private readonly asker: Asker) {}

  @Get('book')
  @Operation({
    summary: 'The book as the record log had it at a revision',
    role: 'viewer',
    query: bookQuery,
    response: pageSchemaOf(z.object({ kind: kindSchema, fields: wireFieldsSchema })),
  })
  async book(
    @InstitutionId() institution: string,
    @QueryOf(bookQuery) { revision, ...page }: z.infer<typeof bookQuery>,
  ): Promise<ResponseOf<typeof READ_BOOK>> {
    return this.asker.ask(READ_BOOK, { institution, revision: revision ?? (await this.latest(institution)), ...page });
  }

  @Post('replay')
  @Operation({
    summary: 'Rebuild every derived store from the record log',
    description: 'Answers once the book is on its way. GET /freshness says when the figures are whole again.',
    role: 'administrator',
    status: 202,
    response: z.looseObject({ records: z.int(), epoch: z.int(), revision: z.int() }),
  })
  async replay(
    @InstitutionId() institution: string,
    @TheOrigin() origin: Origin,
  ): Promise<ResponseOf<typeof REPLAY_BOOK>> {
    await this.latest(institution);
    return this.asker.ask(REPLAY_BOOK, { institution, ...origin });
  }

  private async latest(institution: string): Promise<number> {
    const { revision } = await this.asker.ask(LOG_POSITION, { institution });
    if (revision === 0) throw unknownInstitution(institution);
    return revision;
  }
}

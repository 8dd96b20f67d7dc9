import { LIST_INSTITUTIONS, type PageRequest, type ResponseOf } from '@kapital/contracts';
import { institutionEntrySchema, pageQuerySchema, pageSchemaOf } from '@kapital/contracts/schemas';
import { Asker } from '@kapital/messaging';
import { Controller, Get, Inject } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Caller } from '../access/caller';
import { Operation } from '../http/operation';
import { QueryOf, TheCaller } from '../http/parameters';

@ApiTags('Figures')
@Controller('v1/institutions')
export class InstitutionsController {
  constructor(@Inject(Asker) private readonly asker: Asker) {}

  @Get()
  @Operation({
    summary: 'The institutions that the caller may see',
    role: 'viewer',
    query: pageQuerySchema,
    response: pageSchemaOf(institutionEntrySchema),
  })
  list(
    @TheCaller() caller: Caller,
    @QueryOf(pageQuerySchema) page: PageRequest,
  ): Promise<ResponseOf<typeof LIST_INSTITUTIONS>> {
    return this.asker.ask(LIST_INSTITUTIONS, { ...page, among: caller.institutions });
  }
}

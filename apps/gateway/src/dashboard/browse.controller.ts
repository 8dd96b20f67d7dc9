import {
  BORROWER,
  BORROWER_EXPOSURES,
  GROUP_LINKS,
  GROUP_MEMBERS,
  LIST_BORROWERS,
  RANK_GROUPS,
  SEARCH_BOOK,
  type ClassAndWeight,
  type PageRequest,
  type ResponseOf,
  type SearchRequest,
} from '@kapital/contracts';
import {
  borrowerEntrySchema,
  borrowerSchema,
  borrowersQuerySchema,
  exposureEntrySchema,
  groupLinkSchema,
  groupMemberSchema,
  pageQuerySchema,
  pageSchemaOf,
  rankedGroupSchema,
  searchHitSchema,
  searchQuerySchema,
} from '@kapital/contracts/schemas';
import { Asker } from '@kapital/messaging';
import { Controller, Get, Inject } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { z } from 'zod';
import { INSTITUTION_PATH, Operation } from '../http/operation';
import { InstitutionId, PathId, QueryOf } from '../http/parameters';

const List = (summary: string, item: z.ZodType, query: z.ZodObject = pageQuerySchema): MethodDecorator =>
  Operation({ summary, role: 'viewer', query, response: pageSchemaOf(item) });

@ApiTags('Browsing')
@Controller(INSTITUTION_PATH)
export class BrowseController {
  constructor(@Inject(Asker) private readonly asker: Asker) {}

  @Get('groups')
  @List('Groups of connected clients, largest first', rankedGroupSchema)
  groups(
    @InstitutionId() institution: string,
    @QueryOf(pageQuerySchema) page: PageRequest,
  ): Promise<ResponseOf<typeof RANK_GROUPS>> {
    return this.asker.ask(RANK_GROUPS, { institution, ...page });
  }

  @Get('groups/:id/members')
  @List("The members of a client's group, largest first", groupMemberSchema)
  members(
    @InstitutionId() institution: string,
    @PathId('id') id: string,
    @QueryOf(pageQuerySchema) page: PageRequest,
  ): Promise<ResponseOf<typeof GROUP_MEMBERS>> {
    return this.asker.ask(GROUP_MEMBERS, { institution, id, ...page });
  }

  @Get('groups/:id/links')
  @List("The links that touch a client's group", groupLinkSchema)
  links(
    @InstitutionId() institution: string,
    @PathId('id') id: string,
    @QueryOf(pageQuerySchema) page: PageRequest,
  ): Promise<ResponseOf<typeof GROUP_LINKS>> {
    return this.asker.ask(GROUP_LINKS, { institution, id, ...page });
  }

  @Get('counterparties')
  @List('The borrowers of one class and weight, largest first', borrowerEntrySchema, borrowersQuerySchema)
  borrowers(
    @InstitutionId() institution: string,
    @QueryOf(borrowersQuerySchema) query: ClassAndWeight & PageRequest,
  ): Promise<ResponseOf<typeof LIST_BORROWERS>> {
    return this.asker.ask(LIST_BORROWERS, { institution, ...query });
  }

  @Get('counterparties/:id')
  @Operation({ summary: "A client's totals by class and weight", role: 'viewer', response: borrowerSchema })
  borrower(@InstitutionId() institution: string, @PathId('id') id: string): Promise<ResponseOf<typeof BORROWER>> {
    return this.asker.ask(BORROWER, { institution, id });
  }

  @Get('counterparties/:id/exposures')
  @List("A client's exposures and holdings, largest first", exposureEntrySchema)
  exposures(
    @InstitutionId() institution: string,
    @PathId('id') id: string,
    @QueryOf(pageQuerySchema) page: PageRequest,
  ): Promise<ResponseOf<typeof BORROWER_EXPOSURES>> {
    return this.asker.ask(BORROWER_EXPOSURES, { institution, id, ...page });
  }

  @Get('search')
  @List('Find clients, exposures and holdings', searchHitSchema, searchQuerySchema)
  search(
    @InstitutionId() institution: string,
    @QueryOf(searchQuerySchema) query: SearchRequest,
  ): Promise<ResponseOf<typeof SEARCH_BOOK>> {
    return this.asker.ask(SEARCH_BOOK, { institution, ...query });
  }
}

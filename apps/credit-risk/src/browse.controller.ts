import {
  BORROWER,
  BORROWER_EXPOSURES,
  GROUP_LINKS,
  LIST_BORROWERS,
  SEARCH_BOOK,
  type RequestOf,
  type ResponseOf,
} from '@kapital/contracts';
import { StageRunner } from '@kapital/messaging';
import { Controller, Inject } from '@nestjs/common';
import { MessagePattern } from '@nestjs/microservices';
import { listBorrowers, listExposures, readBorrower } from './browse-borrowers';
import { listLinks } from './browse-links';
import { searchBook } from './browse-search';
import type { CreditState } from './state';

@Controller()
export class BrowseController {
  constructor(@Inject(StageRunner) private readonly runner: StageRunner<CreditState>) {}

  @MessagePattern(LIST_BORROWERS.pattern)
  borrowers(request: RequestOf<typeof LIST_BORROWERS>): Promise<ResponseOf<typeof LIST_BORROWERS>> {
    return this.runner.view(request.institution, (view) => listBorrowers(view, request));
  }

  @MessagePattern(BORROWER.pattern)
  borrower({ institution, id }: RequestOf<typeof BORROWER>): Promise<ResponseOf<typeof BORROWER>> {
    return this.runner.view(institution, (view) => readBorrower(view, id));
  }

  @MessagePattern(BORROWER_EXPOSURES.pattern)
  exposures(request: RequestOf<typeof BORROWER_EXPOSURES>): Promise<ResponseOf<typeof BORROWER_EXPOSURES>> {
    return this.runner.view(request.institution, (view) => listExposures(view, request.id, request));
  }

  @MessagePattern(GROUP_LINKS.pattern)
  links(request: RequestOf<typeof GROUP_LINKS>): Promise<ResponseOf<typeof GROUP_LINKS>> {
    return this.runner.view(request.institution, (view) => listLinks(view, request.id, request));
  }

  @MessagePattern(SEARCH_BOOK.pattern)
  search(request: RequestOf<typeof SEARCH_BOOK>): Promise<ResponseOf<typeof SEARCH_BOOK>> {
    return this.runner.view(request.institution, (view) => searchBook(view, request));
  }
}

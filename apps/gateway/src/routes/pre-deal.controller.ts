import { HEADROOM, LOAN_PROSPECT, Problem, type WhatIf } from '@kapital/contracts';
import { headroomSchema, whatIfSchema } from '@kapital/contracts/schemas';
import type { Headroom } from '@kapital/domain';
import { Asker } from '@kapital/messaging';
import { Controller, Get, Inject, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { INSTITUTION_PATH, Operation } from '../http/operation';
import { InstitutionId, PathId, TextBody } from '../http/parameters';
import { Settling } from '../settling';
import { whatIf } from '../what-if';
import { RECORDS_BODY } from './records.controller';

const CATCH_UP_TIMEOUT_MS = 30_000;

@ApiTags('Pre-deal checks')
@Controller(INSTITUTION_PATH)
export class PreDealController {
  constructor(
    @Inject(Asker) private readonly asker: Asker,
    @Inject(Settling) private readonly settling: Settling,
  ) {}

  @Post('what-if')
  @Operation({
    summary: 'The figures before and after some supposed records; stores nothing',
    role: 'viewer',
    ...RECORDS_BODY,
    response: whatIfSchema,
  })
  async whatIf(@InstitutionId() institution: string, @TextBody() body: string): Promise<WhatIf> {
    await this.catchUp(institution);
    return whatIf(this.asker, institution, body);
  }

  @Get('counterparties/:id/headroom')
  @Operation({
    summary: 'How much more can be lent to a client, and which limit binds',
    role: 'viewer',
    response: headroomSchema,
  })
  async headroom(@InstitutionId() institution: string, @PathId('id') id: string): Promise<Headroom> {
    await this.catchUp(institution);
    return this.asker.ask(HEADROOM, {
      institution,
      prospect: await this.asker.ask(LOAN_PROSPECT, { institution, id }),
    });
  }

  /** A deal must be checked against every deal acknowledged before it. */
  private async catchUp(institution: string): Promise<void> {
    if ((await this.settling.freshness(institution, CATCH_UP_TIMEOUT_MS)).settled) return;
    throw new Problem(
      503,
      'not-settled',
      'The figures are still catching up with a load or a new date. Try again shortly.',
      { retry_after_seconds: 5 },
    );
  }
}

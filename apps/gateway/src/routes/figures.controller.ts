import {
  EXPOSURE_DETAIL,
  fromWireFields,
  GROUP_VERDICT,
  INSTITUTION_FIGURES,
  LARGE_EXPOSURES,
  type Freshness,
  type Summary,
} from '@kapital/contracts';
import { exposureDetailSchema, freshnessSchema, groupSchema, summarySchema } from '@kapital/contracts/schemas';
import { assembleResult, type ExposureDetail, type GroupVerdict } from '@kapital/domain';
import { Asker } from '@kapital/messaging';
import { Controller, Get, Inject } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { INSTITUTION_PATH, Operation } from '../http/operation';
import { InstitutionId, PathId, QueryOf } from '../http/parameters';
import { Settling, WAIT_TIMEOUT_MS } from '../settling';

const freshnessQuery = z.object({
  revision: z.coerce.number().int().min(0).optional().describe('The revision to wait for; by default the latest.'),
  wait_ms: z.coerce.number().int().min(0).max(WAIT_TIMEOUT_MS).default(0).describe('How long to wait for it.'),
});

@ApiTags('Figures')
@Controller(INSTITUTION_PATH)
export class FiguresController {
  constructor(
    @Inject(Asker) private readonly asker: Asker,
    @Inject(Settling) private readonly settling: Settling,
  ) {}

  @Get('summary')
  @Operation({ summary: 'Every figure, and how fresh it is', role: 'viewer', response: summarySchema })
  async summary(@InstitutionId() institution: string): Promise<Summary> {
    // Asked first, so that the figures are at least as fresh as it says.
    const freshness = await this.settling.freshness(institution);
    const [figures, limits] = await Promise.all([
      this.asker.ask(INSTITUTION_FIGURES, { institution }),
      this.asker.ask(LARGE_EXPOSURES, { institution }),
    ]);
    const result = assembleResult(fromWireFields('institution', figures.institution), {
      ...figures.outcomes,
      largeExposures: limits.outcome,
    });
    const revision = Math.max(freshness.revision, figures.progress.seen, limits.progress.seen);
    return { ...result, freshness: { ...freshness, revision, settled: freshness.settled_revision >= revision } };
  }

  @Get('freshness')
  @Operation({
    summary: 'How far the figures have come, optionally waiting for a revision',
    role: 'viewer',
    query: freshnessQuery,
    response: freshnessSchema,
  })
  freshness(
    @InstitutionId() institution: string,
    @QueryOf(freshnessQuery) { revision, wait_ms }: z.infer<typeof freshnessQuery>,
  ): Promise<Freshness> {
    return this.settling.freshness(institution, wait_ms, revision);
  }

  @Get('exposures/:id')
  @Operation({
    summary: "One exposure's or holding's parts, with the article behind each step",
    role: 'viewer',
    response: exposureDetailSchema,
  })
  exposure(@InstitutionId() institution: string, @PathId('id') id: string): Promise<ExposureDetail> {
    return this.asker.ask(EXPOSURE_DETAIL, { institution, id });
  }

  @Get('groups/:id')
  @Operation({
    summary: 'The group of a client, with the steps from gross to net',
    role: 'viewer',
    response: groupSchema,
  })
  group(@InstitutionId() institution: string, @PathId('id') id: string): Promise<GroupVerdict> {
    return this.asker.ask(GROUP_VERDICT, { institution, id });
  }
}

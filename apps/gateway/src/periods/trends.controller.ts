import {
  DEADLINES,
  HEADLINE_HISTORY,
  RWA_MOVEMENT,
  type DeadlineCalendar,
  type HeadlineHistory,
  type PeriodMovement,
} from '@kapital/contracts';
import { deadlineCalendarSchema, headlineHistorySchema, movementSchema } from '@kapital/contracts/schemas';
import { isIsoDate } from '@kapital/domain';
import { Asker } from '@kapital/messaging';
import { Controller, Get, Inject } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { INSTITUTION_PATH, Operation } from '../http/operation';
import { InstitutionId, QueryOf } from '../http/parameters';
import { SOURCE_HELP, Sources } from './sources';

const POINTS_MAX = 2000;

const date = z.iso.date().refine(isIsoDate, 'write a calendar date like 2026-12-31');
const movementQuery = z.object({
  from: z.string().describe('The opening book.'),
  to: z.string().default('now').describe('The closing book.'),
});
const historyQuery = z.object({
  since: z
    .union([date, z.iso.datetime({ offset: true })])
    .optional()
    .describe('Leaves out the live points before this day or moment.'),
  points: z.coerce.number().int().min(2).max(POINTS_MAX).default(500).describe('The most live points to give.'),
});
const deadlinesQuery = z.object({
  from: date.optional().describe("By default the book's reporting date."),
  until: date.optional().describe('By default a year after `from`.'),
  scope: z.enum(['solo', 'consolidated', 'all']).default('all'),
});

@ApiTags('Periods')
@Controller(INSTITUTION_PATH)
export class TrendsController {
  constructor(
    @Inject(Asker) private readonly asker: Asker,
    @Inject(Sources) private readonly sources: Sources,
  ) {}

  @Get('movement')
  @Operation({
    summary: 'Why RWA moved between two books',
    description: SOURCE_HELP,
    role: 'viewer',
    query: movementQuery,
    response: movementSchema,
  })
  async movement(
    @InstitutionId() institution: string,
    @QueryOf(movementQuery) names: z.infer<typeof movementQuery>,
  ): Promise<PeriodMovement> {
    const from = await this.sources.pin(institution, names.from);
    const to = await this.sources.pin(institution, names.to);
    return this.sources.untilDone(RWA_MOVEMENT, { institution, from, to });
  }

  @Get('history')
  @Operation({
    summary: 'The headline figures as they moved, and at each closed date',
    role: 'viewer',
    query: historyQuery,
    response: headlineHistorySchema,
  })
  history(
    @InstitutionId() institution: string,
    @QueryOf(historyQuery) query: z.infer<typeof historyQuery>,
  ): Promise<HeadlineHistory> {
    return this.asker.ask(HEADLINE_HISTORY, { institution, ...query });
  }

  @Get('deadlines')
  @Operation({
    summary: 'The reports that fall due, soonest first',
    role: 'viewer',
    query: deadlinesQuery,
    response: deadlineCalendarSchema,
  })
  deadlines(
    @InstitutionId() institution: string,
    @QueryOf(deadlinesQuery) query: z.infer<typeof deadlinesQuery>,
  ): Promise<DeadlineCalendar> {
    return this.asker.ask(DEADLINES, { institution, ...query });
  }
}

import {
  CLOSE_PERIOD,
  Problem,
  RESTATE_PERIOD,
  VERIFY_PERIOD,
  type Origin,
  type Period,
  type Verification,
} from '@kapital/contracts';
import { periodSchema, recordSchema, restatementSchema, verificationSchema } from '@kapital/contracts/schemas';
import type { Notice } from '@kapital/domain';
import { Controller, Get, Inject, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { parse as parseLosslessly } from 'lossless-json';
import { z } from 'zod';
import { INSTITUTION_PATH, Operation } from '../http/operation';
import { InstitutionId, JsonBody, PathId, TextBody, TheOrigin } from '../http/parameters';
import { Settling, WAIT_TIMEOUT_MS } from '../settling';
import { PERIOD_HELP, periodKeyOf, Sources } from './sources';

const CORRECTIONS_MAX = 100_000;

const reason = z
  .string()
  .trim()
  .min(1, 'say why')
  .max(2000)
  .regex(/^[^\0\p{Cs}]*$/u, 'holds a character that cannot be stored');
const closeBody = z.strictObject({
  reporting_date: z.iso.date().optional().describe('Refuses the close if the book is at another date.'),
  revision: z.int().min(1).optional().describe('Closes the book as it stood at this position of its log.'),
  reason: reason.optional().describe('A note that is kept with the period.'),
});
const restateBody = z.strictObject({ reason, records: z.array(z.unknown()).min(1).max(CORRECTIONS_MAX) });

/** The same body again, with each number as the text that was sent. */
function exactRecordsOf(text: string): unknown[] {
  try {
    return (parseLosslessly(text, null, (digits) => digits) as { records: unknown[] }).records;
  } catch (error) {
    throw new Problem(400, 'malformed-json', `The body cannot be read: ${(error as Error).message}.`);
  }
}

@ApiTags('Periods')
@Controller(INSTITUTION_PATH)
export class ClosingController {
  constructor(
    @Inject(Sources) private readonly sources: Sources,
    @Inject(Settling) private readonly settling: Settling,
  ) {}

  @Post('periods')
  @Operation({
    summary: 'Close the reporting date',
    description:
      'Waits until everything received so far has gone through, and freezes the book, its result, every exposure and the forms.',
    role: 'risk_officer',
    body: closeBody,
    status: 201,
    response: periodSchema,
  })
  async close(
    @InstitutionId() institution: string,
    @JsonBody(closeBody) body: z.infer<typeof closeBody>,
    @TheOrigin() { actor }: Origin,
  ): Promise<Period> {
    if (body.revision === undefined) await this.awaitSettled(institution);
    const whole = await this.sources.wholeRevision(institution);
    const revision = body.revision ?? whole;
    if (revision > whole)
      throw new Problem(
        409,
        'not-settled',
        `The log is whole only up to revision ${whole}. Close at that or an earlier one.`,
      );
    await this.awaitSettled(institution, revision);
    return this.sources.untilDone(CLOSE_PERIOD, { ...body, institution, revision, actor });
  }

  @Post('periods/:period/restatements')
  @Operation({
    summary: 'Restate a closed date',
    description: `Lays correcting records over the period's book, and keeps the outcome beside it as the next version. The live book is not touched. One bad record refuses them all. ${PERIOD_HELP}`,
    role: 'risk_officer',
    body: restateBody.extend({ records: z.array(recordSchema) }),
    status: 201,
    response: restatementSchema,
  })
  async restate(
    @InstitutionId() institution: string,
    @PathId('period') name: string,
    @JsonBody(restateBody) { reason }: z.infer<typeof restateBody>,
    @TextBody() text: string,
    @TheOrigin() { actor }: Origin,
  ): Promise<Period & { readonly notices: readonly Notice[] }> {
    const period = await this.sources.pinPeriod(institution, periodKeyOf(name));
    return this.sources.untilDone(RESTATE_PERIOD, {
      institution,
      period,
      reason,
      records: exactRecordsOf(text),
      actor,
    });
  }

  @Get('periods/:period/verification')
  @Operation({
    summary: "Check a period's inputs against their hash, and compute it again",
    description: PERIOD_HELP,
    role: 'viewer',
    response: verificationSchema,
  })
  async verify(@InstitutionId() institution: string, @PathId('period') name: string): Promise<Verification> {
    const period = await this.sources.pinPeriod(institution, periodKeyOf(name));
    return this.sources.untilDone(VERIFY_PERIOD, { institution, period });
  }

  private async awaitSettled(institution: string, wanted?: number): Promise<void> {
    const revision = wanted ?? (await this.settling.freshness(institution)).revision;
    if ((await this.settling.freshness(institution, WAIT_TIMEOUT_MS, revision)).settled_revision >= revision) return;
    const detail = `The figures do not reflect revision ${revision} yet, so nothing was closed. Finish any open load, and try again.`;
    throw new Problem(504, 'not-settled', detail);
  }
}

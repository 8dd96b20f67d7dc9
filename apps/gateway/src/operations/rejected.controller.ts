import {
  LIST_REJECTED,
  Problem,
  READ_REJECTED,
  RESEND_REJECTED,
  type Origin,
  type ResponseOf,
} from '@kapital/contracts';
import {
  inboundRecordSchema,
  pageQuerySchema,
  pageSchemaOf,
  receiptSchema,
  rejectedDetailSchema,
  rejectedEntrySchema,
} from '@kapital/contracts/schemas';
import { Asker } from '@kapital/messaging';
import { Controller, Get, Inject, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import type { Caller } from '../access/caller';
import { Operation } from '../http/operation';
import { PathId, QueryOf, TextBody, TheCaller, TheOrigin } from '../http/parameters';

const rejectedQuery = pageQuerySchema.extend({
  status: z.enum(['open', 'resent', 'all']).default('open'),
  institution: z
    .string()
    .regex(/^\P{Cc}+$/u)
    .optional()
    .describe("Only this institution's."),
});

function numberOf(text: string): number {
  if (/^\d{1,15}$/.test(text)) return Number(text);
  throw new Problem(400, 'bad-id', 'Give the `number` of a rejected message.');
}

/** Not under one institution, since a message that cannot be read names none. */
@ApiTags('Operations')
@Controller('v1/rejected')
export class RejectedController {
  constructor(@Inject(Asker) private readonly asker: Asker) {}

  @Get()
  @Operation({
    summary: 'Refused messages of kapital.inbound.v1, newest first',
    description: 'A caller who is bound to institutions sees only the messages that name one of them.',
    role: 'viewer',
    query: rejectedQuery,
    response: pageSchemaOf(rejectedEntrySchema),
  })
  list(
    @TheCaller() { institutions }: Caller,
    @QueryOf(rejectedQuery) { institution, ...query }: z.infer<typeof rejectedQuery>,
  ): Promise<ResponseOf<typeof LIST_REJECTED>> {
    const among = institution ? (institutions ?? [institution]).filter((each) => each === institution) : institutions;
    return this.asker.ask(LIST_REJECTED, { ...query, among });
  }

  @Get(':number')
  @Operation({ summary: 'One refused message, whole', role: 'viewer', response: rejectedDetailSchema })
  read(@TheCaller() caller: Caller, @PathId('number') number: string): Promise<ResponseOf<typeof READ_REJECTED>> {
    return this.asker.ask(READ_REJECTED, { number: numberOf(number), among: caller.institutions });
  }

  @Post(':number/resend')
  @Operation({
    summary: 'Send a refused message again',
    description: 'The body is the mended record. With no body, the message is tried as it came.',
    role: 'feeder',
    body: inboundRecordSchema,
    status: 202,
    response: receiptSchema.extend({ institution: z.string() }),
  })
  resend(
    @TheCaller() caller: Caller,
    @PathId('number') number: string,
    @TextBody() body: string,
    @TheOrigin() origin: Origin,
  ): Promise<ResponseOf<typeof RESEND_REJECTED>> {
    return this.asker.ask(RESEND_REJECTED, { number: numberOf(number), among: caller.institutions, body, ...origin });
  }
}

import {
  LIST_DELIVERIES,
  RESEND_DELIVERY,
  RESEND_UNDELIVERED,
  TEST_SUBSCRIPTION,
  type Delivery,
  type Page,
  type ResponseOf,
} from '@kapital/contracts';
import { deliveriesQuerySchema, deliverySchema, pageSchemaOf } from '@kapital/contracts/schemas';
import { Asker } from '@kapital/messaging';
import { Controller, Get, Inject, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import type { Caller } from '../access/caller';
import { INSTITUTION_PATH, Operation } from '../http/operation';
import { InstitutionId, PathId, QueryOf, TheCaller } from '../http/parameters';

@ApiTags('Deliveries')
@Controller(INSTITUTION_PATH)
export class DeliveriesController {
  constructor(@Inject(Asker) private readonly asker: Asker) {}

  @Get('deliveries')
  @Operation({
    summary: 'Deliveries of alerts to desks, newest first',
    role: 'viewer',
    query: deliveriesQuerySchema,
    response: pageSchemaOf(deliverySchema),
  })
  list(
    @InstitutionId() institution: string,
    @QueryOf(deliveriesQuerySchema) query: z.infer<typeof deliveriesQuerySchema>,
  ): Promise<Page<Delivery>> {
    return this.asker.ask(LIST_DELIVERIES, { institution, ...query });
  }

  @Post('deliveries/:id/resend')
  @Operation({
    summary: 'Send a message again, under the same id',
    role: 'risk_officer',
    status: 202,
    response: deliverySchema,
  })
  resend(@InstitutionId() institution: string, @PathId('id') id: string): Promise<Delivery> {
    return this.asker.ask(RESEND_DELIVERY, { institution, id });
  }

  @Post('subscriptions/:id/resend')
  @Operation({
    summary: "Send a subscription's failed messages again, and its waiting ones now",
    role: 'risk_officer',
    status: 202,
    response: z.object({ queued: z.int() }),
  })
  resendUndelivered(
    @InstitutionId() institution: string,
    @PathId('id') id: string,
  ): Promise<ResponseOf<typeof RESEND_UNDELIVERED>> {
    return this.asker.ask(RESEND_UNDELIVERED, { institution, id });
  }

  @Post('subscriptions/:id/test')
  @Operation({
    summary: 'Send a test message to a subscription',
    description: 'It is tried once. The list of deliveries shows how it fared.',
    role: 'risk_officer',
    status: 202,
    response: deliverySchema,
  })
  test(@InstitutionId() institution: string, @PathId('id') id: string, @TheCaller() caller: Caller): Promise<Delivery> {
    return this.asker.ask(TEST_SUBSCRIPTION, { institution, id, by: caller.name });
  }
}

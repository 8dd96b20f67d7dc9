import {
  CHANGE_SUBSCRIPTION,
  LIST_SUBSCRIPTIONS,
  READ_SUBSCRIPTION,
  ROTATE_SECRET,
  SUBSCRIBE,
  UNSUBSCRIBE,
  type Page,
  type PageRequest,
  type ResponseOf,
  type Subscription,
  type SubscriptionWithSecret,
} from '@kapital/contracts';
import {
  newSubscriptionSchema,
  pageQuerySchema,
  pageSchemaOf,
  subscriptionChangesSchema,
  subscriptionSchema,
  subscriptionWithSecretSchema,
} from '@kapital/contracts/schemas';
import { Asker } from '@kapital/messaging';
import { Controller, Delete, Get, Inject, Patch, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import type { Caller } from '../access/caller';
import { INSTITUTION_PATH, Operation } from '../http/operation';
import { InstitutionId, JsonBody, PathId, QueryOf, TheCaller } from '../http/parameters';

@ApiTags('Subscriptions')
@Controller(`${INSTITUTION_PATH}/subscriptions`)
export class SubscriptionsController {
  constructor(@Inject(Asker) private readonly asker: Asker) {}

  @Post()
  @Operation({
    summary: 'Subscribe a desk to alerts',
    description: "The answer holds a webhook's signing key, which is never shown again.",
    role: 'risk_officer',
    body: newSubscriptionSchema,
    status: 201,
    response: subscriptionWithSecretSchema,
  })
  subscribe(
    @InstitutionId() institution: string,
    @TheCaller() caller: Caller,
    @JsonBody(newSubscriptionSchema) { channel, name = channel, ...rest }: z.infer<typeof newSubscriptionSchema>,
  ): Promise<SubscriptionWithSecret> {
    return this.asker.ask(SUBSCRIBE, { institution, by: caller.name, channel, settings: { name, ...rest } });
  }

  @Get()
  @Operation({
    summary: 'Subscriptions, oldest first, and how their deliveries fare',
    role: 'viewer',
    query: pageQuerySchema,
    response: pageSchemaOf(subscriptionSchema),
  })
  list(@InstitutionId() institution: string, @QueryOf(pageQuerySchema) page: PageRequest): Promise<Page<Subscription>> {
    return this.asker.ask(LIST_SUBSCRIPTIONS, { institution, ...page });
  }

  @Get(':id')
  @Operation({ summary: 'One subscription', role: 'viewer', response: subscriptionSchema })
  read(@InstitutionId() institution: string, @PathId('id') id: string): Promise<Subscription> {
    return this.asker.ask(READ_SUBSCRIPTION, { institution, id });
  }

  @Patch(':id')
  @Operation({
    summary: 'Change, pause or resume a subscription',
    description: 'Fields that are left out stay as they are. Waiting deliveries go to the new target.',
    role: 'risk_officer',
    body: subscriptionChangesSchema,
    response: subscriptionSchema,
  })
  change(
    @InstitutionId() institution: string,
    @PathId('id') id: string,
    @JsonBody(subscriptionChangesSchema) changes: z.infer<typeof subscriptionChangesSchema>,
  ): Promise<Subscription> {
    return this.asker.ask(CHANGE_SUBSCRIPTION, { institution, id, changes });
  }

  @Post(':id/rotate-secret')
  @Operation({
    summary: 'Give a webhook a new signing key',
    description: 'For a day, each message is signed with the old key too.',
    role: 'risk_officer',
    response: subscriptionWithSecretSchema,
  })
  rotate(@InstitutionId() institution: string, @PathId('id') id: string): Promise<SubscriptionWithSecret> {
    return this.asker.ask(ROTATE_SECRET, { institution, id });
  }

  @Delete(':id')
  @Operation({
    summary: 'End a subscription, erase its secrets and cancel its undelivered messages',
    role: 'risk_officer',
    response: z.object({ cancelled: z.int() }),
  })
  unsubscribe(@InstitutionId() institution: string, @PathId('id') id: string): Promise<ResponseOf<typeof UNSUBSCRIBE>> {
    return this.asker.ask(UNSUBSCRIBE, { institution, id });
  }
}

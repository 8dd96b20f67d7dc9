import {
  LIST_DELIVERIES,
  RESEND_DELIVERY,
  RESEND_UNDELIVERED,
  TEST_SUBSCRIPTION,
  type Delivery,
  type Page,
  type RequestOf,
  type ResponseOf,
} from '@kapital/contracts';
import { StageRunner, type Scope } from '@kapital/messaging';
import { Database } from '@kapital/persistence';
import { Controller, Inject } from '@nestjs/common';
import { MessagePattern } from '@nestjs/microservices';
import { testMessageOf } from '../channels/message';
import { readSubscription } from '../subscriptions/subscriptions';
import { Courier } from './courier';
import { listDeliveries, queueTest, requeue, requeueUndelivered } from './deliveries';

@Controller()
export class DeliveriesController {
  constructor(
    @Inject(StageRunner) private readonly runner: StageRunner,
    @Inject(Database) private readonly database: Database,
    @Inject(Courier) private readonly courier: Courier,
  ) {}

  @MessagePattern(LIST_DELIVERIES.pattern)
  list({ institution, ...request }: RequestOf<typeof LIST_DELIVERIES>): Promise<Page<Delivery>> {
    return this.database.use((sql) => listDeliveries({ sql, institution }, request));
  }

  @MessagePattern(RESEND_DELIVERY.pattern)
  resend({ institution, id }: RequestOf<typeof RESEND_DELIVERY>): Promise<Delivery> {
    return this.queueing(institution, (scope) => requeue(scope, id));
  }

  @MessagePattern(RESEND_UNDELIVERED.pattern)
  resendUndelivered({
    institution,
    id,
  }: RequestOf<typeof RESEND_UNDELIVERED>): Promise<ResponseOf<typeof RESEND_UNDELIVERED>> {
    return this.queueing(institution, async (scope) => {
      await readSubscription(scope, id);
      return { queued: await requeueUndelivered(scope, id) };
    });
  }

  @MessagePattern(TEST_SUBSCRIPTION.pattern)
  test({ institution, id, by }: RequestOf<typeof TEST_SUBSCRIPTION>): Promise<Delivery> {
    return this.queueing(institution, async (scope) => {
      await readSubscription(scope, id);
      return queueTest(scope, testMessageOf(institution, { subscription_id: id, by }));
    });
  }

  /** In a turn, so that the subscription cannot end meanwhile. */
  private queueing<T>(institution: string, queue: (scope: Scope) => Promise<T>): Promise<T> {
    return this.runner.turn(institution, async (turn) => {
      await this.courier.wakeOnCommit(turn.sql);
      return queue(turn);
    });
  }
}

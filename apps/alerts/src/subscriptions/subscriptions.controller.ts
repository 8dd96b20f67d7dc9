import { randomUUID } from 'node:crypto';
import {
  CHANGE_SUBSCRIPTION,
  LIST_SUBSCRIPTIONS,
  Problem,
  READ_SUBSCRIPTION,
  ROTATE_SECRET,
  SUBSCRIBE,
  UNSUBSCRIBE,
  type Channel,
  type Page,
  type RequestOf,
  type ResponseOf,
  type Subscription,
  type SubscriptionSettings,
  type SubscriptionWithSecret,
} from '@kapital/contracts';
import { StageRunner } from '@kapital/messaging';
import { Database } from '@kapital/persistence';
import { Controller, Inject } from '@nestjs/common';
import { MessagePattern } from '@nestjs/microservices';
import { abandonedOn, DeliveryFailure } from '../channels/failure';
import { NO_MAIL_SERVER } from '../channels/send';
import { newKey, rotated } from '../channels/signature';
import { TargetGuard } from '../channels/target-guard';
import { cancelUndelivered } from '../delivery/deliveries';
import { ALERTS_SETTINGS, type AlertsSettings } from '../settings';
import {
  endSubscription,
  insertSubscription,
  interestsOf,
  listSubscriptions,
  readStored,
  readSubscription,
  updateSubscription,
} from './subscriptions';

const SUBSCRIPTIONS_MAX = 100;
const LOOK_UP_TIMEOUT_MS = 5000;

function checkShape(channel: Channel, settings: SubscriptionSettings): void {
  const [needed, unused] = channel === 'email' ? (['recipients', 'url'] as const) : (['url', 'recipients'] as const);
  if (settings[needed] === undefined || settings[unused] !== undefined)
    throw new Problem(400, 'bad-body', `The channel ${channel} needs \`${needed}\` and takes no \`${unused}\`.`);
  if (settings.min_escalation > 0 && settings.events.length > 0 && settings.events.every((event) => event === 'opened'))
    throw new Problem(
      400,
      'bad-body',
      'No alert has escalated when it opens. Add `escalated` to `events`, or drop `min_escalation`.',
    );
}

/** Changes are made in a turn, so each event is queued for exactly the subscriptions that stood when it happened. */
@Controller()
export class SubscriptionsController {
  constructor(
    @Inject(StageRunner) private readonly runner: StageRunner,
    @Inject(Database) private readonly database: Database,
    @Inject(TargetGuard) private readonly guard: TargetGuard,
    @Inject(ALERTS_SETTINGS) private readonly settings: AlertsSettings,
  ) {}

  @MessagePattern(SUBSCRIBE.pattern)
  async subscribe({
    institution,
    by,
    channel,
    settings,
  }: RequestOf<typeof SUBSCRIBE>): Promise<SubscriptionWithSecret> {
    checkShape(channel, settings);
    if (channel === 'email' && !this.settings.mail) throw new Problem(422, 'no-mail-server', NO_MAIL_SERVER);
    await this.checkTarget(settings.url);
    const stored = { id: randomUUID(), channel, settings, keys: channel === 'webhook' ? [newKey()] : [] };
    return this.runner.turn(institution, async (turn) => {
      if ((await interestsOf(turn)).length >= SUBSCRIPTIONS_MAX)
        throw new Problem(
          409,
          'too-many-subscriptions',
          `An institution may have ${SUBSCRIPTIONS_MAX} subscriptions. End one first.`,
        );
      await insertSubscription(turn, stored, by);
      return { ...(await readSubscription(turn, stored.id)), secret: stored.keys[0]?.secret };
    });
  }

  @MessagePattern(LIST_SUBSCRIPTIONS.pattern)
  list({ institution, ...page }: RequestOf<typeof LIST_SUBSCRIPTIONS>): Promise<Page<Subscription>> {
    return this.database.use((sql) => listSubscriptions({ sql, institution }, page));
  }

  @MessagePattern(READ_SUBSCRIPTION.pattern)
  read({ institution, id }: RequestOf<typeof READ_SUBSCRIPTION>): Promise<Subscription> {
    return this.database.use((sql) => readSubscription({ sql, institution }, id));
  }

  @MessagePattern(CHANGE_SUBSCRIPTION.pattern)
  async change({ institution, id, changes }: RequestOf<typeof CHANGE_SUBSCRIPTION>): Promise<Subscription> {
    await this.checkTarget(changes.url);
    return this.runner.turn(institution, async (turn) => {
      const stored = await readStored(turn, id);
      const settings = { ...stored.settings, ...changes };
      checkShape(stored.channel, settings);
      await updateSubscription(turn, { ...stored, settings });
      return readSubscription(turn, id);
    });
  }

  @MessagePattern(ROTATE_SECRET.pattern)
  rotate({ institution, id }: RequestOf<typeof ROTATE_SECRET>): Promise<SubscriptionWithSecret> {
    return this.runner.turn(institution, async (turn) => {
      const stored = await readStored(turn, id);
      if (stored.channel !== 'webhook')
        throw new Problem(409, 'not-signed', `Only a webhook has a signing key; this channel is ${stored.channel}.`);
      const keys = rotated(stored.keys, Date.now());
      await updateSubscription(turn, { ...stored, keys });
      return { ...(await readSubscription(turn, id)), secret: keys[0]?.secret };
    });
  }

  @MessagePattern(UNSUBSCRIBE.pattern)
  unsubscribe({ institution, id }: RequestOf<typeof UNSUBSCRIBE>): Promise<ResponseOf<typeof UNSUBSCRIBE>> {
    return this.runner.turn(institution, async (turn) => {
      await endSubscription(turn, (await readStored(turn, id)).id);
      return { cancelled: await cancelUndelivered(turn, id) };
    });
  }

  /** Tells the subscriber at once. Each attempt checks again, since a name can move. */
  private async checkTarget(url: string | undefined): Promise<void> {
    if (url === undefined) return;
    try {
      await abandonedOn(AbortSignal.timeout(LOOK_UP_TIMEOUT_MS), this.guard.addressesOf(new URL(url)));
    } catch (error) {
      throw error instanceof DeliveryFailure ? new Problem(422, 'target-refused', error.message) : error;
    }
  }
}

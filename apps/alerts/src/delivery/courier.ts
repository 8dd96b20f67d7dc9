import { LOGGER, Loop, type Logger } from '@kapital/messaging';
import { Database, type Sql } from '@kapital/persistence';
import { Inject, Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { codeOf, DeliveryFailure } from '../channels/failure';
import { send } from '../channels/send';
import { TargetGuard } from '../channels/target-guard';
import { ALERTS_SETTINGS, type AlertsSettings } from '../settings';
import { claimDue, recordAttempt, release, type Claim, type Setback } from './queue';
import { planRetry } from './retry';

/** Each subscription has one attempt under way at most, so it takes this many silent targets to delay a sound one. */
const ATTEMPTS_AT_ONCE_MAX = 500;
const POLL_MS = 500;
/** Time to record an attempt that took all of its own. */
const LEASE_MARGIN_MS = 5000;
/** The other notices on the service's channel name an institution, whose id is never empty. */
const WAKE_NOTICE = '';

/** Sends what is queued. Any number of replicas may run it; an attempt holds no transaction and no connection. */
@Injectable()
export class Courier implements OnApplicationBootstrap, OnModuleDestroy {
  private readonly loop: Loop;
  private readonly underWay = new Map<AbortController, Promise<void>>();
  private stopping = false;

  constructor(
    @Inject(Database) private readonly database: Database,
    @Inject(TargetGuard) private readonly guard: TargetGuard,
    @Inject(ALERTS_SETTINGS) private readonly settings: AlertsSettings,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {
    this.loop = new Loop(
      () => this.startDue(),
      Math.min(POLL_MS, settings.retry.firstMs),
      (err) => logger.error({ err }, 'The queue of deliveries could not be read; trying again.'),
    );
  }

  onApplicationBootstrap(): void {
    this.database.listen((notice) => notice === WAKE_NOTICE && this.loop.wake());
    this.loop.start();
  }

  async onModuleDestroy(): Promise<void> {
    this.stopping = true;
    await this.loop.stop();
    for (const attempt of this.underWay.keys()) attempt.abort();
    await Promise.all(this.underWay.values());
  }

  async wakeOnCommit(sql: Sql): Promise<void> {
    await sql.run('SELECT pg_notify($1, $2)', [this.database.channel, WAKE_NOTICE]);
  }

  private async startDue(): Promise<boolean> {
    const { timeoutMs } = this.settings;
    const room = ATTEMPTS_AT_ONCE_MAX - this.underWay.size;
    for (const claim of await this.database.use((sql) => claimDue(sql, room, timeoutMs + LEASE_MARGIN_MS))) {
      const attempt = new AbortController();
      const timer = setTimeout(() => attempt.abort(), timeoutMs);
      const ended = this.deliver(claim, attempt.signal)
        .catch((err: unknown) =>
          this.logger.error({ err }, 'An attempt to deliver could not be recorded; it will be repeated.'),
        )
        .finally(() => {
          clearTimeout(timer);
          this.underWay.delete(attempt);
          this.loop.wake();
        });
      this.underWay.set(attempt, ended);
    }
    return false;
  }

  private async deliver(claim: Claim, signal: AbortSignal): Promise<void> {
    let setback: Setback | undefined;
    try {
      await send(claim.message, claim.destination, { ...this.settings, guard: this.guard, signal });
    } catch (error) {
      if (this.stopping) return this.database.use((sql) => release(sql, claim));
      setback = this.setbackOf(claim, error);
    }
    await this.database.transaction((sql) => recordAttempt(sql, claim, setback));
  }

  private setbackOf({ institution, subscription, delivery, failures, message }: Claim, error: unknown): Setback {
    const { advice, message: reason } =
      error instanceof DeliveryFailure
        ? error
        : new DeliveryFailure(`The message could not be sent (${codeOf(error)}).`);
    const permanent = advice.permanent || message.type === 'subscription.test';
    const plan = planRetry(failures + 1, { ...advice, permanent }, this.settings.retry, Math.random());
    const about = { institution, subscription, delivery, reason };
    if (plan.retryInMs === undefined) this.logger.warn(about, 'A delivery has failed and will not be tried again.');
    else if (failures === 0) this.logger.warn(about, 'A delivery failed at its first attempt; trying again.');
    return { ...plan, error: reason };
  }
}

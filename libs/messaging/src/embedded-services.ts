import type { INestMicroservice } from '@nestjs/common';
import type { Logger } from './logger';
import { openServiceDatabase, runnerOf, startService, type Platform, type ServiceDefinition } from './service';
import type { StageRunner } from './stage/stage-runner';
import { EmbeddedBus } from './transport/embedded-bus';

/** Several services in one process, joined by the embedded transport. */
export class EmbeddedServices {
  private readonly bus = new EmbeddedBus();
  private readonly platforms: Platform[] = [];
  private readonly apps: INestMicroservice[] = [];
  private readonly runners: StageRunner[] = [];

  constructor(
    private readonly databaseUrl: string,
    private readonly logger: Logger,
  ) {}

  async platformFor(service: ServiceDefinition): Promise<Platform> {
    const logger = this.logger.child({ service: service.name });
    const database = await openServiceDatabase(service, this.databaseUrl, logger);
    const platform = { database, publisher: this.bus, asker: this.bus, logger };
    this.platforms.push(platform);
    return platform;
  }

  async start(services: readonly ServiceDefinition[]): Promise<void> {
    for (const service of services) {
      const app = await startService(service, await this.platformFor(service), this.bus.createServer());
      this.apps.push(app);
      const runner = runnerOf(service, app);
      if (runner) this.runners.push(runner);
    }
    // Only now: a relay that found a consumer missing would take its events as delivered.
    for (const runner of this.runners) runner.start();
  }

  /** Ends the relays and the work in hand. Questions are still answered. */
  async drain(): Promise<void> {
    await Promise.all(this.runners.map((runner) => runner.stop()));
  }

  async stop(): Promise<void> {
    await this.drain();
    await Promise.all(this.apps.map((app) => app.close()));
    await Promise.all(this.platforms.map(({ database }) => database.close()));
  }
}

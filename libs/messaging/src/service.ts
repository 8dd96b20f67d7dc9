import type { ServiceName } from '@kapital/contracts';
import { Database, type Migration } from '@kapital/persistence';
import {
  Module,
  type DynamicModule,
  type INestApplicationContext,
  type INestMicroservice,
  type Provider,
  type Type,
} from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import type { MicroserviceOptions } from '@nestjs/microservices';
import type { z } from 'zod';
import { LOGGER, nestLoggerOf, type Logger } from './logger';
import { watchStage } from './operations/metrics';
import type { Publisher } from './outbox';
import { STAGE_MIGRATIONS } from './stage/migrations';
import { STAGE, type Stage } from './stage/stage';
import { StageRunner } from './stage/stage-runner';
import { Asker, HandlerFaultFilter } from './transport/asker';
import type { HandlerServer } from './transport/handler-server';

/** A service, apart from how it is run. */
export interface ServiceDefinition {
  readonly name: ServiceName;
  readonly migrations: readonly Migration[];
  /** Absent in a service that neither consumes nor emits events. */
  readonly stage?: Type<Stage>;
  readonly controllers: readonly Type[];
  /** One that works in the background starts in `onApplicationBootstrap` and ends in `onModuleDestroy`. */
  readonly providers?: readonly Provider[];
  /** The environment variables of its own. A process checks them before it starts anything. */
  readonly settings?: readonly z.ZodType[];
}

/** What the way of running gives a service. Each is injectable by its class, and the logger by `LOGGER`. */
export interface Platform {
  readonly database: Database;
  readonly publisher: Publisher;
  readonly asker: Asker;
  readonly logger: Logger;
}

export function openServiceDatabase(service: ServiceDefinition, url: string, logger: Logger): Promise<Database> {
  return Database.open({
    url,
    schema: service.name.replaceAll('-', '_'),
    migrations: [...(service.stage ? STAGE_MIGRATIONS : []), ...service.migrations],
    onError: (err) => logger.warn({ err }, 'A database connection failed.'),
  });
}

@Module({})
class ServiceModule {}

export function serviceModule(
  service: ServiceDefinition,
  { database, publisher, asker, logger }: Platform,
): DynamicModule {
  const stageProviders: Provider[] = service.stage
    ? [
        { provide: STAGE, useClass: service.stage },
        {
          provide: StageRunner,
          inject: [STAGE],
          useFactory: (stage: Stage) => new StageRunner(service.name, stage, database, publisher, logger),
        },
      ]
    : [];
  return {
    module: ServiceModule,
    controllers: [...service.controllers],
    providers: [
      { provide: Database, useValue: database },
      { provide: Asker, useValue: asker },
      { provide: LOGGER, useValue: logger },
      ...stageProviders,
      ...(service.providers ?? []),
    ],
  };
}

export async function startService(
  service: ServiceDefinition,
  platform: Platform,
  strategy: HandlerServer,
): Promise<INestMicroservice> {
  const options = { strategy, logger: nestLoggerOf(platform.logger), abortOnError: false };
  const app = await NestFactory.createMicroservice<MicroserviceOptions>(serviceModule(service, platform), options);
  await app.useGlobalFilters(new HandlerFaultFilter(platform.logger)).listen();
  if (service.stage) watchStage(service.name, platform.database);
  return app;
}

/** The runner is started and stopped by whoever runs the service, since only they know when its consumers listen. */
export function runnerOf(service: ServiceDefinition, app: INestApplicationContext): StageRunner | undefined {
  return service.stage && app.get<StageRunner>(StageRunner);
}

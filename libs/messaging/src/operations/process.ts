import { setTimeout as sleep } from 'node:timers/promises';
import { isOutage, type Database } from '@kapital/persistence';
import type { z } from 'zod';
import { createLogger, type Logger } from '../logger';
import { backoffMs } from '../loop';
import { RemoteAsker } from '../queries/remote-asker';
import { openServiceDatabase, type ServiceDefinition } from '../service';
import { BadSettings, processSettingsSchema, readSettings, type ProcessSettings } from './settings';

const EXIT = { done: 0, failed: 1, badSettings: 2 } as const;

/** What a process gives the service that it runs. */
export interface ProcessContext {
  readonly settings: ProcessSettings;
  readonly logger: Logger;
  readonly asker: RemoteAsker;
  /** Waits for Postgres for as long as it is away, and migrates the service's schema. */
  openDatabase(): Promise<Database>;
}

/** Starts the service, and gives the function that drains and stops it. */
export type Starter = (context: ProcessContext) => Promise<() => Promise<void>>;

async function openPatiently(service: ServiceDefinition, url: string, logger: Logger): Promise<Database> {
  for (let failures = 1; ; failures += 1) {
    try {
      return await openServiceDatabase(service, url, logger);
    } catch (err) {
      if (!isOutage(err)) throw err;
      logger.error({ err }, 'Postgres cannot be reached; trying again.');
      await sleep(backoffMs(failures));
    }
  }
}

/** Names every bad setting at once, so that an operator need not find them one start at a time. */
function checkSettings(schemas: readonly z.ZodType[]): void {
  const faults = schemas.flatMap((schema) => {
    try {
      readSettings(schema);
      return [];
    } catch (error) {
      return [(error as Error).message];
    }
  });
  if (faults.length > 0) throw new BadSettings(faults.join('; '));
}

/** The life of a process: settings checked first, JSON logs, and a drain on SIGTERM. */
export function runProcess(service: ServiceDefinition, schemas: readonly z.ZodType[], start: Starter): void {
  const logger = createLogger('info').child({ service: service.name });
  const fail = (err: unknown): never => {
    if (err instanceof BadSettings) logger.fatal(`Bad settings. ${err.message}.`);
    else logger.fatal({ err }, 'The process failed.');
    return process.exit(err instanceof BadSettings ? EXIT.badSettings : EXIT.failed);
  };
  process.on('uncaughtException', fail);

  const run = async (): Promise<void> => {
    checkSettings([processSettingsSchema, ...schemas, ...(service.settings ?? [])]);
    const settings = readSettings(processSettingsSchema);
    logger.level = settings.KAPITAL_LOG_LEVEL;
    const signalled = new Promise<undefined>((resolve) => {
      for (const signal of ['SIGTERM', 'SIGINT']) process.on(signal, () => resolve(undefined));
    });
    const asker = new RemoteAsker(settings.KAPITAL_SERVICE_ADDRESSES, settings.KAPITAL_SERVICE_SECRET, logger);
    const openDatabase = (): Promise<Database> => openPatiently(service, settings.DATABASE_URL, logger);
    // A process that is still starting has nothing to drain.
    const stop = await Promise.race([start({ settings, logger, asker, openDatabase }), signalled]);
    if (stop) logger.info('Started.');
    await signalled;
    logger.info('Draining.');
    const overdue = new Error('The drain took too long. What was unfinished is taken up again by the next start.');
    setTimeout(() => fail(overdue), settings.KAPITAL_DRAIN_SECONDS * 1000);
    await stop?.();
    logger.info('Stopped.');
    process.exit(EXIT.done);
  };
  run().catch(fail);
}

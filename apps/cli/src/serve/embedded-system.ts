import { GATEWAY, startGateway, type RunningGateway } from '@kapital/gateway';
import { BadSettings, createLogger, EmbeddedServices } from '@kapital/messaging';
import { DataFolderInUse, startEmbeddedPostgres } from '@kapital/persistence';
import { EXIT, Failure } from '../terminal/failure';
import { adminTokenFor, type AdminToken } from './admin-token';
import { SERVICES } from './services';

export interface ServeOptions {
  readonly data: string;
  readonly port: number;
}

export interface RunningSystem extends AdminToken {
  readonly url: string;
  /** Aborted when the system is about to stop. */
  readonly stopping: AbortSignal;
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

function failureOf(error: unknown, port: number): unknown {
  if (error instanceof BadSettings)
    return new Failure(
      error.message.split('\n').map((line) => `error: ${line}`),
      EXIT.usage,
    );
  if (error instanceof DataFolderInUse) return new Failure(`error: ${error.message}`);
  if ((error as NodeJS.ErrnoException).code === 'EADDRINUSE')
    return new Failure(`error: port ${port} is in use. Choose another with --port.`);
  return error;
}

/** Runs every service in this process until a signal comes, then stops them and their database in order. */
export async function runEmbeddedSystem(
  { data, port }: ServeOptions,
  whileRunning: (system: RunningSystem) => Promise<void>,
): Promise<void> {
  const stop = new AbortController();
  const stopped = new Promise<void>((resolve) => stop.signal.addEventListener('abort', () => resolve()));
  for (const signal of SIGNALS) process.on(signal, () => stop.abort());

  const admin = adminTokenFor(data);
  const postgres = await startEmbeddedPostgres(data).catch((error: unknown) => Promise.reject(failureOf(error, port)));
  const services = new EmbeddedServices(postgres.url, createLogger(process.env['KAPITAL_LOG_LEVEL'] ?? 'warn'));
  let gateway: RunningGateway | undefined;
  try {
    await services.start(SERVICES);
    gateway = await startGateway(await services.platformFor(GATEWAY), {
      host: '127.0.0.1',
      port,
      adminToken: admin.token,
    });
    const lost = postgres.lost.then(() =>
      Promise.reject(
        new Failure(`error: the database stopped; postgres.log in ${data} says why. Start again to recover.`),
      ),
    );
    await Promise.race([
      stopped,
      lost,
      whileRunning({ ...admin, url: gateway.url, stopping: stop.signal }).then(() => stopped),
    ]);
  } catch (error) {
    throw failureOf(error, port);
  } finally {
    stop.abort();
    await gateway?.stop();
    await services.stop();
    await postgres.stop();
  }
}

import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { startEmbeddedPostgres } from '@kapital/persistence';
import { SERVICES } from '../../apps/cli/src/serve/services';
import { startBroker, type Broker } from '../kafka/broker';
import { reservePort } from './ports';
import { Replica } from './replica';

export interface LocalSystemOptions {
  /** Takes the database, the broker's data and every log. */
  readonly folder: string;
  readonly port?: number;
  readonly token?: string;
  readonly replicas?: Readonly<Record<string, number>>;
  readonly secure?: boolean;
  readonly env?: Readonly<Record<string, string>>;
}

/** Kafka, Postgres and a process for each replica of each service, all on loopback. */
export interface LocalSystem {
  readonly url: string;
  readonly token: string;
  readonly databaseUrl: string;
  readonly broker: Broker;
  readonly replicas: readonly Replica[];
  restartPostgres(meanwhile: () => Promise<void>): Promise<void>;
  stop(): Promise<void>;
}

async function planReplicas(options: LocalSystemOptions, shared: Record<string, string>): Promise<Replica[]> {
  const places: { name: string; number: number; port: number; queryPort: number }[] = [];
  for (const name of [...SERVICES.map((service) => service.name), 'gateway']) {
    for (let number = 1; number <= (options.replicas?.[name] ?? 1); number += 1) {
      const port = (name === 'gateway' && number === 1 && options.port) || (await reservePort());
      places.push({ name, number, port, queryPort: await reservePort() });
    }
  }
  const addresses = places.map(({ name, queryPort }) => `${name}=127.0.0.1:${queryPort}`).join(',');
  return places.map(({ name, number, port, queryPort }) => {
    const own = { KAPITAL_SERVICE_ADDRESSES: addresses, KAPITAL_PORT: `${port}`, KAPITAL_QUERY_PORT: `${queryPort}` };
    return new Replica(name, { ...shared, ...own }, join(options.folder, `${name}-${number}.log`));
  });
}

/** Run from the project's root, after a build. The replicas start all at once, on an empty database. */
export async function startLocalSystem(options: LocalSystemOptions): Promise<LocalSystem> {
  const { folder, token = randomBytes(24).toString('base64url') } = options;
  let postgres = await startEmbeddedPostgres(folder, await reservePort());
  let broker: Broker | undefined;
  let replicas: Replica[] = [];
  const stop = async (): Promise<void> => {
    await Promise.all(replicas.map((replica) => replica.end('SIGTERM')));
    await Promise.all([broker?.stop(), postgres.stop()]);
  };
  try {
    broker = await startBroker({ folder: join(folder, 'kafka'), secure: options.secure });
    replicas = await planReplicas(options, {
      ...broker.settings,
      DATABASE_URL: postgres.url,
      KAPITAL_HOST: '127.0.0.1',
      KAPITAL_TOKEN: token,
      KAPITAL_SERVICE_SECRET: randomBytes(32).toString('hex'),
      KAPITAL_KAFKA_SESSION_SECONDS: '6',
      ...options.env,
    });
    for (const replica of replicas) replica.start();
    for (const replica of replicas) await replica.untilReady();
  } catch (error) {
    await stop();
    throw error;
  }
  return {
    url: replicas.find(({ service }) => service === 'gateway')?.url ?? '',
    token,
    databaseUrl: postgres.url,
    broker,
    replicas,
    async restartPostgres(meanwhile): Promise<void> {
      await postgres.stop();
      await meanwhile().finally(async () => (postgres = await startEmbeddedPostgres(folder, postgres.port)));
    },
    stop,
  };
}

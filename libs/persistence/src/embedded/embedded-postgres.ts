import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { Cluster, DATABASE_USER } from './cluster';

export interface EmbeddedPostgres {
  readonly url: string;
  readonly port: number;
  /** Resolves if the server goes away without being asked to. */
  readonly lost: Promise<void>;
  stop(): Promise<void>;
}

export class DataFolderInUse extends Error {}

const RETRY_MS = 50;
const RECOVERY_TIMEOUT_MS = 600_000;
const START_ATTEMPTS_MAX = 5;
const STARTING_OR_STOPPING = '57P03';

export async function freeLoopbackPort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

const urlOf = (cluster: Cluster, port: number): string =>
  `postgres://${DATABASE_USER}:${cluster.password}@127.0.0.1:${port}/postgres`;

/** Waits out crash recovery. Undefined when nothing of ours answers and `mayYetAnswer` says that nothing will. */
async function connect(url: string, mayYetAnswer: () => boolean): Promise<pg.Client | undefined> {
  for (const deadline = Date.now() + RECOVERY_TIMEOUT_MS; Date.now() < deadline; await sleep(RETRY_MS)) {
    const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 10_000 });
    client.on('error', () => undefined);
    try {
      await client.connect();
      return client;
    } catch (error) {
      if ((error as { code?: string }).code !== STARTING_OR_STOPPING && !mayYetAnswer()) return undefined;
    }
  }
  return undefined;
}

/** After a reboot or in a container, the recorded process id may be a zombie's or another program's. */
function isSurelyNotPostgres(pid: number): boolean {
  if (process.platform !== 'linux') return false;
  const file = `/proc/${pid}/stat`;
  return !existsSync(file) || !/\(postgres\) [^Z]/.test(readFileSync(file, 'utf8'));
}

async function startServer(cluster: Cluster, fixedPort: number | undefined): Promise<[pg.Client, number]> {
  // The first attempts can fail while the workers of a killed server are still leaving.
  for (let attempt = 1; attempt <= START_ATTEMPTS_MAX; attempt += 1) {
    const port = fixedPort ?? (await freeLoopbackPort());
    const server = cluster.start(port);
    let running = true;
    server.on('exit', () => (running = false)).on('error', () => (running = false));
    server.unref();
    const client = await connect(urlOf(cluster, port), () => running);
    if (client) return [client, port];
    await sleep(attempt * 300);
  }
  throw new Error(`Postgres did not start. ${cluster.logFile} says why.`);
}

/** A server that outlived a killed Kapital is taken over: knowing our password proves that it is ours. */
async function reachServer(cluster: Cluster, fixedPort: number | undefined): Promise<[pg.Client, number]> {
  const last = cluster.lastServer();
  const survivor = last && (await connect(urlOf(cluster, last.port), () => false));
  if (survivor) return [survivor, last.port];
  if (last && isSurelyNotPostgres(last.pid)) cluster.forgetLastServer();
  return startServer(cluster, fixedPort);
}

/** Runs Postgres on loopback, with its files and its own password in `dataFolder`. */
export async function startEmbeddedPostgres(dataFolder: string, fixedPort?: number): Promise<EmbeddedPostgres> {
  const cluster = new Cluster(resolve(dataFolder));
  await cluster.initialise();
  const [owner, port] = await reachServer(cluster, fixedPort);
  // The lock ends with its connection, so it tells a live owner from a dead one.
  const { rows } = await owner.query<{ mine: boolean }>(
    "SELECT pg_try_advisory_lock(hashtext('kapital owner')) AS mine",
  );
  if (!rows[0]?.mine) {
    await owner.end();
    throw new DataFolderInUse(
      `Another Kapital is running on ${dataFolder}. Stop it, or choose another folder with --data.`,
    );
  }
  let stopping = false;
  return {
    url: urlOf(cluster, port),
    port,
    lost: new Promise((lose) => owner.once('end', () => stopping || lose())),
    async stop(): Promise<void> {
      stopping = true;
      await owner.end();
      const last = cluster.lastServer();
      if (last && !isSurelyNotPostgres(last.pid)) await cluster.stop();
    },
  };
}

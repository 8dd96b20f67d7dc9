import pg, { type PoolClient } from 'pg';
import { DataSource, type QueryRunner } from 'typeorm';
import type { Migration } from './migration';
import { Sql } from './sql';

export interface DatabaseOptions {
  readonly url: string;
  /** The service's own schema: a name of the program's choosing, never a user's. */
  readonly schema: string;
  readonly migrations: readonly Migration[];
  readonly onError: (error: unknown) => void;
}

const POOL_SIZE = 8;
const CONNECT_TIMEOUT_MS = 30_000;
/** A new connection is slow for a while: it plans its statements and maps the server's buffers afresh. */
const IDLE_TIMEOUT_MS = 600_000;
const RELISTEN_MS = 1000;

// Every query has an index made for it. During a first load the statistics still say that the tables are empty,
// and the planner would scan or sort them once for each batch.
const PLANNER_SETTINGS = '-c enable_seqscan=off -c enable_bitmapscan=off -c jit=off';

// Each end notices within about a minute that the other's machine has gone, so that its locks do not stay taken.
const KEEP_ALIVE = { keepAlive: true, keepAliveInitialDelayMillis: 30_000 } as const;
const KEEP_ALIVE_SETTINGS = '-c tcp_keepalives_idle=30 -c tcp_keepalives_interval=10 -c tcp_keepalives_count=3';

/** One service's schema. `bigint` columns come back as numbers and `numeric` ones as strings. */
export class Database {
  private readonly listeners = new Set<() => Promise<void>>();
  private writer: QueryRunner | undefined;
  private isWriterBusy = false;
  private isClosing = false;

  private constructor(
    readonly source: DataSource,
    private readonly options: DatabaseOptions,
  ) {}

  static async open(options: DatabaseOptions): Promise<Database> {
    const source: DataSource = new DataSource({
      type: 'postgres',
      url: options.url,
      schema: options.schema,
      applicationName: `kapital ${options.schema}`,
      migrations: [...options.migrations],
      installExtensions: false,
      parseInt8: true,
      poolSize: POOL_SIZE,
      connectTimeoutMS: CONNECT_TIMEOUT_MS,
      // A connection that is still closing when the server stops is no fault.
      poolErrorHandler: (error: unknown) => source.isInitialized && options.onError(error),
      extra: {
        options: `-c search_path=${options.schema} ${PLANNER_SETTINGS} ${KEEP_ALIVE_SETTINGS}`,
        idleTimeoutMillis: IDLE_TIMEOUT_MS,
        ...KEEP_ALIVE,
      },
    });
    const database = new Database(await source.initialize(), options);
    try {
      await database.migrate();
    } catch (error) {
      await database.close();
      throw error;
    }
    return database;
  }

  /** The lock makes replicas that start together take turns. */
  private migrate(): Promise<void> {
    const { schema } = this.options;
    return this.transaction(async (lock) => {
      await lock.run('SELECT pg_advisory_xact_lock(hashtext($1))', [`kapital migrations ${schema}`]);
      const exists = await lock.row('SELECT 1 FROM pg_namespace WHERE nspname = $1', [schema]);
      if (!exists) await this.source.query(`CREATE SCHEMA ${schema}`);
      await this.source.runMigrations({ transaction: 'all' });
    });
  }

  /** Runs statements that each stand alone. */
  async use<T>(work: (sql: Sql) => Promise<T>): Promise<T> {
    const runner = this.source.createQueryRunner();
    try {
      return await work(new Sql((await runner.connect()) as PoolClient));
    } finally {
      await runner.release();
    }
  }

  transaction<T>(work: (sql: Sql) => Promise<T>): Promise<T> {
    return this.between('BEGIN', 'COMMIT', work);
  }

  /**
   * A transaction on the same connection as the last such one, if that is free. Its server process has the pages of a large
   * book mapped already; taking turns among the pool's would make each of them fault every page in.
   */
  async writerTransaction<T>(work: (sql: Sql) => Promise<T>): Promise<T> {
    if (this.isWriterBusy) return this.transaction(work);
    this.isWriterBusy = true;
    // TypeORM releases a runner whose connection breaks, and every runner when the source is destroyed.
    if (!this.writer || this.writer.isReleased) this.writer = this.source.createQueryRunner();
    const { writer } = this;
    try {
      return await new Sql((await writer.connect()) as PoolClient).between('BEGIN', 'COMMIT', work);
    } catch (error) {
      await writer.release();
      throw error;
    } finally {
      this.isWriterBusy = false;
      // The pool ends only once every connection is back, even one that was still being made.
      if (this.isClosing) await writer.release();
    }
  }

  /** Several reads that must see one moment. */
  snapshot<T>(work: (sql: Sql) => Promise<T>): Promise<T> {
    return this.between('BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY', 'COMMIT', work);
  }

  /** Runs writes and takes them back. */
  rehearsal<T>(work: (sql: Sql) => Promise<T>): Promise<T> {
    return this.between('BEGIN', 'ROLLBACK', work);
  }

  private between<T>(begin: string, end: string, work: (sql: Sql) => Promise<T>): Promise<T> {
    return this.use((sql) => sql.between(begin, end, work));
  }

  /** Hears `NOTIFY` on the schema's channel. One sent during a reconnection is lost, so callers also poll. */
  listen(onNotice: (payload: string) => void): void {
    const client = new pg.Client({ connectionString: this.options.url, ...KEEP_ALIVE });
    const stop = (): Promise<void> => client.end().catch(this.options.onError);
    const retry = (): void => {
      if (!this.listeners.delete(stop)) return;
      void stop();
      setTimeout(() => this.source.isInitialized && this.listen(onNotice), RELISTEN_MS).unref();
    };
    this.listeners.add(stop);
    client.on('notification', ({ payload }) => onNotice(payload ?? ''));
    client.on('error', retry);
    client
      .connect()
      .then(() => client.query(`LISTEN ${this.channel}`))
      .catch(retry);
  }

  get channel(): string {
    return `kapital_${this.options.schema}`;
  }

  async close(): Promise<void> {
    this.isClosing = true;
    const stops = [...this.listeners];
    this.listeners.clear();
    await Promise.all([...stops.map((stop) => stop()), this.source.destroy()]);
  }
}

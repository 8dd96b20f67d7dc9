import { createHash, randomBytes } from 'node:crypto';
import { Problem, type Role } from '@kapital/contracts';
import { LOGGER, Loop, type Logger } from '@kapital/messaging';
import { Database } from '@kapital/persistence';
import { Inject, Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import type { Caller } from './caller';
import { sharedRun } from './shared-run';

interface LiveKey {
  readonly id: string;
  readonly digest: string;
  readonly name: string;
  readonly role: Role;
  readonly institutions: string[] | null;
  readonly expires_at: Date | null;
}

const POLL_MS = 5000;
/** A copy older than this may lack a revocation, so it is not trusted. */
const STALE_MS = 30_000;
const KEYS_CHANGED = 'keys';
const CREDENTIAL_PREFIX = 'key:';

/** A key holds 256 random bits, so a slow hash would add nothing. */
export const digestOf = (token: string): string => createHash('sha256').update(token).digest('hex');
export const newToken = (id: string): string => `kap_${id}_${randomBytes(32).toString('base64url')}`;
export const looksLikeKey = (token: string): boolean => /^kap_[0-9a-f]+_[\w-]{43}$/.test(token);
/** For a key pasted where its id or a comment belongs. */
export const withoutKeys = (text: string): string => text.replace(/(kap_[0-9a-f]+_)[\w-]{43}/g, '$1…');
export const isKeyHolder = ({ credential }: Caller): boolean => credential.startsWith(CREDENTIAL_PREFIX);

function callerOf({ id, name, role, institutions, expires_at }: LiveKey): Caller {
  const credential = CREDENTIAL_PREFIX + id;
  return { name, credential, role, institutions: institutions ?? undefined, expiresAtMs: expires_at?.getTime() };
}

/** This gateway's copy of the keys in force, so that a request costs no query. */
@Injectable()
export class KeyRing implements OnApplicationBootstrap, OnModuleDestroy {
  /** Called whenever the copy has been renewed. */
  onRefresh: () => void = () => undefined;
  readonly refresh: () => Promise<void> = sharedRun(() => this.load());
  private byDigest = new Map<string, Caller>();
  private loadedAtMs = -Infinity;
  private readonly used = new Set<string>();
  private readonly loop: Loop;

  constructor(
    @Inject(Database) private readonly database: Database,
    @Inject(LOGGER) logger: Logger,
  ) {
    const step = async (): Promise<boolean> => {
      await this.refresh();
      await this.noteUse();
      return false;
    };
    this.loop = new Loop(step, POLL_MS, (err) => logger.warn({ err }, 'The API keys could not be read.'));
  }

  async onApplicationBootstrap(): Promise<void> {
    this.database.listen((payload) => payload === KEYS_CHANGED && this.loop.wake());
    await this.refresh();
    this.loop.start();
  }

  onModuleDestroy(): Promise<void> {
    return this.loop.stop();
  }

  holderOf(digest: string): Caller | undefined {
    const caller = performance.now() - this.loadedAtMs < STALE_MS ? this.byDigest.get(digest) : undefined;
    if (caller) this.used.add(caller.credential);
    return caller;
  }

  /** For a key that another gateway may have made a moment ago. */
  async lookAgain(digest: string): Promise<Caller | undefined> {
    await this.refresh().catch(() => {
      const detail = 'API keys cannot be checked while the database is out of reach. Try again shortly.';
      throw new Problem(503, 'keys-unavailable', detail, { retry_after_seconds: 5 });
    });
    return this.holderOf(digest);
  }

  /** Takes a change of keys up here, and tells the other gateways. */
  async announce(): Promise<void> {
    await this.database.use((sql) => sql.run('SELECT pg_notify($1, $2)', [this.database.channel, KEYS_CHANGED]));
    await this.refresh();
  }

  private async load(): Promise<void> {
    const startedAtMs = performance.now();
    const keys = await this.database.use((sql) =>
      sql.rows<LiveKey>(
        'SELECT id, digest, name, role, institutions, expires_at FROM api_key WHERE revoked_at IS NULL',
      ),
    );
    this.byDigest = new Map(keys.map((key) => [key.digest, callerOf(key)]));
    this.loadedAtMs = startedAtMs;
    this.onRefresh();
  }

  private async noteUse(): Promise<void> {
    const ids = [...this.used].map((credential) => credential.slice(CREDENTIAL_PREFIX.length));
    this.used.clear();
    if (ids.length > 0)
      await this.database.use((sql) =>
        sql.run('UPDATE api_key SET last_used_at = least(now(), expires_at, revoked_at) WHERE id = ANY($1)', [ids]),
      );
  }
}

import { randomBytes } from 'node:crypto';
import { keyOfCursor, pageOf, Problem, type Page, type PageRequest } from '@kapital/contracts';
import {
  apiKeySchema,
  issuedKeySchema,
  newKeySchema,
  pageQuerySchema,
  pageSchemaOf,
  type ApiKey,
  type IssuedKey,
  type NewKey,
} from '@kapital/contracts/schemas';
import { Database } from '@kapital/persistence';
import { Controller, Delete, Get, Inject, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Operation } from '../http/operation';
import { JsonBody, PathId, QueryOf, TheCaller } from '../http/parameters';
import { ADMINISTRATOR, mayReach, type Caller } from './caller';
import { digestOf, isKeyHolder, KeyRing, newToken } from './key-ring';
import { notYours } from './route-policy';

interface KeyRow extends Pick<ApiKey, 'id' | 'name' | 'role' | 'institutions' | 'created_by'> {
  readonly sequence: number;
  readonly created_at: Date;
  readonly expires_at: Date | null;
  readonly last_used_at: Date | null;
  readonly revoked_at: Date | null;
}

const COLUMNS = 'sequence, id, name, role, institutions, created_at, created_by, expires_at, last_used_at, revoked_at';
/** A bound administrator sees only the keys that reach no further than their own. */
const WITHIN_REACH = '($1::text[] IS NULL OR institutions <@ $1)';

function keyOf({ sequence: _, created_at, expires_at, last_used_at, revoked_at, ...key }: KeyRow): ApiKey {
  const unrevoked = expires_at && expires_at.getTime() <= Date.now() ? 'expired' : 'active';
  return {
    ...key,
    status: revoked_at ? 'revoked' : unrevoked,
    created_at: created_at.toISOString(),
    expires_at: expires_at?.toISOString() ?? null,
    last_used_at: last_used_at?.toISOString() ?? null,
    revoked_at: revoked_at?.toISOString() ?? null,
  };
}

function checkReach(caller: Caller, { institutions }: NewKey): void {
  if (institutions === null && caller.institutions)
    throw new Problem(403, 'other-institution', 'A key can be only for institutions that your own token is for.');
  const foreign = institutions?.find((id) => !mayReach(caller, id));
  if (foreign !== undefined) throw notYours(foreign);
}

/** A key does not outlive the key that made it. An OIDC token is short-lived by nature, so it sets no such bound. */
function expiryOf(caller: Caller, { expires_at }: NewKey): Date | null {
  const latestMs = isKeyHolder(caller) ? caller.expiresAtMs : undefined;
  const wantedMs = expires_at === undefined ? latestMs : Date.parse(expires_at);
  if (wantedMs === undefined) return null;
  if (wantedMs <= Date.now()) throw new Problem(400, 'bad-body', 'expires_at: has passed; give a time to come.');
  if (latestMs !== undefined && wantedMs > latestMs)
    throw new Problem(
      403,
      'outlives-maker',
      `A key must expire by ${new Date(latestMs).toISOString()}, as yours does.`,
    );
  return new Date(wantedMs);
}

@ApiTags('Access')
@Controller('v1/keys')
export class KeysController {
  constructor(
    @Inject(Database) private readonly database: Database,
    @Inject(KeyRing) private readonly ring: KeyRing,
  ) {}

  @Post()
  @Operation({
    summary: 'Make an API key',
    role: 'administrator',
    body: newKeySchema,
    status: 201,
    response: issuedKeySchema,
  })
  async create(@TheCaller() caller: Caller, @JsonBody(newKeySchema) key: NewKey): Promise<IssuedKey> {
    checkReach(caller, key);
    if (key.name.toLowerCase() === ADMINISTRATOR.name)
      throw new Problem(400, 'bad-body', "name: is kept for the administrator's token; name the key after its user.");
    const id = randomBytes(6).toString('hex');
    const token = newToken(id);
    const institutions = key.institutions && [...new Set(key.institutions)];
    const values = [id, digestOf(token), key.name, key.role, institutions, caller.name, expiryOf(caller, key)];
    const row = await this.database.use((sql) =>
      sql.row<KeyRow>(
        `INSERT INTO api_key (id, digest, name, role, institutions, created_by, expires_at)
         VALUES ($1, $2, $3, $4, $5, $6, $7) RETURNING ${COLUMNS}`,
        values,
      ),
    );
    await this.ring.announce();
    return { ...keyOf(row as KeyRow), token };
  }

  @Get()
  @Operation({
    summary: 'API keys, oldest first',
    role: 'administrator',
    query: pageQuerySchema,
    response: pageSchemaOf(apiKeySchema),
  })
  async list(
    @TheCaller() caller: Caller,
    @QueryOf(pageQuerySchema) { cursor, limit }: PageRequest,
  ): Promise<Page<ApiKey>> {
    const [after] = keyOfCursor(cursor, ['integer']);
    const rows = await this.database.use((sql) =>
      sql.rows<KeyRow>(
        `SELECT ${COLUMNS} FROM api_key WHERE ${WITHIN_REACH} AND sequence > $2 ORDER BY sequence LIMIT $3`,
        [caller.institutions ?? null, after ?? 0, limit + 1],
      ),
    );
    return pageOf(rows, limit, ({ sequence }) => [sequence], keyOf);
  }

  @Delete(':key')
  @Operation({
    summary: 'Revoke an API key',
    description: 'Its open streams end. The key stays in the list, since the audit trail refers to it.',
    role: 'administrator',
    response: apiKeySchema,
  })
  async revoke(@TheCaller() caller: Caller, @PathId('key') id: string): Promise<ApiKey> {
    const row = await this.database.use((sql) =>
      sql.row<KeyRow>(
        `UPDATE api_key SET revoked_at = coalesce(revoked_at, now()) WHERE ${WITHIN_REACH} AND id = $2 RETURNING ${COLUMNS}`,
        [caller.institutions ?? null, id],
      ),
    );
    if (!row) throw new Problem(404, 'unknown-key', 'There is no key with that id. `kapital keys list` shows the ids.');
    await this.ring.announce();
    return keyOf(row);
  }
}

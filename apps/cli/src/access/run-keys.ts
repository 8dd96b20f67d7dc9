import type { InstitutionEntry, Role } from '@kapital/contracts';
import type { ApiKey, IssuedKey, NewKey } from '@kapital/contracts/schemas';
import { ApiClient } from '../client/api-client';
import type { ClientOptions } from '../client/options';
import { EXIT, Failure } from '../terminal/failure';
import { print, printJson, warn } from '../terminal/output';
import { textTable } from '../terminal/text-table';
import { shownTime } from './shown-time';

export interface KeysOptions extends ClientOptions {
  readonly json?: boolean;
}

export interface CreateOptions extends KeysOptions {
  readonly role: Role;
  readonly institution?: string[];
  readonly allInstitutions?: boolean;
  readonly expires?: string;
}

export interface ListOptions extends KeysOptions {
  readonly all?: boolean;
}

const reachOf = ({ institutions }: ApiKey): string => institutions?.join(', ') ?? 'every institution';

/** A feeder's key is made before its first record, so an unknown id is no error; but it may be a slip. */
async function unknownAmong(client: ApiClient, ids: readonly string[]): Promise<string[]> {
  const unknown = new Set(ids);
  if (unknown.size > 0)
    for await (const { id } of client.items<InstitutionEntry>('/v1/institutions?limit=1000')) unknown.delete(id);
  return [...unknown];
}

export async function createKey(name: string, options: CreateOptions): Promise<void> {
  const { role, institution: institutions = null, expires } = options;
  if (!institutions && !options.allInstitutions)
    throw new Failure('error: say what the key may reach, with --institution ID or --all-institutions.', EXIT.usage);
  const client = new ApiClient(options.url);
  const unknown = await unknownAmong(client, institutions ?? []);
  const body: NewKey = { name, role, institutions, expires_at: expires };
  const key = await client.json<IssuedKey>('/v1/keys', { body });
  warn(unknown.map((id) => `note: nothing has been sent for an institution ${JSON.stringify(id)} yet.`));
  if (options.json) return printJson(key);
  const until = key.expires_at === null ? '' : `, until ${shownTime(key.expires_at)} UTC`;
  warn([`Made the key ${key.id} for ${key.name}: ${role} of ${reachOf(key)}${until}. It cannot be shown again.`]);
  await print([key.token]);
}

export async function listKeys({ url, all, json }: ListOptions): Promise<void> {
  const items: ApiKey[] = [];
  for await (const key of new ApiClient(url).items<ApiKey>('/v1/keys'))
    if (all || key.status === 'active') items.push(key);
  if (json) return printJson({ items });
  if (items.length === 0) return print(['No key is in force. Make one with kapital keys create.']);
  const rows = items.map((key) => [
    key.id,
    key.name,
    key.role,
    reachOf(key),
    key.status,
    shownTime(key.expires_at),
    shownTime(key.last_used_at),
  ]);
  await print(
    textTable(rows, ['Id', 'Name', 'Role', 'Institutions', 'Status', 'Expires (UTC)', 'Last used (UTC)'], ''),
  );
}

export async function revokeKey(idOrKey: string, { url, json }: KeysOptions): Promise<void> {
  // Whoever finds a leaked key has the key itself; only its id goes into the address.
  const id = /^kap_([0-9a-f]+)_/.exec(idOrKey)?.[1] ?? idOrKey;
  const key = await new ApiClient(url).json<ApiKey>(`/v1/keys/${encodeURIComponent(id)}`, { method: 'DELETE' });
  await (json ? printJson(key) : print([`Revoked the key ${key.id} of ${key.name}.`]));
}

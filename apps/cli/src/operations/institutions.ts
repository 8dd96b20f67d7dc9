import type { InstitutionEntry } from '@kapital/contracts';
import type { ApiClient } from '../client/api-client';
import type { ClientOptions } from '../client/options';
import { Failure } from '../terminal/failure';

export interface InstitutionsOptions extends ClientOptions {
  readonly institution?: string;
}

/** The one named, or else all that the caller may see. */
export async function chosenInstitutions(client: ApiClient, { institution }: InstitutionsOptions): Promise<string[]> {
  if (institution !== undefined) return [institution];
  const ids: string[] = [];
  for await (const { id } of client.items<InstitutionEntry>('/v1/institutions')) ids.push(id);
  if (ids.length === 0) throw new Failure(`error: ${client.url} has no institution that this token may see.`);
  return ids;
}

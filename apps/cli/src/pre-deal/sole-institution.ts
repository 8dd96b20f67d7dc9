import type { InstitutionEntry, Page } from '@kapital/contracts';
import type { ApiClient } from '../client/api-client';
import { EXIT, Failure } from '../terminal/failure';

const NAMED_MAX = 10;

export async function soleInstitution(client: ApiClient): Promise<string> {
  const { items, next } = await client.json<Page<InstitutionEntry>>(`/v1/institutions?limit=${NAMED_MAX}`);
  const [first, second] = items;
  if (!first) throw new Failure('error: your token reaches no institution yet. Send a book with kapital load.');
  if (!second) return first.id;
  const ids = [...items.map(({ id }) => id), ...(next === null ? [] : ['…'])];
  throw new Failure(`error: say which institution with --institution: ${ids.join(', ')}.`, EXIT.usage);
}

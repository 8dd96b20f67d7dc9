import type { REPLAY_BOOK, ResponseOf } from '@kapital/contracts';
import { ApiClient, institutionPath } from '../client/api-client';
import { awaitSettled } from '../load/send-book';
import { print } from '../terminal/output';
import { counted } from '../terminal/text-table';
import { chosenInstitutions, type InstitutionsOptions } from './institutions';

export async function runRebuild(options: InstitutionsOptions): Promise<void> {
  const client = new ApiClient(options.url);
  for (const id of await chosenInstitutions(client, options)) {
    const path = `${institutionPath(id)}/log/replay`;
    const { records, revision } = await client.json<ResponseOf<typeof REPLAY_BOOK>>(path, { method: 'POST' });
    await awaitSettled(client, id, revision);
    await print([`${id}: rebuilt from ${counted(records, 'record')}, at revision ${revision}.`]);
  }
}

import type { HistoryEntry } from '@kapital/contracts';
import type { KindName } from '@kapital/domain';
import { ApiClient, institutionPath } from '../client/api-client';
import { Failure } from '../terminal/failure';
import { print, printJson } from '../terminal/output';
import { textTable } from '../terminal/text-table';
import { describeChange } from './record-change';
import { allOf, type AnswerOptions } from './system';

export async function runHistory(
  institution: string,
  kind: KindName,
  id: string,
  options: AnswerOptions,
): Promise<void> {
  const path = `${institutionPath(institution)}/records/${kind}/${encodeURIComponent(id)}/history`;
  const items = await allOf(new ApiClient(options.url).items<HistoryEntry>(path));
  if (items.length === 0) throw new Failure(`error: ${institution} has never held the ${kind} ${id}. Check both ids.`);
  if (options.json) return printJson({ items });
  const rows = items.map((entry, at) => [
    String(entry.revision),
    entry.logged_at,
    entry.actor,
    String(entry.version ?? '–'),
    describeChange(items[at + 1]?.fields ?? null, entry.fields),
  ]);
  return print(textTable(rows, ['Revision', 'Received', 'From', 'Version', 'Change']));
}

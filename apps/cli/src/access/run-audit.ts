import type { AuditEntry } from '@kapital/contracts/schemas';
import { ApiClient, institutionPath } from '../client/api-client';
import type { ClientOptions } from '../client/options';
import { print, printJson } from '../terminal/output';
import { textTable } from '../terminal/text-table';
import { shownTime } from './shown-time';

export interface AuditOptions extends ClientOptions {
  readonly institution?: string;
  readonly actor?: string;
  readonly feeds: boolean;
  readonly last: number;
  readonly json?: boolean;
}

const PAGE_SIZE = 1000;

function rowOf({ at, actor, institution, action, outcome, details, result }: AuditEntry): string[] {
  const facts = Object.entries({ ...result, ...details }).map(([name, value]) => `${name} ${JSON.stringify(value)}`);
  return [shownTime(at), actor, institution ?? '–', action, outcome, facts.join(', ')];
}

export async function runAudit({ url, institution, actor, feeds, last, json }: AuditOptions): Promise<void> {
  const query = new URLSearchParams({
    limit: String(Math.min(last, PAGE_SIZE)),
    feeds: String(feeds),
    ...(actor && { actor }),
  });
  const path = `${institution === undefined ? '/v1' : institutionPath(institution)}/audit?${query}`;
  const items: AuditEntry[] = [];
  for await (const entry of new ApiClient(url).items<AuditEntry>(path)) if (items.push(entry) === last) break;
  if (json) return printJson({ items });
  const header = ['Time (UTC)', 'Who', 'Institution', 'Action', 'Outcome', 'Details'];
  await print(items.length === 0 ? ['The audit trail has no such entries.'] : textTable(items.map(rowOf), header, ''));
}

import {
  INBOUND_TOPIC,
  keyOfCursor,
  LIST_INBOUND_BATCHES,
  pageOf,
  type InboundBatch,
  type Page,
  type PageRequest,
} from '@kapital/contracts';
import type { AuditEntry } from '@kapital/contracts/schemas';
import type { Asker } from '@kapital/messaging';
import type { AuditFilter, AuditTrail } from './audit-trail';
import type { Caller } from './caller';

export type AuditQuery = AuditFilter & PageRequest;

const KAFKA = 'kafka';

function entryOf({ number, ...batch }: InboundBatch): AuditEntry {
  return {
    sequence: number,
    ...batch,
    actor: INBOUND_TOPIC,
    credential: KAFKA,
    role: 'feeder',
    action: 'Send records through Kafka',
    method: 'PRODUCE',
    path: INBOUND_TOPIC,
    outcome: batch.result.accepted > 0 ? 'done' : 'refused',
    status: null,
  };
}

/** Each list keeps its own order, which is what lets a cursor hold one position in each. */
function interleave(requests: AuditEntry[], batches: AuditEntry[]): AuditEntry[] {
  const entries: AuditEntry[] = [];
  while (requests[0] && batches[0])
    entries.push(...(requests[0].at >= batches[0].at ? requests : batches).splice(0, 1));
  return [...entries, ...requests, ...batches];
}

/** The gateway's requests, and the batches that ingestion took from Kafka, newest first. */
export async function readWholeTrail(
  { trail, asker }: { readonly trail: AuditTrail; readonly asker: Asker },
  reader: Caller,
  { cursor, limit, ...filter }: AuditQuery,
): Promise<Page<AuditEntry>> {
  const start = keyOfCursor(cursor, ['integer', 'integer']).map((each) => Number(each ?? Number.MAX_SAFE_INTEGER));
  const [requestsBefore = 0, batchesBefore = 0] = start;
  const { institution, actor = INBOUND_TOPIC, feeds } = filter;
  const among = institution === undefined ? reader.institutions : [institution];
  const [requests, batches] = await Promise.all([
    trail.list(reader, filter, requestsBefore, limit + 1),
    feeds && actor === INBOUND_TOPIC
      ? asker.ask(LIST_INBOUND_BATCHES, { among, before: batchesBefore, limit: limit + 1 })
      : [],
  ]);
  const entries = interleave(requests, batches.map(entryOf));
  const lastShown = (isBatch: boolean): number | undefined =>
    entries.slice(0, limit).findLast(({ credential }) => (credential === KAFKA) === isBatch)?.sequence;
  const key = [lastShown(false) ?? requestsBefore, lastShown(true) ?? batchesBefore];
  return pageOf(
    entries,
    limit,
    () => key,
    (entry) => entry,
  );
}

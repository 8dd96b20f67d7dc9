import type { Freshness, Receipt } from '@kapital/contracts';
import type { DataGap } from '@kapital/domain';
import { institutionPath, type ApiClient } from '../client/api-client';
import { ProgressBar } from '../terminal/progress';

export interface Sent<Item> {
  readonly accepted: number;
  readonly deleted: number;
  readonly rejected: readonly { readonly change: Item; readonly reason: string }[];
  readonly revision: number;
}

const RECORDS_PER_REQUEST = 10_000;
const SETTLE_POLL_MS = 500;

function* batchesOf<Item>(items: Iterable<Item>): Generator<Item[]> {
  let batch: Item[] = [];
  for (const item of items) {
    if (batch.push(item) < RECORDS_PER_REQUEST) continue;
    yield batch;
    batch = [];
  }
  if (batch.length > 0) yield batch;
}

/** Sends records as one load, so that they are judged together. */
export async function sendRecords<Item>(
  client: ApiClient,
  institution: string,
  changes: Iterable<Item>,
  { total, replace, toWire, gap }: { total: number; replace: boolean; toWire: (item: Item) => object; gap?: DataGap },
): Promise<Sent<Item>> {
  const path = institutionPath(institution);
  const bar = new ProgressBar();
  const load = await client.json<{ id: string }>(`${path}/loads`, { body: { replace } });
  const rejected: { change: Item; reason: string }[] = [];
  let accepted = 0;
  const send = async (batch: readonly Item[], body: string): Promise<void> => {
    const receipt = await client.json<Receipt>(`${path}/records?load=${load.id}`, { body });
    for (const { index, reason } of receipt.rejected) rejected.push({ change: batch[index] as Item, reason });
    accepted += receipt.accepted;
    bar.show('Sending  ', accepted + rejected.length, total);
  };
  try {
    if (gap) await client.json(`${path}/records?load=${load.id}`, { body: [{ kind: 'data_gap', ...gap }] });
    let inFlight: Promise<void> | undefined;
    for (const batch of batchesOf(changes)) {
      const body = JSON.stringify(batch.map(toWire));
      await inFlight;
      inFlight = send(batch, body);
    }
    await inFlight;
    const finished = await client.json<{ deleted: number; revision: number }>(`${path}/loads/${load.id}/finish`, {
      method: 'POST',
    });
    return { accepted, rejected, ...finished };
  } finally {
    bar.clear();
  }
}

/** Resolves once every figure reflects `revision`. */
export async function awaitSettled(client: ApiClient, institution: string, revision: number): Promise<void> {
  const bar = new ProgressBar();
  let first: number | undefined;
  try {
    for (;;) {
      const { settled_revision: settled } = await client.json<Freshness>(
        `${institutionPath(institution)}/freshness?revision=${revision}&wait_ms=${SETTLE_POLL_MS}`,
      );
      if (settled >= revision) return;
      first ??= settled;
      bar.show('Computing', settled - first, revision - first);
    }
  } finally {
    bar.clear();
  }
}

import type { Freshness, UploadReceipt } from '@kapital/contracts';
import { get, upload, withQuery, type Parameters } from '../../api/client';
import { refreshAll } from '../../api/queries';
import type { Place } from '../../navigation/place';

const SETTLE_POLL_MS = 500;

export interface Progress {
  readonly stage: 'sending' | 'reading' | 'computing';
  /** From 0 to 1, where it can be told. */
  readonly done?: number;
}

/** Uploads files, and follows them until every figure reflects them. */
export async function sendFiles(
  { api }: Place,
  files: readonly File[],
  options: Parameters,
  report: (progress: Progress) => void,
): Promise<UploadReceipt> {
  report({ stage: 'sending', done: 0 });
  const receipt = await upload<UploadReceipt>(withQuery(api('uploads'), options), files, (done) =>
    report(done < 1 ? { stage: 'sending', done } : { stage: 'reading' }),
  );
  const path = withQuery(api('freshness'), { revision: receipt.revision, wait_ms: SETTLE_POLL_MS });
  report({ stage: 'computing' });
  for (let first: number | undefined; ;) {
    const { settled_revision: settled } = await get<Freshness>(path);
    if (settled >= receipt.revision) break;
    first ??= settled;
    if (settled > first) report({ stage: 'computing', done: (settled - first) / (receipt.revision - first) });
  }
  await refreshAll();
  return receipt;
}

import type { Freshness, UploadReceipt } from '@kapital/contracts';
import { get, upload, withQuery, type Parameters } from '../../api/client';
import { refreshAll } from '../../api/queries';
import { t } from '../../locale/language';
import type { Place } from '../../navigation/place';

const SETTLE_POLL_MS = 500;

export interface Progress {
  readonly stage: 'sending' | 'reading' | 'computing';
  /** From 0 to 1, where it can be told. */
  readonly done?: number;
}

/** A browser refuses to read a file that was saved again after it was chosen. */
async function requireUnchanged(file: File): Promise<void> {
  await file
    .slice(0, 1)
    .arrayBuffer()
    .catch(() => {
      const { name } = file;
      throw new Error(
        t(
          `${name} has changed, or is a folder. Choose the files again.`,
          `${name} je spremenjena ali je mapa. Datoteke izberite znova.`,
        ),
      );
    });
}

/** Uploads files, and follows them until every figure reflects them. */
export async function sendFiles(
  { api }: Place,
  files: readonly File[],
  options: Parameters,
  report: (progress: Progress) => void,
): Promise<UploadReceipt> {
  report({ stage: 'sending', done: 0 });
  await Promise.all(files.map(requireUnchanged));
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

import { dataGapOfLoad, UPLOAD_FAULTS_MAX, type UploadFault, type UploadFindings } from '@kapital/contracts';
import type { DataGap, Institution } from '@kapital/domain';
import {
  canSkipFaults,
  formatFault,
  readFiles,
  skippedRowNotices,
  wireRecordOf,
  type NamedBytes,
  type Place,
  type Reading,
} from '@kapital/intake';

const RECORDS_PER_BATCH = 10_000;

export interface Upload {
  readonly institution: string;
  /** The stored institution's, for files that are only part of a book. */
  readonly known: Pick<Institution, 'reporting_date' | 'currency'> | undefined;
  readonly contentType: string;
  readonly body: Uint8Array;
  readonly replace: boolean;
  readonly conventions: { readonly decimal?: string; readonly dateFormat?: string; readonly encoding?: string };
}

export interface Batch {
  readonly body: string;
  /** The place of each record, as JSON, which crosses between threads far faster than the objects. */
  readonly places: string;
}

export interface ReadUpload {
  readonly findings: UploadFindings;
  readonly batches: readonly Batch[];
  readonly gap?: DataGap;
}

function refusal(file: string, cause: string): ReadUpload {
  return { findings: { faults: [{ file, cause }], fault_count: 1, skippable: false, notices: [] }, batches: [] };
}

async function filesOf({ body, contentType }: Upload): Promise<NamedBytes[]> {
  const response = new Response(body as Uint8Array<ArrayBuffer>, { headers: { 'content-type': contentType } });
  const form = await response.formData().catch(() => new FormData());
  const files = [...form.values()].filter((part) => typeof part !== 'string');
  return Promise.all(files.map(async (file) => ({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) })));
}

function batchesOf(reading: Reading): Batch[] {
  const changes = [...reading.changes()];
  return Array.from({ length: Math.ceil(changes.length / RECORDS_PER_BATCH) }, (_, at) => {
    const batch = changes.slice(at * RECORDS_PER_BATCH, (at + 1) * RECORDS_PER_BATCH);
    const places: Place[] = batch.map(({ place }) => place);
    return { body: JSON.stringify(batch.map(wireRecordOf)), places: JSON.stringify(places) };
  });
}

async function readingOf(files: readonly NamedBytes[], { conventions, known, replace }: Upload): Promise<Reading> {
  const options = { ...conventions, limits: { faultsMax: UPLOAD_FAULTS_MAX } };
  if (replace || !known) return readFiles(files, { ...options, requireInstitution: true });
  const asPart = await readFiles(files, { ...options, institution: known });
  // The stored date and currency must not override those of an institution record among the files.
  return asPart.book.institution.length === 0 ? asPart : readFiles(files, options);
}

export async function readUpload(upload: Upload): Promise<ReadUpload> {
  const files = await filesOf(upload);
  if (files.length === 0) return refusal('upload', 'holds no file; send the files as multipart/form-data');
  const reading = await readingOf(files, upload);
  const [own] = reading.book.institution;
  if (own && own.id !== upload.institution) {
    const cause = `is the book of ${JSON.stringify(own.id)}, not of ${JSON.stringify(upload.institution)}; upload it there, or correct its id`;
    return refusal(reading.placeOf('institution', own.id)?.file ?? 'upload', cause);
  }
  const batches = batchesOf(reading);
  const faults = reading.faults.map(({ skippable: _, ...fault }): UploadFault => fault);
  if (batches.length === 0 && faults.length === 0)
    faults.push({
      file: 'upload',
      cause: 'holds no records; name each file or sheet for its kind, as in exposures.csv',
    });
  return {
    batches,
    gap: dataGapOfLoad(
      [...skippedRowNotices(reading, upload.institution), ...reading.notices],
      faults.map(formatFault),
    ),
    findings: {
      faults: faults.slice(0, UPLOAD_FAULTS_MAX),
      fault_count: faults.length + reading.unlistedFaults,
      skippable: batches.length > 0 && canSkipFaults(reading),
      notices: reading.notices.slice(0, UPLOAD_FAULTS_MAX),
    },
  };
}

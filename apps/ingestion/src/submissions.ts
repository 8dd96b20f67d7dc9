import {
  SubmissionReader,
  type Origin,
  type Receipt,
  type Refused,
  type Rejection,
  type Submission,
} from '@kapital/contracts';
import type { Notice } from '@kapital/domain';
import { recordKey, type Scope } from '@kapital/messaging';
import type { LogTurn } from './log-stage';
import { appendToLog } from './record-log';
import { resolveVersions, type Entry } from './versions';

/** The records of one request or batch, each read or refused. */
export interface Batch {
  readonly readings: readonly (Submission | Refused)[];
  readonly notices: readonly Notice[];
}

export function readBatch(values: readonly unknown[], institution: string): Batch {
  const reader = new SubmissionReader();
  const readings = values.map((value) => reader.read(value, institution));
  return { readings, notices: reader.notices };
}

export function submissionsOf(batch: Batch): Submission[] {
  return batch.readings.filter((reading): reading is Submission => !('faults' in reading));
}

function conflictOf({ kind, id, version }: Submission): Refused {
  return {
    kind,
    id,
    faults: [
      {
        field: 'version',
        message: `${version} was already received with other content; send the change under a higher version`,
      },
    ],
  };
}

export function receiptOf(batch: Batch, conflicts: ReadonlySet<Submission>): Omit<Receipt, 'revision'> {
  const rejected = batch.readings.flatMap((reading, index): Rejection[] => {
    if (!('faults' in reading) && !conflicts.has(reading)) return [];
    const { kind, id, faults } = 'faults' in reading ? reading : conflictOf(reading);
    return [{ index, kind, id, reason: faults.map(({ field, message }) => `${field} ${message}`).join('. '), faults }];
  });
  return { accepted: batch.readings.length - rejected.length, rejected, notices: batch.notices };
}

/** What a batch would change, and the answer to its sender. */
export async function judgeBatch(
  scope: Scope,
  batch: Batch,
): Promise<{ entries: Entry[]; receipt: Omit<Receipt, 'revision'> }> {
  const { entries, conflicts } = await resolveVersions(scope, submissionsOf(batch));
  return { entries, receipt: receiptOf(batch, conflicts) };
}

/** A feed repeats itself as a matter of course, but a supposed deal that changes nothing must not pass for a safe one. */
export function outdatedNotices(batch: Batch, entries: readonly Entry[]): Notice[] {
  const changed = new Set(entries.map(recordKey));
  return submissionsOf(batch)
    .filter((submission) => submission.version !== null && !changed.has(recordKey(submission)))
    .map(({ kind, id, version }) => ({
      code: 'outdated_version',
      subject: id,
      message: `The ${kind} ${id} changes nothing, since version ${version} or a higher one is held. Leave out the version.`,
    }));
}

export async function ingestBatch(turn: LogTurn, batch: Batch, origin: Origin): Promise<Receipt> {
  const { entries, receipt } = await judgeBatch(turn, batch);
  await appendToLog(turn, entries, origin);
  return { ...receipt, revision: turn.state.revision };
}

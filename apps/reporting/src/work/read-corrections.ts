import { Problem, SubmissionReader, type Refused, type Rejection, type Submission } from '@kapital/contracts';
import type { Notice } from '@kapital/domain';

const REJECTIONS_LISTED_MAX = 1000;

export interface CorrectionsSent {
  readonly records: readonly unknown[];
  readonly institution: string;
  readonly reporting_date: string;
}

function refusalOf(each: Submission, earlier: Submission | undefined, date: string): Refused | undefined {
  const refused = (field: string, message: string): Refused => ({ ...each, faults: [{ field, message }] });
  if (earlier && JSON.stringify(earlier.fields) !== JSON.stringify(each.fields))
    return refused('id', 'is given twice with different content; send only the right one');
  if (each.kind !== 'institution') return undefined;
  if (!each.fields) return refused('deleted', 'cannot be set for the institution of a period');
  if (each.fields['reporting_date'] !== date) return refused('reporting_date', `must stay ${date}, the period's own`);
  return undefined;
}

/** A correction says what the record should have been, so its `version` plays no part. One fault refuses them all. */
export function readCorrections({ records, institution, reporting_date }: CorrectionsSent): {
  submissions: Submission[];
  notices: Notice[];
} {
  const reader = new SubmissionReader();
  const accepted = new Map<string, Submission>();
  const rejected: Rejection[] = [];
  const reject = (index: number, { kind, id, faults }: Refused): void => {
    rejected.push({
      index,
      kind,
      id,
      faults,
      reason: faults.map((each) => `${each.field} ${each.message}`).join('. '),
    });
  };
  records.forEach((record, index) => {
    const reading = reader.read(record, institution);
    if ('faults' in reading) return reject(index, reading);
    const key = `${reading.kind} ${reading.id}`;
    const refusal = refusalOf(reading, accepted.get(key), reporting_date);
    if (refusal) reject(index, refusal);
    else accepted.set(key, reading);
  });
  const [first] = rejected;
  if (!first) return { submissions: [...accepted.values()], notices: reader.notices };
  const detail = `Nothing was restated: ${rejected.length} of ${records.length} records cannot be taken. In record ${first.index + 1}, ${first.reason}.`;
  throw new Problem(422, 'bad-corrections', detail, { rejected: rejected.slice(0, REJECTIONS_LISTED_MAX) });
}

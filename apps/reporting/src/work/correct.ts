import { Problem, type Correction, type Submission, type WireFields } from '@kapital/contracts';
import { compareIds, type KindName } from '@kapital/domain';
import { ChunkWriter, unpackedValues, type Chunk, type Packed } from './chunks';
import { inputLineOf, type InputLine } from './inputs';

type Keyed = { readonly kind: KindName; readonly id: string };

export interface Corrected {
  readonly inputs: readonly Packed[];
  readonly corrections: readonly Chunk[];
  readonly count: number;
}

const compareKeys = (a: Keyed, b: Keyed): number => compareIds(a.kind, b.kind) || compareIds(a.id, b.id);

/** Merges corrections, no two of them for one record, into a book's lines. */
export function correct(original: readonly Packed[], submissions: readonly Submission[]): Corrected {
  const [inputs, corrections] = [new ChunkWriter(), new ChunkWriter()];
  const apply = ({ kind, id, fields: after }: Submission, before: WireFields | null): void => {
    if (!before && !after) {
      const detail = `The period has no ${kind} ${JSON.stringify(id)} to delete. Check the id; nothing was restated.`;
      throw new Problem(422, 'bad-corrections', detail);
    }
    if (after) inputs.add(inputLineOf(kind, after));
    if (JSON.stringify(before) !== JSON.stringify(after))
      corrections.add({ kind, id, before, after } satisfies Correction);
  };

  const waiting = submissions.toSorted((a, b) => compareKeys(b, a));
  const takeIf = (test: (next: Submission) => boolean): Submission | undefined => {
    const next = waiting.at(-1);
    return next && test(next) ? waiting.pop() : undefined;
  };
  for (const line of unpackedValues<InputLine>(original)) {
    for (let added; (added = takeIf((next) => compareKeys(next, line) < 0));) apply(added, null);
    const replacing = takeIf((next) => compareKeys(next, line) === 0);
    if (replacing) {
      const { kind: _kind, ...fields } = line;
      apply(replacing, fields as WireFields);
    } else inputs.add(line);
  }
  for (const added of waiting.reverse()) apply(added, null);

  if (corrections.count === 0)
    throw new Problem(422, 'nothing-to-restate', 'The period already holds these records, so nothing was restated.');
  return {
    inputs: inputs.finish().map(({ bytes }) => bytes),
    corrections: corrections.finish(),
    count: corrections.count,
  };
}

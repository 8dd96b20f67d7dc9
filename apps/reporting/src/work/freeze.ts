import {
  calculateWithWorkings,
  KIND_NAMES,
  type Book,
  type ExposureDetail,
  type Notice,
  type Result,
} from '@kapital/domain';
import { buildReport } from '@kapital/reports';
import { ChunkWriter, type Chunk, type Packed } from './chunks';
import { correct } from './correct';
import { bookOf, hashOf } from './inputs';
import { readCorrections, type CorrectionsSent } from './read-corrections';

export type Part = 'inputs' | 'exposures' | 'report' | 'corrections';

/** All that a period keeps. */
export interface Frozen {
  readonly result: Result;
  readonly parts: Readonly<Record<Part, readonly Chunk[]>>;
  readonly input_hash: string;
  readonly counts: { readonly records: number; readonly exposures: number; readonly corrections: number };
  readonly notices: readonly Notice[];
}

export function calculateInDetail(book: Book, onDetail: (detail: ExposureDetail) => void): Result {
  return calculateWithWorkings(book, {
    detail: true,
    onObligor: ({ assessment }) => assessment.details.forEach(onDetail),
  }).result;
}

export function freeze({ inputs }: { readonly inputs: readonly Packed[] }): Frozen {
  const book = bookOf(inputs);
  const [exposures, report] = [new ChunkWriter(), new ChunkWriter()];
  const result = calculateInDetail(book, (detail) => exposures.add(detail, detail.id));
  report.add(buildReport(book));
  return {
    result,
    parts: {
      inputs: inputs.map((bytes) => ({ bytes, ids: [] })),
      exposures: exposures.finish(),
      report: report.finish(),
      corrections: [],
    },
    input_hash: hashOf(inputs),
    counts: {
      records: KIND_NAMES.reduce((sum, kind) => sum + book[kind].length, 0),
      exposures: exposures.count,
      corrections: 0,
    },
    notices: [],
  };
}

export function restate({ inputs, ...sent }: CorrectionsSent & { readonly inputs: readonly Packed[] }): Frozen {
  const { submissions, notices } = readCorrections(sent);
  const corrected = correct(inputs, submissions);
  const frozen = freeze(corrected);
  return {
    ...frozen,
    parts: { ...frozen.parts, corrections: corrected.corrections },
    counts: { ...frozen.counts, corrections: corrected.count },
    notices,
  };
}

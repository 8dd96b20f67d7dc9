import type { Notice } from '../findings/notice';
import { defineKind, ID, type RecordOf } from './field';

const dataGap = defineKind({
  file: 'data_gaps',
  doc: 'Something that the book is known to lack. It keeps the result incomplete until it is deleted. A load that leaves rows out writes one.',
  fields: {
    id: ID,
    description: { type: 'text', required: true, doc: 'What is missing.' },
  },
});

export const DATA_GAP_KINDS = { data_gap: dataGap };

export type DataGap = RecordOf<typeof dataGap.fields>;

export function dataGapNotices(gaps: readonly DataGap[]): Notice[] {
  return gaps.map(({ id, description }) => ({
    code: 'data_gap',
    subject: id,
    message: `${description} Once that is mended, delete the data_gap ${id}, or load the whole book with --replace.`,
    gap: true,
  }));
}

import { defineKind, ID, type RecordOf } from './field';

const feePayer = defineKind({
  file: 'fee_payers',
  doc: "A bank or branch that shares the annual resolution fee. The one with the institution's id is the institution.",
  fields: {
    id: ID,
    name: { type: 'text', doc: 'The name that the statement shows.' },
    start_date: {
      type: 'date',
      doc: "Its first day as a bank or branch. It also dates a branch's first contribution.",
    },
    end_date: { type: 'date', doc: 'Its last day as a bank or branch.' },
    successor_id: { type: 'id', doc: 'The fee_payer that is its legal successor.' },
    fixed_part: { type: 'money', doc: 'Its fixed part for a whole year. By default the figure resolution_fixed_fee.' },
    variable_base: { type: 'money', doc: 'The measure in proportion to which the variable part is shared.' },
  },
  check: ({ id, start_date, end_date, successor_id }) => {
    if (start_date && end_date && end_date < start_date) {
      return { field: 'end_date', message: `a payer cannot cease before it starts on ${start_date}` };
    }
    if (successor_id === id) return { field: 'successor_id', message: 'must be another fee_payer' };
    return successor_id && !end_date
      ? { field: 'end_date', message: 'give the last day of a payer that has a successor' }
      : undefined;
  },
});

export const RESOLUTION_KINDS = { fee_payer: feePayer };

export type FeePayer = RecordOf<typeof feePayer.fields>;

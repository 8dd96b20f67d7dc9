import type { RecordOf } from '../records/field';

/** The institution's fields that only the calendar reads. */
export const REPORTING_SETTINGS = {
  brokerage_class: {
    type: 'choice',
    values: ['art_152', 'art_153_1', 'art_153_2'],
    doc: 'The article of ZTFI that a brokerage falls under: it reports monthly, quarterly or half-yearly. Monthly if empty.',
  },
  unaudited_accounts_days: {
    type: 'integer',
    positive: true,
    max: 180,
    doc: "The days after the year's end by which unaudited accounts are due. Some year-end deadlines run from then. 31 if empty.",
  },
} as const;

export type ReportingSettings = RecordOf<typeof REPORTING_SETTINGS>;

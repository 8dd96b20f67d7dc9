import { defineKind, ID, type RecordOf } from './field';

const RATED: readonly string[] = ['third_country_public', 'institution', 'residential_units', 'commercial_units'];
const SECURED: readonly string[] = [
  'residential_loans',
  'residential_units',
  'commercial_loans',
  'commercial_units',
  'ship_loans',
];

export const coverAsset = defineKind({
  file: 'cover_assets',
  doc: 'A class of assets in the pool behind a covered bond, as its issuer discloses it (si-2007).',
  fields: {
    id: ID,
    exposure_id: { type: 'id', refers: 'exposure', required: true, doc: 'The covered bond.' },
    type: {
      type: 'choice',
      values: [
        'member_state_public',
        'third_country_public',
        'institution',
        'residential_loans',
        'residential_units',
        'commercial_loans',
        'commercial_units',
        'ship_loans',
        'other',
      ],
      required: true,
      doc: 'What the assets are. Units are senior securitisation units; development banks go with third countries.',
    },
    share_pct: {
      type: 'percent',
      required: true,
      doc: 'Their amount, as a share of the nominal of the bonds in issue.',
    },
    step: { type: 'integer', positive: true, max: 6, doc: 'Their worst credit quality step.' },
    ltv_pct: { type: 'percent', doc: 'The highest loan-to-value up to which a loan is counted in the pool.' },
    short_term: { type: 'boolean', doc: "They are claims of up to 100 days on a member state's institutions." },
  },
  check: ({ type, step, ltv_pct }) => {
    if (step === undefined && RATED.includes(type))
      return { field: 'step', message: `is needed for ${type}; give it, or give unrated assets the type other` };
    return ltv_pct === undefined && SECURED.includes(type)
      ? { field: 'ltv_pct', message: `is needed for ${type}; give the highest loan-to-value that the pool counts` }
      : undefined;
  },
});

export type CoverAsset = RecordOf<typeof coverAsset.fields>;

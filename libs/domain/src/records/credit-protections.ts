import { defineKind, exactlyOneOf, ID, type RecordOf } from './field';
import { LIMIT_PROTECTION_FIELDS } from './limits';

export const protection = defineKind({
  file: 'protections',
  doc: 'A guarantee or collateral.',
  fields: {
    id: ID,
    exposure_id: { type: 'id', refers: 'exposure', doc: 'The exposure that it protects.' },
    counterparty_id: { type: 'id', refers: 'counterparty', doc: 'The borrower whose exposures all share it.' },
    type: {
      type: 'choice',
      values: [
        'guarantee',
        'credit_derivative',
        'cash',
        'debt_security',
        'equity',
        'gold',
        'fund_unit',
        'life_policy',
        'residential_property',
        'commercial_property',
        'netting',
      ],
      required: true,
      doc: "What sort of protection it is. `netting` is the borrower's deposit under an on-balance netting agreement.",
    },
    provider_id: {
      type: 'id',
      refers: 'counterparty',
      doc: 'Who stands behind it: a guarantor, issuer, fund or insurer. For cash, the third-party bank where it lies.',
    },
    currency: { type: 'currency', doc: "By default the institution's." },
    value: { type: 'money', required: true, doc: 'The amount guaranteed, or the market or surrender value.' },
    lending_value: { type: 'money', doc: 'The mortgage lending value of a property.' },
    prior_charges: { type: 'money', doc: "Charges on a property that rank before the institution's." },
    start_date: { type: 'date', doc: 'When it began.' },
    maturity_date: { type: 'date', doc: 'When it ends; absent means open-ended.' },
    main_index: { type: 'boolean', doc: 'The equity is in a main index.' },
    eligible: { type: 'boolean', default: true, doc: 'The legal minimum requirements are met.' },
    counter_guarantor_id: {
      type: 'id',
      refers: 'counterparty',
      doc: 'A state or public body that stands behind the guarantor.',
    },
    conditional: {
      type: 'boolean',
      doc: 'The guarantee is not irrevocable, unconditional and payable on first demand (si-1999).',
    },
    restructuring_excluded: { type: 'boolean', doc: 'The credit derivative does not pay on a restructuring.' },
    listed_senior: { type: 'boolean', doc: "An unrated bank's security that is listed, senior and liquid." },
    revaluation_days: { type: 'integer', positive: true, doc: 'Business days between revaluations; by default one.' },
    country: { type: 'country', doc: 'Where a property lies; by default Slovenia.' },
    lien_amount: { type: 'money', doc: "The amount of the institution's charge on a property; by default unlimited." },
    equal_charges: { type: 'money', doc: "Others' charges on a property that rank equally with the institution's." },
    income_producing: { type: 'boolean', doc: "Repayment depends materially on the property's own cash flows." },
    property_waiver: {
      type: 'boolean',
      doc: 'The law or the supervisor where the property lies allows the lower weight, although it produces income or is commercial and abroad.',
    },
    ...LIMIT_PROTECTION_FIELDS,
  },
  check: (record) =>
    record.equal_charges && record.lien_amount === undefined
      ? {
          field: 'lien_amount',
          message: "is needed to share a property with equal_charges; give the institution's charge",
        }
      : exactlyOneOf(record, ['exposure_id', 'counterparty_id']),
});

export type Protection = RecordOf<typeof protection.fields>;

export const OP_RISK_SETTINGS = {
  op_risk_approach: {
    type: 'choice',
    values: ['basic', 'standardised', 'advanced', 'combined'],
    default: 'basic',
    doc: 'The approach to operational risk.',
  },
  op_risk_remainder: {
    type: 'choice',
    values: ['standardised', 'basic'],
    doc: 'Under the combined approach, how the lines outside the model are measured. Standardised if empty.',
  },
  op_risk_previous_approach: {
    type: 'choice',
    values: ['basic', 'standardised', 'advanced', 'combined'],
    doc: 'The approach used before this one: a move to a simpler approach needs permission.',
  },
  op_risk_alternative_indicator: {
    type: 'boolean',
    doc: 'Under crr, retail and commercial banking are measured by their loans_and_advances.',
  },
  op_risk_deferred: { type: 'boolean', doc: 'In 2007, the bank has put off the new rules until 2008.' },
  op_risk_expected_loss_covered: {
    type: 'boolean',
    doc: 'The bank has shown that it provides for expected operational losses elsewhere.',
  },
  op_risk_correlation_pct: {
    type: 'percent',
    max: 100,
    doc: 'The correlation between any two cells of the model. Used only with an op_risk_correlation permission.',
  },
  loss_threshold: { type: 'money', doc: 'The amount from which operational losses are collected.' },
  loss_history_start: {
    type: 'date',
    doc: "The first day that the loss database covers. If empty, the day of the institution's earliest loss.",
  },
  loss_severity: {
    type: 'choice',
    values: ['lognormal', 'pareto', 'best_fit'],
    doc: 'The distribution fitted to the sizes of losses. Lognormal if empty.',
  },
} as const;

export const OP_RISK_PERMISSIONS = [
  'op_risk_advanced',
  'op_risk_combined',
  'op_risk_simpler_approach',
  'op_risk_alternative_indicator',
  'op_risk_correlation',
  'op_risk_other_transfer',
  'op_risk_loss_waiver',
] as const;

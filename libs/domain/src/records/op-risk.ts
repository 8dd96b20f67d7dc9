import { defineKind, exactlyOneOf, ID, type FieldFault, type RecordOf } from './field';

export * from './op-risk-settings';

export const BUSINESS_LINES = [
  'corporate_finance',
  'trading_and_sales',
  'retail_brokerage',
  'commercial_banking',
  'retail_banking',
  'payment_and_settlement',
  'agency_services',
  'asset_management',
] as const;

/** Loss data has one more line, for events that belong to none of the eight. */
const LOSS_LINES = [...BUSINESS_LINES, 'other'] as const;

export const EVENT_TYPES = [
  'internal_fraud',
  'external_fraud',
  'employment_practices',
  'clients_and_products',
  'physical_damage',
  'business_disruption',
  'execution_and_delivery',
] as const;

const CURRENCY = { type: 'currency', doc: "By default the institution's." } as const;

const income = defineKind({
  file: 'income',
  doc: "An item of a year's income statement.",
  fields: {
    id: ID,
    year: { type: 'integer', required: true, doc: 'The financial year.' },
    business_line: { type: 'choice', values: BUSINESS_LINES, doc: 'The line that earned it.' },
    item: {
      type: 'choice',
      values: [
        'interest_income',
        'interest_expense',
        'dividend_income',
        'fee_income',
        'fee_expense',
        'outsourcing_fee_expense',
        'trading_result',
        'banking_book_result',
        'other_operating_income',
        'other_operating_expense',
        'extraordinary_income',
        'insurance_income',
        'net_income',
        'interest_earning_assets',
        'loans_and_advances',
      ],
      required: true,
      doc: 'The line of the income statement.',
    },
    approach: {
      type: 'choice',
      values: ['basic', 'standardised', 'advanced'],
      doc: 'Under the combined approach, the part that this income belongs to.',
    },
    currency: CURRENCY,
    amount: { type: 'money', required: true, signed: true, doc: 'An expense is a positive number.' },
  },
});

const SCENARIO_FIELDS = {
  id: ID,
  name: { type: 'text', doc: 'What happens in it.' },
  business_line: { type: 'choice', values: LOSS_LINES, doc: 'The line that it strikes.' },
  event_type: { type: 'text', doc: `One of ${EVENT_TYPES.join(', ')}; another name is kept, with a notice.` },
  frequency: { type: 'number', required: true, max: 100_000, doc: 'Events a year: 0.05 is once in twenty years.' },
  currency: CURRENCY,
  mu: { type: 'number', signed: true, max: 40, doc: "The mean of the natural logarithm of one event's loss." },
  sigma: { type: 'number', max: 10, doc: 'The standard deviation of that logarithm.' },
  median_loss: { type: 'money', positive: true, doc: 'In place of mu and sigma: half of the events cost more.' },
  tail_loss: {
    type: 'money',
    positive: true,
    doc: 'With median_loss: a severe loss, placed by tail_pct or tail_years.',
  },
  tail_pct: { type: 'percent', max: 100, doc: 'The share of events that cost less than tail_loss.' },
  tail_years: { type: 'number', positive: true, max: 100_000, doc: 'One event in so many years exceeds tail_loss.' },
} as const;

export type Scenario = RecordOf<typeof SCENARIO_FIELDS>;

function checkQuantiles(record: Scenario): FieldFault | undefined {
  const { median_loss, tail_loss, tail_pct, tail_years, frequency } = record;
  if (median_loss === undefined || tail_loss === undefined || tail_loss <= median_loss) {
    return { field: 'tail_loss', message: 'give a tail_loss above median_loss' };
  }
  if (tail_pct !== undefined && (tail_pct < 60 || tail_pct >= 100)) {
    return { field: 'tail_pct', message: 'must be at least 60 and below 100, such as 99' };
  }
  if (tail_years !== undefined && tail_years * frequency < 2.5) {
    return { field: 'tail_years', message: 'must span at least 2.5 events at this frequency; give a rarer loss' };
  }
  return exactlyOneOf(record, ['tail_pct', 'tail_years']);
}

function checkSeverity(record: Scenario): FieldFault | undefined {
  const { mu, sigma } = record;
  if (mu === undefined && sigma === undefined && record.median_loss !== undefined) return checkQuantiles(record);
  const message = 'give either mu and sigma, or median_loss and tail_loss with tail_pct or tail_years';
  if (mu === undefined || sigma === undefined) return { field: mu === undefined ? 'mu' : 'sigma', message };
  if (mu < -10) return { field: 'mu', message: 'is the logarithm of a typical loss, so it cannot be below -10' };
  const field = (['median_loss', 'tail_loss', 'tail_pct', 'tail_years'] as const).find(
    (name) => record[name] !== undefined,
  );
  return field && { field, message };
}

const scenario = defineKind({
  file: 'scenarios',
  doc: "An expert's estimate of how often a kind of operational loss occurs and how large it is.",
  fields: SCENARIO_FIELDS,
  check: checkSeverity,
});

const loss = defineKind({
  file: 'losses',
  doc: "An operational loss, the institution's own or one from an external database.",
  fields: {
    id: ID,
    event_id: { type: 'id', doc: 'Losses that share it are one event.' },
    date: { type: 'date', required: true, doc: 'The day of the event.' },
    accounting_date: { type: 'date', doc: 'The day on which it was booked, if that differs. Read under crr3.' },
    business_line: { type: 'choice', values: LOSS_LINES, required: true, doc: 'The line that bore it.' },
    event_type: { type: 'choice', values: EVENT_TYPES, required: true, doc: 'The kind of event.' },
    currency: CURRENCY,
    gross_loss: { type: 'money', required: true, doc: 'The loss before any recovery.' },
    recovery: { type: 'money', doc: 'What was received back, other than from insurance.' },
    insurance_recovery: { type: 'money', doc: 'What insurers paid.' },
    credit_related: { type: 'boolean', doc: 'The credit-risk requirement already covers it.' },
    external: { type: 'boolean', doc: "Another institution's loss: it informs the size of losses, not their number." },
    scale_pct: { type: 'percent', max: 10_000, doc: "Scales it to today's business for the model. 100 if empty." },
    description: { type: 'text', doc: 'Its causes.' },
  },
});

const SCOPE = {
  business_line: { type: 'choice', values: LOSS_LINES, doc: 'The line that it applies to; all if empty.' },
  event_type: { type: 'choice', values: EVENT_TYPES, doc: 'The kind of event that it applies to; all if empty.' },
} as const;

const controlFactor = defineKind({
  file: 'control_factors',
  doc: 'A change in the business environment or in internal controls that moves the operational-risk model.',
  fields: {
    id: ID,
    name: { type: 'text', doc: 'What has changed.' },
    ...SCOPE,
    frequency_change_pct: { type: 'percent', signed: true, max: 1000, doc: '10 means a tenth more events.' },
    severity_change_pct: { type: 'percent', signed: true, max: 1000, doc: '-10 means losses a tenth smaller.' },
  },
  check: (record) => {
    const field = (['frequency_change_pct', 'severity_change_pct'] as const).find(
      (name) => (record[name] ?? 0) <= -100,
    );
    return field && { field, message: 'must be above -100: no control removes a risk altogether' };
  },
});

const insurancePolicy = defineKind({
  file: 'insurance_policies',
  doc: 'Insurance, or another transfer of operational risk, for the advanced approach.',
  fields: {
    id: ID,
    insurer: { type: 'text', doc: "The insurer's name." },
    insurer_step: {
      type: 'integer',
      positive: true,
      max: 6,
      doc: "The insurer's credit quality step; empty if unrated.",
    },
    insurer_authorised: { type: 'boolean', default: true, doc: 'The insurer is licensed to insure or reinsure.' },
    affiliated: { type: 'boolean', doc: 'The insurer is connected with the institution.' },
    reinsured: { type: 'boolean', doc: 'An eligible, unconnected insurer has taken the risk over from it.' },
    other_transfer: {
      type: 'boolean',
      doc: 'Not insurance: it counts only with an op_risk_other_transfer permission.',
    },
    ...SCOPE,
    start_date: { type: 'date', required: true, doc: 'The first day of cover.' },
    end_date: { type: 'date', required: true, doc: 'The last day of cover.' },
    notice_days: { type: 'integer', required: true, doc: 'The notice that the insurer must give to cancel.' },
    supervisory_exclusion: { type: 'boolean', doc: 'Cover ends on supervisory action, bankruptcy or liquidation.' },
    currency: CURRENCY,
    deductible: { type: 'money', doc: 'The part of each loss that the institution bears first.' },
    limit: { type: 'money', required: true, positive: true, doc: 'The most that it pays for one event.' },
    annual_limit: { type: 'money', positive: true, doc: 'The most that it pays in a year.' },
    haircut_pct: {
      type: 'percent',
      max: 100,
      doc: "The institution's discount for cancellation terms, gaps in cover and uncertain payment.",
    },
  },
  check: ({ start_date, end_date }) =>
    end_date < start_date
      ? { field: 'end_date', message: `cover cannot end before it starts on ${start_date}` }
      : undefined,
});

export const OP_RISK_KINDS = {
  income,
  scenario,
  loss,
  control_factor: controlFactor,
  insurance_policy: insurancePolicy,
};

export type BusinessLine = (typeof BUSINESS_LINES)[number];
export type Income = RecordOf<typeof income.fields>;
export type Loss = RecordOf<typeof loss.fields>;
export type ControlFactor = RecordOf<typeof controlFactor.fields>;
export type InsurancePolicy = RecordOf<typeof insurancePolicy.fields>;

import { MOVEMENT_CAUSES, RULE_SET_IDS } from '@kapital/domain';
import { z } from 'zod';
import { kindSchema, wireFieldsSchema } from './records';
import { amountSchema, noticeSchema, resultSchema } from './results';

const amount = amountSchema.nullable();
const percent = z.string().nullable();

const headlineSchema = z.looseObject({
  reporting_date: z.iso.date(),
  rule_set: z.enum(RULE_SET_IDS).nullable(),
  currency: z.string(),
  own_funds: amount,
  tier1: amount,
  cet1: amount,
  credit_rwa: amount,
  total_rwa: amount,
  requirement: amount,
  surplus: amount,
  ratio_pct: percent,
  tier1_ratio_pct: percent,
  cet1_ratio_pct: percent,
});

export const periodSchema = headlineSchema.extend({
  id: z.string().describe('The date and the version: 2026-03-31.1.'),
  institution: z.string(),
  version: z.int().describe('1 for the date as it was closed, and one more for each restatement.'),
  revision: z.int().describe('The position of the record log at which the date was closed.'),
  restates: z.string().nullable(),
  closed_at: z.string(),
  closed_by: z.string(),
  reason: z.string().nullable(),
  program_version: z.string(),
  input_hash: z.string().describe("The SHA-256 of the period's book as it is downloaded."),
  records: z.int(),
  exposures: z.int(),
  corrections: z.int(),
  complete: z.boolean(),
});

export const listedPeriodSchema = periodSchema.extend({
  latest: z.boolean().describe('False once it has been restated.'),
});

export const periodWithResultSchema = listedPeriodSchema.extend({ result: resultSchema });

export const restatementSchema = periodSchema.extend({ notices: z.array(noticeSchema) });

export const correctionSchema = z.looseObject({
  kind: kindSchema,
  id: z.string(),
  before: wireFieldsSchema.nullable(),
  after: wireFieldsSchema.nullable(),
});

export const verificationSchema = z.looseObject({
  id: z.string(),
  inputs_intact: z.boolean(),
  reproduced: z.boolean(),
  closed_with: z.string(),
  checked_with: z.string(),
  differences: z.array(z.object({ path: z.string(), closed: z.string().nullable(), now: z.string().nullable() })),
});

const sourceShape = { id: z.string().describe('Names this same book in a later request.'), closed: z.boolean() };
const rwaChangeSchema = z.object({ from: amountSchema, to: amountSchema, change: amountSchema });

export const movementSchema = z.looseObject({
  from: headlineSchema.extend(sourceShape),
  to: headlineSchema.extend(sourceShape),
  credit_rwa: rwaChangeSchema,
  total_rwa: rwaChangeSchema.nullable(),
  causes: z
    .array(
      z.looseObject({
        id: z.enum(MOVEMENT_CAUSES),
        label: z.string(),
        rwa: amountSchema,
        classes: z.array(z.object({ id: z.string(), rwa: amountSchema })),
        movers: z.array(
          z.object({
            id: z.string(),
            kind: z.enum(['counterparty', 'exposure']),
            name: z.string().nullable(),
            rwa: amountSchema,
          }),
        ),
      }),
    )
    .describe('They add up to the change in total_rwa, or in credit_rwa where that is null.'),
  notices: z.array(noticeSchema),
});

export const headlineHistorySchema = z.looseObject({
  points: z.array(headlineSchema.extend({ at: z.string(), revision: z.int() })).describe('Oldest first.'),
  closed: z.array(periodSchema).describe('The latest version of each closed date, oldest first.'),
});

export const deadlineCalendarSchema = z.looseObject({
  from: z.iso.date(),
  until: z.iso.date(),
  items: z.array(
    z.looseObject({
      form: z.string(),
      title: z.string(),
      scope: z.enum(['solo', 'consolidated']),
      period_end: z.iso.date(),
      due: z.iso.date(),
      last_working_day: z.iso.date(),
      act: z.string(),
      article: z.string(),
      note: z.string().nullable(),
      closed: z.boolean().describe('Whether period_end has been closed.'),
    }),
  ),
  notices: z.array(noticeSchema),
});

const labelSchema = z.object({ en: z.string(), sl: z.string() });
const sourceNoteSchema = z.object({
  ...sourceShape,
  reporting_date: z.iso.date(),
  rule_set: z.enum(RULE_SET_IDS).nullable(),
});

export const formListSchema = z.object({
  source: sourceNoteSchema,
  items: z.array(z.object({ id: z.string(), code: z.string(), title: labelSchema })).readonly(),
});

export const cellTraceSchema = z.object({
  source: sourceNoteSchema,
  form: z.string(),
  table: z.string(),
  row: z.string(),
  column: z.string(),
  label: labelSchema,
  value: z.string().nullable(),
  additive: z.boolean().describe('The entries add up to the value; otherwise it is worked out from them.'),
  count: z.int(),
  total: z.string(),
  entries: z
    .array(
      z.object({
        kind: z.string(),
        id: z.string(),
        counterparty_id: z.string().optional(),
        description: z.string().optional(),
        amount: z.string(),
        citations: z.array(z.string()).readonly(),
      }),
    )
    .readonly()
    .describe('Largest first, up to the limit.'),
});

export type FormList = z.infer<typeof formListSchema>;
export type CellTrace = z.infer<typeof cellTraceSchema>;

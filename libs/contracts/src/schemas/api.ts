import { INSTITUTION_TYPES } from '@kapital/domain';
import { z } from 'zod';
import { DEAL_VERDICTS } from '../api';
import { kindSchema, wireFieldsSchema } from './records';
import { conditionSchema, noticeSchema, resultSchema } from './results';

const PAGE_SIZE_DEFAULT = 100;
const PAGE_SIZE_MAX = 1000;

export const pageQuerySchema = z.object({
  cursor: z.string().optional().describe('The `next` of the page before.'),
  limit: z.coerce.number().int().min(1).max(PAGE_SIZE_MAX).default(PAGE_SIZE_DEFAULT),
});

export function pageSchemaOf(item: z.ZodType): z.ZodType {
  return z.object({ items: z.array(item), next: z.string().nullable() });
}

export const problemSchema = z.looseObject({
  type: z.string(),
  title: z.string(),
  status: z.int(),
  detail: z.string(),
});

export const causeSchema = z.object({
  revision: z.int(),
  kind: kindSchema,
  id: z.string(),
  correlation_id: z.string(),
});

const rejectionSchema = z.looseObject({
  index: z.int().describe("The record's place in the request, from 0."),
  kind: z.string().nullable(),
  id: z.string().nullable(),
  reason: z.string(),
  faults: z.array(z.object({ field: z.string(), message: z.string() })),
});

export const receiptSchema = z.looseObject({
  accepted: z.int().describe('Includes duplicates and outdated versions, which change nothing.'),
  rejected: z.array(rejectionSchema),
  notices: z.array(noticeSchema),
  revision: z.int().describe("The position of the institution's log once these records are in it."),
});

export const freshnessSchema = z.looseObject({
  settled: z.boolean().describe('Every record received is reflected in every figure.'),
  revision: z.int().describe('The latest revision received.'),
  settled_revision: z.int().describe('The latest revision that every figure reflects.'),
  changed_at: z.string().nullable().describe('When the latest change was received.'),
});

export const summarySchema = resultSchema.extend({ freshness: freshnessSchema });

export const whatIfSchema = z.looseObject({
  verdict: z
    .enum(DEAL_VERDICTS)
    .describe(
      '`breach`: one would open or deepen. `not_judged`: the records lack data, or are outdated. `warning`: one would open.',
    ),
  before: resultSchema,
  after: resultSchema,
  would_open: z.array(conditionSchema).describe('Alerts that the records would raise.'),
  would_deepen: z.array(conditionSchema).describe('Breaches that stand already and would get worse.'),
  would_resolve: z.array(conditionSchema),
  notices: z.array(noticeSchema),
});

export const institutionEntrySchema = z.looseObject({
  id: z.string(),
  name: z.string().nullable(),
  type: z.enum(INSTITUTION_TYPES),
  reporting_date: z.iso.date(),
});

export const historyEntrySchema = z.looseObject({
  revision: z.int(),
  kind: kindSchema,
  id: z.string(),
  version: z.int().nullable(),
  fields: wireFieldsSchema.nullable().describe('Null for a deletion.'),
  actor: z.string(),
  correlation_id: z.string(),
  logged_at: z.string(),
});

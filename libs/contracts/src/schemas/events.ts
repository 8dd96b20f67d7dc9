import { z } from 'zod';
import {
  CREDIT_TOPIC,
  LIMITS_TOPIC,
  OP_RISK_TOPIC,
  OWN_FUNDS_TOPIC,
  RECORDS_TOPIC,
  type Topic,
} from '../events/topics';
import { causeSchema } from './api';
import { kindSchema, wireFieldsSchema } from './records';
import { basisSchema, conditionSchema, noticeSchema } from './results';

const revision = z.int().nonnegative();
const cause = causeSchema.optional().describe('The change of a record that led to it.');
const tally = z.record(z.string(), z.string()).describe('Named amounts, unrounded.');

const progressSchema = z
  .object({
    seen: revision.describe('The latest revision that may have touched the figures.'),
    judged: revision.describe('Every direct effect of the revisions up to this one is in.'),
    settled: revision.describe('Every effect is in, wide ones such as a new date included.'),
  })
  .describe("How far the stream has come, in revisions of the institution's record log.");

/** What every event between the services has. */
export const envelopeSchema = z.object({
  schema_version: z.literal(1),
  topic: z.string(),
  institution: z
    .string()
    .min(1)
    .refine((id) => !id.includes('\0')),
  epoch: z.int().nonnegative().describe('Rises with each rebuild. A new one replaces all that came before.'),
  sequence: z.int().positive().describe('Counts from 1 without gaps, for each topic, institution and epoch.'),
  correlation_id: z.string().describe('Names the request or batch that led to the event.'),
  causation_id: z.string().nullable().describe('topic/epoch/sequence/institution of the last event consumed.'),
  occurred_at: z.iso.datetime(),
  progress: progressSchema,
  contents: z.array(z.string()).describe('The kinds of record in data, or else the names of its parts.'),
  data: z.looseObject({}).nullable(),
});

const conditions = z
  .array(z.object({ condition: conditionSchema, holds: z.boolean().describe('False once it has ended.'), cause }))
  .optional();

const outcome = {
  section: z.looseObject({}).nullable().describe('As in the result.'),
  conditions: z.array(conditionSchema).optional(),
  notices: z.array(noticeSchema),
};

const obligor = z
  .looseObject({
    id: z.string(),
    name: z.string().optional(),
    type: z.string().optional(),
    positions: z.array(z.looseObject({ party: z.string(), group: z.string(), country: z.string().optional(), tally })),
    cause,
  })
  .describe('All that one obligor adds to concentrations. It replaces what the obligor added before.');

const creditTotals = z.looseObject({
  outcome: z.looseObject({ ...outcome, measures: tally }),
  obligor_notices: z.array(z.object({ code: z.string(), count: z.int(), gaps: z.int(), first: z.array(noticeSchema) })),
  issuers: z.array(wireFieldsSchema).describe('The companies in which the institution has holdings.'),
});

const limitBase = z.looseObject({
  base: z.looseObject({ capital: z.string(), tier1: z.string(), basis: z.array(basisSchema) }).nullable(),
  progress: progressSchema,
  cause,
});

const recordChange = z.object({
  revision,
  kind: kindSchema,
  id: z.string(),
  fields: wireFieldsSchema.nullable().describe("The record's whole new state; null when it was deleted."),
  correlation_id: z.string().optional().describe("Of the request that brought it; by default the event's."),
});

function eventOf(topic: Topic, data: z.ZodRawShape): z.ZodType {
  return envelopeSchema.extend({
    topic: z.literal(topic),
    data: z.object(data).nullable().describe('Null when only the progress moved.'),
  });
}

export const EVENT_SCHEMAS: Readonly<Record<Topic, z.ZodType>> = {
  [RECORDS_TOPIC]: eventOf(RECORDS_TOPIC, { changes: z.array(recordChange) }),
  [CREDIT_TOPIC]: eventOf(CREDIT_TOPIC, {
    obligors: z.array(obligor).optional(),
    totals: creditTotals.optional(),
    cause,
  }),
  [OP_RISK_TOPIC]: eventOf(OP_RISK_TOPIC, { outcome: z.looseObject(outcome), cause }),
  [OWN_FUNDS_TOPIC]: eventOf(OWN_FUNDS_TOPIC, { conditions, limit_base: limitBase.optional() }),
  [LIMITS_TOPIC]: eventOf(LIMITS_TOPIC, {
    conditions,
    findings: z.looseObject({ trading_excess: z.string(), notices: z.array(noticeSchema) }).optional(),
  }),
};

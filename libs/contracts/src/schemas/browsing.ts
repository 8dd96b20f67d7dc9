import { z } from 'zod';
import { SEARCHED_KINDS } from '../queries/browsing';
import { pageQuerySchema } from './api';
import { amountSchema as amount, groupSchema, noticeSchema } from './results';

const text = z.string().nullable();
const weighted = { exposure_value: amount, rwa: amount };
const classAndWeight = { class: z.string(), weight_pct: z.string() };

export const rankedGroupSchema = groupSchema.omit({ members: true }).extend({
  member_count: z.int(),
  gross_pct: text,
  net_pct: text,
  headroom: amount,
  excess: amount,
});

export const groupMemberSchema = z.looseObject({
  id: z.string(),
  name: text,
  type: text,
  gross: amount.describe('Includes what it guarantees for other members.'),
  net: amount,
});

export const groupLinkSchema = z.looseObject({
  id: z.string(),
  from_id: z.string(),
  from_name: text,
  to_id: z.string(),
  to_name: text,
  type: z.string(),
  rebutted: z.boolean(),
  joins: z.boolean().describe('False where it is rebutted, or where the law lets one end join nothing.'),
});

export const borrowersQuerySchema = pageQuerySchema.extend({
  class: z
    .string()
    .regex(/^\w{1,60}$/, 'is not the id of a class, such as corporate')
    .describe("One of the summary's credit_risk.classes."),
  weight_pct: z
    .string()
    .regex(/^\d{1,6}(\.\d{1,12})?$/, 'is not a weight, such as 75')
    .describe("One of that class's weights."),
});

export const borrowerEntrySchema = z.looseObject({
  kind: z.enum(['counterparty', 'exposure']).describe('An asset with no counterparty stands for itself.'),
  id: z.string(),
  name: text,
  ...weighted,
});

export const borrowerSchema = z.looseObject({
  id: z.string(),
  name: text,
  type: text,
  country: text,
  group_id: z.string(),
  ...weighted,
  weights: z.array(z.looseObject({ ...classAndWeight, ...weighted })),
  notices: z.array(noticeSchema),
});

export const exposureEntrySchema = z.looseObject({
  id: z.string(),
  kind: z.enum(['exposure', 'holding']),
  type: text,
  maturity_date: text,
  ...weighted,
  weights: z.array(z.looseObject(classAndWeight)),
});

export const searchQuerySchema = pageQuerySchema.extend({
  q: z
    .string()
    .trim()
    .min(1)
    .max(200)
    .regex(/^\P{Cc}*$/u, 'holds a control character')
    .describe("Any part of a client's id or name, whatever its case and accents, or the start of an exposure's id."),
  kind: z.enum(SEARCHED_KINDS).optional(),
});

export const searchHitSchema = z.looseObject({
  kind: z.enum(SEARCHED_KINDS),
  id: z.string(),
  name: text,
  type: text,
  counterparty_id: text,
});

export const uploadQuerySchema = z.object({
  skip_invalid: z.stringbool().default(false).describe('Load the good rows even if others are bad.'),
  replace: z.stringbool().default(false).describe('Delete every record that the files do not hold.'),
  decimal: z.string().max(20).optional().describe('The decimal mark, as in book.yaml.'),
  date_format: z.string().max(40).optional().describe('Such as DD/MM/YYYY, as in book.yaml.'),
  encoding: z.string().max(40).optional().describe('As in book.yaml.'),
});

export const uploadReceiptSchema = z.looseObject({
  accepted: z.int(),
  deleted: z.int(),
  revision: z.int().describe('Wait for it with GET /freshness.'),
  faults: z.array(
    z.looseObject({
      file: z.string(),
      sheet: z.string().optional(),
      row: z.int().optional(),
      column: z.string().optional(),
      cause: z.string(),
    }),
  ),
  fault_count: z.int().describe('Those listed, and those past the first thousand.'),
  skippable: z.boolean(),
  notices: z.array(noticeSchema),
});

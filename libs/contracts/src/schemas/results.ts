import { INSTITUTION_TYPES, RULE_SET_IDS, SEVERITIES } from '@kapital/domain';
import { z } from 'zod';

// Loose objects throughout: a section carries more fields under some rule sets, and later releases may add others.

export const amountSchema = z
  .string()
  .regex(/^-?\d+\.\d\d$/)
  .describe('Two decimals, rounded half up.');
const amount = amountSchema;
const percent = z.string();

export const basisSchema = z.looseObject({
  step: z.string(),
  act: z.string(),
  article: z.string(),
  inputs: z.record(z.string(), z.string()).optional(),
});

export const noticeSchema = z.looseObject({
  code: z.string(),
  subject: z.string(),
  message: z.string(),
  gap: z.literal(true).optional().describe('A figure may be wrong for want of data.'),
});

export const conditionSchema = z.looseObject({
  type: z.string(),
  subject: z.string(),
  severity: z.enum(SEVERITIES),
  message: z.string(),
  name: z.string().optional(),
  amount: z.string().optional(),
  limit: z.string().optional(),
  excess: z.string().optional(),
  act: z.string().optional(),
  article: z.string().optional(),
  duty: z.string().optional().describe('What the supervisor must be told.'),
});

export const exposureDetailSchema = z.looseObject({
  id: z.string(),
  exposure_value: amount,
  rwa: amount,
  parts: z.array(
    z.looseObject({
      class: z.string(),
      amount,
      ccf_pct: percent,
      weight_pct: percent,
      rwa: amount,
      basis: z.array(basisSchema),
    }),
  ),
});

export const groupSchema = z.looseObject({
  id: z.string(),
  name: z.string(),
  members: z.array(z.string()),
  gross: amount,
  net: amount,
  limit: amount,
  status: z.enum(['below', 'large', 'breach']),
});

export const headroomSchema = z.looseObject({
  counterparty_id: z.string(),
  group_id: z.string(),
  headroom: amount.nullable().describe('Null when no limit applies.'),
  limits: z.array(
    z.looseObject({ type: z.string(), limit: amount, used: amount, headroom: amount, basis: basisSchema }),
  ),
});

const section = (shape: z.ZodRawShape): z.ZodType => z.looseObject(shape).nullable();
const totals = { exposure_value: amount, rwa: amount };

export const resultSchema = z.looseObject({
  institution: z.string(),
  institution_name: z.string().nullable(),
  institution_type: z.enum(INSTITUTION_TYPES),
  consolidated: z.boolean(),
  currency: z.string(),
  reporting_date: z.iso.date(),
  rule_set: z.enum(RULE_SET_IDS).nullable(),
  complete: z.boolean(),
  credit_risk: section({
    ...totals,
    requirement: amount,
    classes: z.array(z.looseObject({ id: z.string(), ...totals })),
  }),
  fx_risk: section({ position: amount, requirement: amount }),
  op_risk: section({ approach: z.string(), requirement: amount }),
  own_funds: section({
    tier1: amount,
    tier2: amount,
    tier3: amount,
    total: amount,
    deductions: amount,
    cet1: amount.nullish(),
    at1: amount.nullish(),
    lines: z.array(z.looseObject({})),
  }),
  qualifying_holdings: section({ capital: amount, excess: amount, holdings: z.array(z.looseObject({})) }),
  adequacy: section({
    requirement: amount,
    minimum: amount,
    surplus: amount,
    total_rwa: amount,
    ratio_pct: percent.nullable(),
    tier1_ratio_pct: percent.nullish(),
    cet1_ratio_pct: percent.nullish(),
  }),
  large_exposures: section({ capital: amount, groups: z.array(groupSchema) }),
  resolution: section({ ex_ante: amount.nullable(), ex_post: amount.nullable() }),
  alerts: z.array(conditionSchema),
  notices: z.array(noticeSchema),
});

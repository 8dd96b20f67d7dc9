import { z } from 'zod';
import { ID_LENGTH_MAX } from '../records/field-reader';
import { ROLES } from '../roles';

const INSTITUTIONS_PER_KEY_MAX = 1000;

const role = z.enum(ROLES);
const reach = z.array(z.string()).nullable().describe('Null for every institution.');

export const plainTextSchema = z
  .string()
  .trim()
  .min(1)
  .max(ID_LENGTH_MAX)
  .refine((text) => !/[\p{Cc}\p{Cs}]/u.test(text), 'must not hold a control character');

export const identitySchema = z.object({
  name: z.string(),
  role,
  institutions: reach,
  expires_at: z.string().nullable(),
});

export const newKeySchema = z.strictObject({
  name: plainTextSchema.describe('Who uses the key, as histories and the audit trail will name them.'),
  role,
  institutions: z
    .array(plainTextSchema, 'give a list of ids, or null for every institution')
    .min(1)
    .max(INSTITUTIONS_PER_KEY_MAX)
    .nullable()
    .describe('The institutions that the key may reach; null for every one.'),
  expires_at: z.iso.datetime({ offset: true }).optional().describe('By default never.'),
});

export const apiKeySchema = identitySchema.extend({
  id: z.string(),
  status: z.enum(['active', 'expired', 'revoked']),
  created_at: z.string(),
  created_by: z.string(),
  last_used_at: z.string().nullable().describe('Right to within some seconds.'),
  revoked_at: z.string().nullable(),
});

export const issuedKeySchema = apiKeySchema.extend({
  token: z.string().describe('Shown this once; only its hash is stored.'),
});

const facts = z.record(z.string(), z.unknown());

export const auditEntrySchema = z.object({
  sequence: z.int().describe('Requests and Kafka batches are numbered apart.'),
  at: z.string(),
  actor: z.string(),
  credential: z.string().describe('`key:ID`, `oidc:SUBJECT`, `administrator-token` or `kafka`.'),
  role,
  institution: z.string().nullable(),
  action: z.string().describe("The route's summary."),
  method: z.string(),
  path: z.string(),
  details: facts.describe('What the request said, such as the comment of an acknowledgement.'),
  correlation_id: z.string(),
  outcome: z
    .enum(['done', 'refused', 'failed', 'unknown'])
    .describe('`unknown` while the request is under way, or if the gateway died before it could answer.'),
  status: z.int().nullable(),
  result: facts.nullable().describe('What the answer said: ids, counts, the revision, or the type of the problem.'),
});

export const routeEntrySchema = z.object({
  method: z.string(),
  path: z.string(),
  role: z.enum([...ROLES, 'anyone', 'nobody']).describe('The least role that may call it.'),
  reach: z
    .enum(['institution', 'narrowed', 'system'])
    .nullable()
    .describe('For a caller bound to institutions: only their own; an answer narrowed to their own; or refused.'),
  audited: z.boolean(),
});

export type Identity = z.infer<typeof identitySchema>;
export type NewKey = z.infer<typeof newKeySchema>;
export type ApiKey = z.infer<typeof apiKeySchema>;
export type IssuedKey = z.infer<typeof issuedKeySchema>;
export type AuditEntry = z.infer<typeof auditEntrySchema>;
export type RouteEntry = z.infer<typeof routeEntrySchema>;

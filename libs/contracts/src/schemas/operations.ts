import { z } from 'zod';
import { recordSchema } from './records';

export * from './events';

const addressed = { institution: z.string().min(1).describe('The institution whose book the record belongs to.') };

export const inboundRecordSchema = z.union(
  recordSchema.options.map((kind) => (kind as z.ZodObject).extend(addressed).meta(kind.meta() ?? {})),
);

const rejectedRecord = z.object({
  number: z.int().describe('Names it in the API.'),
  institution: z.string().nullable().describe('Null where the message names none.'),
  kind: z.string().nullable(),
  id: z.string().nullable(),
  reason: z.string(),
  source: z.object({ topic: z.string(), partition: z.int(), offset: z.string() }),
  bytes: z.int().describe('The size of the message as it came.'),
  correlation_id: z.string(),
  rejected_at: z.iso.datetime(),
});

const rejectedValue = {
  value: z.string().describe('The message as it came.'),
  value_encoding: z.enum(['utf8', 'base64']).describe('base64 where the message is not plain text.'),
  value_compression: z.literal('gzip').nullable().describe('gzip where the message unpacked to more than 8 MB.'),
  truncated: z.boolean().describe('True only where even that is over 8 MB. The value is then its first 8 MB.'),
};

export const rejectedMessageSchema = rejectedRecord.extend({
  schema_version: z.literal(1),
  key: z.string().nullable().describe('Its key, read as text.'),
  ...rejectedValue,
});

export const rejectedEntrySchema = rejectedRecord.extend({
  resent_at: z.iso.datetime().nullable().describe('When it, or a mended form of it, was accepted after all.'),
});

export const rejectedDetailSchema = rejectedEntrySchema.extend(rejectedValue);

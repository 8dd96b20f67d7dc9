import { z } from 'zod';
import { causeSchema } from './api';
import { conditionSchema } from './results';

export const alertSchema = conditionSchema.extend({
  id: z.uuid(),
  institution: z.string(),
  status: z.enum(['open', 'resolved']),
  opened_at: z.string(),
  resolved_at: z.string().nullable(),
  cause: causeSchema.nullable().describe('The change that opened it.'),
});

import { z } from 'zod';

export const tokenSettingsSchema = z.object({
  KAPITAL_TOKEN: z
    .string()
    .regex(/^[\x21-\x7e]+$/, 'may hold only ASCII letters, digits and punctuation')
    .optional()
    .describe("The administrator's token. Without it only API keys and OIDC tokens are accepted."),
});

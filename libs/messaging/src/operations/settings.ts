import { z } from 'zod';

export class BadSettings extends Error {}

/** Reads settings from the environment, where an empty variable counts as unset. No value goes into the message. */
export function readSettings<Settings>(schema: z.ZodType<Settings>, env: NodeJS.ProcessEnv = process.env): Settings {
  const given = Object.fromEntries(Object.entries(env).filter(([, value]) => value !== ''));
  const outcome = schema.safeParse(given, { error: ({ input }) => (input === undefined ? 'is not set' : undefined) });
  if (outcome.success) return outcome.data;
  throw new BadSettings(outcome.error.issues.map(({ path, message }) => `${String(path[0])}: ${message}`).join('; '));
}

export function wholeNumberSetting(min: number, max: number, fallback: number): z.ZodType<number> {
  const error = `must be a whole number from ${min} to ${max}`;
  return z.coerce.number({ error }).int({ error }).min(min, { error }).max(max, { error }).default(fallback);
}

export const HOST_AND_PORT = /^([\w.-]+|\[[\da-f:]+\]):(\d{1,5})$/i;

const SECRET_LENGTH_MIN = 32;

export const databaseSettingsSchema = z.object({
  DATABASE_URL: z
    .string()
    .regex(/^postgres(ql)?:\/\//, 'must look like postgres://user:password@host:5432/database')
    .describe('The Postgres database. Each service keeps to its own schema, and may be given a database of its own.'),
});

/** `name=host:port` for one replica, or `{service}…:port` for every service. */
function isAddressList(text: string): boolean {
  return text.split(',').every((entry) => {
    const [, address = ''] = /^[a-z-]+=(.*)$/.exec(entry) ?? /^(.*\{service\}.*)$/.exec(entry) ?? [];
    return HOST_AND_PORT.test(address.replace('{service}', 'name'));
  });
}

/** What every process of the distributed system reads. */
export const processSettingsSchema = databaseSettingsSchema.extend({
  KAPITAL_SERVICE_SECRET: z
    .string()
    .min(SECRET_LENGTH_MIN, `must have at least ${SECRET_LENGTH_MIN} characters; try openssl rand -hex 32`)
    .describe('The key that the services share. Their query ports speak only to those who have it.'),
  KAPITAL_SERVICE_ADDRESSES: z
    .string()
    .refine(isAddressList, 'must look like {service}:7070, or ingestion=host:7070,alerts=host:7071')
    .describe(
      'The query ports: a pattern such as `{service}:7070`, or `name=host:port` for each replica, with commas.',
    ),
  KAPITAL_HOST: z.string().default('127.0.0.1').describe('The address to listen on.'),
  KAPITAL_PORT: wholeNumberSetting(0, 65_535, 8080).describe("The HTTP port: probes, metrics and the gateway's API."),
  KAPITAL_LOG_LEVEL: z
    .enum(['debug', 'info', 'warn', 'error', 'silent'])
    .default('info')
    .describe('`debug`, `info`, `warn`, `error` or `silent`.'),
  KAPITAL_DRAIN_SECONDS: wholeNumberSetting(1, 3600, 50).describe('How long a process may take to stop after SIGTERM.'),
});

export const queryPortSettingsSchema = z.object({
  KAPITAL_QUERY_PORT: wholeNumberSetting(1, 65_535, 7070).describe('The port on which a service answers questions.'),
});

export type ProcessSettings = z.infer<typeof processSettingsSchema>;

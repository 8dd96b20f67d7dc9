import { BadSettings, readSettings, wholeNumberSetting } from '@kapital/messaging';
import { z } from 'zod';

export interface GatewaySettings {
  readonly host: string;
  /** Zero takes any free port. */
  readonly port: number;
  /** Without it only API keys and OIDC tokens are accepted. */
  readonly adminToken?: string;
}

export const GATEWAY_SETTINGS = Symbol('GatewaySettings');
export const ACCESS_SETTINGS = Symbol('AccessSettings');

const ADMIN_TOKEN_LENGTH_MIN = 16;
const OIDC_NEEDS = ['KAPITAL_OIDC_ISSUER', 'KAPITAL_OIDC_AUDIENCE', 'KAPITAL_OIDC_JWKS_URL'] as const;

const isLoopback = (host: string): boolean => /^(?:localhost|127(?:\.\d+){3}|\[?::1\]?)$/.test(host);

function isProtected(url: string): boolean {
  if (!URL.canParse(url)) return false;
  const { protocol, hostname } = new URL(url);
  return protocol === 'https:' || (protocol === 'http:' && isLoopback(hostname));
}

const limit = (fallback: number): z.ZodType<number> => wholeNumberSetting(1, 10_000_000, fallback);

export const accessSettingsSchema = z.object({
  KAPITAL_OIDC_ISSUER: z.string().optional().describe('The `iss` of OIDC tokens. Without it they are not accepted.'),
  KAPITAL_OIDC_AUDIENCE: z.string().optional().describe('The `aud` that an OIDC token must name.'),
  KAPITAL_OIDC_JWKS_URL: z
    .string()
    .refine(isProtected, 'must be an https address, or an http one on loopback')
    .optional()
    .describe('Where the issuer publishes its signing keys.'),
  KAPITAL_OIDC_NAME_CLAIM: z
    .string()
    .default('preferred_username')
    .describe('The claim that names the caller; `sub` stands in where it is missing.'),
  KAPITAL_OIDC_ROLE_CLAIM: z
    .string()
    .default('roles')
    .describe('The claim that lists roles. Dots lead into objects: `realm_access.roles`.'),
  KAPITAL_OIDC_ROLE_PREFIX: z.string().default('').describe("What stands before Kapital's roles there: `kapital-`."),
  KAPITAL_OIDC_INSTITUTIONS_CLAIM: z
    .string()
    .default('institutions')
    .describe('The claim that lists the institutions that the caller may reach; `*` is every one.'),
  KAPITAL_RATE_PER_SECOND: limit(20_000).describe('Requests a second for each caller, at each gateway.'),
  KAPITAL_RATE_REFUSED_PER_SECOND: limit(200).describe(
    'Requests a second with no valid token from each address, at each gateway.',
  ),
  KAPITAL_STREAMS_PER_CALLER: limit(1000).describe('Open event streams for each caller, at each gateway.'),
});

export type AccessSettings = z.infer<typeof accessSettingsSchema>;

export function readAccessSettings(
  { host, adminToken }: GatewaySettings,
  environment: NodeJS.ProcessEnv = process.env,
): AccessSettings {
  const settings = readSettings(accessSettingsSchema, environment);
  const missing = OIDC_NEEDS.filter((name) => settings[name] === undefined);
  if (missing.length > 0 && missing.length < OIDC_NEEDS.length)
    throw new BadSettings(`OIDC also needs ${missing.join(' and ')}`);
  if (adminToken && adminToken.length < ADMIN_TOKEN_LENGTH_MIN && !isLoopback(host))
    throw new BadSettings(`KAPITAL_TOKEN: must have ${ADMIN_TOKEN_LENGTH_MIN} characters or more beyond loopback`);
  return settings;
}

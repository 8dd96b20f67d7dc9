import { ID_LENGTH_MAX, Problem, ROLES } from '@kapital/contracts';
import type { Logger } from '@kapital/messaging';
import type { JWTPayload, JWTVerifyGetKey } from 'jose';
import type { AccessSettings } from '../settings';
import type { Caller } from './caller';

/** Only those whose key is public, so that a published key can never serve as a shared secret. */
const ALGORITHMS = [
  'RS256',
  'RS384',
  'RS512',
  'PS256',
  'PS384',
  'PS512',
  'ES256',
  'ES384',
  'ES512',
  'EdDSA',
  'Ed25519',
];
/** For an issuer whose clock is ahead. Expiry is exact. */
const CLOCK_TOLERANCE_SECONDS = 30;
const JWKS_COOLDOWN_MS = 2000;
const REMEMBER_MS = 60_000;
const REMEMBERED_MAX = 10_000;
/** The faults in finding a key that lie with the token; any other lies with the issuer. */
const UNKNOWN_KEY_CODES: readonly unknown[] = ['ERR_JWKS_NO_MATCHING_KEY', 'ERR_JWKS_MULTIPLE_MATCHING_KEYS'];

export const looksLikeJwt = (token: string): boolean => /^[\w-]+\.[\w-]+\.[\w-]*$/.test(token);

const plain = (text: string): string => text.replace(/[\p{Cc}\p{Cs}]/gu, '\ufffd').slice(0, ID_LENGTH_MAX);

const memberOf = (value: unknown, name: string): unknown =>
  typeof value === 'object' && value !== null && Object.hasOwn(value, name) ? Reflect.get(value, name) : undefined;

/** The whole name is tried first, since some issuers name claims by URL. */
function textsOf(claims: JWTPayload, name: string): string[] {
  const value = memberOf(claims, name) ?? name.split('.').reduce<unknown>(memberOf, claims);
  return [value].flat().filter((each): each is string => typeof each === 'string' && each !== '');
}

function callerOf(claims: JWTPayload, settings: AccessSettings): Caller {
  const { KAPITAL_OIDC_ROLE_CLAIM: roleClaim, KAPITAL_OIDC_INSTITUTIONS_CLAIM: reachClaim } = settings;
  const named = (role: string): string => settings.KAPITAL_OIDC_ROLE_PREFIX + role;
  const granted = textsOf(claims, roleClaim);
  const role = ROLES.findLast((each) => granted.includes(named(each)));
  if (!role)
    throw new Problem(403, 'no-role', `The token's claim ${roleClaim} holds none of ${ROLES.map(named).join(', ')}.`);
  const institutions = textsOf(claims, reachClaim).filter((id) => id === plain(id));
  if (institutions.length === 0)
    throw new Problem(403, 'no-institution', `The token's claim ${reachClaim} must list institutions, or "*" for all.`);
  const subject = String(claims.sub);
  return {
    name: plain(textsOf(claims, settings.KAPITAL_OIDC_NAME_CLAIM)[0] ?? subject),
    credential: `oidc:${plain(subject)}`,
    role,
    institutions: institutions.includes('*') ? undefined : institutions,
    expiresAtMs: (claims.exp ?? 0) * 1000,
  };
}

/** Verifies bearer tokens against the issuer's published keys, and remembers the verdict for a while. */
export class OidcVerifier {
  private readonly verified = new Map<string, { readonly caller: Caller; readonly untilMs: number }>();
  private jwks: JWTVerifyGetKey | undefined;

  constructor(
    private readonly jwksUrl: URL,
    private readonly settings: AccessSettings,
    private readonly logger: Logger,
  ) {}

  remembered(digest: string): Caller | undefined {
    const entry = this.verified.get(digest);
    return entry && entry.untilMs > performance.now() ? entry.caller : undefined;
  }

  async verify(token: string, digest: string): Promise<Caller> {
    const { createRemoteJWKSet, jwtVerify } = await import('jose');
    const jwks = (this.jwks ??= createRemoteJWKSet(this.jwksUrl, { cooldownDuration: JWKS_COOLDOWN_MS }));
    const keyFor: JWTVerifyGetKey = (...asked) =>
      Promise.resolve(jwks(...asked)).catch((error: unknown) => Promise.reject(this.keyFaultOf(error)));
    const { payload } = await jwtVerify(token, keyFor, {
      issuer: this.settings.KAPITAL_OIDC_ISSUER,
      audience: this.settings.KAPITAL_OIDC_AUDIENCE,
      algorithms: ALGORITHMS,
      requiredClaims: ['exp', 'sub'],
      clockTolerance: CLOCK_TOLERANCE_SECONDS,
    }).catch((error: unknown) => {
      if (error instanceof Problem) throw error;
      throw new Problem(401, 'unauthenticated', `The OIDC token is not valid: ${(error as Error).message}.`);
    });
    const caller = callerOf(payload, this.settings);
    if (this.verified.size >= REMEMBERED_MAX) this.verified.clear();
    this.verified.set(digest, { caller, untilMs: performance.now() + REMEMBER_MS });
    return caller;
  }

  private keyFaultOf(error: unknown): unknown {
    if (UNKNOWN_KEY_CODES.includes(memberOf(error, 'code'))) return error;
    this.logger.warn({ cause: (error as Error).message }, "The OIDC issuer's keys could not be fetched.");
    const detail = "The token cannot be checked, since its issuer's keys are out of reach. Try again shortly.";
    return new Problem(503, 'issuer-unavailable', detail, { retry_after_seconds: 5 });
  }
}

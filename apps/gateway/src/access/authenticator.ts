import { Problem } from '@kapital/contracts';
import { LOGGER, type Logger } from '@kapital/messaging';
import { Inject, Injectable } from '@nestjs/common';
import { ACCESS_SETTINGS, GATEWAY_SETTINGS, type AccessSettings, type GatewaySettings } from '../settings';
import { ADMINISTRATOR, hasExpired, type Caller } from './caller';
import { digestOf, isKeyHolder, KeyRing, looksLikeKey } from './key-ring';
import { looksLikeJwt, OidcVerifier } from './oidc';
import { RateLimiter } from './rate-limiter';

/** A caller, and a way to ask later whether their token still holds. */
export interface Admission {
  readonly caller: Caller;
  holds(): boolean;
}

export function tooManyRequests(detail: string): Problem {
  return new Problem(429, 'too-many-requests', detail, { retry_after_seconds: 1 });
}

/** Tells who sent a token. Only digests are compared, so the time taken says nothing about a secret. */
@Injectable()
export class Authenticator {
  private readonly adminDigest: string | undefined;
  private readonly oidc: OidcVerifier | undefined;
  private readonly refusals: RateLimiter;

  constructor(
    @Inject(KeyRing) private readonly keys: KeyRing,
    @Inject(GATEWAY_SETTINGS) { adminToken }: GatewaySettings,
    @Inject(ACCESS_SETTINGS) settings: AccessSettings,
    @Inject(LOGGER) logger: Logger,
  ) {
    const jwksUrl = settings.KAPITAL_OIDC_JWKS_URL;
    this.adminDigest = adminToken ? digestOf(adminToken) : undefined;
    this.oidc = jwksUrl === undefined ? undefined : new OidcVerifier(new URL(jwksUrl), settings, logger);
    this.refusals = new RateLimiter(settings.KAPITAL_RATE_REFUSED_PER_SECOND);
  }

  /** A valid token is never held back by the refusals of its address, which behind a proxy is everyone's. */
  async admit(authorization: string | undefined, address: string): Promise<Admission> {
    try {
      const token = /^Bearer +(\S+)$/i.exec(authorization ?? '')?.[1];
      if (token === undefined)
        throw new Problem(401, 'unauthenticated', 'Send a token as Authorization: Bearer TOKEN.');
      const digest = digestOf(token);
      const caller = this.known(digest) ?? (await this.enquire(token, digest, address));
      if (!caller) throw new Problem(401, 'unauthenticated', 'The token is not known, or it was revoked.');
      if (hasExpired(caller)) throw new Problem(401, 'unauthenticated', 'The token has expired. Get a new one.');
      return { caller, holds: () => !hasExpired(caller) && (!isKeyHolder(caller) || !!this.keys.holderOf(digest)) };
    } catch (error) {
      if (this.refusals.take(address)) throw error;
      throw tooManyRequests(`An address may send ${this.refusals.perSecond} requests a second with no valid token.`);
    }
  }

  private known(digest: string): Caller | undefined {
    return digest === this.adminDigest ? ADMINISTRATOR : (this.keys.holderOf(digest) ?? this.oidc?.remembered(digest));
  }

  private async enquire(token: string, digest: string, address: string): Promise<Caller | undefined> {
    if (looksLikeJwt(token)) return this.oidc?.verify(token, digest);
    return looksLikeKey(token) && this.refusals.hasRoom(address) ? this.keys.lookAgain(digest) : undefined;
  }
}

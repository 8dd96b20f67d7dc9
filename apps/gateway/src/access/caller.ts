import { ROLES, type Role } from '@kapital/contracts';
import type { FastifyRequest } from 'fastify';

export { ROLES, type Role };

export interface Caller {
  /** What the record log and the audit trail call them. */
  readonly name: string;
  /** Tells apart two callers of one name: `key:ID`, `oidc:SUBJECT` or `administrator-token`. */
  readonly credential: string;
  readonly role: Role;
  /** Undefined for a caller who may reach every institution. */
  readonly institutions?: readonly string[];
  readonly expiresAtMs?: number;
}

export type CallerRequest = FastifyRequest & { caller?: Caller };

export const ADMINISTRATOR: Caller = {
  name: 'administrator',
  credential: 'administrator-token',
  role: 'administrator',
};

export const hasRole = (caller: Caller, least: Role): boolean => ROLES.indexOf(caller.role) >= ROLES.indexOf(least);

export const mayReach = ({ institutions }: Caller, institution: string): boolean =>
  institutions?.includes(institution) ?? true;

export const hasExpired = ({ expiresAtMs = Infinity }: Caller): boolean => expiresAtMs <= Date.now();

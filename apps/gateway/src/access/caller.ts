import type { FastifyRequest } from 'fastify';

export const ROLES = ['viewer', 'feeder', 'risk_officer', 'administrator'] as const;
export type Role = (typeof ROLES)[number];

export interface Caller {
  /** What the record log and the audit trail call them. */
  readonly name: string;
  readonly role: Role;
  /** Undefined for a caller who may reach every institution. */
  readonly institutions?: readonly string[];
}

export type CallerRequest = FastifyRequest & { caller?: Caller };

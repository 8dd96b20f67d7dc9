import { Problem } from '@kapital/contracts';
import type { RouteEntry } from '@kapital/contracts/schemas';
import { INSTITUTION_PATH, type OperationSpec } from '../http/operation';
import { hasRole, mayReach, type Caller } from './caller';

/** The routes that anyone may read. They hold no figures. */
const PUBLIC: readonly RegExp[] = [
  /^\/(?:healthz|readyz|metrics)$/,
  /^\/docs(?:\/|$)/,
  /^\/asyncapi\.json$/,
  // The dashboard's page, under the address of each view, and its files.
  /^\/(?:i\/\*|assets\/\*)?$/,
];

/** The routes about no one institution that cut their answer down to the caller's own. */
const NARROWED: ReadonlySet<string> = new Set([
  '/v1/me',
  '/v1/institutions',
  '/v1/keys',
  '/v1/keys/:key',
  '/v1/audit',
  '/v1/rejected',
  '/v1/rejected/:number',
  '/v1/rejected/:number/resend',
]);

export const isReading = (method: string): boolean => method === 'GET' || method === 'HEAD';

/** `path` is the route's pattern. A route that declares nothing and is not listed as public is closed to everyone. */
export function policyOf(method: string, path: string, operation: OperationSpec | undefined): RouteEntry {
  if (!operation) {
    const isPublic = isReading(method) && PUBLIC.some((pattern) => pattern.test(path));
    return { method, path, role: isPublic ? 'anyone' : 'nobody', reach: null, audited: false };
  }
  const { role } = operation;
  const outside = NARROWED.has(path) ? 'narrowed' : 'system';
  const reach = `${path}/`.startsWith(`/${INSTITUTION_PATH}/`) ? 'institution' : outside;
  return { method, path, role, reach, audited: !isReading(method) && role !== 'viewer' };
}

export function notYours(institution: string): Problem {
  const detail = `Your token is not for the institution ${JSON.stringify(institution)}. GET /v1/me lists those that it is for.`;
  return new Problem(403, 'other-institution', detail);
}

/** Why the caller may not use the route, if they may not. */
export function refusalOf(caller: Caller, { role, reach }: RouteEntry, institution = ''): Problem | undefined {
  if (role === 'anyone') return undefined;
  if (role === 'nobody') return new Problem(403, 'undeclared-route', 'This route names no role, so it is closed.');
  if (reach === 'institution' && !mayReach(caller, institution)) return notYours(institution);
  if (!hasRole(caller, role))
    return new Problem(403, 'role-too-low', `This needs the role ${role}, and your token has ${caller.role}.`);
  if (reach === 'system' && caller.institutions)
    return new Problem(403, 'other-institution', 'This concerns every institution, and your token is for only some.');
  return undefined;
}

import { z } from 'zod';
import { ADMINISTRATOR } from './caller';
import { policyOf, refusalOf } from './route-policy';

const viewers = { summary: '', role: 'viewer', response: z.null() } as const;
const bound = { ...ADMINISTRATOR, institutions: ['A'] };

test.each([
  ['GET', '/v1/institutions/:institution/new'],
  ['GET', '/docsecret'],
  ['GET', '/healthz/figures'],
  ['POST', '/metrics'],
])('%s %s without a role is closed even to the administrator', (method, path) => {
  expect(refusalOf(ADMINISTRATOR, policyOf(method, path, undefined), 'A')?.document.status).toBe(403);
});

test.each(['/v1/new', '/v1/institutions/:id/new', '/v1/institutions/:institutions'])(
  '%s is closed to a bound caller until it is listed as narrowed',
  (path) => {
    expect(refusalOf(bound, policyOf('GET', path, viewers), 'A')?.document.status).toBe(403);
    expect(refusalOf(ADMINISTRATOR, policyOf('GET', path, viewers))).toBeUndefined();
  },
);

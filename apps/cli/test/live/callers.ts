import type { ProblemDocument, Role } from '@kapital/contracts';
import type { IssuedKey } from '@kapital/contracts/schemas';
import { ApiClient } from '../../src/client/api-client';
import type { LiveSystem } from './system';

export type Access = Pick<LiveSystem, 'url' | 'token'>;

/** A new key, which can stand wherever a system's address and token are wanted. */
export async function keyFor({ url, token }: Access, role: Role, institutions: string[] | null, fields: object = {}) {
  const body = { name: `a ${role}`, role, institutions, ...fields };
  return { url, ...(await new ApiClient(url, token).json<IssuedKey>('/v1/keys', { body })) };
}

export function request({ url, token }: Access, method: string, path: string, body?: unknown) {
  return fetch(url + path, {
    method,
    headers: token === '' ? {} : { authorization: `Bearer ${token}` },
    body: body === undefined || typeof body === 'string' ? body : JSON.stringify(body),
    redirect: 'manual',
  });
}

/** The status, and the code of the problem if there is one: `403 role-too-low`. */
export async function outcomeOf(pending: Response | Promise<Response>) {
  const answer = await pending;
  if (answer.ok || !answer.headers.get('content-type')?.includes('problem+json')) {
    await answer.body?.cancel();
    return String(answer.status);
  }
  const text = await answer.text();
  return text === ''
    ? String(answer.status)
    : `${answer.status} ${(JSON.parse(text) as ProblemDocument).type.split(':').at(-1)}`;
}

/** Opens an alert stream; `ended` resolves once the server has ended it. */
export async function openStream(caller: Access, institutionPath: string) {
  const { status, body } = await request(caller, 'GET', `${institutionPath}/alerts/stream`);
  expect(status).toBe(200);
  const stop = new AbortController();
  const stream = {
    isOpen: true,
    close: () => stop.abort(),
    ended: body!
      .pipeTo(new WritableStream(), { signal: stop.signal })
      .catch(() => undefined)
      .then((): void => void (stream.isOpen = false)),
  };
  return stream;
}

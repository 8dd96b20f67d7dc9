import type { ProblemDocument } from '@kapital/contracts';
import { SESSION, signOut } from './session';

export class Refusal extends Error {
  constructor(readonly problem: ProblemDocument) {
    super(problem.detail);
  }
}

export type Parameters = Readonly<Record<string, string | number | boolean | undefined>>;

export function withQuery(path: string, parameters: Parameters = {}): string {
  const given = Object.entries(parameters).filter(([, value]) => value !== undefined && value !== '');
  const query = new URLSearchParams(given.map(([name, value]) => [name, String(value)])).toString();
  return query ? `${path}${path.includes('?') ? '&' : '?'}${query}` : path;
}

export const joinPath = (...segments: readonly string[]): string =>
  segments.map((segment) => `/${encodeURIComponent(segment)}`).join('');

export const isRefusal = (error: unknown, code: string): error is Refusal =>
  error instanceof Refusal && error.problem.type.endsWith(`:${code}`);

/** A proxy on the way may answer with something that is no problem document. */
function refusalOf(status: number, body: string, token: string | null): Refusal {
  if (status === 401 && token === SESSION.value.token) signOut(true);
  try {
    const problem = JSON.parse(body) as ProblemDocument;
    if (typeof problem.detail === 'string' && typeof problem.type === 'string') return new Refusal(problem);
  } catch {
    // Falls through to the bare status.
  }
  return new Refusal({ type: 'about:blank', title: 'Error', status, detail: `HTTP ${status}` });
}

async function request(path: string, init: RequestInit = {}): Promise<Response> {
  const { token } = SESSION.value;
  // No token holds anything else, and a header could not carry it.
  if (!/^[!-~]+$/.test(token ?? '')) throw refusalOf(401, '', token);
  const response = await fetch(path, {
    ...init,
    cache: 'no-store',
    headers: { authorization: `Bearer ${token}`, ...init.headers },
  });
  if (!response.ok) throw refusalOf(response.status, await response.text(), token);
  return response;
}

export async function get<Answer>(path: string, signal?: AbortSignal): Promise<Answer> {
  return (await (await request(path, { signal })).json()) as Answer;
}

export async function post<Answer>(path: string, body: unknown = {}): Promise<Answer> {
  const headers = { 'content-type': 'application/json' };
  return (await (await request(path, { method: 'POST', headers, body: JSON.stringify(body) })).json()) as Answer;
}

/** A plain link could not carry the token. */
export async function download(path: string, fallbackName: string): Promise<void> {
  const response = await request(path);
  const named = /filename="([^"]+)"/.exec(response.headers.get('content-disposition') ?? '')?.[1];
  const href = URL.createObjectURL(await response.blob());
  Object.assign(document.createElement('a'), { href, download: named ?? fallbackName }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** `fetch` cannot tell how much has been sent. */
export function upload<Answer>(path: string, files: readonly File[], onSent: (share: number) => void): Promise<Answer> {
  const { token } = SESSION.value;
  const form = new FormData();
  for (const file of files) form.append('files', file);
  return new Promise((resolve, reject) => {
    const sending = new XMLHttpRequest();
    sending.upload.onprogress = ({ loaded, total }) => onSent(loaded / total);
    sending.onerror = () => reject(new TypeError('The upload was cut off.'));
    sending.onload = () =>
      sending.status < 300
        ? resolve(JSON.parse(sending.responseText) as Answer)
        : reject(refusalOf(sending.status, sending.responseText, token));
    sending.open('POST', path);
    sending.setRequestHeader('authorization', `Bearer ${token}`);
    sending.send(form);
  });
}

import { setTimeout as sleep } from 'node:timers/promises';
import type { Page, ProblemDocument } from '@kapital/contracts';
import { EXIT, Failure } from '../terminal/failure';

export interface Call {
  readonly method?: 'GET' | 'POST' | 'PUT' | 'DELETE';
  /** Text goes as it is; anything else as JSON. */
  readonly body?: unknown;
  readonly headers?: Readonly<Record<string, string>>;
  readonly signal?: AbortSignal;
}

/** The system's own refusal. */
export class ApiFailure extends Failure {
  constructor(readonly problem: Pick<ProblemDocument, 'status' | 'detail'> & Partial<ProblemDocument>) {
    super(`error: ${problem.detail} (HTTP ${problem.status})`);
  }
}

const RETRIES_MAX = 60;

export const institutionPath = (id: string): string => `/v1/institutions/${encodeURIComponent(id)}`;

function tokenFromEnvironment(): string {
  const token = process.env['KAPITAL_TOKEN'];
  if (token) return token;
  throw new Failure('error: set KAPITAL_TOKEN to your token. `kapital serve` says where its own is kept.', EXIT.usage);
}

export class ApiClient {
  constructor(
    readonly url: string,
    private readonly token: string = tokenFromEnvironment(),
  ) {}

  async json<Answer>(path: string, call: Call = {}): Promise<Answer> {
    return (await (await this.respond(path, call)).json()) as Answer;
  }

  /** Every item of a paged list. */
  async *items<Item>(path: string): AsyncGenerator<Item> {
    for (let query = ''; ;) {
      const page = await this.json<Page<Item>>(path + query);
      yield* page.items;
      if (page.next === null) return;
      query = `${path.includes('?') ? '&' : '?'}cursor=${page.next}`;
    }
  }

  /** Tries again for as long as the system answers with Retry-After, within a bound. */
  async respond(path: string, call: Call = {}): Promise<Response> {
    for (let retries = 0; ; retries += 1) {
      const response = await this.fetch(path, call);
      if (response.ok) return response;
      const isProblem = response.headers.get('content-type')?.includes('problem+json');
      const problem = isProblem
        ? ((await response.json()) as ProblemDocument)
        : { status: response.status, detail: `${this.url} did not answer as Kapital does.` };
      const seconds = Number(response.headers.get('retry-after') ?? NaN);
      if (!(seconds >= 0) || retries >= RETRIES_MAX) throw new ApiFailure(problem);
      await sleep(seconds * 1000, undefined, { signal: call.signal });
    }
  }

  private async fetch(path: string, { method, body, headers, signal }: Call): Promise<Response> {
    try {
      return await fetch(this.url + path, {
        method: method ?? (body === undefined ? 'GET' : 'POST'),
        headers: {
          authorization: `Bearer ${this.token}`,
          ...(body === undefined ? {} : { 'content-type': 'application/json' }),
          ...headers,
        },
        body: body === undefined || typeof body === 'string' ? body : JSON.stringify(body),
        redirect: 'manual',
        signal,
      });
    } catch (error) {
      if (signal?.aborted) throw error;
      const cause = (error as { cause?: Error }).cause?.message ?? 'the request could not be made';
      throw new Failure(
        `error: ${this.url} cannot be reached (${cause}). Start it with kapital serve, or give another --url.`,
      );
    }
  }
}

import { ID_LENGTH_MAX, Problem } from '@kapital/contracts';
import { LOGGER, type Logger } from '@kapital/messaging';
import { Inject, Injectable, type OnApplicationShutdown } from '@nestjs/common';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import type { OperationSpec } from '../http/operation';
import { jsonOf } from '../http/parameters';
import { AuditTrail } from './audit-trail';
import type { Caller } from './caller';
import { withoutKeys } from './key-ring';

export interface Attempt {
  readonly caller: Caller;
  readonly operation: OperationSpec;
  readonly institution: string | undefined;
}

type Facts = Record<string, unknown>;

// Only fields named here are kept, so that a new route's secret (or a webhook's address, which is one) stays out.
const REQUEST_FIELDS = [
  ...['comment', 'reason', 'note', 'name', 'role', 'institutions', 'expires_at', 'replace', 'skip_invalid', 'load'],
  ...['channel', 'types', 'min_severity', 'date', 'reporting_date'],
];
const ANSWER_FIELDS = [
  'id',
  'institution',
  'name',
  'type',
  'subject',
  'accepted',
  'deleted',
  'records',
  'revision',
  'epoch',
];
const FACT_LENGTH_MAX = 10_000;

function factsOf(value: unknown, fields: readonly string[]): Facts {
  if (typeof value !== 'object' || value === null) return {};
  const isPlain = (fact: unknown): boolean =>
    fact !== undefined && [fact].flat().every((each) => each === null || typeof each !== 'object');
  const cut = (fact: unknown): unknown =>
    JSON.stringify(fact).length > FACT_LENGTH_MAX ? `${String(fact).slice(0, FACT_LENGTH_MAX)}…` : fact;
  return Object.fromEntries(
    fields.filter((name) => isPlain((value as Facts)[name])).map((name) => [name, cut((value as Facts)[name])]),
  );
}

function bodyFactsOf(request: FastifyRequest, { consumes }: OperationSpec): Facts {
  try {
    return consumes ? {} : factsOf(jsonOf(request), REQUEST_FIELDS);
  } catch {
    // The route itself refuses such a body, and the outcome says so.
    return {};
  }
}

function detailsOf(request: FastifyRequest, operation: OperationSpec): Facts {
  const parameters = REQUEST_FIELDS.filter((name) => operation.query?.shape[name]);
  const details = { ...factsOf(request.query, parameters), ...bodyFactsOf(request, operation) };
  return JSON.parse(withoutKeys(JSON.stringify(details))) as Facts;
}

function resultOf(payload: unknown): Facts {
  if (typeof payload !== 'string' || !payload.startsWith('{')) return {};
  const answer = JSON.parse(payload) as Facts;
  const { rejected } = answer;
  return { ...factsOf(answer, ANSWER_FIELDS), ...(Array.isArray(rejected) && { rejected: rejected.length }) };
}

/**
 * A change is made in another service's database, so it cannot share a transaction with its entry. The entry is
 * therefore stored before the route runs, and the outcome is added before the answer leaves.
 */
@Injectable()
export class Auditor implements OnApplicationShutdown {
  private readonly attempts = new WeakMap<FastifyRequest, Attempt & { entry?: Promise<number> }>();

  constructor(
    @Inject(AuditTrail) private readonly trail: AuditTrail,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {}

  follow(request: FastifyRequest, attempt: Attempt): void {
    this.attempts.set(request, attempt);
  }

  install(fastify: FastifyInstance): void {
    fastify.addHook('preHandler', async (request) => {
      await this.entryOf(request)?.catch(() => {
        const detail = 'Nothing was changed, since the audit trail cannot be written. Try again shortly.';
        throw new Problem(503, 'audit-unavailable', detail, { retry_after_seconds: 5 });
      });
    });
    fastify.addHook('onSend', (request, { statusCode: status }, payload, done) => {
      const entry = this.entryOf(request);
      if (!entry) return done();
      void entry
        .then((sequence) => this.trail.close({ sequence, status, result: resultOf(payload) }))
        .catch((err: unknown) =>
          this.logger.error({ err, correlation_id: request.id, status }, 'The audit trail could not be written.'),
        )
        .then(() => done());
    });
  }

  async onApplicationShutdown(): Promise<void> {
    await this.trail.flush().catch((err: unknown) => this.logger.error({ err }, 'Some audited outcomes were lost.'));
  }

  private entryOf(request: FastifyRequest): Promise<number> | undefined {
    const attempt = this.attempts.get(request);
    if (!attempt) return undefined;
    const { caller, operation, institution } = attempt;
    return (attempt.entry ??= this.trail.open({
      actor: caller.name,
      credential: caller.credential,
      role: caller.role,
      // The path is not validated yet, and Postgres takes no NUL.
      institution: institution?.replaceAll('\0', '\ufffd').slice(0, ID_LENGTH_MAX) ?? null,
      action: operation.summary,
      method: request.method,
      path: withoutKeys(request.url.split('?', 1)[0] ?? ''),
      details: detailsOf(request, operation),
      correlation_id: request.id,
      feed: operation.role === 'feeder' && institution !== undefined,
    }));
  }
}

import { Problem, type Origin, type ProblemDocument, type Query } from '@kapital/contracts';
import { Catch, type ArgumentsHost, type ExceptionFilter } from '@nestjs/common';
import { throwError, type Observable } from 'rxjs';
import type { Logger } from '../logger';

/** Puts a question to the service that owns the answer. A refusal comes back as the `Problem` that it threw. */
export abstract class Asker {
  abstract ask<Request, Response>(query: Query<Request, Response>, request: Request): Promise<Response>;
}

/** Turns whatever a handler throws into a problem document, which any transport can carry. */
@Catch()
export class HandlerFaultFilter implements ExceptionFilter {
  constructor(private readonly logger: Logger) {}

  catch(error: unknown, host: ArgumentsHost): Observable<never> {
    if (error instanceof Problem) return throwError(() => error.document);
    const correlation_id = host.switchToRpc().getData<Partial<Origin> | undefined>()?.correlation_id;
    this.logger.error({ err: error, correlation_id }, 'A handler failed.');
    const detail = 'A service failed to answer; its log says why. Sending the same request again is safe.';
    return throwError(() => new Problem(503, 'service-failed', detail, { retry_after_seconds: 1 }).document);
  }
}

export function isProblemDocument(value: unknown): value is ProblemDocument {
  return typeof value === 'object' && value !== null && 'status' in value && 'type' in value && 'detail' in value;
}

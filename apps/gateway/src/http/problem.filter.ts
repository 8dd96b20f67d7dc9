import { STATUS_CODES } from 'node:http';
import { Problem } from '@kapital/contracts';
import type { Logger } from '@kapital/messaging';
import { Catch, HttpException, type ArgumentsHost, type ExceptionFilter } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { BODY_BYTES_MAX, bodyTooLarge } from './body-limits';

function statusOf(error: unknown): number {
  if (error instanceof HttpException) return error.getStatus();
  const status = (error as { statusCode?: unknown } | null)?.statusCode;
  return typeof status === 'number' ? status : 500;
}

function problemOf(error: unknown, logger: Logger, correlationId: string): Problem {
  if (error instanceof Problem) return error;
  const status = statusOf(error);
  if (status === 413) return bodyTooLarge(BODY_BYTES_MAX);
  if (status < 500)
    return new Problem(
      status,
      (STATUS_CODES[status] ?? 'refused').toLowerCase().replaceAll(' ', '-'),
      (error as Error).message,
    );
  logger.error({ err: error, correlation_id: correlationId }, 'A request failed.');
  return new Problem(
    500,
    'internal-error',
    `Kapital failed. Its log has the cause under the correlation id ${correlationId}.`,
  );
}

export function sendProblem(reply: FastifyReply, error: unknown, logger: Logger): void {
  const { document } = problemOf(error, logger, reply.request.id);
  if (reply.raw.headersSent) return void reply.raw.destroy();
  if (document.retry_after_seconds !== undefined) void reply.header('retry-after', document.retry_after_seconds);
  if (document.status === 401) void reply.header('www-authenticate', 'Bearer');
  void reply.status(document.status).type('application/problem+json').send(JSON.stringify(document));
}

@Catch()
export class ProblemFilter implements ExceptionFilter {
  constructor(private readonly logger: Logger) {}

  catch(error: unknown, host: ArgumentsHost): void {
    sendProblem(host.switchToHttp().getResponse<FastifyReply>(), error, this.logger);
  }
}

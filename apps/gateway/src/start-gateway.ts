import { randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { ID_LENGTH_MAX, isCorrelationId } from '@kapital/contracts';
import { nestLoggerOf, serviceModule, type Platform } from '@kapital/messaging';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter, type NestFastifyApplication } from '@nestjs/platform-fastify';
import type { FastifyReply } from 'fastify';
import { controlAccess } from './access';
import { GATEWAY, PARTS } from './gateway';
import { BODY_BYTES_MAX } from './http/body-limits';
import { gracefulCloser } from './http/graceful-close';
import { serveOpenApi } from './http/openapi';
import { ProblemFilter, sendProblem } from './http/problem.filter';
import { SECURITY_HEADERS } from './http/security-headers';
import { ACCESS_SETTINGS, GATEWAY_SETTINGS, readAccessSettings, type GatewaySettings } from './settings';

export interface RunningGateway {
  readonly url: string;
  /** Lets the requests under way end. */
  stop(): Promise<void>;
}

/** A character of an id takes up to twelve when percent-encoded. */
const PATH_PARAMETER_LENGTH_MAX = ID_LENGTH_MAX * 12;
/** For receiving a request. An answer may take longer, and a stream has no end. */
const RECEIVE_TIMEOUT_MS = 300_000;

function correlationIdOf({ headers }: IncomingMessage): string {
  const given = headers['x-correlation-id'];
  return isCorrelationId(given) ? given : randomUUID();
}

export async function startGateway(platform: Platform, settings: GatewaySettings): Promise<RunningGateway> {
  const { logger } = platform;
  const adapter = new FastifyAdapter({
    bodyLimit: BODY_BYTES_MAX,
    requestTimeout: RECEIVE_TIMEOUT_MS,
    genReqId: correlationIdOf,
    routerOptions: { maxParamLength: PATH_PARAMETER_LENGTH_MAX },
    frameworkErrors: (error: unknown, _request: unknown, reply: unknown) =>
      sendProblem((reply as FastifyReply).headers(SECURITY_HEADERS), error, logger),
  });
  const service = {
    ...GATEWAY,
    providers: [
      ...(GATEWAY.providers ?? []),
      { provide: GATEWAY_SETTINGS, useValue: settings },
      { provide: ACCESS_SETTINGS, useValue: readAccessSettings(settings) },
    ],
  };
  const app = await NestFactory.create<NestFastifyApplication>(serviceModule(service, platform), adapter, {
    logger: nestLoggerOf(logger),
    bodyParser: false,
    abortOnError: false,
  });

  // Bodies stay bytes until a route says what it expects, so that no amount is parsed into a float.
  const fastify = adapter.getInstance();
  fastify.removeAllContentTypeParsers();
  fastify.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, body, done) => done(null, body));
  fastify.addHook('onRequest', (request, reply, done) => {
    void reply.headers(SECURITY_HEADERS).header('x-correlation-id', request.id);
    done();
  });
  const closeGracefully = gracefulCloser(fastify.server);
  app.useGlobalFilters(new ProblemFilter(logger));
  // Before any part, so that no route or hook comes ahead of the guard.
  controlAccess(app);
  for (const part of PARTS) await part.configure?.(app);
  serveOpenApi(app);

  try {
    await app.listen(settings.port, settings.host);
  } catch (error) {
    await app.close();
    throw error;
  }
  return { url: await app.getUrl(), stop: () => closeGracefully(() => app.close()) };
}

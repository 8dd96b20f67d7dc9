import { answers, LOGGER, serveProbes, type Logger } from '@kapital/messaging';
import { Database } from '@kapital/persistence';
import type { GatewayPart } from '../part';
import { asyncApiDocument } from './asyncapi';
import { LogController } from './log.controller';
import { observeRequests } from './observe';
import { RejectedController } from './rejected.controller';

export const OPERATIONS: GatewayPart = {
  controllers: [RejectedController, LogController],
  configure(app) {
    const fastify = app.getHttpAdapter().getInstance();
    observeRequests(fastify, app.get<Logger>(LOGGER));
    // Not the services: with one of them away the gateway can still answer for the others, and say which is missing.
    serveProbes(fastify, { postgres: () => answers(app.get(Database)) });
    let document: object | undefined;
    fastify.get('/asyncapi.json', () => (document ??= asyncApiDocument()));
  },
};

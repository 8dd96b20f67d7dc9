import { Problem } from '@kapital/contracts';
import type { RouteEntry } from '@kapital/contracts/schemas';
import { Inject, Injectable } from '@nestjs/common';
import type { FastifyInstance, FastifyReply } from 'fastify';
import { BODY_BYTES_MAX, bodyTooLarge, SMALL_BODY_BYTES_MAX } from '../http/body-limits';
import type { OperationSpec } from '../http/operation';
import { ACCESS_SETTINGS, type AccessSettings } from '../settings';
import { Auditor } from './auditor';
import { Authenticator, tooManyRequests } from './authenticator';
import type { CallerRequest } from './caller';
import { OpenStreams } from './open-streams';
import { RateLimiter } from './rate-limiter';
import { isReading, policyOf, refusalOf } from './route-policy';

/** A route that takes plain JSON has the small limit; one that names what it `consumes` takes records or files. */
const bytesMaxOf = ({ body, consumes }: OperationSpec): number =>
  body && !consumes ? SMALL_BODY_BYTES_MAX : BODY_BYTES_MAX;

/** Stands before every route of the server, however it was added, and decides from the headers, before any body is read. */
@Injectable()
export class Guard {
  /** The server's route table. */
  readonly routes: RouteEntry[] = [];
  private readonly requests: RateLimiter;

  constructor(
    @Inject(Authenticator) private readonly authenticator: Authenticator,
    @Inject(OpenStreams) private readonly streams: OpenStreams,
    @Inject(Auditor) private readonly auditor: Auditor,
    @Inject(ACCESS_SETTINGS) settings: AccessSettings,
  ) {
    this.requests = new RateLimiter(settings.KAPITAL_RATE_PER_SECOND);
  }

  install(fastify: FastifyInstance): void {
    fastify.decorateRequest('caller', undefined);
    fastify.addHook('onRoute', ({ method, url, config }) => {
      for (const each of [method].flat()) this.routes.push(policyOf(each, url, config?.operation));
    });
    fastify.addHook('onRequest', (request, reply) => this.check(request, reply));
  }

  private async check(request: CallerRequest, reply: FastifyReply): Promise<void> {
    const { method, headers } = request;
    const { url: path, config } = request.routeOptions;
    if (path === undefined)
      throw new Problem(404, 'not-found', `There is no such ${method} route. /docs lists them all.`);
    const { operation } = config;
    const policy = policyOf(method, path, operation);
    if (policy.role === 'anyone') return;

    const admission = await this.authenticator.admit(headers.authorization, request.ip);
    const { caller } = admission;
    if (!this.requests.take(caller.credential))
      throw tooManyRequests(
        `A caller may send ${this.requests.perSecond} requests a second. Put more records in each.`,
      );
    const institution =
      policy.reach === 'institution' ? (request.params as { institution: string }).institution : undefined;
    if (operation && policy.audited) this.auditor.follow(request, { caller, operation, institution });
    const refusal = refusalOf(caller, policy, institution);
    if (refusal) throw refusal;
    request.caller = caller;

    if (operation && !isReading(method) && Number(headers['content-length']) > bytesMaxOf(operation))
      throw bodyTooLarge(bytesMaxOf(operation));
    if (operation?.produces === 'text/event-stream') this.streams.watch(reply.raw, admission);
  }
}

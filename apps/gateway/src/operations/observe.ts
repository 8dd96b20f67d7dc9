import { PROBE_PATHS, SECONDS_BUCKETS, type Logger } from '@kapital/messaging';
import type { FastifyInstance } from 'fastify';
import { Histogram } from 'prom-client';

const REQUEST_SECONDS = new Histogram({
  name: 'kapital_http_request_seconds',
  help: 'The time that the gateway takes to answer, by route pattern.',
  labelNames: ['method', 'route', 'status'],
  buckets: SECONDS_BUCKETS,
});

/** Times and logs each request under its route's pattern, which holds no id and no query. */
export function observeRequests(fastify: FastifyInstance, logger: Logger): void {
  fastify.addHook('onResponse', ({ id, method, routeOptions }, { statusCode: status, elapsedTime }, done) => {
    const route = routeOptions.url ?? 'unknown';
    if (!PROBE_PATHS.includes(route)) {
      REQUEST_SECONDS.observe({ method, route, status }, elapsedTime / 1000);
      logger.info({ correlation_id: id, method, route, status, ms: Math.round(elapsedTime) }, 'Answered.');
    }
    done();
  });
}

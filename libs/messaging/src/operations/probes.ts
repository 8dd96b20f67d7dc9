import type { Database } from '@kapital/persistence';
import type { FastifyInstance } from 'fastify';
import { register } from 'prom-client';
import { metricsText } from './metrics';
import { withinProbeTime } from './time-limit';

/** What must hold for a process to be ready, by name. */
export type ReadinessChecks = Readonly<Record<string, () => boolean | Promise<boolean>>>;

export const PROBE_PATHS: readonly string[] = ['/healthz', '/readyz', '/metrics'];

export async function answers(database: Database | undefined): Promise<boolean> {
  return (await database?.use((sql) => sql.row('SELECT 1'))) !== undefined;
}

/** Plain routes that need no token. Liveness looks at nothing outside the process, so an outage restarts none. */
export function serveProbes(fastify: FastifyInstance, checks: ReadinessChecks): void {
  fastify.get('/healthz', () => ({ status: 'alive' }));
  fastify.get('/readyz', async (_request, reply) => {
    const outcomes = await Promise.all(
      Object.entries(checks).map(
        async ([name, check]) => [name, await withinProbeTime(Promise.resolve(check())).catch(() => false)] as const,
      ),
    );
    const ready = outcomes.every(([, holds]) => holds);
    return reply
      .status(ready ? 200 : 503)
      .send({ status: ready ? 'ready' : 'not ready', ...Object.fromEntries(outcomes) });
  });
  fastify.get('/metrics', async (_request, reply) => reply.type(register.contentType).send(await metricsText()));
}

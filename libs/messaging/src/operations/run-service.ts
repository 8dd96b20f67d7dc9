import type { Database } from '@kapital/persistence';
import Fastify from 'fastify';
import { KafkaLink } from '../kafka/kafka-link';
import { kafkaSettingsSchema } from '../kafka/settings';
import { QueryServer } from '../queries/query-server';
import { runnerOf, startService, type ServiceDefinition } from '../service';
import { KafkaServer } from '../transport/kafka-server';
import { answers, serveProbes } from './probes';
import { runProcess } from './process';
import { queryPortSettingsSchema, readSettings } from './settings';

/** What a service behind the gateway reads, beyond what every process does and its own. */
export const SERVICE_SETTINGS = [kafkaSettingsSchema, queryPortSettingsSchema] as const;

/** Runs one service as this process, on Kafka. */
export function runService(service: ServiceDefinition): void {
  runProcess(service, SERVICE_SETTINGS, async ({ settings, logger, asker, openDatabase }) => {
    const { KAPITAL_HOST: host, KAPITAL_SERVICE_SECRET: secret } = settings;
    const link = new KafkaLink(service.name, readSettings(kafkaSettingsSchema), logger);
    const state: { database?: Database; serving: boolean } = { serving: false };
    const probes = Fastify();
    serveProbes(probes, {
      postgres: () => answers(state.database),
      kafka: () => link.ready,
      serving: () => state.serving,
    });
    await probes.listen({ host, port: settings.KAPITAL_PORT });

    const database = (state.database = await openDatabase());
    const queries = new QueryServer({ host, port: readSettings(queryPortSettingsSchema).KAPITAL_QUERY_PORT, secret });
    const platform = { database, publisher: link.publisher, asker, logger };
    const app = await startService(service, platform, new KafkaServer(link, queries, logger));
    const runner = runnerOf(service, app);
    runner?.start();
    state.serving = true;

    return async () => {
      state.serving = false;
      runner?.releaseWaiters();
      await Promise.all([queries.drain(), link.stopConsuming()]);
      await runner?.stop();
      await app.close();
      asker.close();
      await database.close();
    };
  });
}

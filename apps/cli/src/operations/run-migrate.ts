import { GATEWAY } from '@kapital/gateway';
import {
  BadSettings,
  createLogger,
  createTopics,
  databaseSettingsSchema,
  kafkaSettingsSchema,
  openServiceDatabase,
  readSettings,
} from '@kapital/messaging';
import { SERVICES } from '../serve/services';
import { EXIT, Failure } from '../terminal/failure';
import { print } from '../terminal/output';

export async function runMigrate(): Promise<void> {
  const logger = createLogger('warn');
  let step = 'the settings';
  try {
    const { DATABASE_URL } = readSettings(databaseSettingsSchema);
    const kafka = process.env['KAPITAL_KAFKA_BROKERS'] ? readSettings(kafkaSettingsSchema) : undefined;
    for (const service of [...SERVICES, GATEWAY]) {
      step = `the schema of ${service.name}`;
      await (await openServiceDatabase(service, DATABASE_URL, logger)).close();
      await print([`The schema of ${service.name} is up to date.`]);
    }
    step = 'the Kafka topics';
    if (kafka) await createTopics(kafka, logger);
    await print([kafka ? 'The topics exist.' : 'KAPITAL_KAFKA_BROKERS is not set, so no topic was created.']);
  } catch (error) {
    const { message, code } = error as NodeJS.ErrnoException;
    throw new Failure(`error: ${step}: ${message || code}`, error instanceof BadSettings ? EXIT.usage : EXIT.refused);
  }
}

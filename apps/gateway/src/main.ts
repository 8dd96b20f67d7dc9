import { readSettings, runProcess, type Publisher } from '@kapital/messaging';
import { GATEWAY } from './gateway';
import { tokenSettingsSchema } from './operations/settings';
import { startGateway } from './start-gateway';

const NO_PUBLISHER: Publisher = { publish: () => Promise.reject(new Error('The gateway emits no events.')) };

runProcess(GATEWAY, [], async ({ settings, logger, asker, openDatabase }) => {
  const database = await openDatabase();
  const gateway = await startGateway(
    { database, publisher: NO_PUBLISHER, asker, logger },
    {
      host: settings.KAPITAL_HOST,
      port: settings.KAPITAL_PORT,
      adminToken: readSettings(tokenSettingsSchema).KAPITAL_TOKEN,
    },
  );
  return async () => {
    await gateway.stop();
    asker.close();
    await database.close();
  };
});

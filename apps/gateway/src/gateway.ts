import type { ServiceDefinition } from '@kapital/messaging';
import { ACCESS } from './access';
import { DASHBOARD } from './dashboard';
import { DESK } from './desk';
import { OPERATIONS } from './operations';
import { tokenSettingsSchema } from './operations/settings';
import type { GatewayPart } from './part';
import { PERIODS } from './periods';
import { CORE } from './routes';
import { accessSettingsSchema } from './settings';

/** In the order of the API reference. */
export const PARTS: readonly GatewayPart[] = [CORE, DESK, DASHBOARD, PERIODS, ACCESS, OPERATIONS];

export const GATEWAY: ServiceDefinition = {
  name: 'gateway',
  migrations: PARTS.flatMap((part) => part.migrations ?? []),
  controllers: PARTS.flatMap((part) => part.controllers ?? []),
  providers: PARTS.flatMap((part) => part.providers ?? []),
  settings: [tokenSettingsSchema, accessSettingsSchema],
};

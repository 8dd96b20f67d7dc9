import type { ServiceDefinition } from '@kapital/messaging';
import { AlertsStage } from './alerts-stage';
import { AlertsController } from './alerts.controller';
import { MIGRATIONS } from './migrations';

export const ALERTS: ServiceDefinition = {
  name: 'alerts',
  migrations: MIGRATIONS,
  stage: AlertsStage,
  controllers: [AlertsController],
};

import type { ServiceDefinition } from '@kapital/messaging';
import { AlertBook } from './alert-book';
import { AlertsStage } from './alerts-stage';
import { AlertsController } from './alerts.controller';
import { TargetGuard } from './channels/target-guard';
import { Courier } from './delivery/courier';
import { DeliveriesController } from './delivery/deliveries.controller';
import { MIGRATIONS } from './migrations';
import { ALERTS_SETTINGS, alertsSettingsSchema, readAlertsSettings, type AlertsSettings } from './settings';
import { SubscriptionsController } from './subscriptions/subscriptions.controller';

export const ALERTS: ServiceDefinition = {
  name: 'alerts',
  migrations: MIGRATIONS,
  stage: AlertsStage,
  controllers: [AlertsController, SubscriptionsController, DeliveriesController],
  settings: [alertsSettingsSchema],
  providers: [
    { provide: ALERTS_SETTINGS, useFactory: () => readAlertsSettings(process.env) },
    {
      provide: TargetGuard,
      inject: [ALERTS_SETTINGS],
      useFactory: (settings: AlertsSettings) => new TargetGuard(settings.allowedTargets),
    },
    AlertBook,
    Courier,
  ],
};

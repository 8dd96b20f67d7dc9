import type { GatewayPart } from '../part';
import { AlertsController } from './alerts.controller';
import { DeliveriesController } from './deliveries.controller';
import { SubscriptionsController } from './subscriptions.controller';

export const DESK: GatewayPart = { controllers: [AlertsController, SubscriptionsController, DeliveriesController] };

import type { GatewayPart } from '../part';
import { AlertsController } from './alerts.controller';

export const DESK: GatewayPart = { controllers: [AlertsController] };

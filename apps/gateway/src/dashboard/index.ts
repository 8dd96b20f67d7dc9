import type { GatewayPart } from '../part';

export const DASHBOARD: GatewayPart = {};

import type { GatewayPart } from '../part';

export const PERIODS: GatewayPart = {};

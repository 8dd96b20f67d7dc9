import type { GatewayPart } from '../part';

export const OPERATIONS: GatewayPart = {};

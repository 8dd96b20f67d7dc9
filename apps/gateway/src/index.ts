export { GATEWAY } from './gateway';
export type { GatewaySettings } from './settings';
export { startGateway, type RunningGateway } from './start-gateway';

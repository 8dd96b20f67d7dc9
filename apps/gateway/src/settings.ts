export interface GatewaySettings {
  readonly host: string;
  /** Zero takes any free port. */
  readonly port: number;
  readonly adminToken: string;
}

export const GATEWAY_SETTINGS = Symbol('GatewaySettings');

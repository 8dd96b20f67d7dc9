import type { Migration } from '@kapital/persistence';
import type { Provider, Type } from '@nestjs/common';
import type { NestFastifyApplication } from '@nestjs/platform-fastify';

/** One area of the API. */
export interface GatewayPart {
  readonly controllers?: readonly Type[];
  readonly providers?: readonly Provider[];
  readonly migrations?: readonly Migration[];
  /** Adds hooks and plug-ins before the gateway listens. */
  configure?(app: NestFastifyApplication): Promise<void> | void;
}

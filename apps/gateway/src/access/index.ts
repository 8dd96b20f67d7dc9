import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import type { GatewayPart } from '../part';
import { AccessController } from './access.controller';
import { AuditTrail } from './audit-trail';
import { Auditor } from './auditor';
import { Authenticator } from './authenticator';
import { Guard } from './guard';
import { KeyRing } from './key-ring';
import { KeysController } from './keys.controller';
import { ACCESS_MIGRATIONS } from './migrations';
import { OpenStreams } from './open-streams';

export const ACCESS: GatewayPart = {
  controllers: [AccessController, KeysController],
  providers: [KeyRing, Authenticator, OpenStreams, AuditTrail, Auditor, Guard],
  migrations: ACCESS_MIGRATIONS,
};

export function controlAccess(app: NestFastifyApplication): void {
  const fastify = app.getHttpAdapter().getInstance();
  app.get(Guard).install(fastify);
  app.get(Auditor).install(fastify);
}

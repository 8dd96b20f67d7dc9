import type { GatewayPart } from '../part';
import { APP_GUARD } from '@nestjs/core';
import { AccessGuard } from './access.guard';

export const ACCESS: GatewayPart = { providers: [{ provide: APP_GUARD, useClass: AccessGuard }] };

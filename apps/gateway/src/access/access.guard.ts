import { createHash, timingSafeEqual } from 'node:crypto';
import { Problem } from '@kapital/contracts';
import { Inject, Injectable, type CanActivate, type ExecutionContext } from '@nestjs/common';
import { GATEWAY_SETTINGS, type GatewaySettings } from '../settings';
import type { CallerRequest } from './caller';

const digestOf = (text: string): Buffer => createHash('sha256').update(text).digest();

@Injectable()
export class AccessGuard implements CanActivate {
  constructor(@Inject(GATEWAY_SETTINGS) private readonly settings: GatewaySettings) {}

  canActivate(context: ExecutionContext): boolean {
    const request = context.switchToHttp().getRequest<CallerRequest>();
    const token = /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? '')?.[1];
    if (token === undefined || !timingSafeEqual(digestOf(token), digestOf(this.settings.adminToken))) {
      throw new Problem(401, 'unauthenticated', 'Send a valid token as Authorization: Bearer TOKEN.');
    }
    request.caller = { name: 'administrator', role: 'administrator' };
    return true;
  }
}

import type { ServerResponse } from 'node:http';
import { Inject, Injectable, type OnModuleDestroy } from '@nestjs/common';
import { ACCESS_SETTINGS, type AccessSettings } from '../settings';
import { tooManyRequests, type Admission } from './authenticator';
import { KeyRing } from './key-ring';

const SWEEP_MS = 500;

/** A stream is admitted once and then stays open, so it is cut when its token stops holding. */
@Injectable()
export class OpenStreams implements OnModuleDestroy {
  private readonly byCredential = new Map<string, Map<ServerResponse, Admission>>();
  private readonly timer = setInterval(() => this.sweep(), SWEEP_MS).unref();

  constructor(
    @Inject(KeyRing) keys: KeyRing,
    @Inject(ACCESS_SETTINGS) private readonly settings: AccessSettings,
  ) {
    keys.onRefresh = () => this.sweep();
  }

  watch(response: ServerResponse, admission: Admission): void {
    if (response.destroyed) return;
    const { credential } = admission.caller;
    const streams = this.byCredential.get(credential) ?? new Map<ServerResponse, Admission>();
    const most = this.settings.KAPITAL_STREAMS_PER_CALLER;
    if (streams.size >= most) throw tooManyRequests(`A caller may keep ${most} streams open. Close one first.`);
    this.byCredential.set(credential, streams.set(response, admission));
    response.once('close', () => {
      streams.delete(response);
      if (streams.size === 0) this.byCredential.delete(credential);
    });
  }

  onModuleDestroy(): void {
    clearInterval(this.timer);
  }

  private sweep(): void {
    for (const streams of this.byCredential.values())
      for (const [response, admission] of streams) if (!admission.holds()) response.destroy();
  }
}

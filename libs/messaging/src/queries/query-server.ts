import { setTimeout as sleep } from 'node:timers/promises';
import { Problem } from '@kapital/contracts';
import { ServerTCP, type MessageHandler } from '@nestjs/microservices';
import { of, throwError, type Observable } from 'rxjs';
import { QUERY_SECONDS } from '../operations/metrics';
import { callHandler } from '../transport/handler-server';
import { FRAMING, serverTls, STOPPING } from './channel';

const DRAIN_POLL_MS = 20;

export interface QueryPort {
  readonly host: string;
  readonly port: number;
  readonly secret: string;
}

/** Nest's request-reply over TCP, for those who hold the services' secret. */
export class QueryServer extends ServerTCP {
  private underWay = 0;
  private draining = false;

  constructor({ host, port, secret }: QueryPort) {
    super({ host, port, tlsOptions: serverTls(secret), ...FRAMING });
    // Node leaves a connection open when its handshake times out.
    this.server.on('tlsClientError', (_error, socket: { destroy(): void }) => socket.destroy());
  }

  answer(pattern: string, handler: MessageHandler): void {
    this.addHandler(pattern, async (request: unknown): Promise<Observable<unknown>> => {
      if (this.draining) return throwError(() => STOPPING);
      this.underWay += 1;
      const stopTimer = QUERY_SECONDS.startTimer({ query: pattern });
      try {
        return of(await callHandler(handler, request));
      } catch (error) {
        return throwError(() => (error instanceof Problem ? error.document : String(error)));
      } finally {
        stopTimer();
        this.underWay -= 1;
      }
    });
  }

  /** Takes no more questions, and resolves once those in hand are answered. */
  async drain(): Promise<void> {
    this.draining = true;
    this.server.close();
    const unsent = (): boolean => [...this.openSockets].some((socket) => socket.writableLength > 0);
    do await sleep(DRAIN_POLL_MS);
    while (this.underWay > 0 || unsent());
  }
}

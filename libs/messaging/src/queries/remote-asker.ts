import { once } from 'node:events';
import type { TLSSocket } from 'node:tls';
import { Problem, type Query } from '@kapital/contracts';
import { ClientTCP } from '@nestjs/microservices';
import { lastValueFrom, timeout } from 'rxjs';
import type { Logger } from '../logger';
import { HOST_AND_PORT } from '../operations/settings';
import { Asker, isProblemDocument } from '../transport/asker';
import { clientTls, FRAMING, HANDSHAKE_TIMEOUT_MS, KEEP_ALIVE_MS, STOPPING } from './channel';

/** A rebuild of a large book is one question. */
const ANSWER_TIMEOUT_MS = 30 * 60_000;
/** Connections are renewed, so that a load balancer gets to spread them over replicas that came later. */
const CONNECTION_AGE_MAX_MS = 30_000;
const IDLE_CONNECTIONS_MAX = 16;
const ATTEMPTS_MIN = 3;

interface Connection {
  readonly client: ClientTCP;
  readonly socket: TLSSocket;
  readonly expiresAtMs: number;
}

/** The addresses of a service's replicas, from `KAPITAL_SERVICE_ADDRESSES`. */
export function addressesOf(list: string, service: string): string[] {
  const entries = list.split(',');
  const named = entries.filter((entry) => entry.startsWith(`${service}=`));
  if (named.length > 0) return named.map((entry) => entry.slice(service.length + 1));
  return entries.filter((entry) => !entry.includes('=')).map((entry) => entry.replace('{service}', service));
}

/** Asks over the query ports. A connection carries one question at a time, so that a large one holds up no other. */
export class RemoteAsker extends Asker {
  private readonly idle = new Map<string, Connection[]>();
  private readonly open = new Set<TLSSocket>();
  private turn = 0;
  private closed = false;

  constructor(
    private readonly addresses: string,
    private readonly secret: string,
    private readonly logger: Logger,
  ) {
    super();
  }

  async ask<Request, Response>({ service, pattern }: Query<Request, Response>, request: Request): Promise<Response> {
    const addresses = addressesOf(this.addresses, service);
    const first = (this.turn += 1);
    let cause: unknown = 'KAPITAL_SERVICE_ADDRESSES has no address for it';
    for (let attempt = 0; attempt < Math.max(ATTEMPTS_MIN, addresses.length) && !this.closed; attempt += 1) {
      const address = addresses[(first + attempt) % addresses.length];
      if (address === undefined) break;
      let connection: Connection | undefined;
      try {
        connection = (attempt === 0 ? this.takeIdle(address) : undefined) ?? (await this.connect(address));
        const answer = connection.client.send<Response>(pattern, request).pipe(timeout(ANSWER_TIMEOUT_MS));
        const response = await lastValueFrom(answer, { defaultValue: undefined });
        this.keep(address, connection);
        return response as Response;
      } catch (error) {
        if (connection && isProblemDocument(error)) {
          this.keep(address, connection);
          throw Problem.from(error);
        }
        connection?.socket.destroy();
        cause = error;
        // Only the caller knows whether a question that may have been acted on can be put twice.
        if (connection && error !== STOPPING) break;
      }
    }
    if (!this.closed) this.logger.warn({ err: cause, query: pattern }, `The ${service} service did not answer.`);
    throw new Problem(503, 'service-unavailable', `The ${service} service cannot be reached. Try again shortly.`, {
      retry_after_seconds: 1,
    });
  }

  close(): void {
    this.closed = true;
    for (const socket of this.open) socket.destroy();
  }

  private async connect(address: string): Promise<Connection> {
    const [, host = '', port] = HOST_AND_PORT.exec(address) ?? [];
    const tlsOptions = clientTls(this.secret);
    const client = new ClientTCP({ host: host.replace(/^\[|\]$/g, ''), port: Number(port), tlsOptions, ...FRAMING });
    client.handleError = (err) => this.logger.debug({ err, address }, 'A query connection failed.');
    const connecting = client.connect();
    const socket = client.unwrap<TLSSocket>();
    this.open.add(socket.once('close', () => this.open.delete(socket)));
    try {
      await Promise.all([
        connecting,
        once(socket, 'secureConnect', { signal: AbortSignal.timeout(HANDSHAKE_TIMEOUT_MS) }),
      ]);
    } catch (error) {
      socket.destroy();
      throw error;
    }
    socket.setNoDelay().setKeepAlive(true, KEEP_ALIVE_MS);
    return { client, socket, expiresAtMs: Date.now() + CONNECTION_AGE_MAX_MS };
  }

  private takeIdle(address: string): Connection | undefined {
    const idle = this.idle.get(address) ?? [];
    for (let connection = idle.pop(); connection; connection = idle.pop()) {
      if (connection.socket.writable && connection.expiresAtMs > Date.now()) return connection;
      connection.socket.destroy();
    }
    return undefined;
  }

  private keep(address: string, connection: Connection): void {
    const idle = this.idle.get(address) ?? [];
    this.idle.set(address, idle);
    if (idle.push(connection) > IDLE_CONNECTIONS_MAX) idle.shift()?.socket.destroy();
  }
}

import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer, text } from 'node:stream/consumers';
import PostalMime, { type Email } from 'postal-mime';
import { SMTPServer } from 'smtp-server';
import { eventually } from '../system';

export interface Heard {
  readonly headers: Record<string, string>;
  readonly body: string;
  readonly atMs: number;
}

/** A status, or what a broken endpoint does instead. */
type Answer = number | 'silence' | 'hang up';

/** One desk's endpoint. */
export class Endpoint {
  readonly heard: Heard[] = [];

  constructor(
    readonly url: string,
    public answer: (request: Heard, count: number) => Answer,
  ) {}

  /** The bodies, once there are exactly so many. */
  async messages(count: number) {
    await eventually(() => expect(this.heard).toHaveLength(count), 20_000);
    return this.heard.map(({ body }) => JSON.parse(body));
  }
}

export const SECRET_PATH = 'secret-path';

/** A real HTTP server on loopback, with a path for each endpoint. */
export async function startHttpReceiver() {
  const endpoints = new Map<string | undefined, Endpoint>();
  const server = createServer(async (request, response) => {
    const endpoint = endpoints.get(request.url)!;
    const heard = { headers: request.headers as Heard['headers'], body: await text(request), atMs: Date.now() };
    const answer = endpoint.answer(heard, endpoint.heard.push(heard));
    if (answer === 'hang up') request.socket.destroy();
    else if (answer !== 'silence') response.writeHead(answer).end(request.url);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return {
    origin,
    endpoint(answer: Endpoint['answer'] = () => 204) {
      const path = `/${SECRET_PATH}/${endpoints.size}`;
      return endpoints.set(path, new Endpoint(origin + path, answer)).get(path)!;
    },
    stop: () => server.close().closeAllConnections(),
  };
}

/** A real SMTP server on loopback that offers no TLS. It knows no `nobody@`, and puts `busy@` off once. */
export async function startMailReceiver() {
  const mails: (Email & { envelope: string[] })[] = [];
  const logins: unknown[] = [];
  const putOff = new Set<string>();
  const refusal = (responseCode: number) => Object.assign(new Error('Refused'), { responseCode });
  const server = new SMTPServer({
    authOptional: true,
    allowInsecureAuth: true,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 100,
    onAuth: ({ username }, _session, done) => done(null, { user: logins.push(username) }),
    onRcptTo({ address }, _session, done) {
      if (address.startsWith('nobody@')) return done(refusal(550));
      if (!address.startsWith('busy@') || putOff.has(address)) return done();
      putOff.add(address);
      done(refusal(451));
    },
    async onData(stream, { envelope }, done) {
      mails.push({
        ...(await PostalMime.parse(await buffer(stream))),
        envelope: envelope.rcptTo.map(({ address }) => address),
      });
      done();
    },
  }).on('error', () => undefined);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    host: `127.0.0.1:${(server.server.address() as AddressInfo).port}`,
    logins,
    to: (address: string) => mails.filter(({ envelope }) => envelope.includes(address)),
    stop: () => new Promise<void>((resolve) => server.close(resolve)),
  };
}

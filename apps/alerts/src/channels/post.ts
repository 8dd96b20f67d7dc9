import http, { STATUS_CODES, type IncomingMessage } from 'node:http';
import https from 'node:https';
import { isIP, type LookupFunction } from 'node:net';
import { codeOf, DeliveryFailure } from './failure';
import type { TargetGuard } from './target-guard';

const GONE = 410;

export interface Post {
  readonly url: string;
  readonly body: string;
  readonly headers?: Readonly<Record<string, string>>;
}

function pinnedTo(addresses: readonly string[]): LookupFunction {
  const all = addresses.map((address) => ({ address, family: isIP(address) }));
  return (_host, options, answer) =>
    process.nextTick(() => (options.all ? answer(null, all) : answer(null, all[0]?.address ?? '', all[0]?.family)));
}

function retryAfterMsOf(header = ''): number | undefined {
  const ms = /^\d+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now();
  return ms > 0 ? ms : undefined;
}

function failureOf({ statusCode = 0, headers }: IncomingMessage): DeliveryFailure {
  const answer = `The target answered ${`${statusCode} ${STATUS_CODES[statusCode] ?? ''}`.trim()}.`;
  const hint = statusCode >= 300 && statusCode < 400 ? ' Redirects are not followed: subscribe the final URL.' : '';
  return new DeliveryFailure(answer + hint, {
    permanent: statusCode === GONE,
    retryAfterMs: retryAfterMsOf(headers['retry-after']),
  });
}

/** Posts JSON to an address that the guard has just passed. Only a 2xx status delivers; the answer's body is never read. */
export async function post({ url, body, headers }: Post, guard: TargetGuard, signal: AbortSignal): Promise<void> {
  const target = new URL(url);
  const lookup = pinnedTo(await guard.addressesOf(target));
  signal.throwIfAborted();
  const options = {
    method: 'POST',
    headers: { 'content-type': 'application/json', 'user-agent': 'Kapital', ...headers },
    // No pool: a kept connection would belong to an earlier look-up.
    agent: false,
    lookup,
    signal,
  };
  const response = await new Promise<IncomingMessage>((resolve, reject) => {
    (target.protocol === 'https:' ? https : http).request(target, options, resolve).on('error', reject).end(body);
  }).catch((error: unknown) => {
    throw new DeliveryFailure(`The connection to the target failed (${codeOf(error)}).`);
  });
  response.destroy();
  if (Math.floor((response.statusCode ?? 0) / 100) !== 2) throw failureOf(response);
}

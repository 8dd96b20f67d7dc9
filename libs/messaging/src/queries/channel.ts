import { createHash } from 'node:crypto';
import type { ConnectionOptions, TlsOptions } from 'node:tls';

/** Room for a 64 MB body whose every character needs escaping once more. */
const MESSAGE_CHARS_MAX = 200 * 2 ** 20;

export const FRAMING = { maxBufferSize: MESSAGE_CHARS_MAX, maxSendBufferSize: 2 * MESSAGE_CHARS_MAX } as const;
export const KEEP_ALIVE_MS = 10_000;
export const HANDSHAKE_TIMEOUT_MS = 10_000;

// TLS with a pre-shared key: each end proves that it has the secret without sending it, and no certificate is needed.
// Only this one suite is offered, since under TLS 1.3 a server could answer with a certificate instead.
const PRE_SHARED = { ciphers: 'ECDHE-PSK-CHACHA20-POLY1305', minVersion: 'TLSv1.2', maxVersion: 'TLSv1.2' } as const;

const keyOf = (secret: string): Buffer => createHash('sha256').update(secret).digest();

export function serverTls(secret: string): TlsOptions {
  return {
    ...PRE_SHARED,
    pskCallback: () => keyOf(secret),
    handshakeTimeout: HANDSHAKE_TIMEOUT_MS,
    noDelay: true,
    keepAlive: true,
    keepAliveInitialDelay: KEEP_ALIVE_MS,
  };
}

export function clientTls(secret: string): ConnectionOptions {
  return {
    ...PRE_SHARED,
    pskCallback: () => ({ identity: 'kapital', psk: keyOf(secret) }),
    checkServerIdentity: () => undefined,
  };
}

/** The answer of a replica that is stopping and has not touched the question. */
export const STOPPING = 'service-stopping';

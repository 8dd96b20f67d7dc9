import { createHmac, randomBytes } from 'node:crypto';

const KEY_PREFIX = 'whsec_';
const KEY_BYTES = 32;
const OLD_KEY_LIFE_MS = 24 * 3600 * 1000;

export interface SigningKey {
  readonly secret: string;
  readonly expiresMs?: number;
}

export const newKey = (): SigningKey => ({ secret: KEY_PREFIX + randomBytes(KEY_BYTES).toString('base64') });

/** The newest key comes first. The one that it replaces lives on a while, so that the receiver can change over. */
export function rotated(keys: readonly SigningKey[], nowMs: number): SigningKey[] {
  return [newKey(), ...keys.slice(0, 1).map(({ secret }) => ({ secret, expiresMs: nowMs + OLD_KEY_LIFE_MS }))];
}

/** The headers of the Standard Webhooks specification, with its symmetric scheme. */
export function signedHeaders(
  id: string,
  body: string,
  keys: readonly SigningKey[],
  nowMs: number,
): Record<string, string> {
  const timestamp = String(Math.floor(nowMs / 1000));
  const signatures = keys
    .filter(({ expiresMs = Infinity }) => expiresMs > nowMs)
    .map(({ secret }) => Buffer.from(secret.slice(KEY_PREFIX.length), 'base64'))
    .map((key) => `v1,${createHmac('sha256', key).update(`${id}.${timestamp}.${body}`).digest('base64')}`);
  return { 'webhook-id': id, 'webhook-timestamp': timestamp, 'webhook-signature': signatures.join(' ') };
}

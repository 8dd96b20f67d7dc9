import { isUtf8 } from 'node:buffer';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import type { RejectedValue } from '@kapital/contracts';

/** Four times what the inbound topic takes, so only an unpacked message can pass it. Encoded, it still fits ours. */
const KEPT_MEGABYTES_MAX = 8;
const KEPT_BYTES_MAX = KEPT_MEGABYTES_MAX * 2 ** 20;

export const CUT_SHORT = `Even with gzip it is over the ${KEPT_MEGABYTES_MAX} MB that a rejection holds, so only its start is kept; read it whole at its source.`;

/** The message itself; if that is too large, its gzip; and failing that, its start. Only the last fills all the room. */
export async function keep(value: Buffer): Promise<Buffer> {
  if (value.length <= KEPT_BYTES_MAX) return value;
  try {
    return await promisify(gzip)(value, { maxOutputLength: KEPT_BYTES_MAX - 1 });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_BUFFER_TOO_LARGE') throw error;
    return value.subarray(0, KEPT_BYTES_MAX);
  }
}

export const isTruncated = (kept: Buffer, bytes: number): boolean =>
  kept.length < bytes && kept.length === KEPT_BYTES_MAX;

/** `bytes` is the size of the message as it came. */
export function valueOf(kept: Buffer, bytes: number): RejectedValue {
  const truncated = isTruncated(kept, bytes);
  const value_compression = kept.length < bytes && !truncated ? 'gzip' : null;
  const encoding = isUtf8(kept) && !/[^\P{Cc}\t\r\n]/u.test(kept.toString()) ? 'utf8' : 'base64';
  return { value: kept.toString(encoding), value_encoding: encoding, value_compression, truncated };
}

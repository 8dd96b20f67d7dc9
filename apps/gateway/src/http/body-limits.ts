import { Problem } from '@kapital/contracts';

const MEGABYTE = 2 ** 20;

/** Records and files. */
export const BODY_BYTES_MAX = 64 * MEGABYTE;
/** Every other body. */
export const SMALL_BODY_BYTES_MAX = MEGABYTE;

export function bodyTooLarge(bytesMax: number): Problem {
  const advice = bytesMax === BODY_BYTES_MAX ? ' Send the records in parts, as one load.' : '';
  return new Problem(413, 'body-too-large', `This body may hold ${bytesMax / MEGABYTE} MB.${advice}`);
}

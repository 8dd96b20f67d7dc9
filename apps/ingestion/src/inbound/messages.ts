import { isUtf8 } from 'node:buffer';
import { fieldReaderOf, parseRecordJson, Refusal } from '@kapital/contracts';

export const MESSAGE_BYTES_MAX = 65_536;

/** A record on its way to the validator, or why the message holds none. */
export type Opened = { readonly institution: string; readonly record: unknown } | { readonly reason: string };

const readId = fieldReaderOf({ type: 'id', doc: '' });

const unreadable = (reason: string): Opened => ({ reason });

export function openMessage(value: Buffer | null): Opened {
  if (!value?.length) return unreadable('The message is empty. To delete a record, send it with "deleted": true.');
  if (value.length > MESSAGE_BYTES_MAX)
    return unreadable(`The message has ${value.length} bytes, and a record may have ${MESSAGE_BYTES_MAX}.`);
  if (!isUtf8(value)) return unreadable('The message is not UTF-8 text. Send the record as plain JSON.');
  let record: unknown;
  try {
    record = parseRecordJson(value.toString().trim());
  } catch (error) {
    return unreadable(`The message is not JSON that can be read: ${(error as Error).message}`);
  }
  if (typeof record !== 'object' || record === null || Array.isArray(record))
    return unreadable('The message is not a JSON object. Send one record in each message.');
  const named = (record as Record<string, unknown>)['institution'];
  if ((typeof named !== 'string' && typeof named !== 'number') || String(named).trim() === '')
    return unreadable('institution is missing; on this topic each record names its own.');
  const institution = readId(String(named).trim());
  if (institution instanceof Refusal) return unreadable(`institution ${institution.message}`);
  return { institution: institution as string, record };
}

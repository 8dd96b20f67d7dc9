import { Readable, type Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { institutionPath } from '../client/api-client';
import type { ClientOptions } from '../client/options';
import { Failure } from '../terminal/failure';

export interface AnswerOptions extends ClientOptions {
  readonly json?: boolean;
}

export function periodPath(institution: string, period: string): string {
  return `${institutionPath(institution)}/periods/${encodeURIComponent(period)}`;
}

export async function allOf<Item>(items: AsyncIterable<Item>): Promise<Item[]> {
  const all: Item[] = [];
  for await (const item of items) all.push(item);
  return all;
}

export async function saveBody({ body }: Response, out: Writable): Promise<void> {
  try {
    await pipeline(body ? Readable.fromWeb(body) : Readable.from([]), out);
  } catch (error) {
    if ('syscall' in (error as object)) throw error;
    throw new Failure('error: the download broke off. Try again.');
  }
}

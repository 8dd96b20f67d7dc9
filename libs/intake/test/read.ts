import { toWireFields } from '@kapital/contracts';
import type { KindName } from '@kapital/domain';
import { formatFault, readFiles, type ReadOptions } from '../src';

export type Files = Record<string, string | Uint8Array | object>;

function bytesOf(content: Files[string]) {
  if (content instanceof Uint8Array || Buffer.isBuffer(content)) return content;
  return Buffer.from(typeof content === 'string' ? content : JSON.stringify(content));
}

/** Reads files from memory, and gives the records as JSON holds them. */
export async function read(files: Files, options?: ReadOptions) {
  const reading = await readFiles(
    Object.entries(files).map(([name, content]) => ({ name, bytes: bytesOf(content) })),
    options,
  );
  return {
    reading,
    faults: reading.faults.map(formatFault),
    notices: reading.notices.map(({ code, message }) => `${code}: ${message}`),
    records: (kind: KindName) => reading.book[kind].map((record) => toWireFields(kind, record)),
  };
}

/** The records of a book that must have no fault. */
export async function recordsOf(kind: KindName, files: Files, options?: ReadOptions) {
  const { faults, records } = await read(files, options);
  expect(faults).toEqual([]);
  return records(kind);
}

export const containing = (...texts: string[]) => texts.map((text) => expect.stringContaining(text));

const WINDOWS_1250: Record<string, number> = {
  Č: 0xc8,
  č: 0xe8,
  Š: 0x8a,
  š: 0x9a,
  Ž: 0x8e,
  ž: 0x9e,
  ć: 0xe6,
  '€': 0x80,
  '’': 0x92,
};

export const ENCODERS = {
  'UTF-8': (text: string) => Buffer.from(text),
  'UTF-8 with a mark': (text: string) => Buffer.from(`\ufeff${text}`),
  'UTF-8, decomposed': (text: string) => Buffer.from(text.normalize('NFD')),
  'UTF-16LE': (text: string) => Buffer.from(text, 'utf16le'),
  'UTF-16LE with a mark': (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16BE': (text: string) => Buffer.from(text, 'utf16le').swap16(),
  'UTF-16BE with a mark': (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'Windows-1250': (text: string) =>
    Buffer.from([...text].map((letter) => WINDOWS_1250[letter] ?? letter.charCodeAt(0))),
};

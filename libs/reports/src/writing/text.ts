import { Readable, type Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { Language } from '../shapes';

const CHUNK_LENGTH = 65_536;
/** What a spreadsheet reads as the start of a formula, also behind blanks and in its full-width form. */
const FORMULA_START = /^[\t\r\n]|^\s*[=+\-@＝＋－＠]/;

/** A Slovenian spreadsheet expects semicolons and a decimal comma. */
const DIALECTS: Readonly<Record<Language, { readonly separator: string; readonly point: string }>> = {
  en: { separator: ',', point: '.' },
  sl: { separator: ';', point: ',' },
};

export const BYTE_ORDER_MARK = '\ufeff';

export interface Field {
  readonly value: string | undefined;
  readonly numeric?: boolean;
}

export function csvLine(fields: readonly Field[], language: Language): string {
  const { separator, point } = DIALECTS[language];
  const written = fields.map(({ value = '', numeric }) => {
    if (numeric) return value.replace('.', point);
    const text = FORMULA_START.test(value) ? `'${value}` : value;
    return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  });
  return `${written.join(separator)}\r\n`;
}

/** Pulls the pieces only as fast as the stream is read. */
export function streamOf(pieces: Iterable<string>): Readable {
  function* chunks(): Generator<string> {
    let chunk = '';
    for (const piece of pieces) {
      chunk += piece;
      if (chunk.length < CHUNK_LENGTH) continue;
      yield chunk;
      chunk = '';
    }
    yield chunk;
  }
  return Readable.from(chunks(), { objectMode: false });
}

export function writeText(pieces: Iterable<string>, out: Writable): Promise<void> {
  return pipeline(streamOf(pieces), out);
}

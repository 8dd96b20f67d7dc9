import { isAscii, isUtf8 } from 'node:buffer';
import { Unreadable } from '../findings';

export interface Decoded {
  /** It may be worked out each time that it is read. */
  readonly text: string;
  /** The same text in pieces that end with a line. No cell spans two of them. */
  pieces(): Iterable<string>;
  readonly encoding: string;
  /** Nothing in the file or the settings states the encoding. */
  readonly assumed: boolean;
}

const SNIFFED_BYTES = 2000;
const PIECE_BYTES = 16_000;
const FOREIGN_FORMATS: readonly (readonly [string, string])[] = [
  ['504b0304', 'is a workbook or a ZIP archive under another name; rename it to .xlsx, or unpack it'],
  ['d0cf11e0', 'is an old Excel workbook under another name; save it as .xlsx or CSV'],
  ['25504446', 'is a PDF; export the data as CSV or .xlsx'],
  ['1f8b', 'is compressed; unpack it'],
  ['fffe0000', 'is in UTF-32; save it as UTF-8'],
  ['0000feff', 'is in UTF-32; save it as UTF-8'],
];
/** č, š, ž, ć and their capitals in UTF-8, seen a byte at a time. */
const SLOVENIAN_IN_UTF8 = /\xc4[\x8c\x8d\x86\x87]|\xc5[\xa0\xa1\xbd\xbe]/;

/** In Windows-1250, ČŠ and ČŽ happen to be valid UTF-8 too. This finds any other byte above ASCII. */
const BEYOND_SLOVENIAN_PAIRS = /(?![\xc8\x8a\x8e\x9a\x9e])[\x80-\xff]/;

function markedEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4);
  const foreign = FOREIGN_FORMATS.find(([magic]) => start.startsWith(magic));
  if (foreign) throw new Unreadable(foreign[1]);
  if (start.startsWith('efbbbf')) return 'utf-8';
  if (start.startsWith('fffe')) return 'utf-16le';
  if (start.startsWith('feff')) return 'utf-16be';
  const head = bytes.subarray(0, SNIFFED_BYTES);
  const zerosAt = (parity: number): number => head.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  if (!head.includes(0)) return undefined;
  if (zerosAt(1) > head.length / 4) return 'utf-16le';
  if (zerosAt(0) > head.length / 4) return 'utf-16be';
  throw new Unreadable('holds binary data, not text; export it again as CSV in UTF-8');
}

function decodeStrictly(bytes: Buffer, encoding: string): string {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const before = new TextDecoder(encoding).decode(bytes).split('\ufffd', 1)[0] ?? '';
    throw new Unreadable(`holds bytes that are not ${encoding}; save the whole file again as UTF-8`, {
      row: before.split('\n').length,
    });
  }
}

function* inWholeLines(bytes: Buffer): Generator<Buffer> {
  for (let start = 0; start < bytes.length;) {
    const end = bytes.indexOf('\n', start + PIECE_BYTES) + 1 || bytes.length;
    yield bytes.subarray(start, end);
    start = end;
  }
}

function holds(bytes: Buffer, pattern: RegExp): boolean {
  for (const piece of inWholeLines(bytes)) if (pattern.test(piece.toString('latin1'))) return true;
  return false;
}

/** A file with Slovenian letters in UTF-8 is taken as UTF-8 even if it is broken, so that it is refused and not garbled. */
function looksLikeUtf8(bytes: Buffer): boolean {
  return holds(bytes, SLOVENIAN_IN_UTF8) || (isUtf8(bytes) && holds(bytes, BEYOND_SLOVENIAN_PAIRS));
}

/** One id must be the same in two files, however each composes its accents or pads them with invisible marks. */
export function tidyUnicode(text: string): string {
  return text.replace(/[\u200b\u200e\u200f\ufeff]/g, '').normalize('NFC');
}

export function isEncoding(name: string): boolean {
  try {
    return Boolean(new TextDecoder(name));
  } catch {
    return false;
  }
}

function decodeValidUtf8(bytes: Buffer): string {
  return isAscii(bytes) ? bytes.toString('latin1') : tidyUnicode(bytes.toString('utf8'));
}

function atOnce(text: string, encoding: string, assumed: boolean): Decoded {
  return { text, pieces: () => [text], encoding, assumed };
}

/** A large file is never held as one string, unless it has quotation marks, within which a cell may span lines. */
function fromValidUtf8(bytes: Buffer): Decoded {
  if (bytes.includes('"')) return atOnce(decodeValidUtf8(bytes), 'utf-8', false);
  function* pieces(): Generator<string> {
    for (const piece of inWholeLines(bytes)) yield decodeValidUtf8(piece);
  }
  return {
    get text() {
      return decodeValidUtf8(bytes);
    },
    pieces,
    encoding: 'utf-8',
    assumed: false,
  };
}

/** `stated` applies to a file that is not Unicode. */
export function decode(content: Uint8Array, stated?: string): Decoded {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.byteLength);
  const marked = markedEncoding(bytes);
  if (!marked && isAscii(bytes)) return fromValidUtf8(bytes);
  const unicode = !marked && (stated ? isUtf8(bytes) : looksLikeUtf8(bytes));
  const known = marked ?? (unicode ? 'utf-8' : stated);
  if (known === 'utf-8' && isUtf8(bytes)) return fromValidUtf8(bytes);
  const encoding = known ?? 'windows-1250';
  return atOnce(tidyUnicode(decodeStrictly(bytes, encoding)), encoding, known === undefined);
}

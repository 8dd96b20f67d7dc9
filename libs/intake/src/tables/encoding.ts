import { isAscii, isUtf8 } from 'node:buffer';
import { Unreadable } from '../findings';

export interface Decoded {
  readonly text: string;
  readonly encoding: string;
  /** Nothing in the file or the settings states the encoding. */
  readonly assumed: boolean;
}

const SNIFFED_BYTES = 2000;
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

/** A file with Slovenian letters in UTF-8 is taken as UTF-8 even if it is broken, so that it is refused and not garbled. */
function looksLikeUtf8(bytes: Buffer): boolean {
  const text = bytes.toString('latin1');
  return SLOVENIAN_IN_UTF8.test(text) || (isUtf8(bytes) && BEYOND_SLOVENIAN_PAIRS.test(text));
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

/** `stated` applies to a file that is not Unicode. */
export function decode(content: Uint8Array, stated?: string): Decoded {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.byteLength);
  const marked = markedEncoding(bytes);
  if (!marked && isAscii(bytes)) return { text: bytes.toString('latin1'), encoding: 'utf-8', assumed: false };
  const unicode = !marked && (stated ? isUtf8(bytes) : looksLikeUtf8(bytes));
  const known = marked ?? (unicode ? 'utf-8' : stated);
  const encoding = known ?? 'windows-1250';
  return { text: tidyUnicode(decodeStrictly(bytes, encoding)), encoding, assumed: known === undefined };
}

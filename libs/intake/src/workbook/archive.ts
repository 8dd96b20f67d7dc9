import { inflateRawSync } from 'node:zlib';
import { Unreadable } from '../findings';
import { formatSize } from '../limits';

const END_OF_DIRECTORY = Buffer.from('PK\x05\x06', 'latin1');
const DIRECTORY_ENTRY = 0x02014b50;
const ZIP64_EXTRA = 1;
const IN_ZIP64 = 0xffffffff;
const STORED = 0;

interface Entry {
  readonly stored: boolean;
  readonly data: Buffer;
}

/** The unpacked size, the packed size and the offset. Some writers move them to a ZIP64 field even in a small file. */
function extentOf(zip: Buffer, entry: number, extras: Buffer): number[] {
  let at = 0;
  while (at + 4 <= extras.length && extras.readUInt16LE(at) !== ZIP64_EXTRA) at += 4 + extras.readUInt16LE(at + 2);
  at -= 4;
  return [24, 20, 42].map((field) => {
    const value = zip.readUInt32LE(entry + field);
    return value === IN_ZIP64 ? Number(extras.readBigUInt64LE((at += 8))) : value;
  });
}

function entriesOf(zip: Buffer): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  let at = zip.readUInt32LE(zip.lastIndexOf(END_OF_DIRECTORY) + 16);
  while (zip.readUInt32LE(at) === DIRECTORY_ENTRY) {
    const nameEnd = at + 46 + zip.readUInt16LE(at + 28);
    const extrasEnd = nameEnd + zip.readUInt16LE(at + 30);
    const [, size = 0, header = 0] = extentOf(zip, at, zip.subarray(nameEnd, extrasEnd));
    const start = header + 30 + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28);
    const name = zip
      .toString('utf8', at + 46, nameEnd)
      .replaceAll('\\', '/')
      .toLowerCase();
    entries.set(name, { stored: zip.readUInt16LE(at + 10) === STORED, data: zip.subarray(start, start + size) });
    at = extrasEnd + zip.readUInt16LE(at + 32);
  }
  return entries;
}

/** Gives the text of a part, or undefined if there is none of that name. */
export type Archive = (name: string) => string | undefined;

/** All that is unpacked counts against one cap, which holds whatever sizes the archive declares. */
export function openArchive(zip: Buffer, bytesMax: number): Archive {
  const entries = entriesOf(zip);
  const tooLarge = new Unreadable(`unpacks to over ${formatSize(bytesMax)}; save its large sheets as CSV`);
  let left = bytesMax;
  return (name) => {
    const entry = entries.get(name.toLowerCase());
    if (!entry) return undefined;
    let bytes: Buffer;
    try {
      bytes = entry.stored ? entry.data : inflateRawSync(entry.data, { maxOutputLength: left + 1 });
    } catch (error) {
      throw (error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE' ? tooLarge : error;
    }
    left -= bytes.length;
    if (left < 0) throw tooLarge;
    return bytes.toString('utf8');
  };
}

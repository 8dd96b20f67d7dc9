import { inflateRawSync } from 'node:zlib';
import { Unreadable } from '../findings';
import { formatSize } from '../limits';

const END_OF_DIRECTORY = Buffer.from('PK\x05\x06', 'latin1');
const DIRECTORY_ENTRY = 0x02014b50;
const STORED = 0;

function* entriesOf(zip: Buffer): Generator<{ readonly stored: boolean; readonly data: Buffer }> {
  let at = zip.readUInt32LE(zip.lastIndexOf(END_OF_DIRECTORY) + 16);
  if (zip.readUInt32LE(at) !== DIRECTORY_ENTRY) throw new RangeError('The archive has no directory.');
  while (zip.readUInt32LE(at) === DIRECTORY_ENTRY) {
    const header = zip.readUInt32LE(at + 42);
    const start = header + 30 + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28);
    yield {
      stored: zip.readUInt16LE(at + 10) === STORED,
      data: zip.subarray(start, start + zip.readUInt32LE(at + 20)),
    };
    at += 46 + zip.readUInt16LE(at + 28) + zip.readUInt16LE(at + 30) + zip.readUInt16LE(at + 32);
  }
}

/** Inflates each entry under a cap, because the sizes that an archive declares may be false. */
export function refuseIfUnpacksBeyond(zip: Buffer, bytesMax: number): void {
  const tooLarge = new Unreadable(`unpacks to over ${formatSize(bytesMax)}; save its large sheets as CSV`);
  let left = bytesMax;
  try {
    for (const { stored, data } of entriesOf(zip)) {
      left -= stored || data.length === 0 ? data.length : inflateRawSync(data, { maxOutputLength: left + 1 }).length;
      if (left < 0) throw tooLarge;
    }
  } catch (error) {
    throw (error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE' ? tooLarge : error;
  }
}

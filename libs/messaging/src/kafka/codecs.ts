// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- these two packages ship no types
/// <reference path="./codec-modules.d.ts" />
import { decompress as decompressZstd } from 'fzstd';
import { decompressBlock } from 'lz4js';
import { uncompress } from 'snappyjs';

const XERIAL_MAGIC = Buffer.from('\x82SNAPPY\0', 'latin1');
const XERIAL_HEADER_BYTES = 16;

const LZ4_MAGIC = 0x184d2204;
const LZ4_HAS_BLOCK_CHECKSUMS = 0x10;
const LZ4_HAS_CONTENT_SIZE = 0x08;
const LZ4_STORED = 0x80000000;

/** Java clients frame their Snappy blocks; librdkafka sends a bare one. */
export function fromSnappy(bytes: Buffer): Buffer {
  if (!bytes.subarray(0, XERIAL_MAGIC.length).equals(XERIAL_MAGIC)) return uncompress(bytes);
  const blocks: Buffer[] = [];
  for (let at = XERIAL_HEADER_BYTES; at < bytes.length; at += 4 + bytes.readUInt32BE(at))
    blocks.push(uncompress(bytes.subarray(at + 4, at + 4 + bytes.readUInt32BE(at))));
  return Buffer.concat(blocks);
}

/** Walks the frame itself, because lz4js looks for a block's checksum before the block instead of after it. */
export function fromLz4(frame: Buffer): Buffer {
  if (frame.readUInt32LE(0) !== LZ4_MAGIC) throw new Error('The batch is not an LZ4 frame.');
  const flags = frame.readUInt8(4);
  const blockBytesMax = 2 ** (8 + 2 * ((frame.readUInt8(5) >> 4) & 7));
  let output = Buffer.alloc(0);
  let written = 0;
  for (let at = flags & LZ4_HAS_CONTENT_SIZE ? 15 : 7; frame.readUInt32LE(at) !== 0;) {
    const header = frame.readUInt32LE(at);
    const [start, length] = [at + 4, header % LZ4_STORED];
    if (output.length < written + blockBytesMax) output = Buffer.concat([output], 2 * written + blockBytesMax);
    written =
      header >= LZ4_STORED
        ? written + frame.copy(output, written, start, start + length)
        : decompressBlock(frame, output, start, length, written);
    at = start + length + (flags & LZ4_HAS_BLOCK_CHECKSUMS ? 4 : 0);
  }
  return output.subarray(0, written);
}

export function fromZstd(frame: Buffer): Buffer {
  const { buffer, byteOffset, byteLength } = decompressZstd(frame);
  return Buffer.from(buffer, byteOffset, byteLength);
}

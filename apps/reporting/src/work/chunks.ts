import { Writable } from 'node:stream';
import { promisify } from 'node:util';
import { gunzip, gunzipSync, gzip, gzipSync } from 'node:zlib';

/** Gzipped JSON Lines, or a gzipped piece of a file. Large things are stored, and pass between threads, only as these. */
export type Packed = Uint8Array;

export interface Chunk {
  readonly bytes: Packed;
  /** The ids of its lines, where one must be found without unpacking the rest. */
  readonly ids: readonly string[];
}

const CHUNK_SIZE = 1 << 19;
const QUICKLY = { level: 1 };

/** Off the event loop. */
export const pack = (text: string): Promise<Packed> => promisify(gzip)(text, QUICKLY);
export const unpack = async (bytes: Packed): Promise<string> => (await promisify(gunzip)(bytes)).toString();

export const linesOf = (text: string): string[] => text.split('\n').slice(0, -1);

/** Blocks, so it is for the worker. */
export function* unpackedValues<Value>(chunks: readonly Packed[]): Generator<Value> {
  for (const bytes of chunks) for (const line of linesOf(gunzipSync(bytes).toString())) yield JSON.parse(line) as Value;
}

/** Packs values as they come, so that a million of them are never in memory at once. */
export class ChunkWriter {
  count = 0;
  private readonly chunks: Chunk[] = [];
  private text = '';
  private ids: string[] = [];

  add(value: object, id?: string): void {
    this.count += 1;
    this.text += `${JSON.stringify(value)}\n`;
    if (id !== undefined) this.ids.push(id);
    if (this.text.length >= CHUNK_SIZE) this.flush();
  }

  finish(): Chunk[] {
    if (this.text !== '') this.flush();
    return this.chunks;
  }

  private flush(): void {
    this.chunks.push({ bytes: gzipSync(this.text, QUICKLY), ids: this.ids });
    [this.text, this.ids] = ['', []];
  }
}

export interface PackedFile {
  readonly pieces: readonly Packed[];
  readonly bytes: number;
}

export async function packFile(write: (out: Writable) => Promise<void>): Promise<PackedFile> {
  const pieces: Packed[] = [];
  const held: Buffer[] = [];
  let [bytes, packedBytes] = [0, 0];
  const flush = (): void => {
    const whole = Buffer.concat(held.splice(0));
    for (let at = 0; at < whole.length; at += 2 * CHUNK_SIZE)
      pieces.push(gzipSync(whole.subarray(at, at + 2 * CHUNK_SIZE), QUICKLY));
    packedBytes = bytes;
  };
  const out = new Writable({
    write(piece: Buffer, _encoding, done): void {
      held.push(piece);
      bytes += piece.length;
      if (bytes - packedBytes >= CHUNK_SIZE) flush();
      done();
    },
  });
  await write(out);
  flush();
  return { pieces, bytes };
}

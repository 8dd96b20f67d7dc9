import { Readable } from 'node:stream';
import { StreamableFile } from '@nestjs/common';

/** A file name is the program's own: whatever a user's id holds beyond letters and digits becomes a dash. */
export function fileNameOf(parts: readonly string[], extension: string): string {
  const plain = parts.map((part) =>
    part
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .replace(/[^\w.]+/g, '-')
      .slice(0, 60),
  );
  return `${plain.join('_').replace(/^[-._]+/, '')}.${extension}`;
}

/** Asks for each piece only once the caller has taken the one before. */
export function download(pieces: AsyncIterable<Buffer>, type: string, name: string, length?: number): StreamableFile {
  return new StreamableFile(Readable.from(pieces, { objectMode: false }), {
    type,
    disposition: `attachment; filename="${name}"`,
    length,
  });
}

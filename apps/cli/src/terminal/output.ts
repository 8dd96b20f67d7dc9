import { once } from 'node:events';

/** Control characters, and the marks that reorder text or break lines. */
const UNSAFE = /[\p{Cc}\u202a-\u202e\u2066-\u2069\u2028\u2029]/gu;
/** Those of them that `JSON.stringify` leaves as they are. */
const UNSAFE_IN_JSON = /[\u007f-\u009f\u202a-\u202e\u2066-\u2069\u2028\u2029]/g;
const CHUNK_LENGTH = 65_536;

const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** One line that cannot move the cursor, change colours or pose as another line. */
export function printable(text: string): string {
  return text.replace(/[\t\r\n]+/g, ' ').replace(UNSAFE, escaped);
}

/** `kapital calc … | head` closes the pipe early, which is no error. */
export function quitQuietlyOnClosedPipe(): void {
  for (const stream of [process.stdout, process.stderr]) {
    stream.on('error', (error: NodeJS.ErrnoException) => {
      if (error.code === 'EPIPE') process.exit();
      if (stream === process.stdout) warn([`error: the output could not be written: ${error.message}`]);
      process.exit(1);
    });
  }
}

async function write(pieces: Iterable<string>, dress: (piece: string) => string): Promise<void> {
  let chunk = '';
  for (const piece of pieces) {
    chunk += dress(piece);
    if (chunk.length < CHUNK_LENGTH) continue;
    if (!process.stdout.write(chunk)) await once(process.stdout, 'drain');
    chunk = '';
  }
  process.stdout.write(chunk);
}

/** Writes lines to standard output. */
export function print(lines: Iterable<string>): Promise<void> {
  return write(lines, (line) => `${printable(line).trimEnd()}\n`);
}

/** Writes lines to standard error. */
export function warn(lines: readonly string[]): void {
  if (lines.length > 0) process.stderr.write(`${lines.map(printable).join('\n')}\n`);
}

/** A top-level list goes out an entry at a time, since a million exposures would not fit in one string. */
function* jsonPieces(value: object): Generator<string> {
  const indented = (part: unknown, indent: string): string =>
    JSON.stringify(part, null, 2).replaceAll('\n', `\n${indent}`);
  let opening = '{';
  for (const [key, part] of Object.entries(value)) {
    if (part === undefined) continue;
    yield `${opening}\n  ${JSON.stringify(key)}: `;
    opening = ',';
    if (Array.isArray(part) && part.length > 0) {
      for (const [at, entry] of part.entries()) yield `${at === 0 ? '[' : ','}\n    ${indented(entry, '    ')}`;
      yield '\n  ]';
    } else yield indented(part, '  ');
  }
  yield opening === '{' ? '{}\n' : '\n}\n';
}

export function printJson(value: object): Promise<void> {
  return write(jsonPieces(value), (piece) => piece.replace(UNSAFE_IN_JSON, escaped));
}

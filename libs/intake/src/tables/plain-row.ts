import { endianness } from 'node:os';

const WINDOW_LENGTH = 20_000;
/** The window slides on when less than this is left of it. */
const ROOM_MIN = 2000;
const CELLS_MAX = 1000;
const [LF, CR, QUOTE] = [10, 13, 34];

/**
 * A row of delimited text, with its cells found but not yet cut out. Most cells of a large file are dates, words and
 * amounts, which can be read from their character codes for far less than a string costs. A row is plain if it is on
 * one line, and has quotation marks only around whole cells.
 */
export class PlainRow {
  /** A window on the text. A line feed marks its end. */
  readonly codes = new Uint16Array(WINDOW_LENGTH + 1);
  /** How many cells the row has. */
  length = 0;
  private text = '';
  private window = '';
  private windowAt = 0;
  /** The start and the end of each cell. */
  private readonly bounds = new Int32Array(2 * CELLS_MAX);

  constructor(private readonly separator: number) {}

  open(text: string): void {
    this.text = text;
    this.slideTo(0);
  }

  /** Moves to the row that starts at `at` and gives its end. Undefined if it is not plain, or too long for the window. */
  moveTo(at: number): number | undefined {
    if (at > this.windowAt + WINDOW_LENGTH - ROOM_MIN) this.slideTo(at);
    const end = this.split(at - this.windowAt);
    return end !== undefined && end < WINDOW_LENGTH ? this.windowAt + end : undefined;
  }

  /** Whether the row's end, as `moveTo` gave it, is a carriage return. */
  isReturnAt(end: number): boolean {
    return this.codes[end - this.windowAt] === CR;
  }

  /** Where a cell lies in `codes`. */
  startOf(at: number): number {
    return this.bounds[2 * at] as number;
  }

  endOf(at: number): number {
    return this.bounds[2 * at + 1] as number;
  }

  cell(at: number): string {
    return this.window.slice(this.startOf(at), this.endOf(at));
  }

  cells(): string[] {
    const cells: string[] = [];
    for (let at = 0; at < this.length; at += 1) cells.push(this.cell(at));
    return cells;
  }

  /** Gives the position of the line's end. */
  private split(from: number): number | undefined {
    const { codes, bounds, separator } = this;
    const highestMark = Math.max(separator, QUOTE);
    for (let at = from, length = 0; length < CELLS_MAX; at += 1, length += 1) {
      const isQuoted = codes[at] === QUOTE;
      const last = isQuoted ? QUOTE : separator;
      if (isQuoted) at += 1;
      bounds[2 * length] = at;
      let code = codes[at] as number;
      while (code > highestMark || (code !== last && code !== LF && code !== CR && code !== QUOTE))
        code = codes[(at += 1)] as number;
      bounds[2 * length + 1] = at;
      if (isQuoted && code !== QUOTE) return undefined;
      if (isQuoted) code = codes[(at += 1)] as number;
      this.length = length + 1;
      if (code !== separator) return code === LF || code === CR ? at : undefined;
    }
    return undefined;
  }

  private slideTo(at: number): void {
    this.windowAt = at;
    this.window = this.text.slice(at, at + WINDOW_LENGTH);
    const bytes = Buffer.from(this.codes.buffer);
    const written = bytes.write(this.window, 'utf16le');
    if (endianness() === 'BE') bytes.swap16();
    this.codes[written / 2] = LF;
  }
}

import { endianness } from 'node:os';

const WINDOW_LENGTH = 16_384;
const [LF, CR, QUOTE] = [10, 13, 34];

/**
 * A row of delimited text that holds no quotation mark, with its cells found but not yet cut out. Most cells of a large
 * file are dates, words and amounts, which can be read from their character codes for far less than a string costs.
 */
export class PlainRow {
  /** A window on the text. A line feed marks its end. */
  readonly codes = new Uint16Array(WINDOW_LENGTH + 1);
  /** How many cells the row has. */
  length = 0;
  private text = '';
  private window = '';
  private windowAt = 0;
  private readonly starts = new Int32Array(WINDOW_LENGTH + 2);

  constructor(private readonly separator: number) {}

  open(text: string): void {
    this.text = text;
    this.slideTo(0);
  }

  /** Moves to the row that starts at `at` and gives its end. Undefined if it is not plain, or longer than the window. */
  moveTo(at: number): number | undefined {
    if (at >= this.windowAt + WINDOW_LENGTH) this.slideTo(at);
    const end = this.split(at - this.windowAt);
    if (end === undefined) return undefined;
    if (end < WINDOW_LENGTH) return this.windowAt + end;
    if (at === this.windowAt) return undefined;
    this.slideTo(at);
    return this.moveTo(at);
  }

  /** Where a cell lies in `codes`. */
  startOf(at: number): number {
    return this.starts[at] as number;
  }

  endOf(at: number): number {
    return (this.starts[at + 1] as number) - 1;
  }

  cell(at: number): string {
    return this.window.slice(this.startOf(at), this.endOf(at));
  }

  cells(): string[] {
    const cells: string[] = [];
    for (let at = 0; at < this.length; at += 1) cells.push(this.cell(at));
    return cells;
  }

  private split(from: number): number | undefined {
    const { codes, starts, separator } = this;
    const highestMark = Math.max(separator, QUOTE);
    let length = 0;
    starts[0] = from;
    for (let at = from; ; at += 1) {
      const code = codes[at] as number;
      if (code > highestMark) continue;
      if (code === QUOTE) return undefined;
      if (code === LF || code === CR) {
        starts[(this.length = length + 1)] = at + 1;
        return at;
      }
      if (code === separator) starts[(length += 1)] = at + 1;
    }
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

import { Unreadable, type Place } from '../findings';
import type { Limits } from '../limits';
import type { Decoded } from './encoding';
import { PlainRow } from './plain-row';
import { filledTexts, type PlainRowVisitor, type RowVisitor, type Table } from './table';

const SEPARATORS = [',', ';', '\t', '|'] as const;
const SNIFFED_LENGTH = 200_000;
const SNIFFED_ROWS = 50;
const SEPARATOR_LINE = /^"?sep=(.)"?[,;\t ]*(?=[\r\n])/i;
const [LF, CR, SPACE, QUOTE] = [10, 13, 32, 34];

/** Splits text into rows. It takes any mix of line ends, and never lets a stray quote swallow rows. */
class Scanner {
  private text = '';
  private at = 0;
  private row = 0;

  constructor(
    private readonly separator: number,
    private readonly limits: Limits,
  ) {}

  scan(pieces: Iterable<string>, visit: RowVisitor, visitPlain?: PlainRowVisitor): void {
    const plain = new PlainRow(this.separator);
    for (const text of pieces) {
      [this.text, this.at] = [text, 0];
      plain.open(text);
      if (!this.scanPiece(plain, visit, visitPlain)) return;
    }
  }

  private scanPiece(plain: PlainRow, visit: RowVisitor, visitPlain?: PlainRowVisitor): boolean {
    const { length } = this.text;
    while (this.at < length) {
      this.row += 1;
      if (!this.passPlainRow(plain)) {
        if (visit(this.nextRow(), this.row) === false) return false;
      } else if ((visitPlain ? visitPlain(plain, this.row) : visit(plain.cells(), this.row)) === false) return false;
    }
    return true;
  }

  /** False where the next row is not plain, or may be beyond a limit. */
  private passPlainRow(plain: PlainRow): boolean {
    // Spaces are allowed around a quoted cell, so they cannot also mark its end.
    const end = this.separator === SPACE || this.separator === QUOTE ? undefined : plain.moveTo(this.at);
    if (end === undefined || end - this.at > this.limits.cellLengthMax || plain.length > this.limits.columnsMax)
      return false;
    const isCrLf = plain.isReturnAt(end) && this.text.charCodeAt(end + 1) === LF;
    this.at = end + (isCrLf ? 2 : 1);
    return true;
  }

  private nextRow(): string[] {
    const { text, separator } = this;
    const { cellLengthMax, columnsMax } = this.limits;
    const cells: string[] = [];
    for (;;) {
      const first = text.charCodeAt(this.at);
      const cell = (first === QUOTE || first === SPACE ? this.quotedCell() : undefined) ?? this.bareCell(this.at);
      if (cell.length > cellLengthMax) this.refuse(`has a cell of over ${cellLengthMax} characters; shorten it`);
      if (cells.length < columnsMax) cells.push(cell);
      else if (cell !== '') this.refuse(`has over ${columnsMax} columns; remove those that are not needed`);
      const end = text.charCodeAt(this.at);
      this.at += 1;
      if (end === separator) continue;
      if (end === CR && text.charCodeAt(this.at) === LF) this.at += 1;
      return cells;
    }
  }

  private bareCell(from: number): string {
    const { text, separator } = this;
    const start = this.at;
    let at = from;
    for (; at < text.length; at += 1) {
      const code = text.charCodeAt(at);
      if (code === separator || code === LF || code === CR) break;
    }
    this.at = at;
    return at === start ? '' : text.slice(start, at);
  }

  private quotedCell(): string | undefined {
    const { text } = this;
    const open = this.pastSpaces(this.at);
    if (text.charCodeAt(open) !== QUOTE) return undefined;
    let close = text.indexOf('"', open + 1);
    while (close >= 0 && text.charCodeAt(close + 1) === QUOTE) close = text.indexOf('"', close + 2);
    const inner = text.slice(open + 1, close < 0 ? undefined : close);
    const end = this.pastSpaces(close + 1);
    const next = text.charCodeAt(end);
    if (close >= 0 && (end >= text.length || next === this.separator || next === LF || next === CR)) {
      this.at = end;
      return inner.includes('"') ? inner.replaceAll('""', '"') : inner;
    }
    if (close < 0 || /[\r\n]/.test(inner))
      this.refuse('opens a quotation mark (") that is never closed; close or remove it');
    // As typed: "Čebela" d.o.o.
    return this.bareCell(close);
  }

  private pastSpaces(from: number): number {
    let at = from;
    while (this.text.charCodeAt(at) === SPACE) at += 1;
    return at;
  }

  private refuse(cause: string): never {
    throw new Unreadable(cause, { row: this.row });
  }
}

export interface DelimitedOptions {
  readonly limits: Limits;
  readonly separator?: string;
  readonly centralEuropean: boolean;
  isHeading(text: string): boolean;
}

/** The separator under which some early row holds the most known headings, or else the most cells. */
function sniffSeparator(pieces: Iterable<string>, { limits, isHeading }: DelimitedOptions): string {
  let head = '';
  for (const piece of pieces) if ((head += piece).length >= SNIFFED_LENGTH) break;
  const unlimited = { ...limits, columnsMax: Infinity, cellLengthMax: Infinity };
  const scores = SEPARATORS.map((separator) => {
    let best = 0;
    let rows = 0;
    try {
      new Scanner(separator.charCodeAt(0), unlimited).scan([head.slice(0, SNIFFED_LENGTH)], (cells) => {
        const texts = filledTexts(cells);
        best = Math.max(best, texts.filter(isHeading).length * SNIFFED_LENGTH + cells.length);
        return texts.length === 0 || (rows += 1) < SNIFFED_ROWS;
      });
    } catch (error) {
      // The wrong separator or the end of the sample can break a quoted cell; the rows before it still count.
      if (!(error instanceof Unreadable)) throw error;
    }
    return best;
  });
  return SEPARATORS[scores.indexOf(Math.max(...scores))] ?? ',';
}

export function delimitedTable(place: Place, content: Decoded['pieces'], options: DelimitedOptions): Table {
  const [first = ''] = content();
  const [line = '', declared] = SEPARATOR_LINE.exec(first) ?? [];
  function* pieces(): Generator<string> {
    let start = line.length;
    for (const piece of content()) {
      // Old DOS programs end a file with Ctrl-Z.
      yield piece.slice(start, piece.endsWith('\x1a') ? -1 : undefined);
      start = 0;
    }
  }
  const separator = options.separator ?? declared ?? sniffSeparator(pieces(), options);
  return {
    place,
    form: 'delimited',
    separator,
    centralEuropean: options.centralEuropean,
    scan: (visit, visitPlain) => new Scanner(separator.charCodeAt(0), options.limits).scan(pieces(), visit, visitPlain),
  };
}

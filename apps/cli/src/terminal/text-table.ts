import { grouped } from '@kapital/domain';
import { printable } from './output';

const FIGURE = /^[-+]?[\d,]+(?:\.\d+)?(?: %| pp)?$|^[–-]?$/;
const LINE_WIDTH = 110;

export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** Columns of figures are set to the right; the first column names the row, so it never is. */
export function textTable(rows: readonly (readonly string[])[], header?: readonly string[], indent = '  '): string[] {
  const body = rows.map((row) => row.map(printable));
  const all = header ? [header.map(printable), ...body] : body;
  const columns = (all[0] ?? []).map((_, at) => ({
    width: all.reduce((widest, row) => Math.max(widest, row[at]?.length ?? 0), 0),
    right:
      at > 0 &&
      body.filter((row) => FIGURE.test(row[at] ?? '')).length * 2 > body.length &&
      body.some((row) => /^[-+]?\d/.test(row[at] ?? '')),
  }));
  if (header)
    all.splice(
      1,
      0,
      columns.map(({ width }) => '-'.repeat(width)),
    );
  return all.map((row) => {
    const cells = columns.map(({ width, right }, at) =>
      right ? (row[at] ?? '').padStart(width) : (row[at] ?? '').padEnd(width),
    );
    return (indent + cells.join('  ')).trimEnd();
  });
}

/** Breaks a paragraph at spaces. Later lines hang under the first. */
export function wrapped(text: string, indent = '  '): string[] {
  const lines: string[] = [];
  let line = '';
  for (const word of printable(text).split(' ')) {
    if (line !== '' && line.length + word.length >= LINE_WIDTH) {
      lines.push(line);
      line = `${indent}    ${word}`;
    } else line += (line === '' ? indent : ' ') + word;
  }
  return [...lines, line];
}

import { quoted } from '@kapital/contracts';
import { textOf, type Cell, type Table } from '../tables/table';
import type { Layout } from './layout';

/** `1,234.50` or `1234,50` left unquoted between commas. */
function hasSplitNumber(cells: readonly Cell[]): boolean {
  const texts = cells.map(textOf);
  return texts.some((text, at) => /^-?[\d.]+$/.test(text) && /^(?:\d\d?|\d{3}(?:\.\d+)?)$/.test(texts[at + 1] ?? ''));
}

/** Gives the cause when a row's cells do not line up with the header. */
export function misalignmentCheck(
  table: Table,
  { header, sample }: Layout,
): (cells: readonly Cell[]) => string | undefined {
  // A sheet's cells cannot slip, and notes beside its table do no harm.
  if (table.form !== 'delimited') return () => undefined;
  const named = header.cells.findLastIndex((cell) => textOf(cell) !== '') + 1;
  const usual = Math.max(header.cells.length, Math.min(...sample.map(({ cells }) => cells.length)));
  const advice = `if a value holds ${quoted(table.separator ?? '')}, put it in double quotes`;
  return (cells) => {
    if (cells.length <= named) return undefined;
    const stray = cells.find((cell, at) => at >= named && textOf(cell) !== '');
    if (stray !== undefined) return `has ${quoted(textOf(stray))} beyond the header's ${named} columns; ${advice}`;
    const slipped =
      cells.length > (sample.length > 1 ? usual : header.cells.length) &&
      table.separator === ',' &&
      hasSplitNumber(cells);
    return slipped ? `has ${cells.length} cells, but the header has ${header.cells.length}; ${advice}` : undefined;
  };
}

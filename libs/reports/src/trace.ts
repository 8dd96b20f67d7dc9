import { absolute, compareAmounts, compareIds, formatMoney, type Book } from '@kapital/domain';
import { contextFor } from './build';
import { definitionOf } from './catalogue';
import { finishRow, type DraftTable } from './draft';
import { factsOf } from './facts';
import type { Figure, Source } from './figure';
import { ReportError, type CellAddress, type Trace } from './shapes';

const CHOICES_MAX = 40;
/** Sources are kept in batches of this many, so that a cell of a million exposures needs little memory. */
const BATCH_MIN = 10_000;

/** A numeric code may be given with fewer or more leading zeros. */
function pick<T>(what: string, code: string, among: readonly T[], codeOf: (each: T) => string, exact = false): T {
  const isNear = (each: T): boolean =>
    !exact && /^\d+$/.test(code) && codeOf(each).replace(/^0+/, '') === code.replace(/^0+/, '');
  const found = among.find((each) => codeOf(each) === code) ?? among.find(isNear);
  if (found) return found;
  const codes = among.slice(0, CHOICES_MAX).map(codeOf).join(', ') + (among.length > CHOICES_MAX ? ', …' : '');
  const choice = among.length > 0 ? `Choose from ${codes}.` : 'It is empty.';
  throw new ReportError('unknown_cell', `The form has no ${what} ${JSON.stringify(code)}. ${choice}`);
}

function largestFirst(a: Source, b: Source): number {
  return compareAmounts(absolute(b.amount), absolute(a.amount)) || compareIds(a.id, b.id) || compareIds(a.kind, b.kind);
}

function entriesOf(figure: Figure | undefined, limit: number): Pick<Trace, 'count' | 'total' | 'entries'> {
  let [count, total] = [0, 0n];
  let kept: Source[] = [];
  for (const source of figure?.sources() ?? []) {
    count += 1;
    total += source.amount;
    if (kept.push(source) > 2 * limit + BATCH_MIN) kept = kept.sort(largestFirst).slice(0, limit);
  }
  const entries = kept.sort(largestFirst).slice(0, limit);
  return {
    count,
    total: formatMoney(total),
    entries: entries.map((each) => ({ ...each, amount: formatMoney(each.amount) })),
  };
}

export function traceIn(tables: readonly DraftTable[], address: CellAddress, limit: number): Trace {
  const table = pick('table', address.table ?? tables[0]?.id ?? 'main', tables, ({ id }) => id);
  // A row that is named after a client has the user's id for its code.
  const row = pick('row', address.row, table.rows, ({ code }) => code, true);
  const column = pick('column', address.column, table.columns, ({ code }) => code);
  const cell = row.cells[column.code];
  const figure = typeof cell === 'string' ? undefined : cell;
  return {
    form: address.form,
    table: table.id,
    row: row.code,
    column: column.code,
    label: { en: `${row.label.en}; ${column.label.en}`, sl: `${row.label.sl}; ${column.label.sl}` },
    value: finishRow(row, [column]).cells[column.code] ?? null,
    additive: figure?.additive ?? false,
    ...entriesOf(figure, limit),
  };
}

/** What stands behind one cell: the `limit` largest entries, and the count and sum of them all. */
export function traceCell(book: Book, address: CellAddress, limit = 1000): Trace {
  const context = contextFor(book);
  const definition = definitionOf(address.form, context);
  return traceIn(definition.tables(factsOf(book, context)), { ...address, form: definition.id }, limit);
}

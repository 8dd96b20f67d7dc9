import { grouped, type Book } from '@kapital/domain';
import { ReportError, traceCell, type CellAddress, type Language, type Trace } from '@kapital/reports';
import { EXIT, Failure } from '../terminal/failure';
import { print, printJson } from '../terminal/output';
import { counted, textTable, wrapped } from '../terminal/text-table';

export const LISTED_MAX = 20;

export interface TraceOptions {
  readonly lang: Language;
  readonly json?: boolean;
  readonly detail?: boolean;
}

/** A row may be a client's id with a slash in it, so what looks like a table is also tried as part of the row. */
export function addressesOf(forms: readonly string[], cell: string): [CellAddress, ...CellAddress[]] {
  const [form, another] = forms;
  const parts = cell.normalize('NFC').split('/');
  const column = parts.pop();
  if (form === undefined || another !== undefined || !column || parts.length === 0)
    throw new Failure(
      'error: name one form and its cell, as in: kapital report BOOK c07 --trace corporate/0010/0220',
      EXIT.usage,
    );
  const whole = { form, row: parts.join('/'), column };
  return parts.length === 1 ? [whole] : [{ form, table: parts[0], row: parts.slice(1).join('/'), column }, whole];
}

function firstTrace(book: Book, [address, other]: ReturnType<typeof addressesOf>, limit: number): Trace {
  try {
    return traceCell(book, address, limit);
  } catch (error) {
    if (!other || !(error instanceof ReportError)) throw error;
    try {
      return traceCell(book, other, limit);
    } catch {
      throw error;
    }
  }
}

export function* traceLines(trace: Trace, language: Language): Generator<string> {
  const { entries, count } = trace;
  yield `${trace.form} ${trace.table}/${trace.row}/${trace.column}: ${trace.label[language]}`;
  yield trace.value === null ? 'The cell is empty.' : `Value: ${grouped(trace.value)}`;
  if (count === 0) return;
  yield trace.additive
    ? `It is the sum of ${counted(count, 'item')}:`
    : `It is worked out from ${counted(count, 'item')}:`;
  const rows = entries.map((each) => [
    each.kind,
    each.id,
    each.counterparty_id ?? '',
    grouped(each.amount),
    each.citations.join('; '),
  ]);
  yield* ['', ...textTable(rows, ['Kind', 'Id', 'Counterparty', 'Amount', 'Articles'])];
  const hint = entries.length > LISTED_MAX ? '' : '; --detail shows more';
  if (count > entries.length) yield `  … and ${grouped(String(count - entries.length))} more${hint}`;
  const described = entries.filter(({ description }) => description);
  if (described.length > 0)
    yield* ['', ...described.flatMap(({ id, description }) => wrapped(`${id}: ${description}`))];
}

export function showTrace(book: Book, addresses: ReturnType<typeof addressesOf>, options: TraceOptions): Promise<void> {
  const trace = firstTrace(book, addresses, options.detail || options.json ? Infinity : LISTED_MAX);
  return options.json
    ? printJson({ ...trace, label: trace.label[options.lang] })
    : print(traceLines(trace, options.lang));
}

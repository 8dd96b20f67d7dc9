import {
  addMonths,
  calendarNoticesOf,
  deadlinesOf,
  formatCitation,
  type Deadline,
  type IsoDate,
  type ReportScope,
} from '@kapital/domain';
import { openOwnBook } from '../book/open-own-book';
import type { BookOptions } from '../book/options';
import { EXIT, Failure } from '../terminal/failure';
import { print, printJson } from '../terminal/output';
import { textTable, wrapped } from '../terminal/text-table';

export interface DeadlinesOptions extends BookOptions {
  readonly from?: IsoDate;
  readonly until?: IsoDate;
  readonly scope?: ReportScope;
  readonly json?: boolean;
}

const LAST_DATE = '9999-12-31';
const HEADER = ['Due', 'Working day', 'Form', 'Scope', 'Period end', 'Article', 'Note'];

function calendarLines(deadlines: readonly Deadline[]): string[] {
  if (deadlines.length === 0) return ['  No report that Kapital knows of falls due.'];
  const notes = [...new Set(deadlines.flatMap(({ note }) => note ?? []))];
  const rows = deadlines.map((each) => [
    each.due,
    each.last_working_day === each.due ? '' : each.last_working_day,
    each.form,
    each.scope,
    each.period_end,
    formatCitation(each),
    each.note === null ? '' : `[${notes.indexOf(each.note) + 1}]`,
  ]);
  const daysOff = rows.some(([, before]) => before)
    ? ['Where a due date is a day off, the working day before it is shown.']
    : [];
  const footnotes = [...daysOff, ...notes.map((note, at) => `[${at + 1}] ${note}`)];
  return [
    ...textTable(rows, HEADER),
    ...(footnotes.length > 0 ? [''] : []),
    ...footnotes.flatMap((each) => wrapped(each)),
  ];
}

export async function runDeadlines(path: string, options: DeadlinesOptions): Promise<void> {
  const [institution] = (await openOwnBook(path, options)).book.institution;
  if (!institution) throw new Failure('error: the book has no institution record.');
  const from = options.from ?? institution.reporting_date;
  const until = options.until ?? (from.startsWith('9999') ? LAST_DATE : addMonths(from, 12));
  if (until < from)
    throw new Failure(
      `error: --until ${until} is before ${from}. Give a later date, or an earlier --from.`,
      EXIT.usage,
    );
  const deadlines = deadlinesOf({ institution }, from, until).filter(({ scope }) => scope === (options.scope ?? scope));
  const notices = calendarNoticesOf({ institution }, from, until);
  if (options.json) return printJson({ institution: institution.id, from, until, deadlines, notices });
  await print([
    `${institution.name ?? institution.id}: reports due from ${from} to ${until}`,
    '',
    ...calendarLines(deadlines),
    ...(notices.length > 0 ? ['', ...notices.flatMap(({ message }) => wrapped(message))] : []),
  ]);
}

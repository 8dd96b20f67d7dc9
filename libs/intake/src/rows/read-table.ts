import { fold, quoted } from '@kapital/contracts';
import { KINDS } from '@kapital/domain';
import type { Column } from '../columns/column';
import { verdictsOf, type ColumnVerdicts } from '../columns/verdicts';
import type { Findings } from '../findings';
import type { Limits } from '../limits';
import { headingOf } from '../names/names';
import type { Job } from '../sources/plan';
import { filledTexts, firstRows, tableOf, textOf, type Cell, type Table } from '../tables/table';
import { layoutOf, type Layout } from './layout';
import { RowReader, type RowSettings } from './row-reader';
import { TablePass, type TableRecords } from './table-pass';
import { refuseUnstatedCurrency, refuseUnstatedScale } from './units';

export interface TableSettings extends RowSettings {
  readonly limits: Limits;
}

const FORM_ROWS_MAX = 200;

/** The institution may be a form: a field's name on each row, with its value beside it. */
function uprightInstitution(table: Table): Table {
  if (table.form === 'records') return table;
  const rows = firstRows(table, FORM_ROWS_MAX);
  const fieldOf = (text: string): string | undefined => headingOf('institution', text)?.field;
  const first = rows.findIndex(({ cells }) => fieldOf(textOf(cells[0])));
  const fields = rows.map(({ cells }) => fieldOf(textOf(cells[0])));
  if (!fields.includes('id') || !fields.includes('type')) return table;
  const column = (at: number): Cell[] => rows.slice(first).map(({ cells }) => cells[at] ?? '');
  return tableOf(
    [
      { cells: column(0), row: 0 },
      { cells: column(1), row: rows[first]?.row ?? 1 },
    ],
    { ...table, form: 'sheet' },
  );
}

/** Rows above the header are titles, unless one is a record that sorting has moved there. */
function checkTitles(job: Job, layout: Layout, settings: RowSettings, findings: Findings): void {
  for (const { cells, row } of layout.titles) {
    const place = { ...job.table.place, row };
    const whole =
      filledTexts(cells).length >= Math.max(2, layout.sources.filter(({ at }) => at !== undefined).length / 2);
    if (whole && new RowReader(job.mapping, layout.sources, settings).read(cells).record) {
      findings.skipRow([
        { ...place, cause: `is a record above the header, which is on row ${layout.header.row}; move it below` },
      ]);
    } else findings.remark(place, 'left out as a title');
  }
}

/** Says how doubtful cells were read. An amount taken to have three decimals is odd enough for a notice. */
function reportDoubts(
  { table, mapping }: Job,
  column: Column,
  heading: string,
  verdicts: ColumnVerdicts,
  findings: Findings,
): void {
  const place = { ...table.place, column: heading };
  const [[number], [date]] = [column.decimal.doubts, column.order.doubts];
  const [mark, order] = [verdicts.decimal.doubtful, verdicts.order.doubtful];
  if (date !== undefined && order) findings.remark(place, `${quoted(date)} read ${order}`);
  if (number === undefined || !mark) return;
  const reading = `${quoted(number)} read with a decimal ${mark === '.' ? 'point' : 'comma'}`;
  if (
    column.spec.field.type === 'money' &&
    number.includes(mark) &&
    !verdicts.decimal.only &&
    table.form !== 'records'
  ) {
    const advice = `If it means thousands, set decimal: "${mark === '.' ? ',' : '.'}" under ${KINDS[mapping.kind].file} in book.yaml.`;
    findings.notice('decimal_assumed', place, `${reading}. ${advice}`);
  } else findings.remark(place, reading);
}

/** Reads a table once, and again only if the whole of it overturns what was assumed on the way. */
export function readTable(given: Job, settings: TableSettings, findings: Findings): TableRecords | undefined {
  const job = given.mapping.kind === 'institution' ? { ...given, table: uprightInstitution(given.table) } : given;
  const layout = layoutOf(job, findings);
  if (!layout) return undefined;
  refuseUnstatedScale(job, layout);
  refuseUnstatedCurrency(job, layout, settings.currency);
  checkTitles(job, layout, settings, findings);
  const scan = (verdicts?: readonly ColumnVerdicts[]): TablePass =>
    new TablePass(job, layout, new RowReader(job.mapping, layout.sources, settings, verdicts), settings.limits).run();

  let pass = scan();
  const { columns } = pass.reader;
  const verdicts = verdictsOf(columns, {
    table: job.table,
    slovenianHeadings: layout.sources.some(({ heading }) =>
      /^(?:znesek|vrednost|tecaj|vrsta|valuta)/.test(fold(heading)),
    ),
    decimal: settings.decimal,
    order: settings.dateFormat?.order,
  });
  const upheld = verdicts.every(
    ({ decimal, order }, at) => columns[at]?.decimal.upholds(decimal) && columns[at].order.upholds(order),
  );
  if (!upheld) pass = scan(verdicts);
  verdicts.forEach((verdict, at) =>
    reportDoubts(job, columns[at] as Column, layout.sources[at]?.heading ?? '', verdict, findings),
  );
  findings.absorb(pass.findings);
  return pass.found;
}

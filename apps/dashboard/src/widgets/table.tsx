import { useState, type ReactNode } from 'react';
import type { Paging } from '../api/queries';
import { amount, count } from '../locale/formats';
import { t } from '../locale/language';
import { Link } from '../navigation/address';
import { Empty, Loaded } from './states';

const ROWS_AT_ONCE = 50;

interface FreeColumn<Row> {
  readonly title: string;
  readonly cell: (row: Row) => ReactNode;
  /** `figure` is set to the right, and neither it nor `tight` wraps. `prose` keeps room for a sentence. */
  readonly kind?: 'figure' | 'tight' | 'prose';
  readonly foot?: ReactNode;
}

interface AmountColumn<Row> {
  readonly title: string;
  readonly amount: (row: Row) => string | null | undefined;
  readonly sum?: string;
}

export type Column<Row> = FreeColumn<Row> | AmountColumn<Row>;

function drawable<Row>(column: Column<Row>): FreeColumn<Row> {
  if ('cell' in column) return column;
  const { title, sum } = column;
  return { title, kind: 'figure', cell: (row) => amount(column.amount(row)), foot: sum && amount(sum) };
}

interface TableProps<Row> {
  readonly label: string;
  readonly columns: readonly (Column<NoInfer<Row>> | false)[];
  readonly empty?: string;
  readonly rowClass?: (row: Row) => string | undefined;
}

function Grid<Row>({
  label,
  rows,
  columns: given,
  empty,
  rowClass,
}: TableProps<Row> & { rows: readonly Row[] }): ReactNode {
  if (rows.length === 0) return <Empty>{empty ?? t('Nothing to show.', 'Ni podatkov.')}</Empty>;
  const columns = given.filter((column) => column !== false).map(drawable);
  const isWide = columns.length > 2;
  const cells = (content: (column: FreeColumn<Row>) => ReactNode): ReactNode =>
    columns.map((column, at) => (
      <td key={at} className={column.kind} data-title={column.title}>
        {content(column)}
      </td>
    ));
  return (
    <div className="scroller" tabIndex={0} role="group" aria-label={label}>
      <table aria-label={label} className={isWide ? 'wide' : undefined}>
        <thead>
          <tr>
            {columns.map(({ title, kind }, at) => (
              <th key={at} scope="col" className={kind}>
                {title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, at) => (
            <tr key={at} className={rowClass?.(row)}>
              {cells(({ cell }) => cell(row))}
            </tr>
          ))}
        </tbody>
        {columns.some(({ foot }) => foot) && (
          <tfoot>
            <tr>{cells(({ foot }) => foot)}</tr>
          </tfoot>
        )}
      </table>
    </div>
  );
}

function Pager({ offset, shown, back, forward }: Omit<Paging<unknown>, 'query'> & { shown: number }): ReactNode {
  if (!back && !forward) return null;
  // They stay focusable when spent, so that the keyboard keeps its place.
  return (
    <div className="pager">
      <span className="muted">{shown > 0 && `${count(offset + 1)}–${count(offset + shown)}`}</span>
      <button className="small" aria-disabled={!back} onClick={back}>
        {t('Previous', 'Nazaj')}
      </button>
      <button className="small" aria-disabled={!forward} onClick={forward}>
        {t('Next', 'Naprej')}
      </button>
    </div>
  );
}

/** For rows that came with an answer. */
export function Table<Row>({ rows, ...table }: TableProps<Row> & { rows: readonly Row[] }): ReactNode {
  const [wanted, setOffset] = useState(0);
  const offset = wanted < rows.length ? wanted : 0;
  const shown = rows.slice(offset, offset + ROWS_AT_ONCE);
  return (
    <>
      <Grid {...table} rows={shown} />
      <Pager
        offset={offset}
        shown={shown.length}
        back={offset > 0 ? () => setOffset(offset - ROWS_AT_ONCE) : undefined}
        forward={offset + ROWS_AT_ONCE < rows.length ? () => setOffset(offset + ROWS_AT_ONCE) : undefined}
      />
    </>
  );
}

/** For a list that the server pages. */
export function PagedTable<Row>({ paging, ...table }: TableProps<Row> & { paging: Paging<Row> }): ReactNode {
  return (
    <>
      <Loaded query={paging.query}>{({ items }) => <Grid {...table} rows={items} />}</Loaded>
      <Pager {...paging} shown={paging.query.data?.items.length ?? 0} />
    </>
  );
}

/** A name that leads on, with its id where that says more. */
export function Named({ id, name, to }: { id: string; name?: string | null; to?: string }): ReactNode {
  const title = <bdi>{name ?? id}</bdi>;
  return (
    <>
      {to ? <Link to={to}>{title}</Link> : title} {name && name !== id && <small>{id}</small>}
    </>
  );
}

/** A figure with a bar of its size, where 100 fills it. */
export function Share({ pct, children }: { pct: string | null; children: ReactNode }): ReactNode {
  return (
    <span className="share">
      <i aria-hidden>
        <b
          className={Number(pct) > 100 ? 'over' : undefined}
          style={{ width: `${Math.max(0, Math.min(100, Number(pct)))}%` }}
        />
      </i>
      <span>{children}</span>
    </span>
  );
}

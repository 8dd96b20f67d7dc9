import { fold } from '@kapital/contracts';
import { KINDS, type FieldFault } from '@kapital/domain';
import { Findings, Unreadable } from '../findings';
import type { Limits } from '../limits';
import type { Job } from '../sources/plan';
import type { PlainRow } from '../tables/plain-row';
import { filledTexts, isBlank, textOf, type Cell, type Row } from '../tables/table';
import type { Layout } from './layout';
import { RecordPlaces } from './record-places';
import type { Envelope, Identified, RowReader, RowReading } from './row-reader';
import { misalignmentCheck } from './row-shape';
import { checkTotals, isTotalsLabel, totalsShapeOf } from './totals';

/** The valid rows of one table, in order. */
export interface TableRecords {
  readonly records: Identified[];
  readonly places: RecordPlaces;
  /** By position, for the few rows that have one. */
  readonly envelopes: Map<number, Envelope>;
}

interface BadRow extends Row {
  readonly faults: readonly FieldFault[];
}

const FOOT_ROWS_MAX = 8;
const NOTE =
  /^(?:#|\*|-{3,}|\(?\d+ (?:rows?|records?|vrstic\p{L}*)\b|(?:source|notes?|vir|opomb[ae]|generated|exported|printed|prepared|izpisano|pripravil[a]?|page|stran)\b)/iu;
const SUBTOTAL: readonly FieldFault[] = [
  { field: '', message: 'looks like a subtotal, which would be counted twice; remove it' },
];

/** One scan of a table, under one set of conventions. */
export class TablePass {
  readonly found: TableRecords = { records: [], places: new RecordPlaces(), envelopes: new Map() };
  readonly findings: Findings;
  /** The bad rows since the last good one. At the end of the table they may prove to be totals and notes. */
  private tail: BadRow[] = [];
  private readonly shortRows: number[] = [];
  private readonly misalignment: (cells: readonly Cell[]) => string | undefined;
  private readonly width: number;

  constructor(
    private readonly job: Job,
    private readonly layout: Layout,
    readonly reader: RowReader,
    private readonly limits: Limits,
  ) {
    this.findings = new Findings(limits.faultsMax);
    this.misalignment = misalignmentCheck(job.table, layout);
    this.width =
      job.table.form === 'delimited' ? layout.header.cells.findLastIndex((cell) => textOf(cell) !== '') + 1 : 0;
  }

  run(): this {
    const { table } = this.job;
    const headerRow = this.layout.header.row;
    const { rowsMax } = this.limits;
    const isBody = (row: number): boolean => {
      if (row > rowsMax) throw new Unreadable(`has over ${rowsMax} rows; split it into several files`);
      return row > headerRow;
    };
    table.scan(
      (cells, row) => void (isBody(row) && this.take(cells, row)),
      (plain, row) => void (isBody(row) && this.takePlain(plain, row)),
    );
    this.closeFoot();
    const [row] = this.shortRows;
    if (row !== undefined) {
      const others = this.shortRows.length > 1 ? `, as do ${this.shortRows.length - 1} more rows` : '';
      const message = `has fewer cells than the header${others}. The last columns were taken as empty; check that none has slipped.`;
      this.findings.notice('short_row', { ...table.place, row }, message);
    }
    return this;
  }

  private take(cells: readonly Cell[], row: number): void {
    const misaligned = this.misalignment(cells);
    if (misaligned) return this.holdBack({ cells, row, faults: [{ field: '', message: misaligned }] });
    this.judge(this.reader.read(cells), cells, row);
  }

  /** The cells are cut out only if there is anything doubtful about the row. */
  private takePlain(plain: PlainRow, row: number): void {
    if (plain.length !== this.width) return this.take(plain.cells(), row);
    const reading = this.reader.read(plain);
    if (reading.faults || isTotalsLabel(reading.record.id)) this.judge(reading, plain.cells(), row);
    else this.keep(reading, row);
  }

  private judge(reading: RowReading, cells: readonly Cell[], row: number): void {
    if (reading.faults) return this.holdBack({ cells, row, faults: reading.faults });
    const { record } = reading;
    if (isTotalsLabel(record.id) && this.job.table.form !== 'records' && totalsShapeOf(cells) === 'labelled') {
      return this.holdBack({ cells, row, faults: SUBTOTAL });
    }
    if (cells.length < this.width) this.shortRows.push(row);
    this.keep(reading, row);
  }

  private keep(reading: Envelope & { readonly record: Identified }, row: number): void {
    if (this.tail.length > 0) this.reportBadRows(this.tail.splice(0));
    const { records, places, envelopes } = this.found;
    if (reading.deleted || reading.version !== undefined) envelopes.set(records.length, reading);
    records.push(reading.record);
    places.push(this.job.table.place, row);
  }

  private holdBack(bad: BadRow): void {
    if (this.holdsNoRecord(bad.cells)) return;
    if (this.tail.push(bad) > FOOT_ROWS_MAX) this.reportBadRows(this.tail.splice(0, 1));
  }

  /** An empty row, a rule of dashes, the header again, or a row of a shared file that has nothing for this kind. */
  private holdsNoRecord(cells: readonly Cell[]): boolean {
    const { header, sources } = this.layout;
    if (isBlank(cells) || filledTexts(cells).every((text) => /^[-=_+]{2,}$/.test(text))) return true;
    const own = sources.flatMap(({ at }) => (at === undefined ? [] : [at]));
    if (own.length === 0) return false;
    const pointers = sources
      .filter(({ name }) => KINDS[this.job.mapping.kind].fields[name]?.refers)
      .map(({ at }) => at);
    const telling = own.filter((at) => !pointers.includes(at));
    if (this.job.shared && (telling.length > 0 ? telling : own).every((at) => textOf(cells[at]) === '')) return true;
    return own.every((at) => fold(textOf(cells[at])) === fold(textOf(header.cells[at])));
  }

  private reportBadRows(rows: readonly BadRow[]): void {
    for (const { row, faults } of rows) {
      this.findings.skipRow(
        faults.map(({ field, message }) => {
          const column = this.layout.sources.find(({ name }) => name === field)?.heading ?? field;
          return { ...this.job.table.place, row, ...(column && { column }), cause: message };
        }),
      );
    }
  }

  private closeFoot(): void {
    const { table } = this.job;
    let pastTotals = false;
    const bad = this.tail.filter(({ cells, row }) => {
      if (table.form === 'records') return true;
      const texts = filledTexts(cells);
      const isTotals = this.acceptsTotals(cells, row);
      const isNote = texts.length === 1 && (pastTotals || NOTE.test(texts[0] ?? '') || isTotalsLabel(texts[0] ?? ''));
      pastTotals ||= isTotals;
      if (isTotals || isNote)
        this.findings.remark({ ...table.place, row }, `left out as ${isTotals ? 'a totals row' : 'a footnote'}`);
      return !isTotals && !isNote;
    });
    this.reportBadRows(bad);
  }

  /** A row with no label passes as totals only if it adds up. One with a label that does not add up earns a notice. */
  private acceptsTotals(cells: readonly Cell[], row: number): boolean {
    const shape = totalsShapeOf(cells);
    if (!shape) return false;
    const checks = checkTotals(cells, this.found.records, this.job.mapping, this.layout.sources);
    const off = checks.find(({ agrees }) => !agrees);
    if (shape === 'bare') {
      const idAt = this.layout.sources.find(({ name }) => name === 'id')?.at ?? -1;
      return checks.length > 0 && !off && textOf(cells[idAt]) === '' && this.found.records.length > 1;
    }
    if (off && this.findings.skippedRows === 0 && this.tail[0]?.row === row) {
      const message = `the totals row says ${off.stated}, but the rows add up to ${off.sum}. Check that no row is missing.`;
      this.findings.notice('totals_differ', { ...this.job.table.place, row, column: off.heading }, message);
    }
    return true;
  }
}

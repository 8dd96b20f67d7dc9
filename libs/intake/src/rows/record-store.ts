import { quoted } from '@kapital/contracts';
import { IdMap } from '@kapital/domain';
import { formatPlace, type Findings, type Place } from '../findings';
import type { Envelope, Identified } from './row-reader';
import type { TableRecords } from './table-pass';

export interface StoredRow extends Envelope {
  readonly record: Identified;
  readonly place: Place;
}

function differingFields(a: object, b: object): string[] {
  const [first, second] = [a, b] as Record<string, unknown>[];
  return Object.keys({ ...a, ...b }).filter((name) => (first?.[name] ?? false) !== (second?.[name] ?? false));
}

const follows = (id: string, last: string): boolean =>
  id.length > last.length || (id.length === last.length && id > last);

/** The winning row for each id of one kind. */
export class RecordStore {
  private readonly records: Identified[] = [];
  private readonly rows: number[] = [];
  private readonly tables: Place[] = [];
  private readonly envelopes = new Map<number, Envelope>();
  /** Not needed for as long as ids rise, as they do in most extracts. */
  private positions: IdMap<number> | undefined;

  add(table: Place, { records, rows, envelopes }: TableRecords, findings: Findings): void {
    for (let at = 0; at < records.length; at += 1) {
      const record = records[at] as Identified;
      const row = rows[at] as number;
      const envelope = envelopes.size > 0 ? envelopes.get(at) : undefined;
      const position = this.claim(record.id);
      const isNew = position === this.records.length;
      if (!isNew && !this.supersedes({ ...envelope, record, place: { ...table, row } }, this.rowAt(position), findings))
        continue;
      this.records[position] = record;
      this.rows[position] = row;
      this.tables[position] = table;
      if (envelope) this.envelopes.set(position, envelope);
    }
  }

  /** The records that are not deleted. */
  living(): Identified[] {
    return this.envelopes.size === 0 ? this.records : this.records.filter((_, at) => !this.envelopes.get(at)?.deleted);
  }

  *all(): Generator<StoredRow> {
    for (let at = 0; at < this.records.length; at += 1) yield this.rowAt(at);
  }

  placeOf(id: string): Place | undefined {
    const position = this.index().get(id);
    return position === undefined ? undefined : this.rowAt(position).place;
  }

  /** The position of the id's row: a new one at the end if the id is new. */
  private claim(id: string): number {
    const { length } = this.records;
    if (!this.positions && (length === 0 || follows(id, (this.records[length - 1] as Identified).id))) return length;
    return this.index().ensure(id, () => length);
  }

  private index(): IdMap<number> {
    if (this.positions) return this.positions;
    const positions = new IdMap<number>(this.records.length);
    this.records.forEach(({ id }, at) => positions.ensure(id, () => at));
    return (this.positions = positions);
  }

  private rowAt(position: number): StoredRow {
    const { version, deleted } = this.envelopes.get(position) ?? {};
    const place = { ...(this.tables[position] as Place), row: this.rows[position] };
    return { record: this.records[position] as Identified, version, deleted, place };
  }

  private supersedes(later: StoredRow, earlier: StoredRow, findings: Findings): boolean {
    const [a, b] = [earlier.version, later.version];
    if (a !== undefined && b !== undefined && a !== b) return b > a;
    const differing =
      Boolean(later.deleted) === Boolean(earlier.deleted) ? differingFields(earlier.record, later.record) : ['deleted'];
    if (differing.length === 0) return a === undefined && b !== undefined;
    const { file, sheet, row } = earlier.place;
    const other = file === later.place.file && sheet === later.place.sheet ? `row ${row}` : formatPlace(earlier.place);
    const cause = `${quoted(later.record.id)} is also the id on ${other}, which differs in ${differing.join(', ')}; give each record its own id, or the newer a higher version`;
    findings.skipRow([{ ...later.place, column: 'id', cause }]);
    return false;
  }
}

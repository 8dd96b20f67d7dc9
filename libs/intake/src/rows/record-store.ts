import { quoted } from '@kapital/contracts';
import { hasRepeatedId, IdMap } from '@kapital/domain';
import { formatPlace, type Findings, type Place } from '../findings';
import { RecordPlaces } from './record-places';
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

/** The winning row for each id of one kind. */
export class RecordStore {
  private records: Identified[] = [];
  private places = new RecordPlaces();
  /** By position, the places of the rows that have replaced others. */
  private readonly laterPlaces = new Map<number, Place>();
  private envelopes = new Map<number, Envelope>();
  /** Not needed for one table whose ids all differ, as they do in most extracts. */
  private positions: IdMap<number> | undefined;

  /** It may keep the lists that it is given. */
  add(table: Place, found: TableRecords, findings: Findings): void {
    if (this.records.length > 0 || hasRepeatedId(found.records)) return this.merge(table, found, findings);
    ({ records: this.records, places: this.places, envelopes: this.envelopes } = found);
    this.positions = undefined;
  }

  private merge(table: Place, { records, places, envelopes }: TableRecords, findings: Findings): void {
    const positions = this.index(records.length);
    const next = (): number => this.records.length;
    for (let at = 0; at < records.length; at += 1) {
      const record = records[at] as Identified;
      const place = places.at(at);
      const envelope = envelopes.size > 0 ? envelopes.get(at) : undefined;
      const position = positions.ensure(record.id, next);
      if (position === this.records.length) this.places.push(table, place.row ?? 0);
      else if (this.supersedes({ ...envelope, record, place }, this.rowAt(position), findings))
        this.laterPlaces.set(position, place);
      else continue;
      this.records[position] = record;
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

  private index(room = 0): IdMap<number> {
    if (this.positions) return this.positions;
    const positions = new IdMap<number>(this.records.length + room);
    this.records.forEach(({ id }, at) => positions.ensure(id, () => at));
    return (this.positions = positions);
  }

  private rowAt(position: number): StoredRow {
    const { version, deleted } = this.envelopes.get(position) ?? {};
    const place = this.laterPlaces.get(position) ?? this.places.at(position);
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

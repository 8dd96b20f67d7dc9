import { recordBuilderOf, Refusal, type CellValues } from '@kapital/contracts';
import { KINDS, type FieldFault } from '@kapital/domain';
import { Column, type CellValue, type ColumnSpec } from '../columns/column';
import type { Verdict } from '../columns/convention';
import type { ColumnVerdicts } from '../columns/verdicts';

import { columnsOfKind } from '../names/names';
import type { Fallbacks, Mapping } from '../sources/mapping';
import { PlainRow } from '../tables/plain-row';
import { NumberCell, type Cell } from '../tables/table';
import type { Source } from './layout';
import { currencyInUnit, unitMismatch } from './units';

export interface Identified {
  readonly id: string;
  readonly currency?: string;
}

/** A row that says more than its record. A deleted row's record is only its id. */
export interface Envelope {
  readonly version?: number;
  readonly deleted?: boolean;
}

export type RowReading =
  | (Envelope & { readonly record: Identified; readonly faults?: undefined })
  | { readonly record?: undefined; readonly faults: readonly FieldFault[] };

export interface RowSettings extends Fallbacks {
  /** The institution's. */
  readonly currency: string;
}

const stated = <Way>(way: Way | undefined, setting: string): Verdict<Way> | undefined =>
  way && { only: way, doubtful: way, because: `book.yaml sets another ${setting}` };

function specOf(name: string, mapping: Mapping, fallbacks: Fallbacks, verdicts?: ColumnVerdicts): ColumnSpec {
  const field = columnsOfKind(mapping.kind)[name];
  if (!field) throw new TypeError(`${mapping.kind} has no field ${name}.`);
  const dateFormat = mapping.dateFormats?.get(name) ?? mapping.dateFormats?.get('*');
  return {
    name,
    field,
    settingsKey: KINDS[mapping.kind].file,
    codes: mapping.values?.get(name),
    power: field.type === 'money' ? (mapping.power ?? 0) : 0,
    dateFormat: dateFormat ?? fallbacks.dateFormat ?? {},
    decimal: verdicts?.decimal ?? stated(mapping.decimals?.get(name) ?? mapping.decimals?.get('*'), 'decimal'),
    order: verdicts?.order ?? stated(dateFormat?.order, 'date_format'),
  };
}

/** A number in book.yaml is YAML's, not the file's. */
const constantCell = (text = ''): Cell => (/^-?\d+\.\d+$/.test(text) ? new NumberCell(text) : text);

/** Turns the cells of one table's rows into valid records. */
export class RowReader {
  readonly columns: readonly Column[];
  private readonly positions: readonly number[];
  private readonly constants: readonly Cell[];
  private readonly headingCurrencies: readonly (string | undefined)[];
  private readonly values: CellValue[];
  private readonly build: (values: CellValues) => RowReading;
  private readonly at: Readonly<Record<'id' | 'version' | 'deleted', number>>;

  constructor(
    mapping: Mapping,
    sources: readonly Source[],
    private readonly settings: RowSettings,
    verdicts?: readonly ColumnVerdicts[],
  ) {
    const names = sources.map(({ name }) => name);

    this.columns = names.map((name, at) => new Column(specOf(name, mapping, settings, verdicts?.[at])));
    this.positions = sources.map(({ at }) => at ?? -1);
    this.constants = names.map((name) => constantCell(mapping.constants?.get(name)));
    this.headingCurrencies = sources.map(({ unit }, at) =>
      this.columns[at]?.spec.field.type === 'money' ? currencyInUnit(unit) : undefined,
    );
    this.values = names.map(() => undefined);
    this.build = recordBuilderOf(mapping.kind, names) as (values: CellValues) => RowReading;
    this.at = {
      id: names.indexOf('id'),
      version: names.indexOf('version'),
      deleted: names.indexOf('deleted'),
    };
  }

  read(cells: readonly Cell[] | PlainRow): RowReading {
    const { columns, positions, values } = this;
    let marked = false;
    for (let at = 0; at < columns.length; at += 1) {
      const column = columns[at] as Column;
      const position = positions[at] as number;
      column.unit = this.headingCurrencies[at];
      if (position < 0) values[at] = column.read(this.constants[at]);
      else values[at] = cells instanceof PlainRow ? column.readPlain(cells, position) : column.read(cells[position]);
      if (column.unit !== undefined) marked = true;
    }
    const reading = this.at.version < 0 && this.at.deleted < 0 ? this.build(values) : this.readEnveloped();
    return marked && reading.record && !reading.deleted ? (this.unitFaults(reading.record) ?? reading) : reading;
  }

  private readEnveloped(): RowReading {
    const { values, at } = this;
    const [id, version, deleted] = [values[at.id], values[at.version], values[at.deleted]];
    const own =
      deleted === true
        ? { id: id ?? new Refusal('is missing; a deleted row needs it too'), version }
        : { version, deleted };
    const faults = Object.entries(own).flatMap(([field, value]) =>
      value instanceof Refusal ? [{ field, message: value.message }] : [],
    );
    const reading: RowReading = deleted === true ? { record: { id: String(id) } } : this.build(values);
    if (reading.faults || faults.length > 0) return { faults: [...(reading.faults ?? []), ...faults] };
    return { record: reading.record, deleted: deleted === true, version: version as number | undefined };
  }

  private unitFaults({ id, currency = this.settings.currency }: Identified): RowReading | undefined {
    const faults = this.columns.flatMap(({ unit, spec }, at) => {
      const message = unit && this.values[at] !== undefined && unitMismatch(unit, spec.field, id, currency);
      return message ? [{ field: spec.name, message }] : [];
    });
    return faults.length > 0 ? { faults } : undefined;
  }
}

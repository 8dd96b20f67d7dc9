import { fieldReaderOf, Refusal, rowReaderOf } from '@kapital/contracts';
import { KINDS, type FieldFault, type KindName } from '@kapital/domain';
import { Column, type ColumnSpec } from '../columns/column';
import type { Verdict } from '../columns/convention';
import type { ColumnVerdicts } from '../columns/verdicts';

import { columnsOfKind, ENVELOPE_FIELDS } from '../names/names';
import type { Fallbacks, Mapping } from '../sources/mapping';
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

const readVersion = fieldReaderOf(ENVELOPE_FIELDS.version);

/** Turns the cells of one table's rows into valid records. */
export class RowReader {
  readonly columns: readonly Column[];
  private readonly positions: readonly number[];
  private readonly constants: readonly Cell[];
  private readonly headingCurrencies: readonly (string | undefined)[];
  private readonly plain: string[];
  private readonly validate: (cells: readonly string[]) => RowReading;
  private readonly at: Readonly<Record<'id' | 'version' | 'deleted', number>>;
  private readonly kind: KindName;

  constructor(
    mapping: Mapping,
    sources: readonly Source[],
    private readonly settings: RowSettings,
    verdicts?: readonly ColumnVerdicts[],
  ) {
    const names = sources.map(({ name }) => name);
    this.kind = mapping.kind;
    this.columns = names.map((name, at) => new Column(specOf(name, mapping, settings, verdicts?.[at])));
    this.positions = sources.map(({ at }) => at ?? -1);
    this.constants = names.map((name) => constantCell(mapping.constants?.get(name)));
    this.headingCurrencies = sources.map(({ unit }, at) =>
      this.columns[at]?.spec.field.type === 'money' ? currencyInUnit(unit) : undefined,
    );
    this.plain = names.map(() => '');
    this.validate = rowReaderOf(mapping.kind, names) as (cells: readonly string[]) => RowReading;
    this.at = {
      id: names.indexOf('id'),
      version: names.indexOf('version'),
      deleted: names.indexOf('deleted'),
    };
  }

  read(cells: readonly Cell[]): RowReading {
    const { columns, positions, plain, at: where } = this;
    let refused: FieldFault[] | undefined;
    let marked = false;
    for (let at = 0; at < columns.length; at += 1) {
      const column = columns[at] as Column;
      const position = positions[at] as number;
      column.unit = this.headingCurrencies[at];
      const value = column.read(position < 0 ? this.constants[at] : cells[position]);
      if (typeof value === 'string') plain[at] = value;
      else {
        plain[at] = '';
        (refused ??= []).push({ field: column.spec.name, message: value.message });
      }
      if (column.unit !== undefined) marked = true;
    }
    const ordinary = where.version < 0 && where.deleted < 0;
    const reading = ordinary ? this.validate(plain) : this.readEnveloped();
    if (refused) {
      const others = reading.faults?.filter(({ field }) => !refused.some((fault) => fault.field === field));
      return { faults: [...refused, ...(others ?? [])] };
    }
    return marked && reading.record && !reading.deleted ? (this.unitFaults(reading.record) ?? reading) : reading;
  }

  private readEnveloped(): RowReading {
    const { plain, at } = this;
    const versionText = plain[at.version];
    const version = versionText ? readVersion(versionText) : undefined;

    const deleted = plain[at.deleted] === 'true';
    const reading = deleted ? this.readIdAlone() : this.validate(plain);
    if (version instanceof Refusal)
      return { faults: [...(reading.faults ?? []), { field: 'version', message: version.message }] };
    return reading.record ? { record: reading.record, deleted, version: version as number | undefined } : reading;
  }

  private readIdAlone(): RowReading {
    const text = this.plain[this.at.id];
    const field = KINDS[this.kind].fields['id'];
    const id = text && field ? fieldReaderOf(field)(text) : new Refusal('is missing; a deleted row needs it too');
    return id instanceof Refusal ? { faults: [{ field: 'id', message: id.message }] } : { record: { id: String(id) } };
  }

  private unitFaults({ id, currency = this.settings.currency }: Identified): RowReading | undefined {
    const faults = this.columns.flatMap(({ unit, spec }, at) => {
      const message = unit && this.plain[at] && unitMismatch(unit, spec.field, id, currency);
      return message ? [{ field: spec.name, message }] : [];
    });
    return faults.length > 0 ? { faults } : undefined;
  }
}

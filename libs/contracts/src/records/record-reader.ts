import {
  formatExact,
  KINDS,
  money,
  type Field,
  type FieldFault,
  type KindName,
  type RecordOfKind,
} from '@kapital/domain';
import { fieldReaderOf, type FieldValue, type Refusal } from './field-reader';

export type RecordReading<Name extends KindName = KindName> =
  | { readonly record: RecordOfKind<Name>; readonly faults?: undefined }
  | { readonly record?: undefined; readonly faults: readonly FieldFault[] };

/** A valid record's fields as JSON holds them: amounts as exact strings, defaults left out. */
export type WireFields = { readonly id: string } & Readonly<Record<string, string | number | boolean>>;

type Cells = readonly (string | undefined)[];

function defaultsOf(kind: KindName): [string, FieldValue][] {
  return Object.entries(KINDS[kind].fields).flatMap(([name, field]): [string, FieldValue][] => {
    if (field.default === undefined) return [];
    return [[name, field.type === 'money' ? money(String(field.default)) : field.default]];
  });
}

/** What each column's `FieldReader` gave; undefined for an empty cell. */
export type CellValues = readonly (FieldValue | Refusal | undefined)[];

function fieldOf(kind: KindName, name: string | undefined): Field | undefined {
  const { fields } = KINDS[kind];
  return name !== undefined && Object.hasOwn(fields, name) ? fields[name] : undefined;
}

type OpenRecord = Record<string, FieldValue | undefined>;

/**
 * Compiles one object literal for these columns. V8 then builds each record in one step and in one shape, and learns to
 * put it straight among the long-lived objects. The source holds only positions and the names in `KINDS`, never input.
 */
function recordMakerOf(kind: KindName, columns: Cells): (values: CellValues) => OpenRecord {
  const defaults = Object.fromEntries(defaultsOf(kind));
  const names = new Set([...columns.filter((name) => fieldOf(kind, name)), ...Object.keys(defaults)]);
  const entries = [...names].map((name) => {
    const key = JSON.stringify(name);
    const cells = columns.flatMap((column, at) => (column === name ? [`values[${at}]`] : []));
    return `${key}: ${[...cells.reverse(), `defaults[${key}]`].join(' ?? ')}`;
  });
  return new Function('defaults', `return (values) => ({ ${entries.join(', ')} });`)(defaults);
}

/** The second half of `rowReaderOf`, for a caller that reads the fields itself so as to remember repeated cells. */
export function recordBuilderOf<Name extends KindName>(
  kind: Name,
  columns: Cells,
): (values: CellValues) => RecordReading<Name> {
  const { fields, check } = KINDS[kind];
  const slots = columns.flatMap((name, at) => (name !== undefined && fieldOf(kind, name) ? [{ name, at }] : []));
  const required = Object.keys(fields)
    .filter((name) => fields[name]?.required)
    .map((name) => ({ name, places: slots.filter((slot) => slot.name === name).map(({ at }) => at) }));
  const make = recordMakerOf(kind, columns);

  return (values) => {
    let faults: FieldFault[] | undefined;
    for (const { name, at } of slots) {
      const value = values[at];
      if (typeof value === 'object') (faults ??= []).push({ field: name, message: value.message });
    }
    for (const { name, places } of required)
      if (places.every((at) => values[at] === undefined))
        (faults ??= []).push({ field: name, message: `is missing; every ${kind} needs it` });
    if (faults) return { faults };
    const record = make(values);
    const fault = check?.(record as never);
    return fault ? { faults: [fault] } : { record: record as unknown as RecordOfKind<Name> };
  };
}

/**
 * The one validator behind files, HTTP and Kafka. `columns` names the field of each cell; other names are passed over.
 * Cells hold plain forms, and an empty one is an absent field.
 */
export function rowReaderOf<Name extends KindName>(kind: Name, columns: Cells): (cells: Cells) => RecordReading<Name> {
  const build = recordBuilderOf(kind, columns);
  const readers = columns.map((name) => {
    const field = fieldOf(kind, name);
    return field && fieldReaderOf(field);
  });
  return (cells) =>
    build(
      readers.map((read, at) => {
        const text = cells[at]?.trim();
        return text ? read?.(text) : undefined;
      }),
    );
}

/** Equal records give equal JSON, whatever the order and spelling in which their fields came. */
export function toWireFields(kind: KindName, record: RecordOfKind<KindName>): WireFields {
  const { fields } = KINDS[kind];
  const values = record as unknown as Readonly<Record<string, FieldValue | undefined>>;
  const wire: Record<string, string | number | boolean> = {};
  for (const name in fields) {
    const value = values[name];
    if (value === undefined || value === fields[name]?.default) continue;
    wire[name] = typeof value === 'bigint' ? formatExact(value) : value;
  }
  return wire as WireFields;
}

const decoders = new Map<
  KindName,
  { readonly defaults: [string, FieldValue][]; readonly amounts: ReadonlySet<string> }
>();

/** The inverse of `toWireFields`, for records that were validated before they were stored. */
export function fromWireFields<Name extends KindName>(kind: Name, wire: WireFields): RecordOfKind<Name> {
  let decoder = decoders.get(kind);
  if (!decoder) {
    const { fields } = KINDS[kind];
    const amounts = new Set(Object.keys(fields).filter((name) => fields[name]?.type === 'money'));
    decoders.set(kind, (decoder = { defaults: defaultsOf(kind), amounts }));
  }
  const record: Record<string, FieldValue | undefined> = {};
  for (const name in wire) record[name] = decoder.amounts.has(name) ? money(String(wire[name])) : wire[name];
  for (const [name, value] of decoder.defaults) record[name] ??= value;
  return record as unknown as RecordOfKind<Name>;
}

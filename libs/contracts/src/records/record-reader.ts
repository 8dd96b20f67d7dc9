import { formatExact, KINDS, money, type FieldFault, type KindName, type RecordOfKind } from '@kapital/domain';
import { fieldReaderOf, Refusal, type FieldValue } from './field-reader';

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

/**
 * The one validator behind files, HTTP and Kafka. `columns` names the field of each cell; other names are passed over.
 * Cells hold plain forms, and an empty one is an absent field.
 */
export function rowReaderOf<Name extends KindName>(kind: Name, columns: Cells): (cells: Cells) => RecordReading<Name> {
  const { fields, check } = KINDS[kind];
  const defaults = defaultsOf(kind);
  const required = Object.keys(fields).filter((name) => fields[name]?.required);
  const readers = columns.flatMap((name, at) => {
    const field = name !== undefined && Object.hasOwn(fields, name) ? fields[name] : undefined;
    return field && name !== undefined ? [{ name, at, read: fieldReaderOf(field) }] : [];
  });

  return (cells) => {
    const record: Record<string, FieldValue> = {};
    let faults: FieldFault[] | undefined;
    for (const { name, at, read } of readers) {
      const text = cells[at]?.trim();
      if (!text) continue;
      const value = read(text);
      if (value instanceof Refusal) (faults ??= []).push({ field: name, message: value.message });
      else record[name] = value;
    }
    for (const name of required) {
      if (record[name] !== undefined || faults?.some((fault) => fault.field === name)) continue;
      (faults ??= []).push({ field: name, message: `is missing; every ${kind} needs it` });
    }
    if (faults) return { faults };
    for (const [name, value] of defaults) record[name] ??= value;
    const fault = check?.(record as never);
    return fault ? { faults: [fault] } : { record: record as unknown as RecordOfKind<Name> };
  };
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

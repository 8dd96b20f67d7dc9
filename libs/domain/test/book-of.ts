import { contextOf, emptyBook, KINDS, money, type Book, type Context, type KindName } from '../src';

export type Row = Record<string, string | number | boolean | undefined>;
export type Rows = { [Name in Exclude<KindName, 'institution'>]?: Row[] };

function recordOf(kind: KindName, row: Row, index: number) {
  const { fields, check } = KINDS[kind];
  const unknown = Object.keys(row).filter((name) => !(name in fields));
  if (unknown.length > 0) throw new Error(`${kind} has no field ${unknown.join(', ')}`);
  const record: Record<string, unknown> = {};
  for (const [name, field] of Object.entries(fields)) {
    const value = row[name] ?? field.default ?? (name === 'id' ? `${kind}-${index + 1}` : undefined);
    if (value === undefined && field.required) throw new Error(`${kind} needs ${name}`);
    if (value === undefined) continue;
    if (field.values && !field.values.includes(String(value))) throw new Error(`${kind}.${name} cannot be ${value}`);
    record[name] =
      field.type === 'money' ? money(String(value)) : ['decimal', 'text'].includes(field.type) ? String(value) : value;
  }
  const fault = check?.(record as never);
  if (fault) throw new Error(`${kind}.${fault.field}: ${fault.message}`);
  return record;
}

/** A bank's book from plain rows. Ids and defaults are filled in. */
export function bookOf(institution: Row, rows: Rows = {}): Book {
  const all = { ...rows, institution: [{ id: 'BANK', type: 'bank', ...institution }] };
  const records = Object.entries(all).map(([kind, list]) => [
    kind,
    list.map((row, index) => recordOf(kind as KindName, row, index)),
  ]);
  return { ...emptyBook(), ...Object.fromEntries(records) };
}

export function contextFor(book: Book): Context {
  return contextOf(book)!;
}

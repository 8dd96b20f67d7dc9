import { parse } from 'lossless-json';
import { fold } from '@kapital/contracts';
import { Unreadable, type Place } from '../findings';
import type { Limits } from '../limits';
import { BrokenCell, NumberCell, tableOf, textOf, type Cell, type Row, type Table } from './table';

export type JsonObject = Readonly<Record<string, unknown>>;

export interface JsonItem {
  readonly value: unknown;
  readonly row: number;
}

const NESTED = new BrokenCell('holds a list or an object; give a single value');
const WRAPPERS = ['data', 'items', 'records', 'rows'];

export function isJsonObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

function parseExactly(text: string, line?: number): unknown {
  try {
    return parse(text, null, (digits) => new NumberCell(digits));
  } catch (error) {
    const reason = error instanceof RangeError ? 'it is nested too deeply' : (error as Error).message.slice(0, 200);
    const position = Number(/position (\d+)/.exec(reason)?.[1] ?? 0);
    throw new Unreadable(`is not valid JSON on line ${line ?? text.slice(0, position).split('\n').length}: ${reason}`);
  }
}

/** One document, or one on each line, whatever the file's extension says. Numbers come as `NumberCell`. */
export function parseDocuments(text: string): JsonItem[] {
  if (text.trim() === '') return [];
  if (!/^\s*\{[^\r\n]*\}[ \t]*[\r\n]\s*[^\s,\]}]/.test(text)) return [{ value: parseExactly(text), row: 1 }];
  return text
    .split(/\r\n?|\n/)
    .flatMap((line, at) => (line.trim() === '' ? [] : [{ value: parseExactly(line, at + 1), row: at + 1 }]));
}

function cellOf(value: unknown): Cell {
  if (typeof value === 'string') return value;
  if (value === null) return '';
  if (typeof value === 'boolean') return String(value);
  return value instanceof NumberCell && Object.hasOwn(value, 'text') ? value : NESTED;
}

/** The columns are the keys that any record has. */
export function recordsTable(place: Place, items: readonly JsonItem[], { columnsMax }: Limits): Table {
  const header: string[] = [];
  const columnOfKey = new Map<string, number>();
  const columnOf = (key: string, row: number): number => {
    const alike = header.findIndex((name) => fold(name) === fold(key));
    const at = alike < 0 ? header.push(key) - 1 : alike;
    if (columnOfKey.set(key, at).size > columnsMax) throw new Unreadable(`has over ${columnsMax} keys`, { row });
    return at;
  };
  const rows = items.map(({ value, row }): Row => {
    if (!isJsonObject(value)) throw new Unreadable('is not a record; write each as {"id": …}', { row });
    const cells: Cell[] = [];
    for (const key of Object.keys(value)) {
      const at = columnOfKey.get(key) ?? columnOf(key, row);
      cells[at] = cells[at] === undefined ? cellOf(value[key]) : new BrokenCell('is given twice; remove one');
    }
    return { cells: Array.from(cells, (cell) => cell ?? ''), row };
  });
  return tableOf([{ cells: header, row: 0 }, ...rows], { place, form: 'records' });
}

const numbered = (values: readonly unknown[]): JsonItem[] => values.map((value, at) => ({ value, row: at + 1 }));

/** Records as the wire carries them name their own kind, which then serves as the sheet. */
function tablesByKind(place: Place, items: readonly JsonItem[], limits: Limits): Table[] {
  const groups = new Map<string, JsonItem[]>();
  for (const item of items) {
    const kind = isJsonObject(item.value) ? textOf(cellOf(item.value['kind'] ?? null)) : '';
    const group = groups.get(kind);
    if (group) group.push(item);
    else groups.set(kind, [item]);
  }
  return [...groups].map(([sheet, group]) => recordsTable(sheet ? { ...place, sheet } : place, group, limits));
}

/** Takes a list of records, one record, JSON Lines, or an object that holds a list for each kind. */
export function jsonTables(place: Place, text: string, limits: Limits): Table[] {
  const documents = parseDocuments(text);
  const only = documents.length === 1 ? documents[0]?.value : undefined;
  if (Array.isArray(only)) return tablesByKind(place, numbered(only), limits);
  // A saved result also has a list of exposures, but they are no records.
  if (!isJsonObject(only) || 'complete' in only || Object.keys(only).some((key) => fold(key) === 'id')) {
    return tablesByKind(place, documents, limits);
  }
  const parts = Object.entries(only).filter(([, part]) => Array.isArray(part) || isJsonObject(part));
  if (parts.length === 0) return tablesByKind(place, documents, limits);
  return parts.flatMap(([sheet, part]) => {
    const items = numbered(Array.isArray(part) ? part : [part]);
    return WRAPPERS.includes(sheet)
      ? tablesByKind(place, items, limits)
      : [recordsTable({ ...place, sheet }, items, limits)];
  });
}

import { fold, nearestName, quoted } from '@kapital/contracts';
import { KIND_NAMES, KINDS, type KindName } from '@kapital/domain';
import type { DecimalMark } from '../columns/convention';
import { dateFormatOf, type DateFormat } from '../columns/dates';
import { Unreadable, type Findings, type Place } from '../findings';
import { columnsOfKind, kindNamed } from '../names/names';
import { isEncoding } from '../tables/encoding';

/** How one file or sheet becomes records of one kind. Maps are keyed by field. */
export interface Mapping {
  readonly kind: KindName;
  readonly file?: string;
  readonly sheet?: string;
  readonly columns?: ReadonlyMap<string, string>;
  readonly constants?: ReadonlyMap<string, string>;
  readonly values?: ReadonlyMap<string, ReadonlyMap<string, string>>;
  /** The key `*` stands for every column. */
  readonly dateFormats?: ReadonlyMap<string, DateFormat>;
  readonly decimals?: ReadonlyMap<string, DecimalMark>;
  readonly encoding?: string;
  readonly separator?: string;
  /** Amounts are in units of ten to this power. */
  readonly power?: number;
}

/** What settles a doubt that a file leaves open. */
export interface Fallbacks {
  readonly decimal?: DecimalMark;
  readonly dateFormat?: DateFormat;
  readonly encoding?: string;
}

export interface BookSettings extends Fallbacks {
  readonly mappings: readonly Mapping[];
}

const MAPPING_KEYS = [
  'file',
  'sheet',
  'columns',
  'constants',
  'values',
  'date_format',
  'decimal',
  'encoding',
  'separator',
  'scale',
];
const BOOK_KEYS = ['date_format', 'decimal', 'encoding'];
const DECIMAL_MARKS: ReadonlyMap<string, DecimalMark> = new Map([
  ['.', '.'],
  ['point', '.'],
  [',', ','],
  ['comma', ','],
]);

function refuse(path: string, cause: string): never {
  throw new Unreadable(`${path} ${cause}`);
}

function refuseUnknown(path: string, name: string, known: readonly string[]): never {
  const nearest = nearestName(name, known);
  return refuse(path, `is not known; ${nearest ? `did you mean ${nearest}?` : `use one of ${known.join(', ')}`}`);
}

function entriesAt(path: string, node: unknown): [string, unknown][] {
  if (node === '' || node === null || node === undefined) return [];
  if (!(node instanceof Map)) refuse(path, 'must hold "name: value" pairs');
  return [...node].map(([key, value]) => [String(key), value]);
}

function textAt(path: string, node: unknown): string {
  return typeof node === 'string' ? node : refuse(path, 'must be a single value');
}

export function decimalAt(path: string, node: unknown): DecimalMark {
  return DECIMAL_MARKS.get(textAt(path, node)) ?? refuse(path, 'must be "." or ","');
}

export function dateFormatAt(path: string, node: unknown): DateFormat {
  return (
    dateFormatOf(textAt(path, node)) ?? refuse(path, 'must be like DD.MM.YYYY, DD/MM/YY or MM/DD/YYYY, or be excel')
  );
}

export function encodingAt(path: string, node: unknown): string {
  const name = textAt(path, node);
  return isEncoding(name) ? name : refuse(path, `${quoted(name)} is no encoding; try windows-1250 or iso-8859-2`);
}

function separatorAt(path: string, node: unknown): string {
  const text = textAt(path, node).replace(/^tab$/i, '\t');
  return /^[^"\r\n ]$/.test(text) ? text : refuse(path, 'must be one character, or tab');
}

function powerAt(path: string, node: unknown): number {
  const text = textAt(path, node);
  if (/^10{0,9}$/.test(text)) return text.length - 1;
  return /^0\.0{0,5}1$/.test(text) ? 2 - text.length : refuse(path, 'must be a power of ten, such as 1, 1000 or 0.01');
}

/** A code also matches in another case or spacing, unless that would make two codes one. */
function codesAt(path: string, node: unknown): Map<string, string> {
  const codes = entriesAt(path, node).map(([code, value]): [string, string] => [
    code,
    textAt(`${path}.${code}`, value ?? ''),
  ]);
  const folded = new Map(codes.map(([code, value]) => [fold(code), value]));
  const loose = folded.size === codes.length && codes.every(([code]) => /^\p{L}[\p{L} _]*$/u.test(code));
  return new Map([...(loose ? folded : []), ...codes]);
}

type NodeReader<T> = (path: string, node: unknown) => T;

function mappingAt(path: string, node: unknown, kind: KindName): Mapping {
  const settings = new Map(entriesAt(path, node));
  for (const key of settings.keys())
    if (!MAPPING_KEYS.includes(key)) refuseUnknown(`${path}.${key}`, key, MAPPING_KEYS);
  const fields = Object.keys(columnsOfKind(kind));
  const optional = <T>(key: string, read: NodeReader<T>): T | undefined =>
    settings.has(key) ? read(`${path}.${key}`, settings.get(key)) : undefined;
  const byField =
    <T>(read: NodeReader<T>): NodeReader<Map<string, T>> =>
    (at, pairs) =>
      new Map(
        entriesAt(at, pairs).map(([field, value]) =>
          fields.includes(field)
            ? [field, read(`${at}.${field}`, value)]
            : refuseUnknown(`${at}.${field}`, field, fields),
        ),
      );
  const forAllOrByField =
    <T>(read: NodeReader<T>): NodeReader<Map<string, T>> =>
    (at, value) =>
      value instanceof Map ? byField(read)(at, value) : new Map([['*', read(at, value)]]);

  const columns = optional('columns', byField(textAt));
  const constants = optional('constants', byField(textAt));
  const doubled = fields.find((field) => columns?.has(field) && constants?.has(field));
  if (doubled) refuse(path, `gives ${doubled} both as a column and as a constant; remove one`);
  return {
    kind,
    columns,
    constants,
    file: optional('file', textAt),
    sheet: optional('sheet', textAt),
    values: optional('values', byField(codesAt)),
    dateFormats: optional('date_format', forAllOrByField(dateFormatAt)),
    decimals: optional('decimal', forAllOrByField(decimalAt)),
    encoding: optional('encoding', encodingAt),
    separator: optional('separator', separatorAt),
    power: optional('scale', powerAt),
  };
}

async function parseYaml(text: string): Promise<unknown> {
  const { parse } = await import('yaml');
  try {
    // The failsafe schema keeps every value as text: NO stays Norway, and 007 keeps its zeros.
    return parse(text, { schema: 'failsafe', mapAsMap: true, logLevel: 'error' });
  } catch (error) {
    throw new Unreadable(`is not valid YAML: ${(error as Error).message.split('\n')[0]?.replace(/:$/, '')}`);
  }
}

/** Reports the first fault under each key, and leaves that key out. */
export async function parseBookSettings(place: Place, text: string, findings: Findings): Promise<BookSettings> {
  const mappings: Mapping[] = [];
  let fallbacks: Fallbacks = {};
  for (const [key, node] of entriesAt('The file', await parseYaml(text))) {
    try {
      if (key === 'decimal') fallbacks = { ...fallbacks, decimal: decimalAt(key, node) };
      else if (key === 'date_format') fallbacks = { ...fallbacks, dateFormat: dateFormatAt(key, node) };
      else if (key === 'encoding') fallbacks = { ...fallbacks, encoding: encodingAt(key, node) };
      else {
        const kind =
          kindNamed(key) ?? refuseUnknown(key, key, [...KIND_NAMES.map((name) => KINDS[name].file), ...BOOK_KEYS]);
        for (const each of Array.isArray(node) ? node : [node]) mappings.push(mappingAt(key, each, kind));
      }
    } catch (error) {
      findings.caught(place, error);
    }
  }
  return { ...fallbacks, mappings };
}

/** Why a setting that was given outside book.yaml cannot be used, if it cannot. */
export function settingFault(name: 'decimal' | 'dateFormat' | 'encoding', text: string): string | undefined {
  try {
    ({ decimal: decimalAt, dateFormat: dateFormatAt, encoding: encodingAt })[name]('It', text);
    return undefined;
  } catch (error) {
    return `${(error as Error).message}.`;
  }
}

import { formatCitation, type Basis, type Citation } from '@kapital/domain';
import { counted, textTable } from '../terminal/text-table';
import { basisLines, labelOf, shown } from './figures';

type Entry = Readonly<Record<string, unknown>>;

/** Without `--detail`, a list stops here. */
const ROWS_MAX = 40;
const LISTED_VALUES_MAX = 3;
/** Without `--detail`, these lists keep only the columns that fit a screen. */
const BRIEF_COLUMNS: Readonly<Record<string, readonly string[]>> = {
  groups: ['id', 'name', 'members', 'gross', 'net', 'net_pct', 'limit', 'status'],
};
/** These restate what another table shows, so they wait for `--detail`. */
const DETAIL_ONLY: readonly string[] = ['items', 'to_examine'];

export const isEntry = (value: unknown): value is Entry =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isList = (value: unknown): value is readonly Entry[] => Array.isArray(value) && value.every(isEntry);
const isCell = (value: unknown): boolean => !isEntry(value) && !isList(value);
const basisOf = ({ basis }: Entry): Basis[] => [basis ?? []].flat() as Basis[];

function cellOf(key: string, value: unknown): string {
  if (!Array.isArray(value)) return shown(key, value);
  const listed = value.slice(0, LISTED_VALUES_MAX).map((each) => shown(key, each));
  return listed.join(', ') + (value.length > listed.length ? ` and ${value.length - listed.length} more` : '');
}

function citationOf(entry: Entry): string {
  const source = 'article' in entry ? (entry as unknown as Citation) : basisOf(entry).at(-1);
  return source ? formatCitation(source) : '';
}

const nameOf = (entry: Entry): string => String(entry['label'] ?? entry['id'] ?? Object.values(entry)[0]);

/** The keys that say something. A label comes first, and stands in for the id. */
function columnsOf(entries: readonly Entry[]): string[] {
  const keys = [...new Set(entries.flatMap((entry) => Object.keys(entry)))].filter((key) => {
    const values = entries.map((entry) => entry[key] ?? false);
    return key !== 'act' && key !== 'article' && values.every(isCell) && values.some((value) => value !== false);
  });
  return keys.includes('label') ? ['label', ...keys.filter((key) => key !== 'label' && key !== 'id')] : keys;
}

function headingOf(key: string, keys: readonly string[]): string {
  if (key === 'label') return 'Item';
  return key.endsWith('_pct') && keys.includes(key.replace(/_pct$/, '')) ? `${labelOf(key)} %` : labelOf(key);
}

function* listLines(name: string, entries: readonly Entry[], detail: boolean, indent: string): Generator<string> {
  const listed = detail ? entries : entries.slice(0, ROWS_MAX);
  const brief = detail ? undefined : BRIEF_COLUMNS[name];
  const keys = columnsOf(listed).filter((key) => brief?.includes(key) ?? true);
  const cited = !brief && listed.some(citationOf);
  const rows = listed.map((entry) => [
    ...keys.map((key) => cellOf(key, entry[key])),
    ...(cited ? [citationOf(entry)] : []),
  ]);
  yield* textTable(rows, [...keys.map((key) => headingOf(key, keys)), ...(cited ? ['Under'] : [])], indent);
  if (listed.length < entries.length)
    yield `${indent}… and ${counted(entries.length - listed.length, 'more row')}; --detail shows all`;
  if (!detail) return;
  for (const entry of listed) {
    const nested = [...nestedLines(entry, detail, `${indent}  `)];
    if (nested.length > 0) yield* ['', `${indent}${nameOf(entry)}:`, ...nested.slice(nested[0] === '' ? 1 : 0)];
  }
}

function* nestedLines(entry: Entry, detail: boolean, indent: string): Generator<string> {
  for (const [key, value] of Object.entries(entry)) {
    if (key === 'basis' || isCell(value) || (isList(value) && value.length === 0)) continue;
    if (!detail && DETAIL_ONLY.includes(key)) continue;
    yield* ['', indent + labelOf(key)];
    yield* isList(value)
      ? listLines(key, value, detail, `${indent}  `)
      : sectionLines(value as Entry, detail, `${indent}  `);
  }
  const basis = detail ? basisOf(entry) : [];
  if (basis.length > 0) yield* ['', ...basisLines(basis, indent)];
}

/** Any part of a result, by its shape: its figures, then a table for each list. So a new figure is never left unprinted. */
export function* sectionLines(section: object, detail: boolean, indent = '  '): Generator<string> {
  const figures = Object.entries(section).filter(([, value]) => isCell(value) && value !== null && value !== undefined);
  yield* textTable(
    figures.map(([key, value]) => [headingOf(key, Object.keys(section)), cellOf(key, value)]),
    undefined,
    indent,
  );
  yield* nestedLines(section as Entry, detail, indent);
}

import { fold } from '@kapital/contracts';
import { KIND_NAMES, KINDS, type Fields, type KindName } from '@kapital/domain';
import { FIELD_SYNONYMS, FILE_SYNONYMS, foldedSynonyms } from './synonyms';

/** The columns that any kind may have beside its own fields. */
export const ENVELOPE_FIELDS = {
  version: { type: 'integer', doc: 'Of several rows with one id, the highest version wins.' },
  deleted: { type: 'boolean', doc: 'The record is removed; only its id is needed.' },
} as const satisfies Fields;

export function columnsOfKind(kind: KindName): Fields {
  return { ...KINDS[kind].fields, ...ENVELOPE_FIELDS };
}

const KIND_OF_NAME: ReadonlyMap<string, string> = new Map([
  ...foldedSynonyms(FILE_SYNONYMS).filter(([, kind]) => Object.hasOwn(KINDS, kind)),
  ...KIND_NAMES.flatMap((kind) => [kind, KINDS[kind].file].map((name): [string, string] => [fold(name), kind])),
]);

/** The kind that a file, a sheet or a `kind` key names. */
export function kindNamed(name: string): KindName | undefined {
  return KIND_OF_NAME.get(fold(name)) as KindName | undefined;
}

const FOLDED_FIELD_SYNONYMS = foldedSynonyms(FIELD_SYNONYMS);
const headings = new Map<KindName, ReadonlyMap<string, string>>();

/** From folded heading to field. Later entries win, so a field's own name beats any synonym. */
function headingsOf(kind: KindName): ReadonlyMap<string, string> {
  let known = headings.get(kind);
  if (known) return known;
  const fields = columnsOfKind(kind);
  const names = Object.keys(fields);
  const ownId = FOLDED_FIELD_SYNONYMS.filter(
    ([, name]) => name === (fields['id']?.type === 'currency' ? 'currency' : `${kind}_id`),
  );
  known = new Map([
    ...ownId.map(([synonym]): [string, string] => [synonym, 'id']),
    ...(fields['id']?.type === 'currency' ? [['currency', 'id'] as const] : []),
    ...FOLDED_FIELD_SYNONYMS.filter(([, name]) => Object.hasOwn(fields, name)),
    ...names.map((name): [string, string] => [fold(`${kind} ${name}`), name]),
    ...names.map((name): [string, string] => [fold(name.replace(/_(id|pct)$/, '')), name]),
    ...names.map((name): [string, string] => [fold(name), name]),
  ]);
  headings.set(kind, known);
  return known;
}

const UNIT = /^(.+?)\s*(?:\(([^()]*)\)|\[([^[\]]*)\]|[\s_](?:(?:v|in)\s+)?((?:(?:000|tisoč|mio)\s*)?(?:[A-Z]{3}|€)))$/;
const HEADING_LENGTH_MAX = 200;

export interface Heading {
  readonly field: string;
  /** What followed the name: `Amount (EUR)`, `Znesek v 000 EUR`. */
  readonly unit?: string;
}

export function splitUnit(text: string): { readonly name: string; readonly unit?: string } {
  const [, name, ...units] = (text.length <= HEADING_LENGTH_MAX && UNIT.exec(text)) || [];
  return name === undefined ? { name: text } : { name, unit: units.find(Boolean) };
}

export function headingOf(kind: KindName, text: string): Heading | undefined {
  const known = headingsOf(kind);
  const whole = known.get(fold(text));
  if (whole) return { field: whole };
  const { name, unit } = splitUnit(text);
  const field = known.get(fold(name));
  return field === undefined ? undefined : { field, unit };
}

let anyHeading: ReadonlySet<string> | undefined;

export function isHeadingOfAnyKind(text: string): boolean {
  anyHeading ??= new Set([
    ...FOLDED_FIELD_SYNONYMS.map(([synonym]) => synonym),
    ...KIND_NAMES.flatMap((kind) => Object.keys(KINDS[kind].fields).map(fold)),
  ]);
  return anyHeading.has(fold(text));
}

import { isKindName, KIND_NAMES, KINDS, type FieldFault, type KindName, type Notice } from '@kapital/domain';
import { parse as parseLosslessly } from 'lossless-json';
import { Problem } from '../problem';
import { fieldReaderOf, quoted, Refusal } from './field-reader';
import { JsonLimits, NESTING_MAX, RECORDS_PER_REQUEST_MAX, tooManyRecords } from './json-limits';
import { rowReaderOf, toWireFields, type RecordReading, type WireFields } from './record-reader';
import { nearestName } from './suggest';

/** A valid record as a source sent it. */
export interface Submission {
  readonly kind: KindName;
  readonly id: string;
  readonly version: number | null;
  /** Null for a deletion. */
  readonly fields: WireFields | null;
}

export interface Refused {
  readonly kind: string | null;
  readonly id: string | null;
  readonly faults: readonly FieldFault[];
}

type Flat = Readonly<Record<string, unknown>>;

const ENVELOPE_FIELDS: readonly string[] = ['kind', 'version', 'deleted', 'institution'];
const SHAPES_KEPT_MAX = 500;
const RECENT_SHAPES_MAX = 32;
const SHARED_SHAPE_NAMES_MAX = 200;
const readVersion = fieldReaderOf({ type: 'integer', doc: '' });
const readDeleted = fieldReaderOf({ type: 'boolean', doc: '' });

const isFlat = (value: unknown): value is Flat => typeof value === 'object' && value !== null && !Array.isArray(value);
const EXACT_AS_NUMBERS: ReadonlySet<string> = new Set(['version', 'year', 'days_past_due']);

function holdsInexactNumber(value: unknown): boolean {
  if (!isFlat(value)) return false;
  for (const name in value) if (typeof value[name] === 'number' && !EXACT_AS_NUMBERS.has(name)) return true;
  return false;
}

/** Numbers come back as the text that was sent. The slower parser runs only when a record has any that matter. */
export function parseRecordJson(text: string, limits: JsonLimits = new JsonLimits()): unknown {
  limits.check(text);
  const quick: unknown = JSON.parse(text);
  const inexact = Array.isArray(quick) ? quick.some(holdsInexactNumber) : holdsInexactNumber(quick);
  return inexact ? parseLosslessly(text, null, (digits) => digits) : quick;
}

function splitLines(text: string): unknown[] {
  const lines: string[] = [];
  for (const [line] of text.matchAll(/\S[^\n]*/g))
    if (lines.push(line) > RECORDS_PER_REQUEST_MAX) throw tooManyRecords();
  const limits = new JsonLimits();
  return lines.map((line) => {
    try {
      return parseRecordJson(line, limits);
    } catch (error) {
      if (!(error instanceof Problem)) return new Refusal(`is not JSON: ${(error as Error).message}`);
      if (error.document.status === 413) throw error;
      return new Refusal(
        `is nested more than ${NESTING_MAX} levels deep; records are flat, so give each field one value`,
      );
    }
  });
}

/** The records of a JSON array, one JSON object, or JSON Lines. A line that is not JSON stands as a `Refusal`. */
export function splitRecords(body: string): unknown[] {
  const text = body.trim();
  if (text === '') return [];
  try {
    const whole = parseRecordJson(text);
    return Array.isArray(whole) ? whole : [whole];
  } catch (error) {
    if (!text.startsWith('[') && /\}\s*\n/.test(text)) return splitLines(text);
    if (error instanceof Problem) throw error;
    throw new Problem(
      400,
      'malformed-json',
      `The body is not a JSON array or JSON Lines: ${(error as Error).message}.`,
    );
  }
}

const textOf = (value: unknown): string | undefined =>
  value === null || value === undefined || typeof value === 'object' ? undefined : String(value);

type RowReader = (cells: readonly (string | undefined)[]) => RecordReading;

/** Shared by all requests, since making one costs more than a small request's records do. */
const rowReaders = new Map<string, RowReader>();

interface Shape {
  readonly kind: KindName;
  readonly names: readonly string[];
  readonly read: RowReader;
}

const isSameList = (a: readonly string[], b: readonly string[]): boolean =>
  a.length === b.length && a.every((name, at) => name === b[at]);

/** Validates the records of one request or batch, and gathers a notice for each field that it does not know. */
export class SubmissionReader {
  /** The latest first. A source sends few, so a search is quicker than making a key. */
  private readonly recentShapes: Shape[] = [];
  private readonly unknownFields = new Map<string, Notice>();

  get notices(): Notice[] {
    return [...this.unknownFields.values()];
  }

  read(value: unknown, institution: string): Submission | Refused {
    if (value instanceof Refusal || !isFlat(value)) {
      const message = value instanceof Refusal ? value.message : 'is not a JSON object; send {"kind": …, "id": …, …}';
      return { kind: null, id: null, faults: [{ field: 'record', message }] };
    }
    const outcome = this.readFlat(value, institution);
    return Array.isArray(outcome)
      ? { kind: textOf(value['kind']) ?? null, id: textOf(value['id']) ?? null, faults: outcome }
      : outcome;
  }

  private readFlat(flat: Flat, institution: string): Submission | FieldFault[] {
    const { kind } = flat;
    if (!isKindName(kind)) return [unknownKind(textOf(kind))];
    const names = Object.keys(flat);
    const nested = names.filter((name) => typeof flat[name] === 'object' && flat[name] !== null);
    if (nested.length > 0)
      return nested.map((field) => ({
        field,
        message: 'holds an object or a list; records are flat, so give one value',
      }));

    const faults: FieldFault[] = [];
    const envelope = (field: string, read: (text: string) => unknown): unknown => {
      const text = textOf(flat[field])?.trim();
      const value = text ? read(text) : undefined;
      if (value instanceof Refusal) faults.push({ field, message: value.message });
      return value;
    };
    const sameInstitution = (text: string): unknown =>
      text === institution ||
      new Refusal(`${quoted(text)} is not ${quoted(institution)}, to which the record was sent`);
    const version = envelope('version', readVersion);
    const deleted = envelope('deleted', readDeleted) === true;
    envelope('institution', sameInstitution);
    if (kind === 'institution') envelope('id', sameInstitution);

    const reading = deleted ? undefined : this.readerFor(kind, names)(names.map((name) => textOf(flat[name])));
    const id = reading
      ? reading.record?.id
      : envelope('id', fieldReaderOf(KINDS[kind].fields['id'] ?? { type: 'id', doc: '' }));
    if (deleted && id === undefined)
      faults.push({ field: 'id', message: 'is missing; a deletion names the record to delete' });
    if (reading?.faults) faults.push(...reading.faults);
    if (faults.length > 0 || typeof id !== 'string') return faults;
    return {
      kind,
      id,
      version: typeof version === 'number' ? version : null,
      fields: reading?.record ? toWireFields(kind, reading.record) : null,
    };
  }

  private readerFor(kind: KindName, names: readonly string[]): RowReader {
    const recent = this.recentShapes.find((shape) => shape.kind === kind && isSameList(shape.names, names));
    if (recent) return recent.read;
    for (const name of names) this.noteIfUnknown(kind, name);
    // Only names that we know enter the key, so a sender cannot make it large.
    const known = names.map((name) => (Object.hasOwn(KINDS[kind].fields, name) ? name : undefined));
    const key = `${kind} ${known.join()}`;
    const read = rowReaders.get(key) ?? rowReaderOf(kind, known);
    if (rowReaders.size >= SHAPES_KEPT_MAX) rowReaders.clear();
    if (names.length <= SHARED_SHAPE_NAMES_MAX) rowReaders.set(key, read);
    if (this.recentShapes.unshift({ kind, names, read }) > RECENT_SHAPES_MAX) this.recentShapes.pop();
    return read;
  }

  private noteIfUnknown(kind: KindName, name: string): void {
    const { fields } = KINDS[kind];
    const subject = `${kind}.${name.slice(0, 60)}`;
    if (Object.hasOwn(fields, name) || ENVELOPE_FIELDS.includes(name) || this.unknownFields.size >= SHAPES_KEPT_MAX)
      return;
    const nearest = nearestName(name, Object.keys(fields));
    const message = `The field ${quoted(name)} of ${kind} is not known and was ignored.${nearest ? ` Did you mean ${nearest}?` : ''}`;
    this.unknownFields.set(subject, { code: 'unknown_field', subject, message });
  }
}

function unknownKind(kind: string | undefined): FieldFault {
  const nearest = kind === undefined ? undefined : nearestName(kind, KIND_NAMES);
  const fault = kind === undefined ? 'is missing' : `${quoted(kind)} is not known`;
  return {
    field: 'kind',
    message: `${fault}; ${nearest ? `did you mean ${nearest}?` : `use one of ${KIND_NAMES.join(', ')}`}`,
  };
}

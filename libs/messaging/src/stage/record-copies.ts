import {
  fromWireFields,
  mayHold,
  RECORDS_TOPIC,
  type Cause,
  type EventOf,
  type RecordChange,
  type WireFields,
} from '@kapital/contracts';
import { addRecord, emptyBook, GENERAL_KINDS, kindNamesOf, type KindName, type MutableBook } from '@kapital/domain';
import { Table, type Scope } from '@kapital/persistence';

/** A service's own copy of a record that it reads. */
export interface RecordCopy {
  readonly kind: KindName;
  readonly id: string;
  readonly body: string;
}

export interface CausedChange extends RecordChange {
  readonly correlation_id: string;
  /** The end of the request that brought it. */
  readonly seen: number;
}

const RECORD = new Table('record', { kind: 'text', id: 'text' }, { body: 'text' });

export const recordKey = ({ kind, id }: Pick<RecordCopy, 'kind' | 'id'>): string => `${kind} ${id}`;

/** The general kinds, and those of the given tables. */
export function kindsRead(...tables: readonly Partial<Record<KindName, unknown>>[]): KindName[] {
  return [GENERAL_KINDS, ...tables].flatMap(kindNamesOf);
}

export function causeOf({ revision, kind, id, correlation_id }: CausedChange): Cause {
  return { revision, kind, id, correlation_id };
}

/** The last change of each record of these kinds, in the order of the log. */
export function changesIn(events: readonly EventOf[], kinds: readonly KindName[]): CausedChange[] {
  const latest = new Map(kinds.map((kind) => [kind, new Map<string, { seen: number }>()]));
  const changes: CausedChange[] = [];
  for (const event of events.toReversed()) {
    if (event.topic !== RECORDS_TOPIC || !mayHold(event, kinds)) continue;
    const { seen } = event.progress;
    for (const { revision, kind, id, fields, correlation_id } of event.data?.changes.toReversed() ?? []) {
      const ofKind = latest.get(kind);
      const later = ofKind?.get(id);
      // The last change stands for the earlier ones, which are still owed.
      if (later) later.seen = seen;
      if (later || !ofKind) continue;
      const change = { revision, kind, id, fields, correlation_id: correlation_id ?? event.correlation_id, seen };
      ofKind.set(id, change);
      changes.push(change);
    }
  }
  return changes.reverse();
}

/** The same for changes that are only supposed. */
export function supposedChanges(changes: readonly RecordChange[], kinds: readonly KindName[]): CausedChange[] {
  const wanted = changes.filter((change) => kinds.includes(change.kind));
  return [
    ...new Map(
      wanted.map((change) => [recordKey(change), { ...change, correlation_id: 'what-if', seen: change.revision }]),
    ).values(),
  ];
}

/** Stores changes, at most one for each record. */
export async function storeCopies(scope: Scope, changes: readonly RecordChange[]): Promise<void> {
  await RECORD.remove(
    scope,
    changes.map(({ kind, id }) => [kind, id]),
  );
  await RECORD.insert(
    scope,
    changes.flatMap(({ kind, id, fields }) => (fields ? [[kind, id, JSON.stringify(fields)]] : [])),
  );
}

export function fieldsOf(copy: Pick<RecordCopy, 'body'>): WireFields {
  return JSON.parse(copy.body) as WireFields;
}

/** The stored records of these kinds, as they would be after `supposed`. */
export async function readBook(
  { sql, institution }: Scope,
  kinds: readonly KindName[],
  supposed: readonly RecordChange[] = [],
): Promise<MutableBook> {
  const copies = await sql.rows<RecordCopy>(
    'SELECT kind, id, body FROM record WHERE institution = $1 AND kind = ANY($2)',
    [institution, kinds],
  );
  const changes = new Map(
    supposed.filter((change) => kinds.includes(change.kind)).map((change) => [recordKey(change), change]),
  );
  const book = emptyBook();
  for (const copy of copies)
    if (!changes.has(recordKey(copy))) addRecord(book, copy.kind, fromWireFields(copy.kind, fieldsOf(copy)));
  for (const { kind, fields } of changes.values()) if (fields) addRecord(book, kind, fromWireFields(kind, fields));
  return book;
}

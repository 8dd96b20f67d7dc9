import {
  fromWireFields,
  RECORDS_TOPIC,
  type Cause,
  type EventOf,
  type RecordChange,
  type WireFields,
} from '@kapital/contracts';
import {
  addRecord,
  emptyBook,
  GENERAL_KINDS,
  groupBy,
  kindNamesOf,
  type KindName,
  type MutableBook,
} from '@kapital/domain';
import type { Scope } from './stage';

/** A service's own copy of a record that it reads. */
export interface RecordCopy {
  readonly kind: KindName;
  readonly id: string;
  readonly parent: string | null;
  readonly body: string;
}

export interface CausedChange extends RecordChange {
  readonly correlation_id: string;
  /** The end of the request that brought it. */
  readonly seen: number;
}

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
  const wanted = new Set(kinds);
  const latest = new Map<string, CausedChange>();
  for (const event of events) {
    if (event.topic !== RECORDS_TOPIC) continue;
    for (const change of event.data?.changes ?? []) {
      if (!wanted.has(change.kind)) continue;
      const key = recordKey(change);
      const seen = latest.get(key)?.seen ?? event.progress.seen;
      latest.delete(key);
      latest.set(key, { ...change, correlation_id: change.correlation_id ?? event.correlation_id, seen });
    }
  }
  return [...latest.values()];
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

/** Stores changes, at most one for each record, and gives the copies that they replaced. */
export async function storeCopies(
  { sql, institution }: Scope,
  changes: readonly RecordChange[],
  parentOf: (kind: KindName, fields: WireFields) => string | null = () => null,
): Promise<RecordCopy[]> {
  const replaced: RecordCopy[][] = [];
  for (const [kind, ofKind] of groupBy(changes, (change) => change.kind)) {
    const remove =
      'DELETE FROM record WHERE institution = $1 AND kind = $2 AND id = ANY($3) RETURNING kind, id, parent, body';
    replaced.push(await sql.rows<RecordCopy>(remove, [institution, kind, ofKind.map((change) => change.id)]));
  }
  const rows = changes.flatMap(({ kind, id, fields }) =>
    fields ? [[institution, kind, id, parentOf(kind, fields), JSON.stringify(fields)]] : [],
  );
  await sql.copy('record (institution, kind, id, parent, body)', rows);
  return replaced.flat();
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

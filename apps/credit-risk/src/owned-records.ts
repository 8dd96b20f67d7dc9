import { groupBy, type KindName } from '@kapital/domain';
import type { CausedChange, Scope } from '@kapital/messaging';
import { anyOf, INSTITUTION_APART, Table, textArray, type Placed, type Rewrite } from '@kapital/persistence';
import { hangsOn, idInParent, parentKey, parentOf } from './ownership';

/** Where a record hangs: on its parent, and through that on its owner. */
export interface Hanging {
  readonly parent: string | null;
  /** Its obligor; or, while an exposure or protection on the way is missing, that one. */
  readonly owner: string | null;
}

interface StoredRecord extends Hanging, Placed {
  readonly kind: KindName;
  readonly id: string;
  /** Read only where it is needed. */
  readonly body: string | null;
}

export interface Move {
  readonly change: CausedChange;
  readonly before: StoredRecord | undefined;
  /** Undefined once it is deleted. */
  readonly after: Hanging | undefined;
}

const RECORD = new Table('record', { kind: 'text', id: 'text' }, { parent: 'text', owner: 'text', body: 'text' });

/** What other records can hang on, from the bottom up. */
const ANCHOR_KINDS = ['protection', 'exposure'] as const;
type AnchorKind = (typeof ANCHOR_KINDS)[number];

const isAnchor = (kind: KindName): kind is AnchorKind => kind === 'exposure' || kind === 'protection';

function readStored({ sql, institution }: Scope, kind: KindName, ids: readonly string[]): Promise<StoredRecord[]> {
  return sql.rows<StoredRecord>(
    `SELECT ctid AS place, kind, id, parent, owner, CASE WHEN kind = 'institution' THEN body END AS body
     FROM record WHERE institution = $1 AND kind = $2 AND id = ${anyOf('$3')}`,
    [institution, kind, textArray(ids)],
  );
}

/** Whether any record waits for an exposure or protection. Their keys sort on either side of the obligors'. */
async function hasOrphans({ sql, institution }: Scope): Promise<boolean> {
  const select = `SELECT 1 WHERE coalesce(
    (SELECT owner FROM record WHERE ${INSTITUTION_APART} = $1 AND owner < $2 ORDER BY owner LIMIT 1),
    (SELECT owner FROM record WHERE ${INSTITUTION_APART} = $1 AND owner >= $3 ORDER BY owner LIMIT 1)) IS NOT NULL`;
  return (await sql.row(select, [institution, parentKey('obligor', ''), parentKey('protection', '')])) !== undefined;
}

/** The records under these owners that hang on an exposure or protection. */
function readHangers({ sql, institution }: Scope, owners: ReadonlySet<string>): Promise<StoredRecord[]> {
  if (owners.size === 0) return Promise.resolve([]);
  return sql.rows<StoredRecord>(
    `SELECT hanger.* FROM unnest($2::text[]) AS wanted (owner), LATERAL (
       SELECT ctid AS place, kind, id, parent, owner, body FROM record
       WHERE ${INSTITUTION_APART} = $1 AND owner = wanted.owner COLLATE "C" AND NOT starts_with(parent, $3) OFFSET 0
     ) hanger`,
    [institution, textArray([...owners]), parentKey('obligor', '')],
  );
}

/** Gives the owner above any parent that is an obligor or among `parents`. `changed` holds the parents of anchors that are not stored yet. */
async function ownersAbove(
  scope: Scope,
  parents: readonly string[],
  changed: ReadonlyMap<string, string | null>,
): Promise<(parent: string | null) => string | null> {
  const stored = new Map<string, string | null>();
  const above = (key: string): string => (changed.has(key) ? changed.get(key) : stored.get(key)) ?? key;
  let reached = parents;
  for (const kind of ANCHOR_KINDS) {
    const ids = reached.filter((key) => hangsOn(kind, key) && !changed.has(key)).map(idInParent);
    if (ids.length > 0)
      for (const { id, parent } of await readStored(scope, kind, ids)) stored.set(parentKey(kind, id), parent);
    reached = reached.map((key) => (hangsOn(kind, key) ? above(key) : key));
  }
  return (parent) => ANCHOR_KINDS.reduce((key: string | null, kind) => (hangsOn(kind, key) ? above(key) : key), parent);
}

/** Stores changes, at most one for each record. What hangs on a record that came, went or moved gets its new owner too. */
export async function storeOwnedRecords(scope: Scope, changes: readonly CausedChange[]): Promise<Move[]> {
  if (changes.length === 0) return [];
  const readKind = async ([kind, ofKind]: [KindName, CausedChange[]]): Promise<
    [KindName, Map<string, StoredRecord>]
  > => {
    const ids = ofKind.map(({ id }) => id);
    return [kind, new Map((await readStored(scope, kind, ids)).map((row) => [row.id, row]))];
  };
  const [mayAdopt, ...byKind] = await Promise.all([
    hasOrphans(scope),
    ...[...groupBy(changes, ({ kind }) => kind)].map(readKind),
  ]);
  const stored = new Map(byKind);
  const parents = changes.map(({ kind, fields }) => fields && parentOf(kind, fields));

  const displaced = new Set<string>();
  changes.forEach(({ kind, id }, at) => {
    const before = stored.get(kind)?.get(id);
    if (!isAnchor(kind) || (before ? before.parent === parents[at] : !mayAdopt)) return;
    displaced.add(before?.owner ?? parentKey(kind, id));
  });
  const hangers = (await readHangers(scope, displaced)).filter(({ kind, id }) => !stored.get(kind)?.has(id));

  const indirect = [...parents, ...hangers.map(({ parent }) => parent)].filter(
    (parent): parent is string => parent !== null && !hangsOn('obligor', parent),
  );
  const anchors = new Map<string, string | null>();
  if (indirect.length > 0)
    changes.forEach(({ kind, id }, at) => isAnchor(kind) && anchors.set(parentKey(kind, id), parents[at] ?? null));
  const ownerAbove = await ownersAbove(scope, indirect, anchors);

  const rewrites: Rewrite[] = [];
  const moves = changes.map((change, at): Move => {
    const { kind, id, fields } = change;
    const before = stored.get(kind)?.get(id);
    const parent = parents[at] ?? null;
    const owner = ownerAbove(parent);
    rewrites.push({
      place: before?.place,
      cells: fields ? [kind, id, parent, owner, JSON.stringify(fields)] : undefined,
    });
    return { change, before, after: fields ? { parent, owner } : undefined };
  });
  for (const { place, kind, id, parent, owner, body } of hangers)
    if (ownerAbove(parent) !== owner) rewrites.push({ place, cells: [kind, id, parent, ownerAbove(parent), body] });
  await RECORD.rewrite(scope, rewrites);
  return moves;
}

import { fromWireFields, type Origin, type WireFields } from '@kapital/contracts';
import {
  chooseAmong,
  flowOf,
  FLOWING_KINDS,
  groupBy,
  groupsNamedBy,
  insidersOf,
  type GroupMember,
  type Institution,
  type KindName,
  type Perimeter,
} from '@kapital/domain';
import { fieldsOf, recordKey, type Scope } from '@kapital/messaging';
import { INSTITUTION_APART } from '@kapital/persistence';
import type { LogTurn } from '../log-stage';
import { appendToLog, LAST_ENTRIES } from '../record-log';

export interface RecordState {
  readonly kind: KindName;
  readonly id: string;
  readonly fields: WireFields | null;
}

type Key = Pick<RecordState, 'kind' | 'id'>;

const RECORDS_PER_PAGE = 10_000;

async function readInstitution({ sql, institution }: Scope): Promise<Institution | undefined> {
  const row = await sql.row<{ body: string | null }>(
    "SELECT body FROM record_log WHERE institution = $1 AND kind = 'institution' AND id = $1 ORDER BY revision DESC LIMIT 1",
    [institution],
  );
  return row?.body ? fromWireFields('institution', fieldsOf({ body: row.body })) : undefined;
}

/** None unless the book is consolidated. */
export async function readMembers(group: Scope): Promise<GroupMember[]> {
  if (!(await readInstitution(group))?.consolidated) return [];
  const rows = await group.sql.rows<{ body: string | null }>(
    "SELECT DISTINCT ON (id) body FROM record_log WHERE institution = $1 AND kind = 'member' ORDER BY id, revision DESC",
    [group.institution],
  );
  return rows.flatMap(({ body }) => (body === null ? [] : [fromWireFields('member', fieldsOf({ body }))]));
}

/** Undefined unless the group lists the member and the member names the group: neither can reach the other alone. */
export async function perimeterOf(
  group: Scope,
  members: readonly GroupMember[],
  memberId: string,
): Promise<Perimeter | undefined> {
  if (!members.some(({ id }) => id === memberId)) return undefined;
  const member = await readInstitution({ sql: group.sql, institution: memberId });
  if (!member || !groupsNamedBy(member).includes(group.institution)) return undefined;
  return { memberId, memberCurrency: member.currency, insiders: insidersOf(members) };
}

/** Brings these records of the group's book to what its members' records give, wherever the group has none of its own. */
export async function settle(group: LogTurn, all: readonly Key[], origin: Origin): Promise<void> {
  const keys = [...new Map(all.map((key) => [recordKey(key), key])).values()];
  if (keys.length === 0) return;
  const rows = await group.sql.rows<
    Key & { flowed: boolean | null; last: string | null; top_version: number | null; rival: string | null }
  >(
    `SELECT wanted.kind, wanted.id, last.flowed, last.body AS last, last.top_version, flow.body AS rival
     FROM unnest($2::text[], $3::text[]) AS wanted (kind, id)
     LEFT JOIN LATERAL (
       SELECT flowed, body, top_version FROM record_log
       WHERE institution = $1 AND kind = wanted.kind COLLATE "C" AND id = wanted.id COLLATE "C" ORDER BY revision DESC LIMIT 1
     ) last ON true
     LEFT JOIN LATERAL (
       SELECT member, source, body FROM flow
       WHERE ${INSTITUTION_APART} = $1 AND kind = wanted.kind COLLATE "C" AND id = wanted.id COLLATE "C" OFFSET 0
     ) flow ON true
     ORDER BY flow.member, flow.source`,
    [group.institution, keys.map(({ kind }) => kind), keys.map(({ id }) => id)],
  );
  const entries = [...groupBy(rows, recordKey).values()].flatMap((rivals) => {
    const [row] = rivals;
    if (!row || (row.flowed === false && row.last !== null)) return [];
    const fields =
      chooseAmong(rivals.flatMap(({ rival }) => (rival === null ? [] : [fieldsOf({ body: rival })]))) ?? null;
    const body = fields && JSON.stringify(fields);
    return body === row.last
      ? []
      : [{ kind: row.kind, id: row.id, version: null, topVersion: row.top_version, fields, body, flowed: true }];
  });
  await appendToLog(group, entries, origin);
}

async function storeFlows(
  { sql, institution }: Scope,
  records: readonly RecordState[],
  perimeter: Perimeter,
): Promise<Key[]> {
  const flows = records.flatMap(({ kind, id, fields }) => {
    const flow = fields && flowOf(kind, fields, perimeter);
    return flow
      ? [{ source: recordKey({ kind, id }), kind: flow.kind, id: flow.record.id, body: JSON.stringify(flow.record) }]
      : [];
  });
  await sql.copy(
    'flow (institution, member, source, kind, id, body)',
    flows.map(({ source, kind, id, body }) => [institution, perimeter.memberId, source, kind, id, body]),
  );
  return flows;
}

/** Takes in some changed records of one member. */
export async function flowChanges(
  group: LogTurn,
  perimeter: Perimeter,
  changes: readonly RecordState[],
  origin: Origin,
): Promise<void> {
  const latest = new Map(
    changes.filter(({ kind }) => FLOWING_KINDS.includes(kind)).map((change) => [recordKey(change), change]),
  );
  if (latest.size === 0) return;
  const remove = 'DELETE FROM flow WHERE institution = $1 AND member = $2 AND source = ANY($3) RETURNING kind, id';
  const before = await group.sql.rows<Key>(remove, [group.institution, perimeter.memberId, [...latest.keys()]]);
  await settle(group, [...before, ...(await storeFlows(group, [...latest.values()], perimeter))], origin);
}

/** Takes in every member's whole book afresh, since a change of members changes what is intragroup for all of them. */
export async function flowEverything(group: LogTurn, origin: Origin): Promise<void> {
  const { sql, institution } = group;
  const members = await readMembers(group);
  await sql.run('DELETE FROM flow WHERE institution = $1', [institution]);
  for (const { id } of members) {
    const perimeter = await perimeterOf(group, members, id);
    if (!perimeter) continue;
    const book = sql.pages<Key & { body: string }>(
      `${LAST_ENTRIES} AND body IS NOT NULL AND kind = ANY($5)`,
      [id, Number.MAX_SAFE_INTEGER, '', '', FLOWING_KINDS],
      RECORDS_PER_PAGE,
    );
    for await (const page of book)
      await storeFlows(
        group,
        page.map((row) => ({ ...row, fields: fieldsOf(row) })),
        perimeter,
      );
  }
  const flowedBeforeOrNow =
    'SELECT kind, id FROM flow WHERE institution = $1 UNION SELECT kind, id FROM record_log WHERE institution = $1 AND flowed';
  for await (const page of sql.pages<Key>(flowedBeforeOrNow, [institution], RECORDS_PER_PAGE)) {
    await settle(group, page, origin);
    await group.flush(group.state.revision);
  }
}

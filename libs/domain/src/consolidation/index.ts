import type { Notice } from '../findings/notice';
import type { GroupMember } from '../records/consolidation';
import { CREDIT_KINDS } from '../records/credit';
import type { Institution } from '../records/general';
import {
  addRecord,
  emptyBook,
  KIND_NAMES,
  kindNamesOf,
  KINDS,
  type Book,
  type KindName,
  type RecordOfKind,
} from '../records/kinds';
import { byId, compareIds, groupBy } from '../values/order';

/** A record of any kind, typed or as JSON: consolidation reads and rewrites only its ids and its currency. */
export type FlowingRecord = { readonly id: string } & Readonly<Record<string, unknown>>;

export interface Flow<Fields extends FlowingRecord = FlowingRecord> {
  readonly kind: KindName;
  readonly record: Fields;
}

export interface Perimeter {
  readonly memberId: string;
  readonly memberCurrency: string;
  /** The counterparty ids of all the group's members. */
  readonly insiders: ReadonlySet<string>;
}

/** What flows from a member. Capital, income, rates and limits are the group's own. */
export const FLOWING_KINDS: readonly KindName[] = ['institution', ...kindNamesOf(CREDIT_KINDS), 'holding', 'data_gap'];

export function insidersOf(members: readonly GroupMember[]): Set<string> {
  return new Set(members.map(({ id, counterparty_id }) => counterparty_id ?? id));
}

export function groupsNamedBy({ consolidated, consolidated_in = '' }: Institution): string[] {
  const ids = consolidated ? [] : consolidated_in.split(',').map((id) => id.trim());
  return [...new Set(ids)].filter((id) => id !== '').sort(compareIds);
}

/** Clients are shared by all members, so what is said of one client meets under one id. The rest stays apart. */
function groupIdOf(kind: KindName, record: FlowingRecord, memberId: string): string {
  const { id, counterparty_id: client, agency, term = 'long', grade } = record;
  if (kind === 'counterparty') return id;
  if (kind === 'rating' && client !== undefined) return [client, agency, term, grade].join('/');
  return `${kind === 'fund_holding' ? String(client) : memberId}/${id}`;
}

/** A member's record as it stands in the group's book; undefined for an intragroup item. */
export function flowOf<Fields extends FlowingRecord>(
  kind: KindName,
  record: Fields,
  { memberId, memberCurrency, insiders }: Perimeter,
): Flow<Fields> | undefined {
  if (kind === 'institution')
    return {
      kind: 'member_book',
      record: { id: memberId, reporting_date: record['reporting_date'] } as unknown as Fields,
    };
  const isInside = (field: string): boolean => insiders.has(record[field] as string);
  const heldByMember = isInside('provider_id');
  if (
    isInside('counterparty_id') ||
    isInside('from_id') ||
    isInside('to_id') ||
    (heldByMember && record['type'] !== 'cash')
  )
    return undefined;

  const { fields } = KINDS[kind];
  const { provider_id: _provider, ...withoutProvider } = record;
  const flowed: Record<string, unknown> = {
    ...(heldByMember ? withoutProvider : record),
    id: groupIdOf(kind, record, memberId),
  };
  for (const [name, { refers }] of Object.entries(fields)) {
    if (refers !== undefined && refers !== 'counterparty' && record[name] !== undefined)
      flowed[name] = `${memberId}/${String(record[name])}`;
  }
  if ('currency' in fields) flowed['currency'] ??= memberCurrency;
  // What a client owes the other members is now in the book itself.
  delete flowed['owed_to_affiliates'];
  return { kind, record: flowed as Fields };
}

/** One record from those that meet under an id, in order of member and then of their own id. Bad news is never outvoted. */
export function chooseAmong<Fields extends FlowingRecord>(rivals: readonly Fields[]): Fields | undefined {
  const [first] = rivals;
  return first && rivals.some((rival) => rival['insolvent']) ? { ...first, insolvent: true } : first;
}

/** The group's own records, and those of each listed member that names the group. An own record replaces a member's. */
export function consolidate(group: Book, memberBooks: readonly Book[]): Book {
  const [institution] = group.institution;
  if (!institution?.consolidated) return group;
  const insiders = insidersOf(group.member);
  const flows = group.member.toSorted(byId).flatMap(({ id: memberId }) => {
    const book = memberBooks.find((each) => each.institution[0]?.id === memberId);
    const [member] = book?.institution ?? [];
    if (!book || !member || !groupsNamedBy(member).includes(institution.id)) return [];
    const perimeter = { memberId, memberCurrency: member.currency, insiders };
    return FLOWING_KINDS.flatMap((kind) =>
      (book[kind] as readonly FlowingRecord[])
        .toSorted(byId)
        .flatMap((record) => flowOf(kind, record, perimeter) ?? []),
    );
  });

  const consolidated = emptyBook();
  const flowsByKind = groupBy(flows, ({ kind }) => kind);
  for (const kind of KIND_NAMES) {
    const rivals = groupBy(flowsByKind.get(kind)?.map(({ record }) => record) ?? [], ({ id }) => id);
    for (const record of group[kind]) {
      addRecord(consolidated, kind, record);
      rivals.delete(record.id);
    }
    for (const records of rivals.values())
      addRecord(consolidated, kind, chooseAmong(records) as RecordOfKind<KindName>);
  }
  return consolidated;
}

/** Says when a group's figures lack a member, or mix dates. */
export function consolidationNotices({
  institution: [group],
  member,
  member_book,
}: Pick<Book, 'institution' | 'member' | 'member_book'>): Notice[] {
  if (!group) return [];
  const gap = (code: string, subject: string, message: string): Notice[] => [{ code, subject, message, gap: true }];
  if (!group.consolidated) {
    return member.length > 0
      ? gap('members_unused', group.id, 'The book lists members but is not consolidated. Set consolidated to true.')
      : [];
  }
  const dates = new Map(member_book.map(({ id, reporting_date }) => [id, reporting_date]));
  return member.flatMap(({ id }) => {
    const date = dates.get(id);
    if (date === undefined)
      return gap(
        'member_missing',
        id,
        `The records of ${id} are not in the group's figures. Its book must exist, with consolidated_in set to ${group.id}.`,
      );
    return date === group.reporting_date
      ? []
      : gap(
          'member_date_differs',
          id,
          `The book of ${id} is as at ${date}, and the group's as at ${group.reporting_date}. Bring them to one date.`,
        );
  });
}

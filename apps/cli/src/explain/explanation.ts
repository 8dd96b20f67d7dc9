import { toWireFields, type WireFields } from '@kapital/contracts';
import {
  byId,
  calculateWithWorkings,
  obligorIdOf,
  isOwnAsset,
  type Book,
  type Calculation,
  type ExposureDetail,
  type GroupVerdict,
  type KindName,
  type Notice,
  type RecordOfKind,
  type Result,
} from '@kapital/domain';

export interface GroupExplanation {
  readonly id: string;
  readonly links: readonly WireFields[];
  /** Null where no limit is judged, as in a book with no capital. */
  readonly verdict: GroupVerdict | null;
  /** Other parties' exposures that count against the group, because a member protects or underlies them. */
  readonly indirect_from: readonly string[];
}

/** Everything that one id stands for: it may be an exposure's and a counterparty's at once. */
export interface Explanation {
  readonly id: string;
  readonly records: readonly { readonly kind: KindName; readonly fields: WireFields }[];
  readonly exposures: readonly ExposureDetail[];
  readonly groups: readonly GroupExplanation[];
  readonly notices: readonly Notice[];
}

/** The obligors behind an id. A party that others only name has no record of its own. */
function obligorsOf(book: Book, id: string): Set<string> {
  const isParty =
    book.counterparty.some((party) => party.id === id) ||
    book.link.some(({ from_id, to_id }) => from_id === id || to_id === id) ||
    [book.exposure, book.holding].some((records) => records.some(({ counterparty_id }) => counterparty_id === id));
  return new Set([
    ...(isParty ? [id] : []),
    ...book.exposure.filter((exposure) => exposure.id === id).map(obligorIdOf),
    ...book.holding.filter((holding) => holding.id === id).map(({ counterparty_id }) => counterparty_id),
  ]);
}

function recordsBehind(book: Book, id: string, obligors: ReadonlySet<string>): Explanation['records'] {
  const pick = <Kind extends KindName>(
    kind: Kind,
    wanted: (record: RecordOfKind<Kind>) => boolean,
  ): Explanation['records'] =>
    (book[kind] as readonly RecordOfKind<Kind>[])
      .filter(wanted)
      .sort(byId)
      .map((record) => ({ kind, fields: toWireFields(kind, record as RecordOfKind<KindName>) }));
  const exposureIds = new Set([
    id,
    ...book.exposure.filter((each) => each.counterparty_id === id).map((each) => each.id),
  ]);
  const hangsOnIt = (record: { readonly exposure_id?: string; readonly counterparty_id?: string }): boolean =>
    exposureIds.has(record.exposure_id ?? '') || obligors.has(record.counterparty_id ?? '');
  return [
    ...pick('exposure', (record) => exposureIds.has(record.id)),
    ...pick('holding', (record) => record.id === id || record.counterparty_id === id),
    ...pick('counterparty', (record) => obligors.has(record.id)),
    ...pick('rating', hangsOnIt),
    ...pick('protection', hangsOnIt),
  ];
}

function groupsOf(
  book: Book,
  partyIds: readonly string[],
  workings: Calculation['workings'],
  reliance: ReadonlyMap<string, Set<string>>,
): GroupExplanation[] {
  if (!workings) return [];
  const { portfolio, judge } = workings;
  return [...new Set(partyIds.map(portfolio.groupOf))].map((id) => {
    const group = portfolio.group(id);
    const inGroup = (party: string): boolean => portfolio.groupOf(party) === id;
    const reliant = group.members
      .flatMap((member) => [...(reliance.get(member.id) ?? [])])
      .filter((party) => !inGroup(party));
    return {
      id,
      links: book.link
        .filter(({ from_id, to_id }) => inGroup(from_id) || inGroup(to_id))
        .sort(byId)
        .map((link) => toWireFields('link', link)),
      verdict: judge.verdict(group, portfolio) ?? null,
      indirect_from: [...new Set(reliant)].sort(),
    };
  });
}

/** Undefined if the book has nothing of that id. The whole book is computed, since retail status and limits depend on it. */
export function explain(
  book: Book,
  id: string,
): { readonly result: Result; readonly explanation: Explanation } | undefined {
  const obligors = obligorsOf(book, id);
  if (obligors.size === 0) return undefined;
  const exposures: ExposureDetail[] = [];
  const notices: Notice[] = [];
  const reliance = new Map<string, Set<string>>();
  const { result, workings } = calculateWithWorkings(book, {
    detail: ({ party }) => obligors.has(party.id),
    onObligor: ({ obligor: { party }, assessment, positions }) => {
      for (const { partyId } of positions) {
        if (partyId !== party.id && !isOwnAsset(party.id))
          reliance.set(partyId, (reliance.get(partyId) ?? new Set<string>()).add(party.id));
      }
      if (!obligors.has(party.id)) return;
      for (const detail of assessment.details) if (party.id === id || detail.id === id) exposures.push(detail);
      const others = new Set(
        assessment.details.map((detail) => detail.id).filter((each) => party.id !== id && each !== id),
      );
      for (const notice of assessment.notices) if (!others.has(notice.subject)) notices.push(notice);
    },
  });
  const explanation = {
    id,
    records: recordsBehind(book, id, obligors),
    exposures: exposures.sort(byId),
    groups: groupsOf(
      book,
      [...obligors].filter((each) => !isOwnAsset(each)),
      workings,
      reliance,
    ),
    notices: workings ? notices : result.notices,
  };
  return { result, explanation };
}

import {
  creditEngineOf,
  type CreditEngine,
  directoryOf,
  type CreditOutcome,
  type Directory,
  type Obligor,
  type ObligorAssessment,
} from '../credit';
import { digestNotices, type NoticeDigest } from '../findings/notice';
import { connectParties, positionMeasureOf, type GroupPosition, type Position } from '../large-exposures';
import { treatHoldings } from '../own-funds';
import type { Book } from '../records/kinds';
import { IdMap } from '../values/id-map';
import { sumOf } from '../values/money';
import { byId } from '../values/order';
import { addTally, type Tally } from '../values/tally';
import type { Context } from './context';
import { missingRecordNotices } from './missing-records';
import { SliceTotals } from './slice-totals';

export interface AssessedObligor {
  readonly obligor: Obligor;
  readonly groupId: string;
  readonly assessment: ObligorAssessment;
  readonly positions: readonly Position[];
}

export interface PortfolioOptions {
  /** The obligors for which every exposure's parts and basis are worked out. */
  readonly detail?: boolean | ((obligor: Obligor) => boolean);
  /** Sees each obligor once, so that a caller can stream what it needs and keep nothing. */
  readonly onObligor?: (assessed: AssessedObligor) => void;
}

/** Every obligor of a book assessed, and summed by class, group and country. */
export interface Portfolio {
  readonly directory: Directory;
  readonly credit: CreditOutcome;
  readonly obligorNotices: readonly NoticeDigest[];
  readonly groupTallies: Iterable<readonly [groupId: string, tally: Readonly<Tally>]>;
  readonly countries: ReadonlyMap<string, Readonly<Tally>>;
  groupOf(partyId: string): string;
  group(id: string): GroupPosition;
  readonly assess: Assessor['assess'];
}

/** A group of connected clients, or a client alone. */
class Group {
  footprint: Tally | undefined = undefined;
  tally: Tally | undefined = undefined;
  members: string[] | undefined = undefined;

  constructor(readonly id: string) {}
}

function plus(total: Tally | undefined, tally: Readonly<Tally>): Tally {
  if (!total) return { ...tally };
  addTally(total, tally);
  return total;
}

/** Each linked party's group. The others get theirs when they are first met. */
function linkedGroups(groupIds: ReadonlyMap<string, string>, expectedSize: number): IdMap<Group> {
  const groups = new IdMap<Group>(expectedSize);
  for (const [party, groupId] of groupIds) {
    const group = groups.ensure(groupId, newGroup);
    groups.ensure(party, () => group);
    (group.members ??= []).push(party);
  }
  return groups;
}

const newGroup = (id: string): Group => new Group(id);

/** A book made ready, so that its obligors can be assessed one at a time, in any order and more than once. */
export interface Assessor {
  readonly engine: CreditEngine;
  readonly directory: Directory;
  groupOf(partyId: string): string;
  assess(obligor: Obligor, detail: boolean, group?: Group): AssessedObligor;
  readonly obligors: readonly Obligor[];
  readonly groups: IdMap<Group>;
  readonly groupOfObligor: readonly Group[];
  distinctGroups(): Group[];
}

export function assessorOf(book: Book, context: Context): Assessor {
  const engine = creditEngineOf(context);
  const measurePositions = positionMeasureOf(context);
  const directory = directoryOf(book, treatHoldings(book, context));
  const obligors = directory.obligors();
  const groupIds = connectParties(book.link, (id) => engine.joinsNothing(directory.party(id), directory));
  const groups = linkedGroups(groupIds, obligors.length);
  const groupOf = (id: string): string => groups.get(id)?.id ?? id;
  const distinctGroups = (): Group[] => groups.values.filter((group, at) => group.id === groups.ids[at]);

  // Retail status turns on each group's totals and on the pool of them all, so those come first.
  const groupOfObligor = obligors.map((obligor) => {
    const group = groups.ensure(obligor.party.id, newGroup);
    const footprint = engine.footprint(obligor, directory);
    group.footprint = group.footprint ? plus(group.footprint, footprint) : footprint;
    return group;
  });
  const pool = sumOf(distinctGroups(), ({ footprint }) => (footprint ? engine.poolShare(footprint) : 0n));
  const line = engine.granularityLine(pool);

  const assess: Assessor['assess'] = (obligor, detail, group = groups.ensure(obligor.party.id, newGroup)) => {
    const surroundings = { directory, groupOf, standing: engine.standing(group.footprint ?? {}, line) };
    const assessment = engine.assess(obligor, surroundings, detail);
    return { obligor, groupId: group.id, assessment, positions: measurePositions(obligor, assessment, surroundings) };
  };
  return { engine, directory, groupOf, assess, obligors, groups, groupOfObligor, distinctGroups };
}

export function assessPortfolio(
  book: Book,
  context: Context,
  { detail = false, onObligor }: PortfolioOptions,
): Portfolio {
  const { engine, directory, groupOf, assess, obligors, groups, groupOfObligor, distinctGroups } = assessorOf(
    book,
    context,
  );
  const slices = new SliceTotals();
  const measures: Tally = {};
  const notices = missingRecordNotices(book, directory);
  const countries = new Map<string, Tally>();
  obligors.forEach((obligor, at) => {
    const group = groupOfObligor[at] as Group;
    const assessed = assess(obligor, typeof detail === 'boolean' ? detail : detail(obligor), group);
    const { assessment, positions } = assessed;
    for (const slice of assessment.slices) slices.add(slice);
    for (const notice of assessment.notices) notices.push(notice);
    addTally(measures, assessment.measures);
    for (const { partyId, tally } of positions) {
      const isOwn = partyId === obligor.party.id;
      const target = isOwn ? group : groups.ensure(partyId, newGroup);
      target.tally = plus(target.tally, tally);
      const country = (isOwn ? obligor.party : directory.party(partyId)).record?.country;
      if (country !== undefined) countries.set(country, plus(countries.get(country), tally));
    }
    onObligor?.(assessed);
  });

  const group = (id: string): GroupPosition => {
    const found = groups.get(id)?.id === id ? groups.get(id) : undefined;
    const members = (found?.members ?? [id]).map((member) => {
      const { record } = directory.party(member);
      return { id: member, name: record?.name, type: record?.type };
    });
    return { id, members: members.sort(byId), tally: found?.tally ?? {} };
  };
  const groupTallies = {
    *[Symbol.iterator](): Generator<[string, Tally]> {
      for (const { id, tally } of distinctGroups()) if (tally) yield [id, tally];
    },
  };
  const credit = engine.summarise(slices.list(), measures);
  return { directory, credit, obligorNotices: digestNotices(notices), groupTallies, countries, groupOf, group, assess };
}

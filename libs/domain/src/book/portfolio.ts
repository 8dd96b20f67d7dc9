import {
  creditEngineOf,
  directoryOf,
  type CreditEngine,
  type CreditOutcome,
  type Directory,
  type Obligor,
  type ObligorAssessment,
} from '../credit';
import { digestNotices, type Notice, type NoticeDigest } from '../findings/notice';
import { connectParties, positionMeasureOf, type GroupPosition, type Position } from '../large-exposures';
import { treatHoldings } from '../own-funds';
import type { Book } from '../records/kinds';
import { byId, groupBy } from '../values/order';
import { addTally, type Tally } from '../values/tally';
import type { Context } from './context';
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
  readonly groupTallies: ReadonlyMap<string, Readonly<Tally>>;
  readonly countries: ReadonlyMap<string, Readonly<Tally>>;
  groupOf(partyId: string): string;
  group(id: string): GroupPosition;
}

function addAt(tallies: Map<string, Tally>, key: string, tally: Readonly<Tally>): void {
  const total = tallies.get(key);
  if (total) addTally(total, tally);
  else tallies.set(key, { ...tally });
}

/** Retail status turns on each group's totals and on the pool of them all, so those come first. */
function footprintsOf(engine: CreditEngine, directory: Directory, groupOf: (id: string) => string): Map<string, Tally> {
  const footprints = new Map<string, Tally>();
  for (const id of directory.obligorIds())
    addAt(footprints, groupOf(id), engine.footprint(directory.obligor(id), directory));
  return footprints;
}

export function assessPortfolio(
  book: Book,
  context: Context,
  { detail = false, onObligor }: PortfolioOptions,
): Portfolio {
  const engine = creditEngineOf(context);
  const measurePositions = positionMeasureOf(context);
  const directory = directoryOf(book, treatHoldings(book, context));
  const groupIds = connectParties(book.link, (id) => engine.joinsNothing(directory.party(id), directory));
  const groupOf = (id: string): string => groupIds.get(id) ?? id;
  const footprints = footprintsOf(engine, directory, groupOf);
  let pool = 0n;
  for (const footprint of footprints.values()) pool += engine.poolShare(footprint);
  const line = engine.granularityLine(pool);

  const slices = new SliceTotals();
  const measures: Tally = {};
  const notices: Notice[] = [];
  const groupTallies = new Map<string, Tally>();
  const countries = new Map<string, Tally>();
  for (const id of directory.obligorIds()) {
    const obligor = directory.obligor(id);
    const groupId = groupOf(id);
    const surroundings = { directory, groupOf, standing: engine.standing(footprints.get(groupId) ?? {}, line) };
    const assessment = engine.assess(obligor, surroundings, typeof detail === 'boolean' ? detail : detail(obligor));
    const positions = measurePositions(obligor, assessment, surroundings);
    for (const slice of assessment.slices) slices.add(slice);
    for (const notice of assessment.notices) notices.push(notice);
    addTally(measures, assessment.measures);
    for (const { partyId, tally } of positions) {
      addAt(groupTallies, groupOf(partyId), tally);
      const country = (partyId === id ? obligor.party : directory.party(partyId)).record?.country;
      if (country !== undefined) addAt(countries, country, tally);
    }
    onObligor?.({ obligor, groupId, assessment, positions });
  }

  const memberIds = groupBy(groupIds.keys(), groupOf);
  const group = (id: string): GroupPosition => {
    const members = (memberIds.get(id) ?? [id]).map((member) => {
      const { record } = directory.party(member);
      return { id: member, name: record?.name, type: record?.type };
    });
    return { id, members: members.sort(byId), tally: groupTallies.get(id) ?? {} };
  };
  const credit = engine.summarise(slices.list(), measures);
  return { directory, credit, obligorNotices: digestNotices(notices), groupTallies, countries, groupOf, group };
}

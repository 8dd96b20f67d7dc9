import type { CreditOutcome, Directory, Obligor } from '../credit';
import { digestNotices, type NoticeDigest } from '../findings/notice';
import { countryWatchOf, type Concentrations, type GroupPosition } from '../large-exposures';
import type { Book } from '../records/kinds';
import type { Money } from '../values/money';
import { addTally, type Tally } from '../values/tally';
import { assessorOf, type AssessedObligor, type Assessor } from './assessor';
import type { Context } from './context';
import { missingRecordNotices } from './missing-records';
import { PositionTotals } from './position-totals';
import { SliceTotals } from './slice-totals';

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
  readonly countries: Concentrations['countries'];
  groupOf(partyId: string): string;
  group(id: string): GroupPosition;
  /** The ids of the groups whose size is at least `line`, which is above zero. */
  groupsReaching(line: Money): string[];
  readonly assess: Assessor['assess'];
}

export function assessPortfolio(
  book: Book,
  context: Context,
  { detail = false, onObligor }: PortfolioOptions,
): Portfolio {
  const assessor = assessorOf(book, context);
  const { engine, directory, groupOf, assess } = assessor;
  const slices = new SliceTotals();
  const measures: Tally = {};
  const notices = missingRecordNotices(book, directory);
  const totals = new PositionTotals(assessor, countryWatchOf(book));
  for (const obligor of assessor.obligors) {
    const surroundings = assessor.surroundingsOf(obligor);
    const assessment = engine.assess(obligor, surroundings, typeof detail === 'boolean' ? detail : detail(obligor));
    for (const slice of assessment.slices) slices.add(slice);
    for (const notice of assessment.notices) notices.push(notice);
    addTally(measures, assessment.measures);
    if (!onObligor && totals.postpones(obligor, assessment)) continue;
    const positions = assessor.measurePositions(obligor, assessment, surroundings);
    totals.add(obligor, positions);
    onObligor?.({ obligor, groupId: groupOf(obligor.party.id), assessment, positions });
  }
  return {
    directory,
    credit: engine.summarise(slices.list(), measures),
    obligorNotices: digestNotices(notices),
    groupTallies: totals,
    countries: totals.countries,
    groupOf,
    group: (id) => totals.group(id),
    groupsReaching: (line) => totals.groupsReaching(line),
    assess,
  };
}

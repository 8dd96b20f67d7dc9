import { owesAnything, type Obligor, type ObligorAssessment, type Party } from '../credit';
import { ownSizeAtMost, sizeOf, type GroupPosition, type Position } from '../large-exposures';
import { IdMap } from '../values/id-map';
import type { Money } from '../values/money';
import { byId } from '../values/order';
import { addTally, type Tally } from '../values/tally';
import type { Assessor } from './assessor';

/** To measure an obligor later is to assess it again, so one with more items than this is measured at once. */
const POSTPONED_ITEMS_MAX = 50;

interface GroupTotal {
  readonly tally: Tally;
  /** It holds the positions of its own members' items, and not only what others moved to it. */
  hasOwn: boolean;
}

const newTotal = (): GroupTotal => ({ tally: {}, hasOwn: false });

/**
 * The positions of a book, summed by group and by country. Nearly every client is far below any limit, so one whose
 * positions can bear on nobody else may be postponed, and is then measured only if its group is asked for.
 */
export class PositionTotals {
  /** Only of the parties that are watched by country. */
  readonly countries = new Map<string, Tally>();
  private readonly groups = new IdMap<GroupTotal>();
  private readonly postponed: Obligor[] = [];
  private readonly postponedSizes: Money[] = [];

  constructor(
    private readonly assessor: Assessor,
    private readonly isWatchedByCountry: (party: Party) => boolean,
  ) {}

  add({ party: own }: Obligor, positions: readonly Position[]): void {
    const { directory, groupOf } = this.assessor;
    const ownTotal = this.groups.ensure(groupOf(own.id), newTotal);
    ownTotal.hasOwn = true;
    for (const { partyId, tally } of positions) {
      const isOwn = partyId === own.id;
      addTally((isOwn ? ownTotal : this.groups.ensure(groupOf(partyId), newTotal)).tally, tally);
      const party = isOwn ? own : directory.party(partyId);
      if (!party.record || !this.isWatchedByCountry(party)) continue;
      let total = this.countries.get(party.record.country);
      if (!total) this.countries.set(party.record.country, (total = {}));
      addTally(total, tally);
    }
  }

  /** False if the obligor must be measured and added now. */
  postpones(obligor: Obligor, { workings }: ObligorAssessment): boolean {
    const { party } = obligor;
    const size = workings.length > POSTPONED_ITEMS_MAX ? undefined : ownSizeAtMost(workings);
    if (size === undefined || this.isWatchedByCountry(party) || this.assessor.linkedMembers(party.id)) return false;
    this.postponed.push(obligor);
    this.postponedSizes.push(size);
    return true;
  }

  group(id: string): GroupPosition {
    const { directory, groupOf, linkedMembers } = this.assessor;
    const isGroup = groupOf(id) === id;
    const members = ((isGroup && linkedMembers(id)) || [id]).map((member) => {
      const { record } = directory.party(member);
      return { id: member, name: record?.name, type: record?.type };
    });
    return { id, members: members.sort(byId), tally: isGroup ? this.tallyOf(id) : {} };
  }

  /** The ids of the groups whose size is at least `line`, which is above zero. */
  groupsReaching(line: Money): string[] {
    this.postponed.forEach((obligor, at) => {
      if ((this.postponedSizes[at] as Money) >= line) this.tallyOf(obligor.party.id);
    });
    return this.groups.ids().filter((id) => sizeOf(this.tallyOf(id)) >= line);
  }

  /** Every group that has any position. */
  *[Symbol.iterator](): Generator<[groupId: string, tally: Tally]> {
    for (const { party } of this.postponed) this.tallyOf(party.id);
    for (const id of this.groups.ids()) {
      const tally = this.tallyOf(id);
      if (Object.keys(tally).length > 0) yield [id, tally];
    }
  }

  private tallyOf(groupId: string): Tally {
    const total = this.groups.get(groupId);
    if (total?.hasOwn) return total.tally;
    const obligor = this.assessor.directory.obligor(groupId);
    if (owesAnything(obligor)) this.add(obligor, this.assessor.assess(obligor, false).positions);
    return this.groups.get(groupId)?.tally ?? {};
  }
}

import {
  creditEngineOf,
  directoryOf,
  owesAnything,
  type CreditEngine,
  type Directory,
  type Obligor,
  type ObligorAssessment,
  type Surroundings,
} from '../credit';
import { connectParties, positionMeasureOf, type Position, type PositionMeasure } from '../large-exposures';
import { treatHoldings } from '../own-funds';
import type { Book } from '../records/kinds';
import { IdMap } from '../values/id-map';
import { sumOf } from '../values/money';
import { addTally, type Tally } from '../values/tally';
import type { Context } from './context';

export interface AssessedObligor {
  readonly obligor: Obligor;
  readonly groupId: string;
  readonly assessment: ObligorAssessment;
  readonly positions: readonly Position[];
}

/** A book made ready, so that its obligors can be assessed one at a time, in any order and more than once. */
export interface Assessor {
  readonly engine: CreditEngine;
  readonly directory: Directory;
  readonly obligors: readonly Obligor[];
  groupOf(partyId: string): string;
  /** Undefined for a party that stands alone. */
  linkedMembers(partyId: string): readonly string[] | undefined;
  surroundingsOf(obligor: Obligor): Surroundings;
  readonly measurePositions: PositionMeasure;
  assess(obligor: Obligor, detail: boolean): AssessedObligor;
}

interface LinkedGroup {
  readonly id: string;
  readonly members: string[];
  footprint: Tally | undefined;
}

/** Each linked party's group. */
function linkedGroups(groupIds: ReadonlyMap<string, string>): IdMap<LinkedGroup> {
  const groups = new IdMap<LinkedGroup>(groupIds.size);
  for (const [party, groupId] of groupIds) {
    const group = groups.ensure(groupId, (id) => ({ id, members: [], footprint: undefined }));
    groups.ensure(party, () => group);
    group.members.push(party);
  }
  return groups;
}

export function assessorOf(book: Book, context: Context): Assessor {
  const engine = creditEngineOf(context);
  const measurePositions = positionMeasureOf(context);
  const directory = directoryOf(book, treatHoldings(book, context));
  const obligors = directory.obligors();
  const groups = linkedGroups(connectParties(book.link, (id) => engine.joinsNothing(directory.party(id), directory)));
  const groupOf = (id: string): string => groups.get(id)?.id ?? id;

  const sumFootprints = ({ members }: LinkedGroup): Tally => {
    const sum: Tally = {};
    for (const id of members) {
      const member = directory.obligor(id);
      if (owesAnything(member)) addTally(sum, engine.footprint(member, directory));
    }
    return sum;
  };
  // A lone client's footprint is not kept: working it out when its records are at hand anyway costs less.
  const groupFootprintOf = (obligor: Obligor): Tally => {
    const group = groups.get(obligor.party.id);
    return group ? (group.footprint ??= sumFootprints(group)) : engine.footprint(obligor, directory);
  };
  const retailPool = (): bigint => {
    const alone = obligors.filter(({ party }) => !groups.get(party.id));
    const namers = groups
      .ids()
      .filter((id) => groupOf(id) === id)
      .map(directory.obligor);
    return sumOf([...alone, ...namers], (obligor) => engine.poolShare(groupFootprintOf(obligor)));
  };
  const hasGranularityTest = engine.granularityLine(0n) !== undefined;
  const line = hasGranularityTest ? engine.granularityLine(retailPool()) : undefined;

  const surroundingsOf = (obligor: Obligor): Surroundings => ({
    directory,
    groupOf,
    standing: engine.standing(groupFootprintOf(obligor), line),
  });
  const assess: Assessor['assess'] = (obligor, detail) => {
    const surroundings = surroundingsOf(obligor);
    const assessment = engine.assess(obligor, surroundings, detail);
    const positions = measurePositions(obligor, assessment, surroundings);
    return { obligor, groupId: groupOf(obligor.party.id), assessment, positions };
  };
  const linkedMembers: Assessor['linkedMembers'] = (id) => groups.get(id)?.members;
  return { engine, directory, obligors, groupOf, linkedMembers, surroundingsOf, measurePositions, assess };
}

import type { ObligorPositions, WirePosition } from '@kapital/contracts';
import {
  formatExact,
  isOwnAsset,
  money,
  owesAnything,
  tallyToWire,
  type Notice,
  type Obligor,
  type Standing,
  type Position,
  type Slice,
  type Tally,
  type WireTally,
} from '@kapital/domain';
import type { WireSlice } from './state';
import type { Workbench } from './workbench';

/** All that one obligor adds to anything, so that it can be taken out again. */
export interface ObligorResult extends Omit<ObligorPositions, 'id' | 'cause'> {
  readonly groupId: string;
  readonly footprint: WireTally;
  readonly slices: readonly WireSlice[];
  readonly measures: WireTally;
  readonly notices: readonly Notice[];
  readonly dependencies: readonly string[];
}

export interface Replacement {
  readonly id: string;
  /** Where `before` is stored. */
  readonly place: string | undefined;
  readonly before: ObligorResult | undefined;
  /** Undefined when nothing is left of the obligor. */
  readonly after: ObligorResult | undefined;
  /** `after` as it is stored. */
  readonly body: string | undefined;
}

export const sliceToWire = (slice: Slice): WireSlice => ({
  class: slice.class,
  weightPct: slice.weightPct,
  exposureValue: formatExact(slice.exposureValue),
  rwa: formatExact(slice.rwa),
});
export const sliceFromWire = (slice: WireSlice): Slice => ({
  class: slice.class,
  weightPct: slice.weightPct,
  exposureValue: money(slice.exposureValue),
  rwa: money(slice.rwa),
});

export function positionToWire({ partyId, tally }: Position, { directory, groupOf }: Workbench): WirePosition {
  return {
    party: partyId,
    group: groupOf(partyId),
    country: directory.party(partyId).record?.country,
    tally: tallyToWire(tally),
  };
}

/** A party that owes nothing is not assessed, as in `calculate`, but it is still a member of its group. */
export function resultOf(
  obligor: Obligor,
  bench: Workbench,
  footprint: Readonly<Tally>,
  standing: Standing,
): ObligorResult | undefined {
  const { party } = obligor;
  const { id } = party;
  const isMember = !isOwnAsset(id) && (party.record !== undefined || bench.isLinked(id));
  if (!isMember && !owesAnything(obligor)) return undefined;
  const surroundings = { directory: bench.directory, groupOf: bench.groupOf, standing };
  const assessment = owesAnything(obligor) ? bench.engine.assess(obligor, surroundings, false) : undefined;
  const measured = assessment ? bench.measurePositions(obligor, assessment, surroundings) : [];
  const positions =
    isMember && !measured.some(({ partyId }) => partyId === id) ? [...measured, { partyId: id, tally: {} }] : measured;
  return {
    name: party.record?.name,
    type: party.record?.type,
    positions: positions.map((position) => positionToWire(position, bench)),
    groupId: bench.groupOf(id),
    footprint: tallyToWire(footprint),
    slices: assessment?.slices.map(sliceToWire) ?? [],
    measures: tallyToWire(assessment?.measures ?? {}),
    notices: assessment?.notices ?? [],
    dependencies: assessment ? bench.partial.dependenciesOf(id, bench.context.institution.currency) : [],
  };
}

export const parseResult = (body: string | undefined): ObligorResult | undefined =>
  body === undefined ? undefined : (JSON.parse(body) as ObligorResult);

function isSameTally(a: WireTally, b: WireTally): boolean {
  for (const name in a) if (a[name] !== b[name]) return false;
  return Object.keys(a).length === Object.keys(b).length;
}

function isSamePosition(a: WirePosition, b: WirePosition | undefined): boolean {
  return a.party === b?.party && a.group === b.group && a.country === b.country && isSameTally(a.tally, b.tally);
}

/** Whether large exposures needs to hear of it. */
export function isRepositioned({ before, after }: Replacement): boolean {
  if (!before || !after || before.name !== after.name || before.type !== after.type) return true;
  const { positions } = after;
  return (
    before.positions.length !== positions.length ||
    !before.positions.every((each, at) => isSamePosition(each, positions[at]))
  );
}

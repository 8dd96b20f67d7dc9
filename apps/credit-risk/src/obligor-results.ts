import type { ObligorPositions, WirePosition } from '@kapital/contracts';
import {
  addTally,
  formatExact,
  isOwnAsset,
  money,
  owesAnything,
  SliceTotals,
  subtractTally,
  tallyFromWire,
  tallyToWire,
  type Notice,
  type Obligor,
  type Standing,
  type Position,
  type Slice,
  type Tally,
  type WireTally,
} from '@kapital/domain';
import type { Scope } from '@kapital/messaging';
import type { CreditState, CreditTurn, WireSlice } from './state';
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
  readonly before: ObligorResult | undefined;
  /** Undefined when nothing is left of the obligor. */
  readonly after: ObligorResult | undefined;
  /** `after` as it is stored. */
  readonly body: string | undefined;
}

const sliceToWire = (slice: Slice): WireSlice => ({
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

export async function readBodies({ sql, institution }: Scope, ids: readonly string[]): Promise<Map<string, string>> {
  const select = 'SELECT id, body FROM obligor WHERE institution = $1 AND id = ANY($2)';
  return new Map(
    (await sql.rows<{ id: string; body: string }>(select, [institution, ids])).map(({ id, body }) => [id, body]),
  );
}

export const parseResult = (body: string | undefined): ObligorResult | undefined =>
  body === undefined ? undefined : (JSON.parse(body) as ObligorResult);

export function differsIn<Part>({ before, after }: Replacement, partOf: (result: ObligorResult) => Part): boolean {
  return !before || !after || JSON.stringify(partOf(before)) !== JSON.stringify(partOf(after));
}

export function countNotices(state: CreditState, notices: readonly Pick<Notice, 'code' | 'gap'>[], sign: 1 | -1): void {
  for (const { code, gap } of notices) {
    const counts = (state.noticeCounts[code] ??= { count: 0, gaps: 0 });
    counts.count += sign;
    if (gap) counts.gaps += sign;
    if (!state.staleNoticeCodes.includes(code)) state.staleNoticeCodes.push(code);
    state.totalsStale = true;
  }
}

function moveTotals(state: CreditState, replacements: readonly Replacement[]): void {
  const slices = new SliceTotals();
  for (const total of state.slices) slices.add(sliceFromWire(total), total.count);
  const measures = tallyFromWire(state.measures);
  for (const { before, after } of replacements) {
    before?.slices.forEach((slice) => slices.remove(sliceFromWire(slice)));
    after?.slices.forEach((slice) => slices.add(sliceFromWire(slice)));
    subtractTally(measures, tallyFromWire(before?.measures ?? {}));
    addTally(measures, tallyFromWire(after?.measures ?? {}));
    countNotices(state, before?.notices ?? [], -1);
    countNotices(state, after?.notices ?? [], 1);
  }
  state.slices = slices.list().map((total) => ({ ...sliceToWire(total), count: total.count }));
  state.measures = tallyToWire(measures);
  state.totalsStale = true;
}

async function moveDependencies({ sql, institution }: Scope, replacements: readonly Replacement[]): Promise<void> {
  const missingFrom = (
    id: string,
    these: readonly string[] = [],
    those: readonly string[] = [],
  ): [string, string][] => {
    const held = new Set(those);
    return these.filter((subject) => !held.has(subject)).map((subject) => [subject, id]);
  };
  const ended = replacements.flatMap(({ id, before, after }) =>
    missingFrom(id, before?.dependencies, after?.dependencies),
  );
  const begun = replacements.flatMap(({ id, before, after }) =>
    missingFrom(id, after?.dependencies, before?.dependencies),
  );
  if (ended.length > 0) {
    await sql.write(
      `DELETE FROM dependency WHERE ctid = ANY(ARRAY(
         SELECT (SELECT ctid FROM dependency WHERE institution = $1 AND subject = ended.subject COLLATE "C" AND obligor = ended.obligor COLLATE "C")
         FROM unnest($2::text[], $3::text[]) AS ended (subject, obligor)))`,
      [institution, ended.map(([subject]) => subject), ended.map(([, id]) => id)],
    );
  }
  await sql.copy(
    'dependency (institution, subject, obligor)',
    begun.map((pair) => [institution, ...pair]),
  );
}

/** Writes the results that changed, and moves the totals by the difference. */
export async function replaceResults(turn: CreditTurn, replacements: readonly Replacement[]): Promise<void> {
  if (replacements.length === 0) return;
  const { sql, institution } = turn;
  const remove = async (table: string, column: string, outdated: readonly Replacement[]): Promise<void> => {
    if (outdated.length > 0)
      await sql.write(`DELETE FROM ${table} WHERE institution = $1 AND ${column} = ANY($2)`, [
        institution,
        outdated.map(({ id }) => id),
      ]);
  };
  await remove(
    'obligor',
    'id',
    replacements.filter(({ before }) => before),
  );
  await sql.copy(
    'obligor (institution, id, body)',
    replacements.flatMap(({ id, body }) => (body === undefined ? [] : [[institution, id, body]])),
  );

  const resliced = replacements.filter((each) => differsIn(each, ({ slices, name }) => [slices, name]));
  await remove(
    'slice',
    'obligor',
    resliced.filter(({ before }) => before?.slices.length),
  );
  await sql.copy(
    'slice (institution, obligor, class, weight_pct, name, exposure_value, rwa)',
    resliced.flatMap(
      ({ id, after }) =>
        after?.slices.map((slice) => [
          institution,
          id,
          slice.class,
          slice.weightPct,
          after.name ?? null,
          slice.exposureValue,
          slice.rwa,
        ]) ?? [],
    ),
  );

  await remove(
    'notice',
    'obligor',
    replacements.filter(({ before }) => before?.notices.length),
  );
  await sql.copy(
    'notice (institution, obligor, code, subject, message, gap)',
    replacements.flatMap(
      ({ id, after }) =>
        after?.notices.map(({ code, subject, message, gap }) => [
          institution,
          id,
          code,
          subject,
          message,
          gap ?? false,
        ]) ?? [],
    ),
  );
  await moveDependencies(turn, replacements);
  moveTotals(turn.state, replacements);
}

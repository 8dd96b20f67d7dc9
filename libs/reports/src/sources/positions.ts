import {
  amountAt,
  compareAmounts,
  compareIds,
  grossOf,
  positionMeasureOf,
  roundToCent,
  sumOf,
  sumUnder,
  type GroupPosition,
  type Money,
  type Position,
  type PositionName,
  type Tally,
} from '@kapital/domain';
import type { Facts } from '../facts';
import { rounding, withRest, type Figure, type Source } from '../figure';
import { itemSource } from './credit';

/** An amount that can be read off a large-exposure position, and adds up over positions. */
export type Measure = (tally: Readonly<Tally>) => Money;

/** A group of connected clients, or one member of it. */
export interface Client {
  readonly tally: Readonly<Tally>;
  includes(partyId: string): boolean;
}

export const plus =
  (name: PositionName): Measure =>
  (tally) =>
    amountAt(tally, name);
export const less =
  (name: PositionName): Measure =>
  (tally) =>
    -amountAt(tally, name);
export const lessAll =
  (prefix: `${string}.`): Measure =>
  (tally) =>
    -sumUnder(tally, prefix);

export function groupClient({ portfolio }: Facts, groupId: string): Client {
  return { tally: portfolio.group(groupId).tally, includes: (id) => portfolio.groupOf(id) === groupId };
}

export function memberClient({ positions }: Facts, partyId: string): Client {
  return { tally: positions.get(partyId) ?? {}, includes: (id) => id === partyId };
}

/** Each item is measured alone. What only an obligor's items together show is put down to the obligor. */
function* itemsBehind(facts: Facts, client: Client, measure: Measure): Generator<Source> {
  const measurePositions = positionMeasureOf(facts.context);
  const { directory, groupOf } = facts.portfolio;
  const amountOf = (positions: readonly Position[]): Money =>
    sumOf(positions, ({ partyId, tally }) => (client.includes(partyId) ? measure(tally) : 0n));
  for (const { obligor, assessment, positions } of facts.obligors()) {
    if (!positions.some(({ partyId }) => client.includes(partyId))) continue;
    let rest = amountOf(positions);
    for (const working of assessment.workings) {
      const alone = { ...assessment, workings: [working] };
      const amount = amountOf(measurePositions(obligor, alone, { directory, groupOf, standing: {} }));
      rest -= amount;
      if (amount !== 0n) yield itemSource(working, roundToCent(amount));
    }
    const description = "Netting and shared protection across the client's items";
    if (rest !== 0n)
      yield { kind: 'counterparty', id: obligor.party.id, description, amount: roundToCent(rest), citations: [] };
  }
}

export function positionFigure(
  facts: Facts,
  client: Client,
  measure: Measure,
  amount: Money = roundToCent(measure(client.tally)),
): Figure {
  return withRest(amount, () => itemsBehind(facts, client, measure), rounding);
}

/**
 * Gives the steps of a row from left to right, rounded so that each running total is the exact one rounded.
 * The row then adds up to the cent and still ties to the result.
 */
export function stepsAcross(facts: Facts, client: Client): (measure: Measure) => Figure {
  let exact = 0n;
  return (measure) => {
    const before = roundToCent(exact);
    exact += measure(client.tally);
    return positionFigure(facts, client, measure, roundToCent(exact) - before);
  };
}

export const unexemptOf: Measure = (tally) => grossOf(tally) - sumUnder(tally, 'exempt.');

/** The ids of the groups with the most by a measure, largest first. */
export function largestGroups(
  { portfolio }: Facts,
  count: number,
  measure: Measure,
  among: (group: GroupPosition) => boolean = () => true,
): string[] {
  const ranked = [...portfolio.groupTallies]
    .map(([id, tally]) => ({ id, amount: measure(tally) }))
    .filter(({ amount }) => amount > 0n)
    .sort((a, b) => compareAmounts(b.amount, a.amount) || compareIds(a.id, b.id));
  const ids: string[] = [];
  for (const { id } of ranked) {
    if (ids.length === count) break;
    if (among(portfolio.group(id))) ids.push(id);
  }
  return ids;
}

export function partyName({ portfolio }: Facts, id: string): string {
  return portfolio.directory.party(id).record?.name ?? id;
}

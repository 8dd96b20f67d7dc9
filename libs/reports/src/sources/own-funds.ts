import {
  money,
  roundToCent,
  shareOf,
  sumOf,
  treatHoldings,
  type CapitalTier,
  type Money,
  type OwnFundsItem,
  type OwnFundsLine,
} from '@kapital/domain';
import type { Facts } from '../facts';
import { citationsOf, madeOf, rounding, stepOf, sum, withRest, type Figure, type Source } from '../figure';

const INSTRUMENT_OF_TIER: Partial<Record<CapitalTier, string>> = { cet1: 'equity', at1: 'hybrid' };

export function nameOf({ id, tier }: OwnFundsLine): string {
  return id.slice(tier.length + 1);
}

function capitalItemSource({ id, type, reason, basis }: OwnFundsItem, amount: Money): Source {
  const description = reason ? `${type}: ${reason}` : type;
  return { kind: 'capital_item', id, description, amount, citations: citationsOf(basis) };
}

/** The items' amounts as the book states them, before any test, filter or tax. */
export function bookAmount(items: readonly OwnFundsItem[]): Figure | undefined {
  const sources = items.map((item) => capitalItemSource(item, money(item.amount ?? '0')));
  return items.length === 0
    ? undefined
    : madeOf(
        sumOf(sources, ({ amount }) => amount),
        () => sources,
      );
}

/** What deferred tax liabilities took off these assets before they were deducted in these lines. */
export function taxOn(items: readonly OwnFundsItem[], lineIds: ReadonlySet<string>, amount: Money): Figure {
  const sources = items.map((item) => {
    const deducted = sumOf(item.lines, (line) => (lineIds.has(line.id) ? money(line.amount) : 0n));
    return capitalItemSource(item, money(item.amount ?? '0') + deducted);
  });
  return withRest(amount, () => sources.filter((source) => source.amount !== 0n), rounding);
}

/** A line may bear only a share of what is deducted of the holdings, as when two tiers bear half each. */
function holdingSources({ book, context, result }: Facts, line: OwnFundsLine): Source[] {
  const name = nameOf(line).replace(/_transitional$/, '');
  const byInstrument = result.own_funds?.cet1 !== null;
  const deducted = treatHoldings(book, context)
    .filter(({ holding }) => !byInstrument || holding.instrument === (INSTRUMENT_OF_TIER[line.tier] ?? 'subordinated'))
    .flatMap(({ holding, parts }) => parts.filter((part) => part.line === name).map((part) => ({ holding, part })));
  const whole = sumOf(deducted, ({ part }) => part.amount);
  return deducted.map(({ holding: { id, counterparty_id }, part }) => ({
    kind: 'holding',
    id,
    counterparty_id,
    amount: roundToCent(shareOf(money(line.amount), part.amount, whole)),
    citations: citationsOf(line.basis),
  }));
}

function recordsBehind(facts: Facts, line: OwnFundsLine): Source[] {
  const items = (facts.result.own_funds?.items ?? []).flatMap((item) =>
    item.lines.filter(({ id }) => id === line.id).map(({ amount }) => capitalItemSource(item, money(amount))),
  );
  return items.length > 0 ? items : holdingSources(facts, line);
}

/** A line of the own-funds statement, traced to its capital items or holdings, or else to the step that gave it. */
export function lineFigure(facts: Facts, line: OwnFundsLine): Figure {
  const amount = money(line.amount);
  return withRest(
    amount,
    () => recordsBehind(facts, line),
    (rest) => (rest === amount ? stepOf(line.id, rest, line.basis) : rounding(rest)),
  );
}

/** The sum of these tiers' lines, or of all of them. */
export function tierFigure(facts: Facts, ...tiers: readonly CapitalTier[]): Figure {
  const lines = (facts.result.own_funds?.lines ?? []).filter(({ tier }) => tiers.length === 0 || tiers.includes(tier));
  return sum(lines.map((line) => lineFigure(facts, line)));
}

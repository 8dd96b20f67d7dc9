import type { Context } from '../book/context';
import { assessPortfolio } from '../book/portfolio';
import { EXPOSURE_CLASSES, isOwnAsset } from '../credit';
import type { Book } from '../records/kinds';
import { absolute, formatMoney, money, sumOf, type Money } from '../values/money';
import { compareAmounts, compareIds } from '../values/order';
import type { CauseEffect, Mover } from './shapes';

const MOVERS_LISTED = 10;

/** The credit RWA of one book on the way from the opening to the closing one. */
export interface Weighing {
  readonly total: Money;
  readonly classes: ReadonlyMap<string, Money>;
  readonly obligors: ReadonlyMap<string, Money>;
}

export function weigh(book: Book, context: Context | undefined): Weighing {
  const obligors = new Map<string, Money>();
  if (!context) return { total: 0n, classes: new Map(), obligors };
  const { section } = assessPortfolio(book, context, {
    onObligor: ({ obligor, assessment }) =>
      obligors.set(
        obligor.party.id,
        sumOf(assessment.slices, (slice) => slice.rwa),
      ),
  }).credit;
  const classes = new Map(section?.classes.map(({ id, rwa }) => [id, money(rwa)]));
  return { total: money(section?.rwa ?? '0'), classes, obligors };
}

function changesOf(before: ReadonlyMap<string, Money>, after: ReadonlyMap<string, Money>): [string, Money][] {
  const changes: [string, Money][] = [];
  for (const [id, rwa] of after) if (rwa !== (before.get(id) ?? 0n)) changes.push([id, rwa - (before.get(id) ?? 0n)]);
  for (const [id, rwa] of before) if (rwa !== 0n && !after.has(id)) changes.push([id, -rwa]);
  return changes;
}

const classOrder = (id: string): number => (EXPOSURE_CLASSES as readonly string[]).indexOf(id);

export function effectOf(
  before: Weighing,
  after: Weighing,
  nameOf: (id: string) => string | undefined,
): Omit<CauseEffect, 'id' | 'label'> {
  const moverOf = ([id, rwa]: [string, Money]): Mover => ({
    ...(isOwnAsset(id) ? { id: id.slice(1), kind: 'exposure' } : { id, kind: 'counterparty' }),
    name: nameOf(id) ?? null,
    rwa: formatMoney(rwa),
  });
  return {
    rwa: formatMoney(after.total - before.total),
    classes: changesOf(before.classes, after.classes)
      .sort(([a], [b]) => classOrder(a) - classOrder(b) || compareIds(a, b))
      .map(([id, rwa]) => ({ id, rwa: formatMoney(rwa) })),
    movers: changesOf(before.obligors, after.obligors)
      .sort(([a, x], [b, y]) => compareAmounts(absolute(y), absolute(x)) || compareIds(a, b))
      .slice(0, MOVERS_LISTED)
      .map(moverOf),
  };
}

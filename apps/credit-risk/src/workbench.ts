import {
  contextOf,
  creditEngineOf,
  directoryOf,
  positionMeasureOf,
  type Context,
  type CreditEngine,
  type Directory,
  type PositionMeasure,
} from '@kapital/domain';
import { kindsRead, readBook, type Scope } from '@kapital/messaging';
import { readHoldingTreatments } from './holdings';
import { PartialBook } from './partial-book';

export interface Rules {
  readonly context: Context;
  readonly engine: CreditEngine;
  readonly measurePositions: PositionMeasure;
}

/** Undefined until there is an institution record that a rule set covers. */
export async function readRules(scope: Scope): Promise<Rules | undefined> {
  const context = contextOf(await readBook(scope, kindsRead()));
  return context && { context, engine: creditEngineOf(context), measurePositions: positionMeasureOf(context) };
}

/** All that the pure functions need to assess some obligors. */
export interface Workbench extends Rules {
  readonly partial: PartialBook;
  readonly directory: Directory;
  readonly groupOf: (partyId: string) => string;
  readonly isLinked: (partyId: string) => boolean;
}

export async function openWorkbench(scope: Scope, rules: Rules, obligors: readonly string[]): Promise<Workbench> {
  const partial = await PartialBook.read(scope, obligors);
  const holdings = partial.book.holding.length > 0 ? await readHoldingTreatments(scope, rules.context) : [];
  const groupIds = partial.groupIds;
  return {
    ...rules,
    partial,
    directory: directoryOf(partial.book, holdings),
    groupOf: (id) => groupIds.get(id) ?? id,
    isLinked: (id) => groupIds.has(id),
  };
}

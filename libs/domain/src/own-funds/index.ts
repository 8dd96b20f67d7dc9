import type { Context } from '../book/context';
import type { Book } from '../records/kinds';
import { capitalRegimeOf, ignoredCapitalFields } from '../rule-sets/own-funds';
import { treatmentOf } from './holdings/stakes';
import type { CapitalSections } from './sections';
import type { CapitalBook, CapitalOutcome, HoldingTreatment, Requirements } from './shapes';
import { noteUnusedInputs } from './unused-inputs';
import { Workpaper } from './workpaper';

export { CAPITAL_FIGURES } from './figures';
export * from './sections';
export * from './shapes';

export const NO_CAPITAL_SECTIONS: CapitalSections = {
  fx_risk: null,
  own_funds: null,
  qualifying_holdings: null,
  adequacy: null,
  leverage: null,
  liquidity: null,
};

/** Runs before credit risk, so it cannot depend on any requirement. In order of id. */
export function treatHoldings(book: CapitalBook, context: Context): HoldingTreatment[] {
  if (book.holding.length === 0) return [];
  return capitalRegimeOf(context)(new Workpaper(book, context)).stakes.map(treatmentOf);
}

/** `income` serves the payment institutions' method C. */
export function assessCapital(
  book: CapitalBook & Pick<Book, 'income'>,
  requirements: Requirements,
  context: Context,
): CapitalOutcome {
  const paper = new Workpaper(book, context);
  const { sections, limitBase } = capitalRegimeOf(context)(paper).finish(requirements, book.income);
  noteUnusedInputs(paper, ignoredCapitalFields(context));
  const { conditions, notices } = paper;
  return { sections: { ...NO_CAPITAL_SECTIONS, ...sections }, limitBase: limitBase ?? null, conditions, notices };
}

import type { Income } from '../records/op-risk';
import type { Stake } from './holdings/stakes';
import type { CapitalSections } from './sections';
import type { LimitBase, Requirements } from './shapes';
import type { Workpaper } from './workpaper';

export interface Assessment {
  readonly sections: Partial<CapitalSections>;
  readonly limitBase?: LimitBase;
}

/** Own funds as far as they can be taken before any requirement is known. */
export interface CapitalDraft {
  readonly stakes: readonly Stake[];
  finish(requirements: Requirements, income: readonly Income[]): Assessment;
}

/** One rule set's mechanics, joined to its tables. */
export type CapitalRegime = (paper: Workpaper) => CapitalDraft;

/** For a book without capital items: the requirements have nothing to be held against. */
export function withoutCapital(paper: Workpaper): Assessment {
  const { id } = paper.context.institution;
  paper.note(
    'no_capital_items',
    id,
    'The book has no capital items, so own funds, qualifying holdings and adequacy are not computed.',
  );
  if (paper.book.holding.length > 0) {
    const message =
      'Without capital items the holdings cannot be tested against their thresholds, and are taken to be within them.';
    paper.gap('holdings_untested', id, message);
  }
  return { sections: {} };
}

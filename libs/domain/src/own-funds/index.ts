import type { Context } from '../book/context';
import type { CAPITAL_KINDS } from '../records/capital';
import type { Book } from '../records/kinds';
import type { CapitalOutcome, CapitalSections, HoldingTreatment, Requirements } from './shapes';

export * from './shapes';

/** `counterparty` need hold only the issuers of the holdings. */
export type CapitalBook = Pick<Book, keyof typeof CAPITAL_KINDS | 'figure' | 'counterparty'>;

export const NO_CAPITAL_SECTIONS: CapitalSections = {
  fx_risk: null,
  own_funds: null,
  qualifying_holdings: null,
  adequacy: null,
};

/** Runs before credit risk, so it cannot depend on any requirement. */
export function treatHoldings(_book: CapitalBook, _context: Context): HoldingTreatment[] {
  throw new Error('Own funds are not built yet.');
}

/** `income` serves the payment institutions' method C. */
export function assessCapital(
  _book: CapitalBook & Pick<Book, 'income'>,
  _requirements: Requirements,
  _context: Context,
): CapitalOutcome {
  throw new Error('Own funds are not built yet.');
}

import { assessCapital, formatMoney, money, treatHoldings, type CreditOutcome, type OpRiskOutcome } from '../src';
import { bookOf, contextFor, type Row, type Rows } from './book-of';

/** The other subjects' figures, given directly. */
export interface Given {
  rwa?: number | string;
  opRisk?: number | string;
  leverage?: number | string;
  tradingExcess?: number | string;
}

export function item(type: string, amount: number | string, more: Row = {}): Row {
  return { type, amount, ...more };
}

/** A company and one equity holding in it, both under the same id. */
export function stakes(
  ...list: [id: string, type: string, amount: number | string, share?: number, more?: Row][]
): Rows {
  return {
    counterparty: [...new Map(list.map(([id, type]) => [id, { id, type }])).values()],
    holding: list.map(([id, , amount, share_pct, more]) => ({ id, counterparty_id: id, amount, share_pct, ...more })),
  };
}

export function capitalOf(institution: Row, rows: Rows, { rwa, opRisk, leverage, tradingExcess = 0 }: Given = {}) {
  const book = bookOf(institution, rows);
  const context = contextFor(book);
  const credit = {
    section: rwa === undefined ? null : { rwa: String(rwa) },
    measures: leverage === undefined ? {} : { leverage_exposure: String(leverage) },
  } as CreditOutcome;
  const operational = { section: opRisk === undefined ? null : { requirement: String(opRisk) } } as OpRiskOutcome;
  const outcome = assessCapital(
    book,
    { credit, opRisk: operational, tradingExcess: money(String(tradingExcess)) },
    context,
  );
  const funds = outcome.sections.own_funds!;
  return {
    ...outcome,
    ...outcome.sections,
    funds,
    /** Tier 1, Tier 2 and Tier 3, or CET1, AT1 and Tier 2. */
    tiers: () =>
      (funds.cet1 === null ? [funds.tier1, funds.tier2, funds.tier3] : [funds.cet1, funds.at1, funds.tier2]).map(
        Number,
      ),
    line: (id: string) => funds.lines.find((line) => line.id === id)?.amount,
    alerts: outcome.conditions.map(({ type, subject }) => `${type} ${subject}`),
    codes: outcome.notices.map(({ code, subject }) => `${code} ${subject}`),
    treatments: () => treatHoldings(book, context),
    /** Each holding's parts as `amount treatment`. */
    parts: () =>
      Object.fromEntries(
        treatHoldings(book, context).map(({ holding, parts }) => [
          holding.id,
          parts.map(
            (part) => `${Number(formatMoney(part.amount))} ${part.deducted ? 'deducted' : (part.weightPct ?? 'kept')}`,
          ),
        ]),
      ),
  };
}

import { formatMoney, money, sumOf, type Money } from '../../values/money';
import type { CountedItems } from '../items/count';
import { listItems, totalRunOff } from '../items/listing';
import { CAPITAL_TIERS, type CapitalTier, type Memorandum, type OwnFundsSection } from '../sections';
import type { Workpaper } from '../workpaper';
import type { Ledger } from './ledger';

export interface Statement {
  readonly ledger: Ledger;
  readonly items: CountedItems;
  readonly deductions: Money;
  readonly memoranda: readonly Memorandum[];
  /** Tier 1 is split into CET1 and AT1. */
  readonly commonEquity?: true;
}

export function ownFundsSection(paper: Workpaper, statement: Statement): OwnFundsSection {
  const { items, commonEquity } = statement;
  const lines = statement.ledger.lines();
  const total = (...tiers: readonly CapitalTier[]): string =>
    formatMoney(sumOf(lines, (line) => (tiers.includes(line.tier) ? money(line.amount) : 0n)));
  return {
    tier1: total('cet1', 'at1', 'tier1'),
    tier2: total('tier2'),
    tier3: total('tier3'),
    total: total(...CAPITAL_TIERS),
    deductions: formatMoney(statement.deductions),
    cet1: commonEquity ? total('cet1') : null,
    at1: commonEquity ? total('at1') : null,
    lines,
    items: listItems(items, paper.context.reportingDate),
    run_off: totalRunOff(items, paper.context.reportingDate),
    memoranda: statement.memoranda,
  };
}

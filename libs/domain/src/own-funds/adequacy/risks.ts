import { basisOf, type Basis, type Citation, type Cited } from '../../law/citation';
import { money, percentOf, sumOf, type Money, type Percent } from '../../values/money';
import type { CapitalFigure } from '../figures';
import type { Memorandum, RiskEntry } from '../sections';
import type { Requirements } from '../shapes';
import { working } from '../statement/amounts';
import type { Workpaper } from '../workpaper';

/** The requirement for one risk, exact. */
export interface Risk extends Pick<RiskEntry, 'id' | 'label' | 'source'> {
  readonly requirement: Money;
  readonly workings?: readonly Memorandum[];
  readonly basis: readonly Basis[];
}

const SUPPLIED_RISKS = {
  irb_rwa: { id: 'irb', label: 'Credit risk, IRB', weighted: true },
  securitisation_rwa: { id: 'securitisation', label: 'Securitisation', weighted: true },
  counterparty_risk_requirement: { id: 'counterparty', label: 'Counterparty risk', weighted: false },
  settlement_risk_requirement: { id: 'settlement', label: 'Settlement risk', weighted: false },
  market_risk_requirement: { id: 'market', label: 'Market risk', weighted: false },
  cva_requirement: { id: 'cva', label: 'Credit valuation adjustment', weighted: false },
} as const satisfies Partial<Record<CapitalFigure, unknown>>;

export interface RiskRules {
  /** The share of risk-weighted amounts that capital must cover. */
  readonly ratio: Cited<Percent>;
  /** The article that adds up the requirements. */
  readonly sum: Citation;
  readonly supplied: readonly (keyof typeof SUPPLIED_RISKS)[];
  /** Lifts the settlement requirement during a system-wide failure. */
  readonly settlementWaiver?: Citation;
}

export function requirementOf(risks: readonly Risk[]): Money {
  return sumOf(risks, (risk) => risk.requirement);
}

export function missingRisk(paper: Workpaper, id: string, label: string, mend: string): Risk {
  paper.gap('requirement_missing', id, `${label} has no input, so adequacy counts its requirement as zero. ${mend}`);
  return { id, label, source: 'missing', requirement: 0n, basis: [] };
}

export function weightedRisk(id: string, label: string, rwa: Money, ratio: Cited<Percent>): Risk {
  const basis = [working(ratio, `${ratio.value} % of the risk-weighted amount`, { rwa })];
  return { id, label, source: 'computed', requirement: percentOf(rwa, ratio.value), basis };
}

/** From the RWA rather than the rounded requirement, so that total RWA ties to it. */
export function creditRisk(paper: Workpaper, { credit }: Requirements, ratio: Cited<Percent>): Risk {
  return credit.section
    ? weightedRisk('credit', 'Credit risk', money(credit.section.rwa), ratio)
    : missingRisk(paper, 'credit', 'Credit risk', 'Add the exposures.');
}

function suppliedRisk(paper: Workpaper, name: keyof typeof SUPPLIED_RISKS, rules: RiskRules): Risk[] {
  const { id, label, weighted } = SUPPLIED_RISKS[name];
  const amount = paper.figure(name);
  if (amount === undefined) {
    const needed = id === 'market' && paper.context.institution.trading_book;
    return needed
      ? [missingRisk(paper, id, label, `The institution has a trading book: supply the figure ${name}.`)]
      : [];
  }
  const basis = [working(rules.sum, 'Worked out elsewhere and taken as supplied', { [name]: amount })];
  if (id === 'settlement' && rules.settlementWaiver && paper.permission('settlement_system_failure')) {
    const waiver = basisOf(rules.settlementWaiver, 'Waived while the settlement system is out of action');
    return [{ id, label, source: 'supplied', requirement: 0n, basis: [...basis, waiver] }];
  }
  return [
    { id, label, source: 'supplied', requirement: weighted ? percentOf(amount, rules.ratio.value) : amount, basis },
  ];
}

/** Credit, operational, supplied and trading-book-excess requirements. */
export function pillarOneRisks(paper: Workpaper, requirements: Requirements, rules: RiskRules): Risk[] {
  const { opRisk, tradingExcess } = requirements;
  const computed = (id: string, label: string, requirement: Money): Risk => ({
    id,
    label,
    source: 'computed',
    requirement,
    basis: [basisOf(rules.sum, 'Added to the other requirements')],
  });
  return [
    creditRisk(paper, requirements, rules.ratio),
    opRisk.section
      ? computed('operational', 'Operational risk', money(opRisk.section.requirement))
      : missingRisk(paper, 'operational', 'Operational risk', 'Add three years of income.'),
    ...rules.supplied.flatMap((name) => suppliedRisk(paper, name, rules)),
    ...(tradingExcess > 0n
      ? [computed('trading_excess', 'Large-exposure excesses in the trading book', tradingExcess)]
      : []),
  ];
}

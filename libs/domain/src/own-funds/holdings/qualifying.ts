import { consolidatedBasis } from '../../book/consolidated-basis';
import { basisOf, type Citation, type Cited } from '../../law/citation';
import {
  atLeastZero,
  formatMoney,
  greater,
  grouped,
  lesser,
  percentOf,
  showMoney,
  sumOf,
  type Money,
  type Percent,
} from '../../values/money';
import { byId, groupBy } from '../../values/order';
import type { QualifyingHoldingEntry, QualifyingHoldingsSection } from '../sections';
import { percentText, working } from '../statement/amounts';
import type { Workpaper } from '../workpaper';
import { notExempt, type Exemption } from './exemptions';
import { restOf, takeParts, type Company, type Stake } from './stakes';

export interface QualifyingRules {
  readonly capital: Citation;
  /** A stake qualifies at this share of the company, or above. */
  readonly share: Cited<Percent>;
  readonly individualLimit: Cited<Percent>;
  readonly aggregateLimit: Cited<Percent>;
  readonly exemptions: readonly Exemption[];
  /** The weight of the excess, or `deducted`. */
  readonly excess: Cited<Percent | 'deducted'>;
  readonly waiver?: Citation;
  /** Applies the same limits to a group as a whole. */
  readonly consolidated?: Citation;
}

interface Position {
  readonly company: Company;
  readonly stakes: readonly Stake[];
  readonly counted: readonly Stake[];
  readonly amount: Money;
  readonly excess: Money;
}

function positionsOf(paper: Workpaper, stakes: readonly Stake[], limit: Money, rules: QualifyingRules): Position[] {
  const qualifies = ({ holding, company }: Stake): boolean =>
    holding.instrument === 'equity' &&
    company.sector === 'non_financial' &&
    (company.sharePct >= rules.share.value || company.influence);
  return [...groupBy(stakes.filter(qualifies), (stake) => stake.company)]
    .map(([company, all]) => {
      const counted = notExempt(paper, all, rules.exemptions);
      const amount = restOf(counted);
      return { company, stakes: all, counted, amount, excess: atLeastZero(amount - limit) };
    })
    .sort((a, b) => byId(a.company, b.company));
}

function entryOf(
  { company, stakes, amount, excess }: Position,
  capital: Money,
  rules: QualifyingRules,
): QualifyingHoldingEntry {
  const held = sumOf(stakes, (stake) => stake.amount);
  const limit = working(rules.individualLimit, `At most ${rules.individualLimit.value} % of capital`, {
    counted: amount,
    capital,
  });
  return {
    id: company.id,
    name: company.name,
    holding_ids: stakes.map((stake) => stake.holding.id),
    share_pct: String(company.sharePct),
    amount: formatMoney(held),
    exempt: formatMoney(held - amount),
    counted: formatMoney(amount),
    capital_pct: percentText(amount, capital),
    excess: formatMoney(excess),
    basis: [...stakes.flatMap((stake) => stake.restBasis), limit],
  };
}

interface Overrun {
  readonly subject: string;
  readonly name: string;
  readonly amount: Money;
  readonly limit: Money;
  readonly rule: Cited<Percent>;
}

function raise(
  paper: Workpaper,
  { subject, name, amount, limit, rule }: Overrun,
  consequence: string,
  waived: boolean,
): void {
  if (amount <= limit) return;
  const excess = formatMoney(amount - limit);
  paper.conditions.push({
    type: 'qualifying_holding_excess',
    subject,
    name,
    severity: waived ? 'info' : 'warning',
    message: `${name}: ${showMoney(amount)} is ${grouped(excess)} above ${rule.value} % of capital. ${consequence}`,
    amount: formatMoney(amount),
    limit: formatMoney(limit),
    excess,
    act: rule.act,
    article: rule.article,
  });
}

/** The charge falls first on what each company has above its own limit, and then on all that remains, pro rata. */
function chargeStakes(positions: readonly Position[], charged: Money, rules: QualifyingRules): void {
  const { value } = rules.excess;
  const basis = [
    working(rules.excess, 'Part of the excess over the limits on qualifying holdings', { excess: charged }),
  ];
  const part =
    value === 'deducted'
      ? { deducted: true, line: 'qualifying_holdings', basis }
      : { deducted: false, weightPct: value, basis };
  let left = charged;
  for (const { counted, excess } of positions) left -= takeParts(counted, lesser(excess, left), part);
  takeParts(
    positions.flatMap((position) => position.counted),
    left,
    part,
  );
}

/** Tests both limits and marks the excess on the stakes. `charged` is the excess that no waiver covers. */
export function assessQualifyingHoldings(
  paper: Workpaper,
  stakes: readonly Stake[],
  capital: Money,
  rules: QualifyingRules,
): { readonly section: QualifyingHoldingsSection; readonly charged: Money } {
  const individualLimit = percentOf(atLeastZero(capital), rules.individualLimit.value);
  const aggregateLimit = percentOf(atLeastZero(capital), rules.aggregateLimit.value);
  const positions = positionsOf(paper, stakes, individualLimit, rules);
  const total = sumOf(positions, (position) => position.amount);
  const individual = sumOf(positions, (position) => position.excess);
  const aggregate = atLeastZero(total - aggregateLimit);
  const excess = greater(individual, aggregate);
  const waived = rules.waiver ? paper.waived('qualifying_holding_waiver', excess) : 0n;
  chargeStakes(positions, excess - waived, rules);

  const deducted = rules.excess.value === 'deducted';
  const treatment = deducted ? 'deducted from own funds' : `weighted at ${rules.excess.value} %`;
  const consequence = waived === excess ? 'A permission covers the excess.' : `The excess is ${treatment}.`;
  const overruns: Overrun[] = [
    ...positions.map(({ company, amount }) => ({
      subject: company.id,
      name: company.name,
      amount,
      limit: individualLimit,
      rule: rules.individualLimit,
    })),
    { subject: '*', name: 'All qualifying holdings', amount: total, limit: aggregateLimit, rule: rules.aggregateLimit },
  ];
  for (const overrun of overruns) raise(paper, overrun, consequence, waived === excess);

  const section: QualifyingHoldingsSection = {
    capital: formatMoney(capital),
    excess: formatMoney(excess),
    treatment: deducted ? 'deducted' : 'weighted',
    waived: formatMoney(waived),
    total: formatMoney(total),
    individual_limit: formatMoney(individualLimit),
    individual_excess: formatMoney(individual),
    aggregate_limit: formatMoney(aggregateLimit),
    aggregate_excess: formatMoney(aggregate),
    holdings: positions.map((position) => entryOf(position, capital, rules)),
    basis: [
      ...consolidatedBasis(rules.consolidated, paper.context),
      working(rules.capital, 'The capital that the limits are measured against', { capital }),
      working(rules.excess, `The greater of the two excesses is ${treatment}`, { individual, aggregate }),
      ...(rules.waiver && waived > 0n ? [basisOf(rules.waiver, 'A permission waives the deduction')] : []),
    ],
  };
  return { section, charged: excess - waived };
}

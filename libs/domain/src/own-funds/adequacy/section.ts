import { basisOf, type Citation, type Cited } from '../../law/citation';
import { formatMoney, greater, percentOf, shareOf, type Money, type Percent } from '../../values/money';
import type { AdequacySection, RatioEntry, RiskEntry } from '../sections';
import { percentText, runningRounder, tidyPercent, working } from '../statement/amounts';
import type { Workpaper } from '../workpaper';
import { judgeCover } from './conditions';
import type { InitialCapital } from './initial-capital';
import { requirementOf, type Risk } from './risks';

export interface Position {
  readonly total: Money;
  readonly tier1: Money;
  readonly cet1?: Money;
  readonly risks: readonly Risk[];
  readonly initial: InitialCapital;
  /** The article that makes the higher of the requirement and the initial capital the minimum. */
  readonly minimumRule: Citation;
}

export const RATIO_NAMES = { cet1: 'Common Equity Tier 1', tier1: 'Tier 1', total: 'Own funds' } as const;

/** Results state RWA as 12.5 times the requirement under every rule set. */
export function rwaOf(requirement: Money): Money {
  return shareOf(requirement, 25n, 2n);
}

function minimumOf({ risks, initial }: Position): Money {
  return greater(requirementOf(risks), initial.amount);
}

export interface RatioDemand {
  readonly minimum: Cited<Percent>;
  readonly pillar2Pct?: Percent;
  readonly bufferPct?: Percent;
}

export function ratioEntry(id: RatioEntry['id'], capital: Money, rwa: Money, demand: RatioDemand): RatioEntry {
  const { minimum, pillar2Pct = 0, bufferPct = 0 } = demand;
  const requiredPct = tidyPercent(minimum.value + pillar2Pct + bufferPct);
  const required = percentOf(rwa, requiredPct);
  const breach = capital < percentOf(rwa, minimum.value + pillar2Pct);
  return {
    id,
    label: RATIO_NAMES[id],
    capital: formatMoney(capital),
    ratio_pct: percentText(capital, rwa),
    minimum_pct: String(minimum.value),
    pillar2_pct: String(pillar2Pct),
    buffer_pct: String(bufferPct),
    required_pct: String(requiredPct),
    required: formatMoney(required),
    headroom: formatMoney(capital - required),
    status: breach ? 'breach' : capital < required ? 'in_buffer' : 'met',
    basis: [basisOf(minimum, `At least ${minimum.value} % of total RWA`)],
  };
}

function riskEntries(risks: readonly Risk[]): RiskEntry[] {
  const [roundRequirement, roundRwa] = [runningRounder(), runningRounder()];
  return risks.map(({ id, label, source, requirement, workings = [], basis }) => ({
    id,
    label,
    requirement: formatMoney(roundRequirement(requirement)),
    rwa: formatMoney(roundRwa(rwaOf(requirement))),
    source,
    workings,
    basis,
  }));
}

export function adequacySection(position: Position, ratios: readonly RatioEntry[]): AdequacySection {
  const { total, tier1, cet1, risks, initial } = position;
  const requirement = requirementOf(risks);
  const minimum = minimumOf(position);
  const rwa = rwaOf(requirement);
  const step = 'The minimum is the higher of the requirements and the initial capital';
  return {
    requirement: formatMoney(requirement),
    initial_capital: formatMoney(initial.amount),
    minimum: formatMoney(minimum),
    surplus: formatMoney(total - minimum),
    total_rwa: formatMoney(rwa),
    ratio_pct: percentText(total, rwa),
    tier1_ratio_pct: percentText(tier1, rwa),
    cet1_ratio_pct: cet1 === undefined ? null : percentText(cet1, rwa),
    risks: riskEntries(risks),
    ratios,
    buffers: null,
    basis: [initial.basis, working(position.minimumRule, step, { requirement, initial_capital: initial.amount })],
  };
}

/** Adequacy where the law sets one minimum, for own funds as a whole. */
export function assessMinimum(
  paper: Workpaper,
  position: Position,
  ratio?: Cited<Percent>,
  duty?: string,
): AdequacySection {
  const { total, risks, minimumRule } = position;
  judgeCover(paper, {
    subject: 'total',
    name: RATIO_NAMES.total,
    held: total,
    required: minimumOf(position),
    rule: minimumRule,
    duty,
  });
  return adequacySection(
    position,
    ratio ? [ratioEntry('total', total, rwaOf(requirementOf(risks)), { minimum: ratio })] : [],
  );
}

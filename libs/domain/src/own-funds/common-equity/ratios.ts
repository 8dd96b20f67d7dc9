import { basisOf, formatCitation } from '../../law/citation';
import { formatMoney, greater, percentOf, type Money, type Percent } from '../../values/money';
import { coverCondition, judgeCover, shortfallMessage } from '../adequacy/conditions';
import { requirementOf } from '../adequacy/risks';
import { adequacySection, RATIO_NAMES, ratioEntry, rwaOf, type Position } from '../adequacy/section';
import type { AdequacySection, BuffersEntry, RatioEntry } from '../sections';
import { tidyPercent, working } from '../statement/amounts';
import type { Workpaper } from '../workpaper';
import type { RatioRules } from './rules';

type RatioId = RatioEntry['id'];
type BufferRates = Readonly<Record<string, Percent>>;

const RATIO_IDS: readonly RatioId[] = ['cet1', 'tier1', 'total'];

function pillar2Of(paper: Workpaper, { pillar2 }: RatioRules): Record<RatioId, Percent> {
  const total = paper.setting('pillar2_pct') ?? 0;
  const cet1Share = paper.setting('pillar2_cet1_share_pct') ?? pillar2.value.cet1SharePct;
  // CET1 is Tier 1, so a higher CET1 share raises the Tier 1 share with it.
  const tier1Share = Math.max(cet1Share, paper.setting('pillar2_tier1_share_pct') ?? pillar2.value.tier1SharePct);
  return { cet1: tidyPercent((total * cet1Share) / 100), tier1: tidyPercent((total * tier1Share) / 100), total };
}

function bufferRatesOf(paper: Workpaper, rules: RatioRules): BufferRates {
  return {
    conservation: paper.setting('conservation_buffer_pct') ?? rules.conservationBuffer.value,
    countercyclical: paper.setting('countercyclical_buffer_pct') ?? 0,
    systemic_risk: paper.setting('systemic_risk_buffer_pct') ?? 0,
    systemic_institution: paper.setting('systemic_institution_buffer_pct') ?? 0,
  };
}

function combinedPctOf(rates: BufferRates): Percent {
  return tidyPercent(Object.values(rates).reduce((sum, rate) => sum + rate, 0));
}

function distributionFactor(available: Money, combined: Money, factors: readonly string[]): string | null {
  return factors.find((_, quartile) => available * BigInt(factors.length) < combined * BigInt(quartile + 1)) ?? null;
}

function assessBuffers(
  paper: Workpaper,
  available: Money,
  rwa: Money,
  rates: BufferRates,
  rules: RatioRules,
): BuffersEntry {
  const combinedPct = combinedPctOf(rates);
  const combined = percentOf(rwa, combinedPct);
  const guidance = percentOf(rwa, paper.setting('pillar2_guidance_pct') ?? 0);
  const factor = combined > 0n ? distributionFactor(available, combined, rules.distributionFactors.value) : null;
  const cover = { subject: 'cet1', name: 'CET1 above the requirements', held: available };
  if (factor !== null) {
    const duty =
      `Tell the supervisor the maximum distributable amount, at a factor of ${factor} (${formatCitation(rules.distributionFactors)}), ` +
      `and file a capital conservation plan within five working days (${formatCitation(rules.conservationPlan)}).`;
    const entered = { ...cover, required: combined, rule: rules.combinedBuffer, duty };
    paper.conditions.push(
      coverCondition('capital_buffer_entered', 'warning', entered, shortfallMessage(entered, 'combined buffer')),
    );
  } else if (guidance > 0n && available < combined + guidance) {
    const below = { ...cover, required: combined + guidance, rule: rules.guidance };
    paper.conditions.push(
      coverCondition('capital_below_guidance', 'info', below, shortfallMessage(below, 'of buffers and guidance')),
    );
  }
  return {
    rates: Object.entries(rates).map(([id, rate]) => ({
      id,
      rate_pct: String(rate),
      amount: formatMoney(percentOf(rwa, rate)),
    })),
    combined_pct: String(combinedPct),
    combined: formatMoney(combined),
    available: formatMoney(available),
    headroom: formatMoney(available - combined),
    distribution_factor: factor,
    guidance: formatMoney(guidance),
    basis: [
      basisOf(
        rules.conservationBuffer,
        `The law's conservation buffer is ${rules.conservationBuffer.value} %; the other rates are supplied`,
      ),
      working(rules.combinedBuffer, 'Only CET1 that no other requirement uses meets the buffer', {
        available,
        combined,
      }),
    ],
  };
}

/** Art. 92(1) and 93, with Pillar 2 and the combined buffer on top. */
export function assessRatios(
  paper: Workpaper,
  position: Position & { readonly cet1: Money },
  rules: RatioRules,
): AdequacySection {
  const rwa = rwaOf(requirementOf(position.risks));
  const pillar2 = pillar2Of(paper, rules);
  const rates = bufferRatesOf(paper, rules);
  const requiredOf = (id: RatioId): Money => percentOf(rwa, rules.minimum[id].value + pillar2[id]);
  const ratios = RATIO_IDS.map((id) => {
    const minimum = rules.minimum[id];
    const floor = id === 'total' ? position.initial.amount : 0n;
    const rule = floor > requiredOf(id) ? position.minimumRule : pillar2[id] > 0 ? rules.pillar2 : minimum;
    judgeCover(paper, {
      subject: id,
      name: RATIO_NAMES[id],
      held: position[id],
      required: greater(floor, requiredOf(id)),
      rule,
    });
    return ratioEntry(id, position[id], rwa, { minimum, pillar2Pct: pillar2[id], bufferPct: combinedPctOf(rates) });
  });
  // CET1 fills whatever AT1 and Tier 2 leave open, so the tightest of the three ratios says how much of it is free.
  const available = -RATIO_IDS.map((id) => requiredOf(id) - position[id]).reduce(greater);
  return { ...adequacySection(position, ratios), buffers: assessBuffers(paper, available, rwa, rates, rules) };
}

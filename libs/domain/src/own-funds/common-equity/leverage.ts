import { basisOf } from '../../law/citation';
import { formatMoney, money, percentOf, shareOf, UNIT, type Money } from '../../values/money';
import { coverCondition, shortfallMessage } from '../adequacy/conditions';
import type { LeverageSection } from '../sections';
import type { Requirements } from '../shapes';
import { percentText, tidyPercent, working } from '../statement/amounts';
import type { Workpaper } from '../workpaper';
import type { LeverageRules } from './rules';

const QUARTER_MONTHS = 3n;

function quarterMean(paper: Workpaper, tier1: Money, exposure: Money): string | null {
  const [first, second] = [
    paper.signedFigure('leverage_ratio_month1_pct'),
    paper.signedFigure('leverage_ratio_month2_pct'),
  ];
  if (first === undefined && second === undefined) return null;
  if (first !== undefined && second !== undefined && exposure > 0n)
    return formatMoney((first + second + shareOf(100n * UNIT, tier1, exposure)) / QUARTER_MONTHS);
  paper.note(
    'leverage_mean_missing',
    paper.context.institution.id,
    "The quarter's mean leverage ratio needs the ratios of both earlier months.",
  );
  return null;
}

/** `otherAssets` are those that Tier 1 does not bear and credit risk does not see. */
export function assessLeverage(
  paper: Workpaper,
  tier1: Money,
  otherAssets: Money,
  { credit }: Requirements,
  rules: LeverageRules,
): LeverageSection | null {
  if (!credit.section) {
    paper.note(
      'no_leverage_exposure',
      paper.context.institution.id,
      'The book has no exposures, so the leverage ratio is not computed.',
    );
    return null;
  }
  const exposures = money(credit.measures['leverage_exposure'] ?? '0');
  const supplied = paper.signedFigure('leverage_exposure_adjustment') ?? 0n;
  const exposure = exposures + otherAssets + supplied;
  const minimumPct =
    rules.minimum.value === null
      ? null
      : tidyPercent(rules.minimum.value + (paper.setting('pillar2_leverage_pct') ?? 0));
  const required = percentOf(exposure, minimumPct ?? 0);
  if (minimumPct !== null && tier1 < required) {
    const cover = { subject: 'tier1', name: 'Tier 1', held: tier1, required, rule: rules.minimum };
    paper.conditions.push(
      coverCondition(
        'leverage_breach',
        'critical',
        cover,
        shortfallMessage(cover, `that a leverage ratio of ${minimumPct} % needs`),
      ),
    );
  }
  return {
    tier1: formatMoney(tier1),
    exposure: formatMoney(exposure),
    ratio_pct: percentText(tier1, exposure),
    quarter_mean_pct: rules.measure.value === 'day_or_mean' ? quarterMean(paper, tier1, exposure) : null,
    minimum_pct: minimumPct === null ? null : String(minimumPct),
    headroom: minimumPct === null ? null : formatMoney(tier1 - required),
    basis: [
      working(rules.exposure, 'The total exposure measure', { exposures, other_assets: otherAssets, supplied }),
      basisOf(rules.measure, 'Tier 1 over that measure, on the reporting date'),
    ],
  };
}

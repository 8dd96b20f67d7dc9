import { basisOf, formatCitation } from '../../law/citation';
import { formatExact, percentOf, type Money } from '../../values/money';
import { breachOfComposition, shortfallMessage } from '../adequacy/conditions';
import { initialCapitalOf } from '../adequacy/initial-capital';
import { pillarOneRisks, requirementOf, type Risk } from '../adequacy/risks';
import { assessMinimum } from '../adequacy/section';
import { totalIn } from '../items/count';
import { withoutCapital, type Assessment, type CapitalRegime } from '../regime';
import type { AdequacySection } from '../sections';
import type { Requirements } from '../shapes';
import { memorandum, working } from '../statement/amounts';
import { ownFundsSection } from '../statement/section';
import type { Workpaper } from '../workpaper';
import type { ThreeTierRules } from './rules';
import { postTier3 } from './tier3';
import { settleTier2, splitDeduction, upperTiersOf, type UpperTiers } from './tiers';

function testCoreCover(paper: Workpaper, core: Money, requirement: Money, { coreCover }: ThreeTierRules): void {
  if (!coreCover) return;
  const required = percentOf(requirement, coreCover.value);
  const cover = {
    subject: 'core_cover',
    name: 'Tier 1 without innovative instruments',
    held: core,
    required,
    rule: coreCover,
  };
  if (core < required)
    breachOfComposition(paper, cover, shortfallMessage(cover, `that is ${coreCover.value} % of the requirements`));
}

function assessAdequacy(
  paper: Workpaper,
  { ledger, items }: UpperTiers,
  risks: readonly Risk[],
  rules: ThreeTierRules,
): AdequacySection {
  const requirement = requirementOf(risks);
  const total = ledger.total('tier1', 'tier2', 'tier3');
  testCoreCover(paper, totalIn(items, 'ordinary', 'preference'), requirement, rules);
  const { notifyBelow } = rules.tier3;
  const duty =
    totalIn(items, 'tier3') > 0n && total < percentOf(requirement, notifyBelow.value)
      ? `Capital is under ${notifyBelow.value} % of the requirements: tell ${rules.supervisor} at once of every payment on Tier 3 debt (${formatCitation(notifyBelow)}).`
      : undefined;
  const initial = initialCapitalOf(paper, rules.initialCapital);
  return assessMinimum(
    paper,
    { total, tier1: ledger.total('tier1'), risks, initial, minimumRule: rules.minimum },
    rules.risks.ratio,
    duty,
  );
}

function finish(paper: Workpaper, tiers: UpperTiers, requirements: Requirements, rules: ThreeTierRules): Assessment {
  const { ledger, items } = tiers;
  const risks = pillarOneRisks(paper, requirements, rules.risks);
  const { freeTier1, uncovered, forMarketRisk } = postTier3(paper, ledger, items, risks, rules.tier3);
  if (rules.tier3.valuationOverflow) {
    const label = 'Valuation adjustments that Tier 3 cannot bear';
    const basis = basisOf(rules.tier3.valuationOverflow, label);
    splitDeduction(ledger, { name: 'valuation_overflow', label, basis, amount: uncovered }, rules);
    settleTier2(ledger, rules);
  }
  const capital = tiers.capitalForLimits - uncovered;
  const memoranda = [
    memorandum(
      'tier1_before_deductions',
      'Tier 1 that the limits are measured against',
      tiers.tier1BeforeDeductions,
      rules.tier2.whole,
    ),
    memorandum('free_tier1', 'Free Tier 1', freeTier1, rules.tier3.limit),
    memorandum('large_exposure_capital', 'Capital for large exposures', capital, rules.largeExposureCapital),
  ];
  return {
    sections: {
      own_funds: ownFundsSection(paper, { ledger, items, deductions: tiers.deductions + uncovered, memoranda }),
      qualifying_holdings: tiers.qualifying ?? null,
      adequacy: assessAdequacy(paper, tiers, risks, rules),
    },
    limitBase: {
      capital: formatExact(capital),
      tradingSupplement: formatExact(forMarketRisk),
      tier1: formatExact(ledger.total('tier1')),
      basis: [
        working(
          rules.largeExposureCapital,
          'Tier 1 and Tier 2 after deductions, without IRB and securitisation items',
          { capital },
        ),
      ],
    },
  };
}

/** Own funds in three tiers, as the decisions of 2006 (banks) and 2011 (brokerages) build them. */
export function threeTierRegime(rules: ThreeTierRules): CapitalRegime {
  return (paper) => {
    const tiers = upperTiersOf(paper, rules);
    return {
      stakes: tiers.stakes,
      finish: (requirements) => (paper.hasCapital ? finish(paper, tiers, requirements, rules) : withoutCapital(paper)),
    };
  };
}

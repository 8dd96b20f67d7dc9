import type { Cited } from '../../law/citation';
import {
  atLeastZero,
  formatExact,
  lesser,
  money,
  percentOf,
  shareOf,
  sumOf,
  type Money,
  type Percent,
  type Ratio,
} from '../../values/money';
import { initialCapitalOf } from '../adequacy/initial-capital';
import { pillarOneRisks, weightedRisk, type Risk } from '../adequacy/risks';
import { assessQualifyingHoldings } from '../holdings/qualifying';
import { assessLiquidity } from '../liquidity/outflows';
import { withoutCapital, type Assessment, type CapitalRegime } from '../regime';
import type { LimitBase, Requirements } from '../shapes';
import { memorandum, working } from '../statement/amounts';
import type { Ledger } from '../statement/ledger';
import type { Workpaper } from '../workpaper';
import { stakesIn } from './financial-holdings';
import { assessLeverage } from './leverage';
import { assessRatios } from './ratios';
import type { InstitutionRules } from './rules';
import { closeTiers, commonEquitySection, openTiers, type OpenTiers } from './tiers';

/** Assets that are capital items and not deducted in full. They are no exposure records, so their RWA is carried here. */
interface UndeductedAssets {
  readonly amount: Money;
  readonly rwa: Money;
  readonly byWeight: ReadonlyMap<Percent, Money>;
}

function undeductedAssets({ items, exemptTax, undeductedTax }: OpenTiers, rules: InstitutionRules): UndeductedAssets {
  const byWeight = new Map([
    [rules.thresholds.weight.value, exemptTax],
    [0, undeductedTax - exemptTax],
  ]);
  for (const { item, eligible, entries } of items) {
    const weight = rules.assetWeights[item.type];
    if (!weight) continue;
    const left = eligible + sumOf(entries, (entry) => entry.amount);
    byWeight.set(weight.value, (byWeight.get(weight.value) ?? 0n) + left);
  }
  const rwa = sumOf(byWeight, ([pct, amount]) => percentOf(amount, pct));
  return { amount: sumOf(byWeight.values(), (amount) => amount), rwa, byWeight };
}

function assetRisks({ rwa, byWeight }: UndeductedAssets, { exemptTax }: OpenTiers, rules: InstitutionRules): Risk[] {
  if (rwa === 0n) return [];
  const risk = weightedRisk(
    'undeducted_assets',
    'Deferred tax and other assets that are not deducted',
    rwa,
    rules.risks.ratio,
  );
  const { weight } = rules.thresholds;
  const tax = working(weight, `Deferred tax assets within the thresholds weigh ${weight.value} %`, {
    amount: exemptTax,
  });
  const workings = [...byWeight]
    .filter(([, amount]) => amount !== 0n)
    .map(([pct, amount]) =>
      memorandum(`weight_${pct}`, `Weighted at ${pct} %`, amount, pct === weight.value ? weight : rules.risks.sum),
    );
  return [{ ...risk, workings, basis: [tax, ...risk.basis] }];
}

function eligibleCapital(ledger: Ledger, { value }: Cited<Ratio>): Money {
  const tier1 = ledger.total('cet1', 'at1');
  return tier1 + lesser(ledger.total('tier2'), shareOf(atLeastZero(tier1), value.numerator, value.denominator));
}

function limitBaseOf(tier1: Money, eligible: Money, { limitBase }: InstitutionRules): LimitBase {
  const [capital, step] = limitBase.value === 'tier1' ? [tier1, 'Tier 1'] : [eligible, 'Eligible capital'];
  return {
    capital: formatExact(capital),
    tradingSupplement: '0',
    tier1: formatExact(tier1),
    eligibleCapital: formatExact(eligible),
    basis: [working(limitBase, `${step} is the base of the limits`, { tier1, eligible_capital: eligible })],
  };
}

function finish(paper: Workpaper, tiers: OpenTiers, requirements: Requirements, rules: InstitutionRules): Assessment {
  const assets = undeductedAssets(tiers, rules);
  const ledger = closeTiers(tiers, money(requirements.credit.section?.rwa ?? '0') + assets.rwa, rules);
  const tier1 = ledger.total('cet1', 'at1');
  const eligible = eligibleCapital(ledger, rules.eligibleTier2);
  const position = {
    cet1: ledger.total('cet1'),
    tier1,
    total: tier1 + ledger.total('tier2'),
    risks: [...pillarOneRisks(paper, requirements, rules.risks), ...assetRisks(assets, tiers, rules)],
    initial: initialCapitalOf(paper, rules.initialCapital),
    minimumRule: rules.initialCapital,
  };
  // Only what Tier 1 bears leaves the leverage exposure.
  const deductedFromTier2 = sumOf(stakesIn(tiers.stakes, 'tier2'), ({ parts }) =>
    sumOf(parts, (part) => (part.deducted ? part.amount : 0n)),
  );
  return {
    sections: {
      own_funds: commonEquitySection(paper, tiers, ledger, [
        memorandum('eligible_capital', 'Eligible capital', eligible, rules.eligibleTier2),
      ]),
      adequacy: assessRatios(paper, position, rules.ratios),
      leverage: assessLeverage(paper, tier1, assets.amount + deductedFromTier2, requirements, rules.leverage),
    },
    limitBase: limitBaseOf(tier1, eligible, rules),
  };
}

/** Own funds, ratios and leverage of an institution under the CRR. */
export function commonEquityRegime(rules: InstitutionRules): CapitalRegime {
  return (paper) => {
    const tiers = openTiers(paper, rules);
    // The weights of the holdings feed RWA, so their limits cannot count on provisions that RWA limits in turn.
    const capital = eligibleCapital(closeTiers(tiers, 0n, rules), rules.eligibleTier2);
    const qualifying = paper.hasCapital
      ? assessQualifyingHoldings(paper, tiers.stakes, capital, rules.qualifying).section
      : null;
    return {
      stakes: tiers.stakes,
      finish: (requirements) => {
        const { sections, limitBase } = paper.hasCapital
          ? finish(paper, tiers, requirements, rules)
          : withoutCapital(paper);
        return {
          sections: {
            ...sections,
            qualifying_holdings: qualifying,
            liquidity: assessLiquidity(paper, rules.liquidity),
          },
          limitBase,
        };
      },
    };
  };
}

import { consolidatedBasis } from '../../book/consolidated-basis';
import { convert } from '../../book/context';
import { basisOf, type Citation, type Cited } from '../../law/citation';
import { formatExact, sumOf, type Money, type Percent } from '../../values/money';
import { creditRisk } from '../adequacy/risks';
import { assessMinimum } from '../adequacy/section';
import { exemptWhen, notExempt } from '../holdings/exemptions';
import { deduct, stakesOf, type Stake } from '../holdings/stakes';
import { deductAboveThreshold, deductInFull, type HoldingDeduction } from '../holdings/threshold';
import { countItems, entriesIn, totalIn, type CountedItems } from '../items/count';
import type { ItemRules } from '../items/rule';
import { withoutCapital, type Assessment, type CapitalRegime } from '../regime';
import type { Requirements } from '../shapes';
import { memorandum, working } from '../statement/amounts';
import { Ledger, type Caption } from '../statement/ledger';
import { ownFundsSection } from '../statement/section';
import { limitTier2, type Tier2Limits } from '../statement/tier2-limits';
import type { Workpaper } from '../workpaper';
import { assessCurrencyRisk, type CurrencyRules } from './currency-position';

export type Role = 'tier1' | 'upper' | 'lower' | 'illiquid';

export interface TwoTierRules {
  readonly items: ItemRules<Role>;
  readonly tier2: Tier2Limits;
  readonly significantShare: Cited<Percent>;
  readonly smallThreshold: Cited<Percent>;
  readonly illiquid: Citation;
  readonly nonFinancialExcess: Citation;
  readonly ratio: Cited<Percent>;
  readonly minimum: Citation;
  readonly currency: CurrencyRules;
  readonly consolidated: Citation;
}

interface Capital {
  readonly ledger: Ledger;
  readonly items: CountedItems<Role>;
  /** Chapter II's capital, before the excess of non-financial holdings. */
  readonly beforeExcess: Money;
}

function captionOf(name: string, label: string, rule: Citation): Caption {
  return { name, label, basis: basisOf(rule, `${label}: deducted from own funds as a whole`) };
}

/** Point 5. `capital` is Tier 1 and Tier 2, less the illiquid assets that are no holdings. */
function deductHoldings(
  paper: Workpaper,
  stakes: readonly Stake[],
  capital: Money | undefined,
  rules: TwoTierRules,
): HoldingDeduction[] {
  const isSignificant = ({ company }: Stake): boolean => company.sharePct > rules.significantShare.value;
  const financial = stakes.filter(({ company }) => company.sector !== 'non_financial');
  const traded = exemptWhen(
    rules.smallThreshold,
    'shares held for trading',
    ({ book, instrument, purpose }) => instrument === 'equity' && (book === 'trading' || purpose === 'resale'),
  );
  const small = notExempt(
    paper,
    financial.filter((stake) => !isSignificant(stake) && !stake.holding.illiquid),
    [traded],
  );
  const significant = deductInFull(
    financial.filter(isSignificant),
    captionOf('significant_holdings', 'Significant financial holdings', rules.significantShare),
  );
  const illiquid = deductInFull(
    stakes.filter(({ holding }) => holding.illiquid),
    captionOf('illiquid_holdings', 'Shares in exchanges and clearing houses', rules.illiquid),
  );
  // The threshold's capital is before items 1 and 2 only, so the illiquid assets of item 3 are already off it.
  const base = capital === undefined ? undefined : capital - illiquid.amount;
  return [significant, deductAboveThreshold(small, base, rules.smallThreshold), illiquid];
}

function capitalOf(paper: Workpaper, stakes: readonly Stake[], rules: TwoTierRules): Capital {
  const ledger = new Ledger();
  const items = countItems(paper, rules.items);
  ledger.post(entriesIn(items, 'tier1', 'upper'));
  limitTier2(paper, ledger, ledger.post(entriesIn(items, 'lower')), rules.tier2);
  const capital = paper.hasCapital ? ledger.total('tier1', 'tier2') + totalIn(items, 'illiquid') : undefined;
  for (const { amount, ...caption } of deductHoldings(paper, stakes, capital, rules))
    ledger.add('total', 'deduction', -amount, caption);
  ledger.post(entriesIn(items, 'illiquid'));
  const beforeExcess = ledger.total('tier1', 'tier2', 'total');

  const caption = captionOf(
    'qualifying_holdings',
    'Excess of non-financial holdings, as supplied',
    rules.nonFinancialExcess,
  );
  const excessOf = ({ holding }: Stake): Money =>
    convert(holding.excess_amount ?? 0n, holding.currency, paper.context) ?? 0n;
  ledger.add('total', 'deduction', -sumOf(stakes, (stake) => deduct([stake], caption, excessOf(stake))), caption);
  return { ledger, items, beforeExcess };
}

function finish(
  paper: Workpaper,
  { ledger, items, beforeExcess }: Capital,
  requirements: Requirements,
  rules: TwoTierRules,
): Assessment {
  const currency = assessCurrencyRisk(paper, paper.hasCapital ? beforeExcess : undefined, rules.currency);
  const fx_risk = currency?.section ?? null;
  if (!paper.hasCapital) return { sections: { ...withoutCapital(paper).sections, fx_risk } };

  const message =
    'The limits on non-financial holdings are in the Banking Act of 1999, which Kapital does not implement. Give any excess as excess_amount.';
  paper.note('no_qualifying_rules', paper.context.institution.id, message);
  const [tier1, total] = [ledger.total('tier1'), ledger.total('tier1', 'tier2', 'total')];
  const risks = [creditRisk(paper, requirements, rules.ratio), ...(currency ? [currency.risk] : [])];
  const amount = paper.setting('initial_capital') ?? 0n;
  const initial = {
    amount,
    basis: working(rules.minimum, 'The decision sets no initial capital; any that is stated applies', { amount }),
  };
  const adequacy = assessMinimum(paper, { total, tier1, risks, initial, minimumRule: rules.minimum }, rules.ratio);
  const memoranda = [
    memorandum(
      'capital_before_excess',
      'Capital before the excess of non-financial holdings',
      beforeExcess,
      rules.nonFinancialExcess,
    ),
  ];
  return {
    sections: {
      fx_risk,
      own_funds: ownFundsSection(paper, { ledger, items, deductions: -ledger.total('total'), memoranda }),
      adequacy: { ...adequacy, basis: [...consolidatedBasis(rules.consolidated, paper.context), ...adequacy.basis] },
    },
    limitBase: {
      capital: formatExact(total),
      tradingSupplement: '0',
      tier1: formatExact(tier1),
      basis: [basisOf(rules.minimum, 'Own funds')],
    },
  };
}

/** Own funds in two tiers, with the deductions off their sum, as the decision of 1999 builds them. */
export function twoTierRegime(rules: TwoTierRules): CapitalRegime {
  return (paper) => {
    const stakes = stakesOf(paper);
    const capital = capitalOf(paper, stakes, rules);
    return { stakes, finish: (requirements) => finish(paper, capital, requirements, rules) };
  };
}

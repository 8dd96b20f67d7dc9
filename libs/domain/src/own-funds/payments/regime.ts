import type { Income } from '../../records/op-risk';
import { atLeastZero, percentOf, shareOf } from '../../values/money';
import { breachOfComposition, shortfallMessage } from '../adequacy/conditions';
import { initialCapitalOf } from '../adequacy/initial-capital';
import { adequacySection, assessMinimum } from '../adequacy/section';
import { closeTiers, commonEquitySection, openTiers, type OpenTiers } from '../common-equity/tiers';
import { withoutCapital, type Assessment, type CapitalRegime } from '../regime';
import { working } from '../statement/amounts';
import type { Ledger } from '../statement/ledger';
import type { Workpaper } from '../workpaper';
import { paymentRisks, servicesOf } from './methods';
import type { PaymentRules } from './rules';

/** Art. 4: too little CET1 is a breach that takes nothing away; too much Tier 2 is left out. */
function applyProportions(paper: Workpaper, ledger: Ledger, { cet1Share, tier2Limit }: PaymentRules): void {
  const [cet1, tier1, tier2] = [ledger.total('cet1'), ledger.total('cet1', 'at1'), ledger.total('tier2')];
  const cover = {
    subject: 'cet1',
    name: 'Common Equity Tier 1',
    held: cet1,
    required: percentOf(tier1, cet1Share.value),
    rule: cet1Share,
  };
  if (cet1 < cover.required)
    breachOfComposition(paper, cover, shortfallMessage(cover, `that is ${cet1Share.value} % of Tier 1`));
  const { numerator, denominator } = tier2Limit.value;
  const label = `Tier 2 above ${numerator}/${denominator} of Tier 1`;
  const excess = atLeastZero(tier2 - shareOf(atLeastZero(tier1), numerator, denominator));
  ledger.add('tier2', 'limit', -excess, {
    name: 'limit',
    label,
    basis: working(tier2Limit, `${label} is left out`, { tier1, tier2 }),
  });
}

function finish(paper: Workpaper, tiers: OpenTiers, income: readonly Income[], rules: PaymentRules): Assessment {
  const { id } = paper.context.institution;
  if (!paper.hasCapital && paper.book.figure.length + income.length === 0) return withoutCapital(paper);
  const ledger = closeTiers(tiers, 0n, rules);
  applyProportions(paper, ledger, rules);
  const services = servicesOf(paper, rules.methods);
  const position = {
    cet1: ledger.total('cet1'),
    tier1: ledger.total('cet1', 'at1'),
    total: ledger.total('cet1', 'at1', 'tier2'),
    risks: paymentRisks(paper, income, services, rules),
    initial: initialCapitalOf(paper, rules.initialCapital(services)),
    minimumRule: rules.minimum,
  };
  paper.note('no_qualifying_rules', id, 'No limit on qualifying holdings applies to this institution.');
  if (paper.hasCapital)
    return {
      sections: { own_funds: commonEquitySection(paper, tiers, ledger), adequacy: assessMinimum(paper, position) },
    };
  // No other section shows these requirements, so they are given even with nothing to hold them against.
  paper.gap('no_capital_items', id, 'The book has no capital items, so the surplus takes own funds as zero. Add them.');
  return { sections: { adequacy: adequacySection(position, []) } };
}

/** Own funds and requirements of a payment institution, an e-money institution or a clearing company. */
export function paymentsRegime(rules: PaymentRules): CapitalRegime {
  return (paper) => {
    const tiers = openTiers(paper, rules);
    return { stakes: tiers.stakes, finish: (_requirements, income) => finish(paper, tiers, income, rules) };
  };
}

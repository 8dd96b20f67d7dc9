import { basisOf, type Citation } from '../../law/citation';
import type { Money } from '../../values/money';
import { exemptWhen, notExempt } from '../holdings/exemptions';
import type { Stake } from '../holdings/stakes';
import { deductAboveThreshold, deductInFull, type HoldingDeduction } from '../holdings/threshold';
import type { Workpaper } from '../workpaper';
import type { FinancialHoldingRules } from './rules';

/** Points (a) to (e) of the deductions. `capital` is Tier 1 and Tier 2 before any of them. */
export function deductFinancialHoldings(
  paper: Workpaper,
  stakes: readonly Stake[],
  capital: Money | undefined,
  rules: FinancialHoldingRules,
): HoldingDeduction[] {
  const inTradingBook = exemptWhen(rules.significantShare, 'in the trading book', ({ book }) => book === 'trading');
  const financial = notExempt(
    paper,
    stakes.filter(({ company }) => company.sector === 'financial'),
    [inTradingBook, rules.restructuring],
  );
  const isSignificant = ({ company }: Stake): boolean => company.sharePct > rules.significantShare.value;
  const significant = financial.filter(isSignificant);
  const participations = notExempt(
    paper,
    stakes.filter(
      ({ company }) =>
        company.sector === 'insurance' && (company.sharePct >= rules.participationShare.value || company.influence),
    ),
    [rules.restructuring],
  );
  const inFull = (
    from: readonly Stake[],
    equity: boolean,
    name: string,
    label: string,
    rule: Citation,
  ): HoldingDeduction =>
    deductInFull(
      from.filter(({ holding }) => (holding.instrument === 'equity') === equity),
      { name, label, basis: basisOf(rule, `${label}: deducted in full`) },
    );
  return [
    inFull(
      significant,
      true,
      'significant_holdings',
      'Equity in financial companies held significantly',
      rules.significantShare,
    ),
    inFull(
      significant,
      false,
      'significant_holdings_debt',
      "Those companies' hybrids and subordinated debt",
      rules.significantInstruments,
    ),
    deductAboveThreshold(
      financial.filter((stake) => !isSignificant(stake)),
      capital,
      rules.smallThreshold,
    ),
    inFull(participations, true, 'insurance_participations', 'Participations in insurers', rules.participationShare),
    inFull(
      participations,
      false,
      'insurance_participations_debt',
      "Those insurers' other capital instruments",
      rules.insurerInstruments,
    ),
  ];
}

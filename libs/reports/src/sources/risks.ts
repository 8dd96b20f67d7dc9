import { formatMoney, money, type Income, type RiskEntry } from '@kapital/domain';
import type { Facts } from '../facts';
import { derived, madeOf, stepOf, sum, type Figure } from '../figure';
import { creditFigure } from './credit';

/** The income records as the book states them, for a figure that is worked out from them. */
export function incomeFigure({ book }: Facts, matches: (record: Income) => boolean): Figure {
  return derived(
    0n,
    madeOf(0n, () =>
      book.income.filter(matches).map(({ id, year, business_line, item, amount, currency }) => ({
        kind: 'income',
        id,
        description: [year, business_line, item, currency && `${currency} ${formatMoney(amount)}`]
          .filter(Boolean)
          .join(', '),
        amount,
        citations: [],
      })),
    ),
  );
}

export function riskFigure(facts: Facts, risk: RiskEntry, measure: 'requirement' | 'rwa'): Figure {
  const amount = money(risk[measure]);
  if (risk.id === 'credit') {
    const rwa = creditFigure(facts, money(risk.rwa), 'rwa');
    return measure === 'rwa' ? rwa : derived(amount, rwa);
  }
  const { op_risk } = facts.result;
  const basis = risk.id === 'operational' && op_risk ? op_risk.basis : risk.basis;
  const kind = risk.source === 'supplied' ? 'figure' : 'step';
  return madeOf(amount, () => [{ ...stepOf(risk.id, amount, basis), kind }]);
}

export function allRisks(facts: Facts, measure: 'requirement' | 'rwa'): Figure {
  return sum((facts.result.adequacy?.risks ?? []).map((risk) => riskFigure(facts, risk, measure)));
}

import type { Context } from '../book/context';
import { asOf } from '../law/citation';
import type { ResolutionRules } from '../resolution/shapes';
import { CONTRIBUTIONS, FEE, IN_FORCE } from './si-resolution/resolution';

/** A branch owes contributions and the fee; a bank owes the fee, whichever rule set gives its capital. */
export function resolutionRulesOf({ ruleSet, lawDate, institution }: Context): ResolutionRules {
  if (ruleSet === 'si-resolution') return { contributions: CONTRIBUTIONS, fee: FEE };
  const isBank = institution.type === 'bank' || institution.type === 'savings_bank';
  return isBank && asOf(IN_FORCE, lawDate).value ? { fee: FEE } : {};
}

import type { Context } from '../book/context';
import type { CreditRules } from '../credit/rules';
import type { RuleSetId } from '../records/general';
import { crrCreditRules } from './crr/credit';
import { crr3CreditRules } from './crr3/credit';
import { si1999CreditRules } from './si-1999/credit';
import { si2007CreditRules } from './si-2007/credit';

const CREDIT_RULES: Readonly<Partial<Record<RuleSetId, (context: Context) => CreditRules>>> = {
  'si-1999': si1999CreditRules,
  'si-2007': si2007CreditRules,
  crr: crrCreditRules,
  crr3: crr3CreditRules,
};

/** Undefined for a rule set with no credit-risk requirement. */
export function creditRulesOf(context: Context): CreditRules | undefined {
  return CREDIT_RULES[context.ruleSet]?.(context);
}

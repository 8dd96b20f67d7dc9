import type { Context } from '../book/context';
import type { CreditRules } from '../credit/rules';
import type { RuleSetId } from '../records/general';
import { si2007CreditRules } from './si-2007/credit';

const CREDIT_RULES: Readonly<Partial<Record<RuleSetId, (context: Context) => CreditRules>>> = {
  'si-2007': si2007CreditRules,
};

/** Undefined for a rule set with no credit-risk requirement. */
export function creditRulesOf(context: Context): CreditRules | undefined {
  return CREDIT_RULES[context.ruleSet]?.(context);
}

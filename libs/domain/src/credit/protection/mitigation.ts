import type { Context } from '../../book/context';
import type { Protection } from '../../records/credit';
import { byComprehensiveMethod, bySimpleMethod } from './collateral';
import { guaranteeOffer, lifePolicyOffer } from './guarantees';
import type { MitigationRules, ProtectionRules } from './rules';

/** Cash that another bank holds is that bank's guarantee. */
export function isHeldElsewhere({ type, provider_id }: Protection, context: Context): boolean {
  return type === 'cash' && provider_id !== undefined && provider_id !== context.institution.id;
}

export function protectionRulesOf(rules: MitigationRules, context: Context): ProtectionRules {
  const isComprehensive = context.institution.collateral_method === 'comprehensive';
  const collateralOffer = isComprehensive ? byComprehensiveMethod : bySimpleMethod;
  const { notEligible, expired, noBenefit } = rules;
  return {
    notEligible,
    expired,
    noBenefit,
    haircuts: isComprehensive ? rules.haircuts : undefined,
    recognise(pledge, item, scope) {
      const { type } = pledge.protection;
      if (type === 'life_policy') return lifePolicyOffer(pledge, item, rules, scope);
      const isGuarantee =
        type === 'guarantee' || type === 'credit_derivative' || isHeldElsewhere(pledge.protection, context);
      return (isGuarantee ? guaranteeOffer : collateralOffer)(pledge, item, rules, scope);
    },
  };
}

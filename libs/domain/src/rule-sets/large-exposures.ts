import type { Context } from '../book/context';
import type { LimitRules } from '../large-exposures/rules';
import type { RuleSetId } from '../records/general';
import type { IsoDate } from '../values/calendar';
import { crrLimitRules } from './crr/large-exposures';
import { crr3LimitRules } from './crr3/large-exposures';
import { IN_FORCE, si2007LimitRules } from './si-2007/large-exposures';

const RULES: Partial<Record<RuleSetId, (date: IsoDate) => LimitRules | undefined>> = {
  'si-2007': si2007LimitRules,
  crr: crrLimitRules,
  crr3: crr3LimitRules,
};

export function limitRulesOf({ ruleSet, lawDate }: Context): LimitRules | undefined {
  return RULES[ruleSet]?.(lawDate);
}

export function whyNoLimitRules({ ruleSet, lawDate }: Context): string {
  return lawDate < IN_FORCE.value
    ? `the first rules that Kapital holds came into force on ${IN_FORCE.value}`
    : `${ruleSet} sets no limits on them`;
}

/** What the reader must know where the rules that are applied were written for another sort of institution. */
export function limitRulesCaveat({ ruleSet, institution }: Context): string | undefined {
  return ruleSet === 'si-2007' && institution.type === 'brokerage'
    ? "The brokerages' own decision on large exposures is not held, so the banks' decision is applied."
    : undefined;
}

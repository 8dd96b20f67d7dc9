import type { OpRiskRules } from '../op-risk/rules';
import type { RuleSetId } from '../records/general';
import type { IsoDate } from '../values/calendar';
import { CRR_OP_RISK } from './crr/op-risk';
import { CRR3_OP_RISK } from './crr3/op-risk';
import type { Regime } from './select';
import { si2007OpRisk } from './si-2007/op-risk';

const RULES: Readonly<Record<RuleSetId, (date: IsoDate) => OpRiskRules>> = {
  'si-1999': () => ({ none: 'The decision of 1999 has no requirement for operational risk.' }),
  'si-2007': (date) => ({ approaches: si2007OpRisk(date) }),
  crr: () => ({ approaches: CRR_OP_RISK }),
  crr3: () => ({ businessIndicator: CRR3_OP_RISK }),
  'si-payments': () => ({ none: 'The rules for payment services have no separate requirement for operational risk.' }),
  'si-resolution': () => ({ none: 'A branch has no requirement of its own for operational risk.' }),
};

export function opRiskRulesOf({ ruleSet, lawDate }: Regime): OpRiskRules {
  return RULES[ruleSet](lawDate);
}

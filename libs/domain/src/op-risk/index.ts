import type { Context } from '../book/context';
import { compareConditions } from '../findings/condition';
import { compareNotices } from '../findings/notice';
import { kindNamesOf } from '../records/kinds';
import { OP_RISK_KINDS } from '../records/op-risk';
import { opRiskRulesOf } from '../rule-sets/op-risk';
import { sectionByApproach } from './approaches';
import { businessIndicatorSection } from './business-indicator';
import type { OpRiskBook, OpRiskOutcome, OpRiskSection } from './shapes';
import { Worksheet } from './worksheet';

export * from './shapes';

export const OP_RISK_FIGURES: Record<string, string> = {
  exposure_under_old_rules: 'In 2007, the exposures whose credit risk is still measured under the decision of 2002.',
  exposure_under_all_rules: 'In 2007, all exposures, of which exposure_under_old_rules is a part.',
  highest_business_indicator: 'Under crr3, the highest business indicator of the last eight reporting dates.',
};

function sectionOf(book: OpRiskBook, sheet: Worksheet): OpRiskSection | null {
  const rules = opRiskRulesOf(sheet.context);
  if ('none' in rules) {
    const held = kindNamesOf(OP_RISK_KINDS).filter((kind) => book[kind as keyof OpRiskBook].length > 0);
    const unused = held.length > 0 ? ` It takes nothing from the ${held.join(', ')} records.` : '';
    sheet.note('no_op_risk_rule', 'op_risk', rules.none + unused);
    return null;
  }
  const section =
    'approaches' in rules
      ? sectionByApproach(book, rules.approaches, sheet)
      : businessIndicatorSection(book, rules.businessIndicator, sheet);
  if (!section)
    sheet.note('no_op_risk_input', 'op_risk', 'Operational risk is not computed: the book has no income records.');
  return section;
}

/** Pure and synchronous. The advanced approach can take seconds, so a server calls it in a worker thread. */
export function assessOpRisk(book: OpRiskBook, context: Context): OpRiskOutcome {
  const sheet = new Worksheet(context);
  const section = sectionOf(book, sheet);
  return { section, conditions: sheet.conditions.sort(compareConditions), notices: sheet.notices.sort(compareNotices) };
}

import { formatMoney, roundToCent, sumOf } from '../values/money';
import { basicPart } from './basic';
import { recordExclusions, statementsOf } from './income';
import type { ApproachRules } from './rules';
import type { OpRiskBook, OpRiskSection } from './shapes';
import { standardisedPart } from './standardised';
import { isDeferred, reducedInTransition } from './transition';
import type { Worksheet } from './worksheet';

export function sectionByApproach(book: OpRiskBook, rules: ApproachRules, sheet: Worksheet): OpRiskSection | null {
  if (isDeferred(rules, sheet))
    return { approach: 'deferred', requirement: formatMoney(0n), parts: [], years: [], basis: sheet.basis };
  const asked = sheet.context.institution.op_risk_approach;
  const approach = asked === 'standardised' ? asked : 'basic';
  if (asked !== approach)
    sheet.gap('op_risk_approach_replaced', asked, `The basic approach stands in for the ${asked} one.`);
  if (book.income.length === 0) return null;
  const statements = statementsOf(book.income, rules.window, sheet);
  recordExclusions(statements, rules.indicator.exclusions, sheet);
  const parts = reducedInTransition(
    [(approach === 'basic' ? basicPart : standardisedPart)(statements, rules, sheet)],
    book,
    rules,
    sheet,
  );
  return {
    approach,
    requirement: formatMoney(sumOf(parts, (part) => roundToCent(part.requirement))),
    parts: parts.map((part) => ({ approach: part.approach, requirement: formatMoney(part.requirement) })),
    years: parts.flatMap((part) => part.years),
    basis: sheet.basis,
  };
}

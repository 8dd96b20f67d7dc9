import { suppliedFigure } from '../book/context';
import { formatMoney, shareOf } from '../values/money';
import type { Part } from './income';
import type { ApproachRules } from './rules';
import type { OpRiskBook } from './shapes';
import type { Worksheet } from './worksheet';

/** Whether the bank may still do without a requirement, having put off the new credit-risk rules. */
export function isDeferred({ transition }: ApproachRules, sheet: Worksheet): boolean {
  if (!sheet.context.institution.op_risk_deferred) return false;
  if (!transition?.deferral.value) {
    sheet.note(
      'op_risk_input_unused',
      'op_risk_deferred',
      'The requirement could be put off only during 2007, so it is computed.',
    );
    return false;
  }
  sheet.step(transition.deferral, 'No requirement while the new credit-risk rules are put off');
  sheet.note(
    'op_risk_deferred',
    'op_risk',
    'The bank has put off the new rules, so it has no requirement for operational risk yet.',
    transition.deferral,
  );
  return true;
}

/** Takes off the share of exposures whose credit risk is still measured under the earlier decision. */
export function reducedInTransition(
  parts: readonly Part[],
  book: OpRiskBook,
  { transition }: ApproachRules,
  sheet: Worksheet,
): readonly Part[] {
  const name = 'exposure_under_old_rules';
  const old = suppliedFigure(book, name);
  if (old === undefined) return parts;
  if (!transition?.reduction.value) {
    sheet.note('op_risk_input_unused', name, `${name} reduces the requirement only during 2007.`);
    return parts;
  }
  const total = suppliedFigure(book, 'exposure_under_all_rules') ?? 0n;
  if (total <= 0n || old < 0n || old > total) {
    sheet.gap(
      'op_risk_reduction_unknown',
      name,
      `The requirement is not reduced: ${name} must lie between zero and a positive figure exposure_under_all_rules.`,
    );
    return parts;
  }
  sheet.step(transition.reduction, 'Reduced by the share of exposures still under the earlier decision', {
    [name]: formatMoney(old),
    exposure_under_all_rules: formatMoney(total),
  });
  return parts.map((part) => ({ ...part, requirement: shareOf(part.requirement, total - old, total) }));
}

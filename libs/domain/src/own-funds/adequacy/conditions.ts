import type { Condition, Severity } from '../../findings/condition';
import type { Citation } from '../../law/citation';
import { formatMoney, percentOf, showMoney, type Money } from '../../values/money';
import type { Workpaper } from '../workpaper';

/** Capital of some quality, held against what the law requires of it. */
export interface Cover {
  readonly subject: string;
  readonly name: string;
  readonly held: Money;
  readonly required: Money;
  readonly rule: Citation;
  readonly duty?: string;
}

/** `excess` is by how much the requirement exceeds the capital. */
export function coverCondition(type: string, severity: Severity, cover: Cover, message: string): Condition {
  const { subject, name, held, required, rule, duty } = cover;
  return {
    type,
    subject,
    name,
    severity,
    message,
    amount: formatMoney(held),
    limit: formatMoney(required),
    ...(held < required && { excess: formatMoney(required - held) }),
    act: rule.act,
    article: rule.article,
    ...(duty && { duty }),
  };
}

export function shortfallMessage({ name, held, required }: Cover, of = 'required'): string {
  return `${name}: ${showMoney(held)} is ${showMoney(required - held)} short of the ${showMoney(required)} ${of}.`;
}

/** A warning opens once the requirement uses `warning_pct` of the capital, or a duty to notify has arisen. */
export function judgeCover(paper: Workpaper, cover: Cover): void {
  const { name, held, required, duty } = cover;
  if (held < required) {
    paper.conditions.push(coverCondition('capital_shortfall', 'critical', cover, shortfallMessage(cover)));
  } else if (duty || (required > 0n && required >= percentOf(held, paper.context.institution.warning_pct))) {
    const message = `${name}: ${showMoney(held)} is only ${showMoney(held - required)} above the ${showMoney(required)} required.`;
    paper.conditions.push(coverCondition('capital_warning', 'warning', cover, message));
  }
}

export function breachOfComposition(paper: Workpaper, cover: Cover, message: string): void {
  paper.conditions.push(coverCondition('capital_composition_breach', 'critical', cover, message));
}

import type { Condition, Severity } from '../../findings/condition';
import { formatCitation, type Cited } from '../../law/citation';
import { formatMoney, showMoney, type Money } from '../../values/money';
import { excessOf, isNear, tightestOf, type Load } from './ceiling';
import type { Judgement } from './verdict';
import { formatShare, type Yardstick } from './yardstick';

/** Who a condition is about. */
export interface Subject {
  readonly subject: string;
  readonly name: string;
}

const dutyOf = (duty: Cited<string>): string => `${duty.value} (${formatCitation(duty)}).`;

function inWords(amount: Money, { context }: Yardstick): string {
  return `${context.institution.currency} ${showMoney(amount)}`;
}

/** A limit that is near or exceeded. `limitWords` says whose limit it is. */
export function loadCondition(
  type: string,
  severity: Severity,
  { subject, name }: Subject,
  load: Load,
  yardstick: Yardstick,
  limitWords = 'the limit',
): Condition {
  const excess = excessOf(load);
  const standing =
    excess > 0n ? `${inWords(excess, yardstick)} above` : `${formatShare(load.used, load.limit) ?? '100'} % of`;
  return {
    type,
    subject,
    severity,
    message: `${load.words} to ${name} is ${inWords(load.used, yardstick)}, ${standing} ${limitWords} of ${inWords(load.limit, yardstick)}.`,
    name,
    amount: formatMoney(load.used),
    limit: formatMoney(load.limit),
    excess: formatMoney(excess),
    act: load.basis.act,
    article: load.basis.article,
  };
}

/** Size is measured before exemptions and protection, and the limit after them, so this states no limit. */
function largeCondition({ group, name, gross }: Judgement, yardstick: Yardstick): Condition {
  const { largePct, largeDuty } = yardstick.rules;
  const share = formatShare(gross, yardstick.capital);
  return {
    type: 'large_exposure',
    subject: group.id,
    severity: 'info',
    message: `The exposure to ${name} is large: ${inWords(gross, yardstick)} before exemptions${share ? `, ${share} % of capital` : ''}.`,
    name,
    amount: formatMoney(gross),
    act: largePct.act,
    article: largePct.article,
    duty: dutyOf(largeDuty),
  };
}

/** A breach takes the place of the warning. A group stays large through both. */
export function conditionsOf(judgement: Judgement, yardstick: Yardstick): Condition[] {
  const { group, name, breach, tradingExcess, firm, overall } = judgement;
  const { rules, context } = yardstick;
  const subject = { subject: group.id, name };
  const conditions = judgement.large ? [largeCondition(judgement, yardstick)] : [];
  if (breach) {
    const condition = loadCondition('large_exposure_breach', 'critical', subject, breach, yardstick);
    return [...conditions, { ...condition, duty: dutyOf(rules.breachDuty) }];
  }
  if (tradingExcess) {
    const { act, article } = rules.trading.bankingBook;
    const condition = loadCondition('trading_book_excess', 'warning', subject, tradingExcess.load, yardstick);
    const message = `${condition.message} The excess lies in the trading book and adds ${inWords(tradingExcess.requirement, yardstick)} to the requirement.`;
    conditions.push({ ...condition, message, act, article, duty: dutyOf(rules.trading.duty) });
  }
  const watched = tradingExcess ? firm : [...overall, ...firm];
  const near = tightestOf(watched.filter((load) => isNear(load, context.institution.warning_pct)));
  if (near) conditions.push(loadCondition('large_exposure_warning', 'warning', subject, near, yardstick));
  return conditions;
}

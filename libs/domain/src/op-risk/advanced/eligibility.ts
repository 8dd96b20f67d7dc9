import { permissionFor, type Context } from '../../book/context';
import type { Citation } from '../../law/citation';
import type { InsurancePolicy } from '../../records/op-risk';
import { addDays, addYears, daysBetween } from '../../values/calendar';
import type { InsuranceRules } from '../rules';

export interface Objection {
  readonly reason: string;
  readonly citation: Citation;
}

type Test = readonly [fails: boolean | undefined, reason: string, citation: Citation];

/** The first condition that the policy fails. */
export function objectionTo(policy: InsurancePolicy, rules: InsuranceRules, context: Context): Objection | undefined {
  const { insurerStepMax: step, term, noticeDaysMin: notice } = rules;
  const { years, residualDaysIgnored } = term.value;
  const { start_date, end_date } = policy;
  const tests: Test[] = [
    [
      policy.other_transfer && !permissionFor('op_risk_other_transfer', context),
      'it is not insurance, and no op_risk_other_transfer permission is in force',
      rules.otherTransfer,
    ],
    [!policy.other_transfer && !policy.insurer_authorised, 'the insurer is not authorised', step],
    [(policy.insurer_step ?? Infinity) > step.value, `the insurer is not rated at step ${step.value} or better`, step],
    [start_date > context.reportingDate, 'its cover has not begun', term],
    [addDays(end_date, 1) < addYears(start_date, years), `its initial term is under ${years} year`, term],
    [
      daysBetween(context.reportingDate, end_date) <= residualDaysIgnored,
      `it has ${residualDaysIgnored} days or fewer left`,
      term,
    ],
    [policy.notice_days < notice.value, `it can be cancelled at under ${notice.value} days' notice`, notice],
    [policy.supervisory_exclusion, 'its cover ends on supervisory action or insolvency', rules.noExclusions],
    [
      policy.affiliated && !policy.reinsured,
      'the insurer is connected with the institution and has not reinsured it',
      rules.thirdParty,
    ],
  ];
  const failed = tests.find(([fails]) => fails);
  return failed && { reason: failed[1], citation: failed[2] };
}

/** The share of its payments that counts. In its last year that falls in a straight line, to nothing at 90 days. */
export function recognisedShare(policy: InsurancePolicy, { term }: InsuranceRules, context: Context): number {
  const { fullDays, residualDaysIgnored } = term.value;
  const left = daysBetween(context.reportingDate, policy.end_date);
  return (
    Math.min(1, (left - residualDaysIgnored) / (fullDays - residualDaysIgnored)) * (1 - (policy.haircut_pct ?? 0) / 100)
  );
}

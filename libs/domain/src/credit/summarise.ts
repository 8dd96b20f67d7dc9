import { fromEuros, permissionFor } from '../book/context';
import type { Condition } from '../findings/condition';
import type { Notice } from '../findings/notice';
import { basisOf } from '../law/citation';
import { formatMoney, grouped, percentOf, showMoney, sumOf, UNIT } from '../values/money';
import { compareIds, groupBy } from '../values/order';
import { tallyToWire, type Tally } from '../values/tally';
import {
  COUNT_PREFIX,
  DERIVATIVE_BUSINESS,
  EURO_THRESHOLD_COUNT,
  INTRAGROUP_COUNT,
  VALUELESS_COUNT,
  ONE,
  UNUSED_PREFIX,
} from './measures';
import type { Law } from './scope';
import type { ClassTotal, CreditOutcome, CreditRiskSection, Slice } from './shapes';
import { EXPOSURE_CLASSES } from './workings';

function totalsOf(slices: readonly Slice[]): Pick<ClassTotal, 'exposure_value' | 'rwa'> {
  return {
    exposure_value: formatMoney(sumOf(slices, (slice) => slice.exposureValue)),
    rwa: formatMoney(sumOf(slices, (slice) => slice.rwa)),
  };
}

function sectionOf(slices: readonly Slice[], { rules: { requirement } }: Law): CreditRiskSection {
  const byClass = groupBy(slices, (slice) => slice.class);
  const totals = totalsOf(slices);
  return {
    ...totals,
    requirement: formatMoney(
      percentOf(
        sumOf(slices, (slice) => slice.rwa),
        requirement.value,
      ),
    ),
    classes: EXPOSURE_CLASSES.flatMap((id) => {
      const own = byClass.get(id)?.toSorted((a, b) => a.weightPct - b.weightPct);
      return own
        ? [
            {
              id,
              ...totalsOf(own),
              weights: own.map((slice) => ({ weight_pct: String(slice.weightPct), ...totalsOf([slice]) })),
            },
          ]
        : [];
    }),
    basis: [
      basisOf(requirement, 'The requirement is a share of the risk-weighted amounts', {
        rwa: totals.rwa,
        requirement_pct: String(requirement.value),
      }),
    ],
  };
}

function unusedInputs(measures: Readonly<Tally>, { context }: Law): Notice[] {
  return Object.entries(measures)
    .filter(([name, count]) => name.startsWith(UNUSED_PREFIX) && count !== 0n)
    .sort(([a], [b]) => compareIds(a, b))
    .map(([name, count]) => {
      const subject = name.slice(UNUSED_PREFIX.length);
      const records = count === ONE ? 'One record has' : `${grouped(count / ONE)} records have`;
      return {
        code: 'unused_credit_input',
        subject,
        message: `${records} ${subject}, which credit risk does not use under ${context.ruleSet} on ${context.lawDate}.`,
      };
    });
}

function bookNotices(measures: Readonly<Tally>, law: Law): Notice[] {
  const { context, rules } = law;
  const subject = context.institution.id;
  const notices = unusedInputs(measures, law);
  if (measures[EURO_THRESHOLD_COUNT] && fromEuros(UNIT, context) === undefined)
    notices.push({
      code: 'euro_rate_missing',
      subject,
      gap: true,
      message: `The retail and default thresholds are in euros, and were taken as ${context.institution.currency} for want of a rate. Add EUR to fx_rates.`,
    });
  const limit = rules.derivatives.businessLimit;
  const business = measures[DERIVATIVE_BUSINESS] ?? 0n;
  if (limit && business > law.euros(limit.value))
    notices.push({
      code: 'derivative_method_closed',
      subject,
      gap: true,
      message: `Derivative business of ${showMoney(business)} is above the limit of ${limit.article} for the original-exposure method. Supply each trade's SA-CCR exposure_value.`,
    });
  return notices;
}

function missingPermissions(measures: Readonly<Tally>, { context, rules }: Law): Condition[] {
  const source = rules.intragroupPermission;
  if (!source || !measures[INTRAGROUP_COUNT] || permissionFor('intragroup_zero_weight', context)) return [];
  const message = 'Claims within the group are weighted at 0 %, but no intragroup_zero_weight permission is in force.';
  return [
    {
      type: 'permission_missing',
      subject: 'intragroup_zero_weight',
      severity: 'warning',
      message,
      act: source.act,
      article: source.article,
    },
  ];
}

export function summarise(slices: readonly Slice[], measures: Readonly<Tally>, law: Law): CreditOutcome {
  const notices = bookNotices(measures, law);
  const hasInput = slices.length > 0 || Boolean(measures[VALUELESS_COUNT]);
  if (!hasInput)
    notices.push({
      code: 'no_exposures',
      subject: 'credit_risk',
      message: 'The book has no exposures or holdings, so there is no credit risk to compute.',
    });
  return {
    section: hasInput ? sectionOf(slices, law) : null,
    measures: tallyToWire(
      Object.fromEntries(Object.entries(measures).filter(([name]) => !name.startsWith(COUNT_PREFIX))),
    ),
    conditions: missingPermissions(measures, law),
    notices,
  };
}

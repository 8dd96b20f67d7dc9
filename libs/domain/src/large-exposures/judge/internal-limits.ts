import type { Condition } from '../../findings/condition';
import { basisOf } from '../../law/citation';
import type { InternalLimit } from '../../records/limits';
import { formatMoney, percentOf, type Money, type Percent } from '../../values/money';
import { byId } from '../../values/order';
import type { Tally } from '../../values/tally';
import { grossOf, netOf, partyGrossOf } from '../amounts';
import type { Concentrations, InternalLimitEntry } from '../shapes';
import { excessOf, isNear, limitUseOf, loadOf, type Ceiling } from './ceiling';
import { loadCondition } from './conditions';
import type { Judgement } from './verdict';
import { partOf, type Yardstick } from './yardstick';

export const isOnEveryGroup = (record: InternalLimit): boolean =>
  record.counterparty_id === undefined && record.country === undefined;

function warningPctOf(record: InternalLimit, { context }: Yardstick): Percent {
  return record.warning_pct ?? context.institution.warning_pct;
}

export function internalCeilingOf(record: InternalLimit, { capital }: Yardstick): Ceiling {
  const { id, amount, capital_pct: capitalPct, measure, country } = record;
  const source = { act: 'internal-policy', article: id } as const;
  return {
    type: country === undefined ? 'internal_group' : 'internal_country',
    words: measure === 'gross' ? 'The gross exposure' : 'The exposure',
    limit: amount ?? partOf(capital, capitalPct ?? 0),
    basis:
      amount === undefined
        ? basisOf(source, `The internal limit is ${capitalPct} % of capital`, { capital: formatMoney(capital) })
        : basisOf(source, 'The internal limit is a fixed amount'),
    usedBy: measure === 'net' ? netOf : country === undefined ? grossOf : partyGrossOf,
  };
}

export function warningLineOf(record: InternalLimit, yardstick: Yardstick): Money {
  return percentOf(internalCeilingOf(record, yardstick).limit, warningPctOf(record, yardstick));
}

export function judgeInternalLimits(
  records: readonly InternalLimit[],
  judgements: readonly Judgement[],
  countries: Concentrations['countries'],
  yardstick: Yardstick,
): { entries: InternalLimitEntry[]; conditions: Condition[] } {
  const entries: InternalLimitEntry[] = [];
  const conditions: Condition[] = [];
  const judge = (record: InternalLimit, subject: string, name: string, tally: Readonly<Tally>): void => {
    const load = loadOf(internalCeilingOf(record, yardstick), tally);
    const status =
      excessOf(load) > 0n ? 'breach' : isNear(load, warningPctOf(record, yardstick)) ? 'warning' : 'within';
    if (status === 'within' && isOnEveryGroup(record)) return;
    const id = `${record.id}:${subject}`;
    entries.push({ id, limit_id: record.id, subject, name, status, ...limitUseOf(load) });
    if (status === 'within') return;
    const severity = status === 'breach' ? 'critical' : 'warning';
    const words = `the internal limit ${record.id}`;
    conditions.push(loadCondition(`internal_limit_${status}`, severity, { subject: id, name }, load, yardstick, words));
  };
  const onEveryGroup = records.filter(isOnEveryGroup);
  for (const { group, name, records: own } of judgements)
    for (const record of [...own.internalLimits, ...onEveryGroup]) judge(record, group.id, name, group.tally);
  for (const record of records.toSorted(byId)) {
    const { country } = record;
    if (country !== undefined) judge(record, country, `country ${country}`, countries.get(country) ?? {});
  }
  return { entries: entries.sort(byId), conditions };
}

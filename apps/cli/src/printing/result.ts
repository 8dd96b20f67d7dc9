import {
  formatCitation,
  grouped,
  type Condition,
  type CreditRiskSection,
  type Notice,
  type Result,
} from '@kapital/domain';
import { counted, textTable, wrapped } from '../terminal/text-table';
import { exposureLines } from './exposure';
import { labelOf } from './figures';
import { isEntry, sectionLines } from './section';

/** In the order of printing. A section that is not named here follows them, under its key. */
const TITLES: Readonly<Record<string, string>> = {
  adequacy: 'Capital adequacy',
  own_funds: 'Own funds',
  credit_risk: 'Credit risk',
  fx_risk: 'Currency risk',
  op_risk: 'Operational risk',
  qualifying_holdings: 'Qualifying holdings',
  large_exposures: 'Large exposures',
};
/** Without `--detail`. */
const FINDINGS_PER_TYPE_MAX = 10;

export function titleOf(key: string): string {
  return TITLES[key] ?? labelOf(key);
}

export function sectionsOf(result: Result): [key: string, section: object][] {
  const parts = new Map<string, unknown>(Object.entries(result));
  return [...new Set([...Object.keys(TITLES), ...parts.keys()])].flatMap((key): [string, object][] => {
    const part = parts.get(key);
    return isEntry(part) ? [[key, part]] : [];
  });
}

export function headingLines(title: string): string[] {
  return ['', title, '='.repeat(title.length)];
}

export function headerLines(result: Result): string[] {
  const name = result.institution_name ? `${result.institution_name} (${result.institution})` : result.institution;
  return [
    `${name}, ${result.institution_type.replaceAll('_', ' ')}`,
    `As at ${result.reporting_date}, under ${result.rule_set ?? 'no rule set'}, in ${result.currency}`,
    ...(result.complete ? [] : ['INCOMPLETE: figures may be wrong for want of data. See the notices marked "gap".']),
  ];
}

function* creditLines({ classes, ...totals }: CreditRiskSection, detail: boolean): Generator<string> {
  yield* sectionLines(totals, detail);
  const rows = classes.flatMap(({ id, exposure_value, rwa, weights }) => {
    const only = weights.length === 1 ? `${weights[0]?.weight_pct} %` : '';
    const split = only
      ? []
      : weights.map((each) => ['', `${each.weight_pct} %`, grouped(each.exposure_value), grouped(each.rwa)]);
    return [[labelOf(id), only || 'all', grouped(exposure_value), grouped(rwa)], ...split];
  });
  if (rows.length > 0) yield* ['', ...textTable(rows, ['Class', 'Weight', 'Exposure value', 'RWA'])];
}

function* firstOfEachType<T>(
  all: readonly T[],
  typeOf: (each: T) => string,
  linesOf: (each: T) => string[],
  detail: boolean,
): Generator<string> {
  const seen = new Map<string, number>();
  for (const each of all) {
    const count = (seen.get(typeOf(each)) ?? 0) + 1;
    seen.set(typeOf(each), count);
    if (detail || count <= FINDINGS_PER_TYPE_MAX) yield* linesOf(each);
  }
  for (const [type, count] of detail ? [] : seen) {
    if (count > FINDINGS_PER_TYPE_MAX)
      yield `  … and more of ${type}; --detail lists ${counted(count - FINDINGS_PER_TYPE_MAX, 'other')}`;
  }
}

export function alertLines(alerts: readonly Condition[], detail = false): Iterable<string> {
  const toldDuties = new Set<string>();
  const isNew = (duty: string): boolean => toldDuties.size < toldDuties.add(duty).size;
  const linesOf = ({ severity, type, subject, message, act, article, duty }: Condition): string[] => [
    ...wrapped(
      `${severity.toUpperCase()} ${type} (${subject}): ${message}${act && article ? ` [${formatCitation({ act, article })}]` : ''}`,
    ),
    ...(duty && (detail || severity === 'critical') && isNew(duty) ? wrapped(`Duty: ${duty}`, '      ') : []),
  ];
  return firstOfEachType(alerts, ({ type }) => type, linesOf, detail);
}

export function noticeLines(notices: readonly Notice[], detail = false): Iterable<string> {
  const linesOf = ({ code, subject, message, gap }: Notice): string[] =>
    wrapped(
      `${gap ? 'gap: ' : ''}${code}${subject === '*' || message.includes(subject) ? '' : ` (${subject})`}: ${message}`,
    );
  return firstOfEachType(notices, ({ code }) => code, linesOf, detail);
}

/** A whole result for people. With `detail`, no list is cut short and each figure's basis follows it. */
export function* resultLines(
  result: Result,
  { detail = false }: { readonly detail?: boolean } = {},
): Generator<string> {
  yield* headerLines(result);
  for (const [key, section] of sectionsOf(result)) {
    yield* headingLines(titleOf(key));
    yield* section === result.credit_risk ? creditLines(result.credit_risk, detail) : sectionLines(section, detail);
  }
  if (result.exposures?.length) yield* headingLines('Exposures');
  for (const exposure of result.exposures ?? []) yield* exposureLines(exposure);
  if (result.alerts.length > 0) yield* [...headingLines('Alerts'), ...alertLines(result.alerts, detail)];
  if (result.notices.length > 0) yield* [...headingLines('Notices'), ...noticeLines(result.notices, detail)];
}

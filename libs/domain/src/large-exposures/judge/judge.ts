import { consolidatedBasis } from '../../book/consolidated-basis';
import type { Context } from '../../book/context';
import { compareConditions } from '../../findings/condition';
import { compareNotices } from '../../findings/notice';
import { basisOf, type Basis } from '../../law/citation';
import {
  formatExact,
  formatMoney,
  greater,
  lesser,
  percentOf,
  roundToCent,
  showMoney,
  sumOf,
  type Money,
} from '../../values/money';
import { compareAmounts, compareIds } from '../../values/order';
import { amountAt } from '../amounts';
import type { Concentrations, GroupEntry, LargeExposuresOutcome, LimitJudge, ListedGroup } from '../shapes';
import { conditionsOf } from './conditions';
import { groupRecordsOf } from './group-records';
import { headroomOf } from './headroom';
import { isOnEveryGroup, judgeInternalLimits, warningLineOf } from './internal-limits';
import { generalLimit, gsiiLimit, institutionLimit } from './legal-limits';
import { noticesOf } from './notices';
import { judgeGroups, listedGroupOf, verdictOf, type Judgement } from './verdict';
import { partOf, type LimitBook, type Yardstick } from './yardstick';

/** The judge where there is no rule, or no capital to measure against. */
export function idleJudge(book: LimitBook, context: Context, code: string, reason: string): LimitJudge {
  const what = book.internal_limit.length > 0 ? 'Large exposures and internal limits' : 'Large exposures';
  const notices = [{ code, subject: context.institution.id, message: `${what} are not judged: ${reason}.` }];
  return {
    watchLine: undefined,
    assess: () => ({ section: null, tradingExcess: '0', conditions: [], notices }),
    verdict: () => undefined,
    headroom: ({ id, group }) => ({ counterparty_id: id, group_id: group.id, headroom: null, limits: [] }),
  };
}

/** The lowest of the lines that a group can cross without a record that names it. */
function watchLineOf(book: LimitBook, yardstick: Yardstick): Money {
  const { rules, capital, context, reportedAmount } = yardstick;
  const lowestLimit = gsiiLimit(capital, yardstick) ?? generalLimit(capital, yardstick);
  const lines = [
    percentOf(lowestLimit.limit, context.institution.warning_pct),
    ...(rules.examinePct ? [partOf(capital, rules.examinePct.value)] : []),
    ...(reportedAmount === undefined ? [] : [reportedAmount]),
    ...book.internal_limit.filter(isOnEveryGroup).map((record) => warningLineOf(record, yardstick)),
  ];
  return greater(lines.reduce(lesser, partOf(capital, rules.largePct.value)), 1n);
}

function sectionBasisOf(yardstick: Yardstick): Basis[] {
  const { capital, capitalBasis, rules, context } = yardstick;
  const { largePct, examinePct, reportedEuros, shadowBanking } = rules;
  return [
    ...consolidatedBasis(rules.consolidated, context),
    ...capitalBasis,
    basisOf(largePct, `An exposure is large from ${largePct.value} % of capital`),
    examinePct && basisOf(examinePct, `Connections are examined from ${examinePct.value} % of capital`),
    reportedEuros && basisOf(reportedEuros, `Groups are also reported from EUR ${showMoney(reportedEuros.value)}`),
    shadowBanking && basisOf(shadowBanking, 'The exposures to shadow banks are reported as one sum'),
    generalLimit(capital, yardstick).basis,
  ].filter((basis) => basis !== undefined);
}

function largestFirst(a: Judgement, b: Judgement): number {
  return compareAmounts(b.gross, a.gross) || compareIds(a.group.id, b.group.id);
}

function assess(
  book: LimitBook,
  { groups, countries, groupOf }: Concentrations,
  yardstick: Yardstick,
): LargeExposuresOutcome {
  const { context, rules, capital, tradingCapital, reportedAmount } = yardstick;
  const judgements = judgeGroups(groups, groupRecordsOf(book, context, groupOf), yardstick).sort(largestFirst);
  const internal = judgeInternalLimits(book.internal_limit, judgements, countries, yardstick);
  const requirement = sumOf(judgements, ({ tradingExcess }) => roundToCent(tradingExcess?.requirement ?? 0n));
  const isListed = ({ large, breach }: Judgement): boolean => large || breach !== undefined;
  const listFrom = (line: Money, among: readonly Judgement[]): ListedGroup[] =>
    among.filter(({ gross }) => gross > 0n && gross >= line).map((each) => listedGroupOf(each, yardstick));
  const notLarge = judgements.filter((judgement) => !isListed(judgement));
  const betweenGsiis = gsiiLimit(capital, yardstick);
  const shadowBanking = sumOf(countries.values(), (tally) => amountAt(tally, 'shadow_bank'));
  const conditions = [...judgements.flatMap((each) => conditionsOf(each, yardstick)), ...internal.conditions];
  return {
    section: {
      capital: formatMoney(capital),
      trading_capital: context.institution.trading_book ? formatMoney(tradingCapital) : null,
      threshold: formatMoney(partOf(capital, rules.largePct.value)),
      limit: formatMoney(generalLimit(capital, yardstick).limit),
      institution_limit: formatMoney(institutionLimit(capital, yardstick).limit),
      gsii_limit: betweenGsiis ? formatMoney(betweenGsiis.limit) : null,
      groups: judgements
        .filter(isListed)
        .map((each): GroupEntry => ({ ...verdictOf(each, yardstick), status: each.breach ? 'breach' : 'large' })),
      to_examine: rules.examinePct ? listFrom(partOf(capital, rules.examinePct.value), judgements) : null,
      also_reported: reportedAmount === undefined ? null : listFrom(reportedAmount, notLarge),
      shadow_banking: rules.shadowBanking ? formatMoney(shadowBanking) : null,
      trading_excess_requirement: formatMoney(requirement),
      internal_limits: internal.entries,
      basis: sectionBasisOf(yardstick),
    },
    tradingExcess: formatExact(requirement),
    conditions: conditions.sort(compareConditions),
    notices: noticesOf(book, judgements, yardstick).sort(compareNotices),
  };
}

export function judgeOf(book: LimitBook, yardstick: Yardstick): LimitJudge {
  const { context } = yardstick;
  return {
    watchLine: watchLineOf(book, yardstick),
    assess: (concentrations) => assess(book, concentrations, yardstick),
    verdict: (group, { groupOf }) =>
      judgeGroups([group], groupRecordsOf(book, context, groupOf), yardstick).map((each) =>
        verdictOf(each, yardstick),
      )[0],
    headroom: (prospect, { countries, groupOf }) => {
      const records = groupRecordsOf(book, context, groupOf)(prospect.group.id);
      return headroomOf(prospect, records, book.internal_limit, countries, yardstick);
    },
  };
}

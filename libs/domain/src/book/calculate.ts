import type { ExposureDetail } from '../credit';
import { limitJudgeOf, namedParties, type LimitJudge } from '../large-exposures';
import { assessOpRisk } from '../op-risk';
import { assessCapital } from '../own-funds';
import type { Book } from '../records/kinds';
import { assessResolution } from '../resolution';
import { money } from '../values/money';
import { byId, compareIds } from '../values/order';
import { contextOf, type Context } from './context';
import { assessCoverage } from './coverage';
import { assessPortfolio, type Portfolio, type PortfolioOptions } from './portfolio';
import { assembleResult, NO_OUTCOMES, type Result } from './result';

/** A result with the workings behind it, for explanations and forms. They are absent where no rule set applies. */
export interface Calculation {
  readonly result: Result;
  readonly workings?: { readonly context: Context; readonly portfolio: Portfolio; readonly judge: LimitJudge };
}

function watchedGroupIds(book: Book, context: Context, portfolio: Portfolio, { watchLine }: LimitJudge): string[] {
  if (watchLine === undefined) return [];
  const ids = new Set([...namedParties(book, context).map(portfolio.groupOf), ...portfolio.groupsReaching(watchLine)]);
  return [...ids].sort(compareIds);
}

export function calculateWithWorkings(book: Book, options: PortfolioOptions = {}): Calculation {
  const [institution] = book.institution;
  if (!institution) throw new TypeError('The book has no institution record.');
  const context = contextOf(book);
  if (!context) return { result: assembleResult(institution, NO_OUTCOMES) };

  const portfolio = assessPortfolio(book, context, options);
  const { credit, obligorNotices, countries, groupOf } = portfolio;
  const opRisk = assessOpRisk(book, context);
  const beforeLimits = assessCapital(book, { credit, opRisk, tradingExcess: 0n }, context);
  const judge = limitJudgeOf(book, beforeLimits.limitBase, context);
  const groups = watchedGroupIds(book, context, portfolio, judge).map(portfolio.group);
  const largeExposures = judge.assess({ groups, countries, groupOf });
  const tradingExcess = money(largeExposures.tradingExcess);
  const capital = tradingExcess === 0n ? beforeLimits : assessCapital(book, { credit, opRisk, tradingExcess }, context);
  const resolution = assessResolution(book, context);
  const result = assembleResult(institution, {
    credit,
    obligorNotices,
    opRisk,
    capital,
    largeExposures,
    resolution,
    coverage: assessCoverage(book),
  });
  return { result, workings: { context, portfolio, judge } };
}

/** Every figure of one book. With `detail`, also each exposure's parts and their basis. */
export function calculate(book: Book, { detail = false }: { readonly detail?: boolean } = {}): Result {
  if (!detail) return calculateWithWorkings(book).result;
  const exposures: ExposureDetail[] = [];
  const { result } = calculateWithWorkings(book, {
    detail,
    onObligor: ({ assessment }) => assessment.details.forEach((each) => exposures.push(each)),
  });
  return { ...result, exposures: exposures.sort((a, b) => byId(a, b) || compareIds(a.kind, b.kind)) };
}

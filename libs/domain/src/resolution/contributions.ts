import { fromEuros, type Context } from '../book/context';
import { basisOf } from '../law/citation';
import { yearOf } from '../values/calendar';
import { atLeastZero, formatMoney, grouped, lesser, roundToCent, shareOf, type Money } from '../values/money';
import { figureOf, reportGap } from './figures';
import { fullMonths, MONTHS_A_YEAR } from './months';
import type { ContributionRules, ResolutionBook, ResolutionSection, Trail } from './shapes';

function yearlyAmount(
  book: ResolutionBook,
  rules: ContributionRules,
  context: Context,
  trail: Trail,
): Money | undefined {
  const set = figureOf(book, 'ex_ante_contribution', trail);
  const amount = set ?? fromEuros(rules.flatEuros.value, context);
  if (amount === undefined) reportGap(trail, 'EUR', 'The flat contribution is in euros: add an fx_rate for EUR.');
  else if (set === undefined)
    trail.basis.push(basisOf(rules.flatEuros, 'The flat yearly contribution', { amount: formatMoney(amount) }));
  else
    trail.basis.push(
      basisOf(rules.otherAmount, 'The yearly contribution set for this branch', { amount: formatMoney(amount) }),
    );
  return amount;
}

/** The contribution that belongs to the reporting year, and the one billed in it. A first part year is billed a year late. */
function exAnte(
  yearly: Money,
  book: ResolutionBook,
  rules: ContributionRules,
  context: Context,
  trail: Trail,
): { regular: Money; billed: Money } {
  const start_date = book.fee_payer.find(({ id }) => id === context.institution.id)?.start_date;
  const year = yearOf(context.reportingDate);
  const whole = { regular: yearly, billed: yearly };
  if (start_date === undefined || yearOf(start_date) < year - 1) return whole;
  if (yearOf(start_date) > year) {
    trail.basis.push(basisOf(rules.partYear, 'Nothing is due for a year before supervision begins', { start_date }));
    return { regular: 0n, billed: 0n };
  }
  const months = fullMonths({ start_date }, yearOf(start_date));
  if (months === MONTHS_A_YEAR) return whole;
  const part = roundToCent(shareOf(yearly, BigInt(months), BigInt(MONTHS_A_YEAR)));
  const inputs = { start_date, full_months: String(months), amount: formatMoney(part) };
  if (yearOf(start_date) < year) {
    trail.basis.push(basisOf(rules.partYear, "Plus last year's part contribution", inputs));
    return { regular: yearly, billed: yearly + part };
  }
  trail.basis.push(basisOf(rules.partYear, "This year's part contribution is billed with next year's", inputs));
  const message = `The contribution of ${grouped(inputs.amount)} for ${months} full months of ${year} is billed with that of ${year + 1}.`;
  trail.notices.push({ code: 'contribution_deferred', subject: 'resolution', message });
  return { regular: part, billed: 0n };
}

function exPost(regular: Money, book: ResolutionBook, rules: ContributionRules, trail: Trail): Money | undefined {
  const need = figureOf(book, 'extraordinary_need', trail);
  if (need === undefined) return undefined;
  const all = figureOf(book, 'total_regular_contributions', trail);
  if (!all || all < regular) {
    reportGap(
      trail,
      'total_regular_contributions',
      "The extraordinary contribution needs the figure total_regular_contributions, which includes the branch's own.",
    );
    return undefined;
  }
  const share = shareOf(need, regular, all);
  const paid = figureOf(book, 'extraordinary_paid', trail) ?? 0n;
  const cap = regular * BigInt(rules.capMultiple.value);
  trail.basis.push(
    basisOf(rules.proportion, "The need, times the branch's share of all regular contributions", {
      extraordinary_need: formatMoney(need),
      regular_contribution: formatMoney(regular),
      total_regular_contributions: formatMoney(all),
      share: formatMoney(share),
    }),
    basisOf(rules.capMultiple, `At most ${rules.capMultiple.value} times the regular contribution in a year`, {
      cap: formatMoney(cap),
      already_paid: formatMoney(paid),
    }),
  );
  return lesser(share, atLeastZero(cap - paid));
}

export function contributionsOf(
  book: ResolutionBook,
  rules: ContributionRules,
  context: Context,
  trail: Trail,
): Pick<ResolutionSection, 'ex_ante' | 'ex_post'> {
  const yearly = yearlyAmount(book, rules, context, trail);
  if (yearly === undefined) return { ex_ante: null, ex_post: null };
  const { regular, billed } = exAnte(yearly, book, rules, context, trail);
  const extraordinary = exPost(regular, book, rules, trail);
  return { ex_ante: formatMoney(billed), ex_post: extraordinary === undefined ? null : formatMoney(extraordinary) };
}

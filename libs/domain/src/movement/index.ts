import { contextOf, type Context } from '../book/context';
import type { Result } from '../book/result';
import type { Notice } from '../findings/notice';
import type { Book } from '../records/kinds';
import { formatMoney, money, ratio, type Money } from '../values/money';
import { applyEdits, planEdits } from './plan';
import { CREDIT_CAUSES, type CauseEffect, type Movement, type MovementCause, type RwaChange } from './shapes';
import { effectOf, weigh, type Weighing } from './weighing';

export * from './shapes';

/** A book with the result that was stated for it, perhaps by an earlier version of the program. */
export interface StatedBook {
  readonly book: Book;
  readonly result: Result;
}

const LABELS: Readonly<Record<MovementCause, string>> = {
  repayments: 'Repayments',
  other_data: 'Other changes to clients and terms',
  ratings: 'Ratings',
  arrears: 'Arrears and provisions',
  exchange_rates: 'Exchange rates',
  protection: 'Protection',
  ageing: 'Passage of time',
  rules: 'Rules and methods',
  new_business: 'New business',
  recalculation: 'Changes to the program',
  operational_risk: 'Operational risk',
  other_risks: 'Other risks and rounding',
};

const creditRwaOf = ({ credit_risk }: Result): Money => money(credit_risk?.rwa ?? '0');

const changeOf = (from: Money, to: Money): RwaChange => ({
  from: formatMoney(from),
  to: formatMoney(to),
  change: formatMoney(to - from),
});

const plainEffect = (id: MovementCause, rwa: Money): CauseEffect => ({
  id,
  label: LABELS[id],
  rwa: formatMoney(rwa),
  classes: [],
  movers: [],
});

function withRatesOf(book: Book, context: Context | undefined): Context | undefined {
  return context && { ...context, rates: new Map(book.fx_rate.map(({ id, rate }) => [id, ratio(rate)])) };
}

/** Moves the day from which maturities run, and keeps the law, the settings and the permissions. */
function aged(context: Context | undefined, reporting_date: string): Context | undefined {
  return (
    context && { ...context, reportingDate: reporting_date, institution: { ...context.institution, reporting_date } }
  );
}

/** Each cause's effect is the difference between two whole calculations in a row, so the effects add up exactly. */
function walk(from: StatedBook, to: StatedBook): { effects: CauseEffect[]; first: Weighing; last: Weighing } {
  const plan = planEdits(from.book, to.book);
  const names = new Map([from, to].flatMap(({ book }) => book.counterparty.map(({ id, name }) => [id, name] as const)));
  let { book } = from;
  let context = contextOf(book);
  const first = weigh(book, context);
  let last = first;
  const effects = CREDIT_CAUSES.map((id): CauseEffect => {
    const edits = plan.get(id) ?? [];
    const ages = id === 'ageing' && from.result.reporting_date !== to.result.reporting_date;
    if (edits.length === 0 && !ages && id !== 'rules') return plainEffect(id, 0n);
    // From the last step on it is the closing book itself, so nothing can be left unexplained.
    book = id === 'new_business' ? to.book : applyEdits(book, edits);
    if (ages) context = aged(context, to.result.reporting_date);
    context = id === 'rules' ? contextOf(to.book) : withRatesOf(book, context);
    const before = last;
    last = weigh(book, context);
    return { id, label: LABELS[id], ...effectOf(before, last, (party) => names.get(party)) };
  });
  return { effects, first, last };
}

function noticesOf(from: Result, to: Result): Notice[] {
  return [from, to]
    .filter(({ complete }) => !complete)
    .map((result) => ({
      code: 'incomplete_result',
      subject: result === from ? 'from' : 'to',
      message: `The ${result === from ? 'opening' : 'closing'} result, of ${result.reporting_date}, is incomplete, so part of the movement may be only a gap in the data.`,
    }));
}

const opRiskRwaOf = ({ adequacy }: Result): Money =>
  money(adequacy?.risks.find(({ id }) => id === 'operational')?.rwa ?? '0');

/** Why RWA moved between two books of one institution, which must be in the same currency. */
export function movementOf(from: StatedBook, to: StatedBook): Movement {
  const { effects, first, last } = walk(from, to);
  const [opening, closing] = [creditRwaOf(from.result), creditRwaOf(to.result)];
  const recalculation = first.total - opening + (closing - last.total);
  const causes = [...effects, plainEffect('recalculation', recalculation)];
  const common = { credit_rwa: changeOf(opening, closing), notices: noticesOf(from.result, to.result) };
  if (!from.result.adequacy || !to.result.adequacy) return { ...common, total_rwa: null, causes };

  const [before, after] = [money(from.result.adequacy.total_rwa), money(to.result.adequacy.total_rwa)];
  const operational = opRiskRwaOf(to.result) - opRiskRwaOf(from.result);
  causes.push(
    plainEffect('operational_risk', operational),
    plainEffect('other_risks', after - before - (closing - opening) - operational),
  );
  return { ...common, total_rwa: changeOf(before, after), causes };
}

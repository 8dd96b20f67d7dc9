import type { Institution, Permission } from '../records/general';
import type { Book } from '../records/kinds';
import { regimeOf, type Regime } from '../rule-sets/select';
import type { IsoDate } from '../values/calendar';
import { money, ratio, shareOf, type Money, type Ratio } from '../values/money';
import { byId } from '../values/order';

/** What every calculation knows about the institution as a whole. */
export interface Context extends Regime {
  readonly institution: Institution;
  /** Maturities and ages run from here; parameters are read at `lawDate`. */
  readonly reportingDate: IsoDate;
  readonly rates: ReadonlyMap<string, Ratio>;
  /** Those in force on the reporting date, by id. */
  readonly permissions: readonly Permission[];
}

/** The tolar's fixed rate, from Council Regulation (EC) No 1086/2006. */
const TOLARS_PER_EURO: Money = money('239.64');

/** Undefined when the book has no institution record, or no rule set covers its type and date. */
export function contextOf(book: Pick<Book, 'institution' | 'fx_rate' | 'permission'>): Context | undefined {
  const [institution] = book.institution;
  const regime = institution && regimeOf(institution);
  if (!institution || !regime) return undefined;
  const date = institution.reporting_date;
  return {
    ...regime,
    institution,
    reportingDate: date,
    rates: new Map(book.fx_rate.map(({ id, rate }) => [id, ratio(rate)])),
    permissions: book.permission
      .filter((each) => (each.start_date ?? date) <= date && date <= (each.end_date ?? date))
      .sort(byId),
  };
}

/** An amount in the institution's currency, or undefined for want of a rate. */
export function convert(amount: Money, currency: string | undefined, context: Context): Money | undefined {
  if (currency === undefined || currency === context.institution.currency) return amount;
  const rate = context.rates.get(currency);
  return rate && shareOf(amount, rate.denominator, rate.numerator);
}

/** A threshold that the law states in euros. Undefined for want of a rate, which the caller must report as a gap. */
export function fromEuros(amount: Money, context: Context): Money | undefined {
  const fixed = context.institution.currency === 'SIT' ? shareOf(amount, TOLARS_PER_EURO, money('1')) : undefined;
  return convert(amount, 'EUR', context) ?? fixed;
}

export function permissionFor(type: Permission['type'], context: Context): Permission | undefined {
  return context.permissions.find((permission) => permission.type === type);
}

export function suppliedFigure(book: Pick<Book, 'figure'>, name: string): Money | undefined {
  return book.figure.find((figure) => figure.id === name)?.amount;
}

import { absolute, Exact, fromExact, sumOf, type Money } from '@kapital/domain';
import { dealsOf } from './deals';
import { codeTable, partyOf, type FireRecord, type Output } from './fire-record';
import type { Batch } from './lending';

const UNDERLYINGS = codeTable({
  interest_rate: 'ir inflation',
  fx: 'fx',
  gold: 'gold',
  equity: 'eq eq_index eq_single',
  precious_metal: 'precious_metals silver platinum palladium',
  commodity: 'agri co co_other coal coffee corn energy gas metals oil sugar',
  electricity: 'electricity',
  credit: 'cr cr_index cr_single',
});
const RATE_DIGITS = 18;

/** An option may state a quantity and a price, which is in whole units, in place of a notional amount. */
function notionalOf(leg: FireRecord): Money | undefined {
  const [quantity = '', price = ''] = [leg.text('underlying_quantity'), leg.text('underlying_price')];
  const priced = [quantity, price].every((text) => /^-?\d{1,18}(?:\.\d+)?$/.test(text));
  return leg.amount('notional_amount') ?? (priced ? fromExact(new Exact(quantity).times(price)) : undefined);
}

/** The legs of one deal are one contract. It is stated in the currency of the leg that carries its market value. */
function addDeal(legs: readonly FireRecord[], batch: Batch, output: Output): void {
  const valued = legs.filter((leg) => leg.amount('mtm_dirty') !== undefined);
  const main = valued[0] ?? (legs[0] as FireRecord);
  const leaveOut = (why: string, gap = false): void =>
    legs.forEach((leg) => output.leaveOut(leg, `it was left out, since ${why}`, gap));
  if (main.text('purpose') === 'reference') return leaveOut('it only describes an underlying');
  if (main.text('type') === 'spot') return leaveOut('a spot trade is no derivative');
  if (valued.some((leg) => leg.currency !== main.currency))
    return leaveOut('its legs have market values in two currencies; give the deal in exposures', true);
  const alike = legs.filter((leg) => leg.currency === main.currency);
  const notionals = alike.flatMap((leg) => notionalOf(leg) ?? []).map(absolute);
  if (notionals.length === 0) return leaveOut('it has no notional_amount; give it in exposures', true);
  const underlying = UNDERLYINGS.get(main.text('asset_class')) ?? 'other';
  if (underlying === 'credit')
    output.leaveOut(
      main,
      'only its counterparty risk was imported; give protection bought or sold as a record of its own',
      true,
    );
  const dates = (name: string): string[] => legs.flatMap((leg) => leg.date(name) ?? []).sort();
  output.add(main, 'exposure', {
    id: batch.exposureIdOf(main),
    counterparty_id: partyOf(legs.find((leg) => leg.text('customer_id')) ?? main, 'customer_id'),
    type: 'derivative',
    underlying,
    currency: main.currency,
    amount: notionals.reduce((most, each) => (each > most ? each : most)),
    market_value: valued.length > 0 ? sumOf(valued, (leg) => leg.amount('mtm_dirty') ?? 0n) : undefined,
    start_date: dates('start_date')[0],
    maturity_date: dates('end_date').at(-1),
    book: main.book,
  });
}

export function addDerivatives(legs: readonly FireRecord[], batch: Batch, output: Output): void {
  for (const deal of dealsOf(legs, output)) output.attempt(deal[0] as FireRecord, () => addDeal(deal, batch, output));
}

/** A quote against the institution's currency, either way round. Where both are given, the direct one is used. */
export function addRates(rates: readonly FireRecord[], own: string, output: Output): void {
  const quoted = new Set(
    rates
      .filter(({ values }) => values['base_currency_code'] === own)
      .map(({ values }) => values['quote_currency_code']),
  );
  for (const rate of rates) {
    output.attempt(rate, () => {
      const [base, other, quote = ''] = ['base_currency_code', 'quote_currency_code', 'quote'].map((name) =>
        rate.text(name),
      );
      if (!/^\d+(?:\.\d+)?(?:e[-+]?\d\d?)?$/i.test(quote) || Number(quote) === 0)
        rate.refuse('quote', 'must be a number above zero');
      if (base === own) return output.add(rate, 'fx_rate', { id: other, rate: `${new Exact(quote).toFixed()}e0` });
      if (other !== own) return output.leaveOut(rate, `it was left out, since neither of its currencies is ${own}`);
      if (quoted.has(base))
        return output.leaveOut(rate, 'it was left out, since the same rate is also quoted the other way round');
      output.add(rate, 'fx_rate', {
        id: base,
        rate: `${new Exact(1).div(quote).toSignificantDigits(RATE_DIGITS).toFixed()}e0`,
      });
    });
  }
}

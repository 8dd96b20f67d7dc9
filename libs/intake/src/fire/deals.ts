import { groupBy } from '@kapital/domain';
import { NumberCell } from '../tables/table';
import type { FireRecord, Output } from './fire-record';

const TWO_LEGGED_TYPES = 'vanilla_swap ois xccy mtm_swap nds variance_swap forward ndf'.split(' ');

/** Never throws: a faulty value is reported when its deal is translated. */
function stated({ values }: FireRecord, name: string): string {
  const value = values[name];
  return value instanceof NumberCell ? value.text : typeof value === 'string' ? value : '';
}

const isValued = (leg: FireRecord): boolean => stated(leg, 'mtm_dirty') !== '';
const sideOf = (leg: FireRecord): string =>
  ['position', 'leg_type', 'currency_code'].map((name) => stated(leg, name)).join();
const hasSeveralSides = (legs: readonly FireRecord[]): boolean => new Set(legs.map(sideOf)).size > 1;

/** What both legs of a contract have in common. Those of an exchange of currencies differ in their amounts. */
function termsOf(leg: FireRecord): string {
  const dates = ['trade_date', 'start_date', 'end_date'].map((name) => stated(leg, name).slice(0, 10));
  const size = stated(leg, 'asset_class') === 'fx' ? [] : ['currency_code', 'notional_amount'];
  return JSON.stringify([...dates, ...['type', 'asset_class', ...size].map((name) => stated(leg, name))]);
}

/** A long and a short leg with one market value between them. Two contracts would each have their own. */
function isPair(legs: readonly FireRecord[]): legs is readonly [FireRecord, FireRecord] {
  const positions = legs.map((leg) => stated(leg, 'position')).sort();
  return positions.join() === 'long,short' && legs.filter(isValued).length === 1;
}

/** Sorts out legs that have the same terms and are each alone in their deal. */
function matchLegs(alike: readonly FireRecord[], output: Output): (readonly FireRecord[])[] {
  const deals: (readonly FireRecord[])[] = [];
  const unpaired: FireRecord[][] = [];
  for (const legs of groupBy(alike, (leg) => stated(leg, 'customer_id')).values()) {
    if (isPair(legs)) {
      const message = `it and ${legs[0].id} were taken as the two legs of one contract, although they share no deal_id`;
      output.note(legs[1], 'fire_legs_joined', message);
      deals.push(legs);
    } else unpaired.push(legs);
  }
  const mayPairAcrossCustomers = hasSeveralSides(unpaired.flat());
  for (const legs of unpaired) {
    const mayPair = hasSeveralSides(legs);
    for (const leg of legs) {
      if (mayPair || (mayPairAcrossCustomers && !isValued(leg))) {
        const message =
          'it counts as a whole contract, but may be one leg of another with the same terms, which would then count twice; give both legs of each contract, with one deal_id and customer_id';
        output.note(leg, 'fire_legs_unmatched', message, true);
      }
      deals.push([leg]);
    }
  }
  return deals;
}

/** The legs of each contract. `deal_id` should tie them, but even the standard's own examples give a swap's legs two. */
export function dealsOf(legs: readonly FireRecord[], output: Output): (readonly FireRecord[])[] {
  const deals = [...groupBy(legs, ({ values }) => JSON.stringify([values['deal_id'] ?? [values['id']]])).values()];
  const isLoneLeg = ([leg, other]: readonly FireRecord[]): boolean =>
    !!leg && !other && TWO_LEGGED_TYPES.includes(stated(leg, 'type')) && stated(leg, 'purpose') !== 'reference';
  const lookalikes = groupBy(deals.filter(isLoneLeg).flat(), termsOf);
  return [
    ...deals.filter((deal) => !isLoneLeg(deal)),
    ...[...lookalikes.values()].flatMap((alike) => matchLegs(alike, output)),
  ];
}

import { calculate, calculateWithWorkings, type ItemWorking } from '../src';
import { bookOf, type Row, type Rows } from './book-of';

export const MILLION = 1_000_000;
export const LONG = { start_date: '2000-01-15', maturity_date: '2040-01-15' };

const RATES = [
  ['USD', '1'],
  ['CHF', '1'],
  ['HUF', '1'],
  ['DKK', '1'],
  ['BGN', '1'],
].map(([id, rate]) => ({ id, rate }));

type When = string | Row;

function bookOn(when: When, rows: Rows) {
  return bookOf(typeof when === 'string' ? { reporting_date: when } : when, { fx_rate: RATES, ...rows });
}

/** The whole result with detail. Every foreign currency is at par. */
export function creditOf(when: When, rows: Rows) {
  const result = calculate(bookOn(when, rows), { detail: true });
  const detail = (id: string) => result.exposures!.find((each) => each.id === id)!;
  return {
    result,
    detail,
    rwa: (id: string) => Number(detail(id).rwa),
    codes: result.notices.map((notice) => notice.code),
  };
}

export function workingsOf(when: When, rows: Rows) {
  const workings: ItemWorking[] = [];
  const { portfolio } = calculateWithWorkings(bookOn(when, rows), {
    onObligor: ({ assessment }) => workings.push(...assessment.workings),
  }).workings!;
  return { workings, credit: portfolio.credit };
}

/** A party by its type, with a credit quality step if it is rated. */
export type Someone = Row & { step?: number };

export interface Scene {
  /** The borrower `X`; by default an unrated Slovenian company. */
  party?: Someone;
  /** The step of its government. */
  sovereign?: number;
  /** The exposure `E`; by default a long loan of a million. */
  loan?: Row;
  /** The provider `P` of each protection that needs one. */
  provider?: Someone;
  /** Protections of `E`; the first is `P1`. */
  cover?: Row | Row[];
  more?: Rows;
}

export function rowsOf({ party = {}, sovereign, loan, provider, cover = [], more = {} }: Scene): Rows {
  const government =
    sovereign === undefined ? undefined : { type: 'central_government', country: party.country, step: sovereign };
  const parties = Object.entries({ X: { type: 'corporate', ...party }, P: provider, GOV: government } as Record<
    string,
    Someone | undefined
  >).filter(([, each]) => each) as [string, Someone][];
  const rows: Rows = {
    counterparty: parties.map(([id, { step, ...fields }]) => ({ id, ...fields })),
    rating: parties.flatMap(([id, { step }]) =>
      step ? [{ id, counterparty_id: id, agency: 'step', grade: step }] : [],
    ),
    exposure: [{ id: 'E', counterparty_id: 'X', type: 'loan', amount: MILLION, ...LONG, ...loan }],
    protection: [cover].flat().map((each, at) => ({
      id: `P${at + 1}`,
      exposure_id: 'E',
      provider_id: provider && 'P',
      value: MILLION,
      ...each,
    })),
  };
  for (const [kind, list] of Object.entries(more) as [keyof Rows, Row[]][])
    rows[kind] = [...(rows[kind] ?? []), ...list];
  return rows;
}

export function rwaOf(when: When, scene: Scene): number {
  return creditOf(when, rowsOf(scene)).rwa('E');
}

/** RWA as a percentage of a million. */
export function pctOf(when: When, scene: Scene): number {
  return rwaOf(when, scene) / 10_000;
}

/** A rating of the exposure `E`. */
export function issueRated(step: number, more: Row = {}): Rows {
  return { rating: [{ exposure_id: 'E', agency: 'step', grade: step, ...more }] };
}

/** Enough small borrowers for anyone who owes up to 2 million to pass the 0.2 % test. */
export const RETAIL_POOL: Rows = {
  counterparty: Array.from({ length: 1000 }, (_, n) => ({ id: `R${n}`, type: 'individual' })),
  exposure: Array.from({ length: 1000 }, (_, n) => ({
    id: `L${n}`,
    counterparty_id: `R${n}`,
    type: 'loan',
    amount: MILLION,
  })),
};

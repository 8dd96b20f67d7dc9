import { calculateWithWorkings, type Book, type GroupVerdict, type Result } from '../src';
import { bookOf, type Row, type Rows } from './book-of';

export const MILLION = 1_000_000;

/** The parties that the large-exposure tests share, with their weights in euros. Any other id is an unrated company. */
const PARTIES: Row[] = [
  { id: 'STATE', type: 'central_government' }, // 0 %
  { id: 'BANK-A', type: 'institution', country: 'AT' }, // 20 %
  { id: 'RATED', type: 'corporate' }, // 50 %
  { id: 'FUND', type: 'fund' },
];
const RATINGS: Row[] = [
  { id: 'r-state', counterparty_id: 'STATE', agency: 'sp', grade: 'AA' },
  { id: 'r-bank', counterparty_id: 'BANK-A', agency: 'sp', grade: 'AA' },
  { id: 'r-rated', counterparty_id: 'RATED', agency: 'sp', grade: 'A' },
];
const NAMING = ['counterparty_id', 'provider_id', 'issuer_id', 'underlying_issuer_id', 'from_id', 'to_id'];

/** A bank with 100 million of ordinary shares, so that an amount in millions is also a share of capital. */
export function limitBookOf(institution: string | Row, rows: Rows): Book {
  const parties = new Map([...PARTIES, ...(rows.counterparty ?? [])].map((party) => [party['id'], party]));
  for (const row of Object.values(rows).flat())
    for (const id of NAMING.map((field) => row[field]))
      if (id !== undefined && !parties.has(id)) parties.set(id, { id, type: 'corporate' });
  return bookOf(typeof institution === 'string' ? { reporting_date: institution } : institution, {
    capital_item: [{ type: 'ordinary_shares', amount: 100 * MILLION }],
    ...rows,
    counterparty: [...parties.values()],
    rating: [...RATINGS, ...(rows.rating ?? [])],
  });
}

export function loan(counterparty: string, millions: number | string, fields: Row = {}): Row {
  const amount = typeof millions === 'number' ? millions * MILLION : millions;
  return { counterparty_id: counterparty, type: 'loan', amount, ...fields };
}

/** Protection of the first exposure. */
export function cover(type: string, millions: number, fields: Row = {}): Row {
  return { exposure_id: 'exposure-1', type, value: millions * MILLION, ...fields };
}

export interface Judged {
  readonly result: Result;
  /** A party's group, large or not. */
  verdict(partyId: string): GroupVerdict;
  /** In millions. */
  gross(partyId: string): number;
  net(partyId: string): number;
  /** Each step after the first as `article: millions`. */
  steps(partyId: string): string[];
  alerts(subject: string): string[];
  readonly notices: string[];
}

export function judged(institution: string | Row, rows: Rows): Judged {
  const { result, workings } = calculateWithWorkings(limitBookOf(institution, rows));
  const { portfolio, judge } = workings!;
  const verdict = (id: string) => judge.verdict(portfolio.group(portfolio.groupOf(id)), portfolio)!;
  return {
    result,
    verdict,
    gross: (id) => Number(verdict(id).gross) / MILLION,
    net: (id) => Number(verdict(id).net) / MILLION,
    steps: (id) =>
      verdict(id)
        .steps.filter((step) => step.id !== 'direct')
        .map(({ article, amount }) => `${article}: ${Number(amount) / MILLION}`),
    alerts: (subject) => result.alerts.filter((alert) => alert.subject === subject).map((alert) => alert.type),
    notices: result.notices.map((notice) => notice.code),
  };
}

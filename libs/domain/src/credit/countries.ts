import {
  EFTA_IN_EEA,
  EU_ACCESSIONS,
  EU_DEPARTURES,
  EURO_ACCESSIONS,
  ISO_COUNTRIES,
  SHARED_CURRENCIES,
  type Accessions,
} from '../rule-sets/membership';
import type { IsoDate } from '../values/calendar';

/** The country whose institutions Kapital serves. */
export const HOME_COUNTRY = 'SI';

/** The map of Europe on one date. */
export interface Countries {
  isMemberState(country: string): boolean;
  isInEea(country: string): boolean;
  isDomesticCurrency(currency: string, country: string): boolean;
  /** A code that `isDomesticCurrency` accepts for the country: its currency, or the two letters that begin it. */
  currencyStem(country: string): string;
  /** Whether it is the domestic currency of any member state. */
  isMemberCurrency(currency: string): boolean;
}

const ISO_CODES: ReadonlySet<string> = new Set(
  ISO_COUNTRIES.split(' ').flatMap((row) => [...row.slice(2)].map((second) => row.charAt(0) + second)),
);

export function isIsoCountry(country: string): boolean {
  return ISO_CODES.has(country);
}

function joinedBy(accessions: Accessions, date: IsoDate): string[] {
  return accessions.flatMap(([from, countries]) => (from <= date ? countries.split(' ') : []));
}

export function countriesOn(date: IsoDate): Countries {
  const members = new Set(joinedBy(EU_ACCESSIONS, date));
  for (const country of joinedBy(EU_DEPARTURES, date)) members.delete(country);
  const adopted = new Map(joinedBy(EURO_ACCESSIONS, date).map((country) => [country, 'EUR']));
  for (const [currency, countries] of Object.entries(SHARED_CURRENCIES))
    for (const country of countries.split(' ')) adopted.set(country, currency);
  return {
    isMemberState: (country) => members.has(country),
    isInEea: (country) => members.has(country) || EFTA_IN_EEA.includes(country),
    // ISO 4217 begins a national currency's code with its country's.
    isDomesticCurrency: (currency, country) =>
      adopted.get(country) === currency || (currency !== 'EUR' && currency.slice(0, 2) === country),
    currencyStem: (country) => adopted.get(country) ?? country,
    isMemberCurrency: (currency) => currency === 'EUR' || members.has(currency.slice(0, 2)),
  };
}
